/** What core/course/lesson.py sends, and the shapes that the Tour's modules share. */

type GoalTest = [reading: string, relation: "<=" | "==" | ">=", wanted: number | string | boolean];

interface FigureData {
  kind: "run" | "landscape" | "slides" | "proof" | "exhibit";
  // biome-ignore lint/suspicious/noExplicitAny: each kind of figure types its own data
  data: any;
}

interface Stop extends Record<"title" | "text" | "task" | "lesson" | "control", string> {
  figure: number;
  setup: object;
  goal: [event: string, tests: GoalTest[]];
}

interface Course {
  chapters: {
    title: string;
    stops: Stop[];
    linked: number[];
    idea: string;
    links: [string, string][];
  }[];
  figures: FigureData[];
}

/** A place in the Tour, as in links. */
interface Opening {
  lesson?: string;
  quiz?: number;
  seed?: number;
  chapter?: number;
  stop?: number;
  at?: number;
  move?: number;
}

/** Tells the Tour what the student has done. */
type ReportAction = (event: string, readings: Record<string, unknown>) => void;

/** A stop's figure with its one control. */
interface Lesson {
  figure: HTMLElement;
  control: HTMLElement;
  /** One line on what has just happened. */
  status?: HTMLElement;
  /** Lights up what the text is pointing at: vertices, as in "a,b", or a curve. "" ends it. */
  light(target: string): void;
  /** Does the next thing that the task asks for, as a lecturer's clicker would have it. */
  forward(): void;
}

/** One panel of a slide. It shows a graph, unless it has a landscape, a box or a chart. */
interface Picture {
  caption: string;
  graph?: GraphData;
  /** A set, as zeros and ones, or a point. */
  x?: number[];
  /** The vertices that a check searches among. The others are faded. */
  searched?: number[];
  faded?: number[];
  hidesCut?: boolean;
  landscape?: import("../graph/landscape.js").Marked;
  box?: { held: boolean[]; optimum: boolean[] };
  chart?: {
    across: import("../common/plot.js").Axis;
    up: import("../common/plot.js").Axis;
    lines: { name: string; label: string; style: Style; points: number[][] }[];
    dot?: number[];
  };
}

interface Slide {
  /** What its button or the slider says. */
  label: string;
  pictures: Picture[];
  status: string;
  /** Whether it is what the task asks for. */
  right: boolean;
}

interface Slides {
  /** What shows before a choice is made. */
  opening: Picture[];
  slides: Slide[];
}
