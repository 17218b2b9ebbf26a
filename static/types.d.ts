/** The shapes that the modules share. Those that the server sends are in playback.d.ts. */

type Film = UnconstrainedFilm | MatroidFilm;

/** A place in a run: a temperature, and how many frames after the first at that temperature. */
interface Place {
  at: number;
  move: number;
}

type ViewName = "network" | "sides" | "matrix" | "landscape";

/** What the user has chosen to look at. Links, exports and a new run of the graph carry it. */
interface ViewState {
  place?: Place | null;
  view?: ViewName | null;
  /** The selected vertex's name. */
  vertex?: string | null;
  tab?: string | null;
  /** The curves to show besides F, its bound and OPT. */
  curves?: string[] | null;
  /** Whether an optimal set is shown beside the run. */
  beside?: boolean | null;
  predict?: boolean | null;
}

interface PlayerOptions extends ViewState {
  /** Added to the names of this player's link parameters. */
  linkSuffix?: string;
  compact?: boolean;
  /** Paragraphs for the first tab, each shown from its temperature on. */
  story?: [from: number, text: string][] | null;
  play?: boolean;
  /** Whether the result stays hidden until the run has been played. */
  secret?: boolean;
  /** Whether the page shows an optimal set unless a link says otherwise. */
  besideAtFirst?: boolean;
  whatIf?: WhatIfData | null;
  /** Asks for the run with these weights, by edge, or with `keep` makes them the graph's own. */
  askWhatIf?: (weights: Record<number, number>, keep?: boolean) => void;
  nudges?: Map<number, { x: number; y: number }>;
}

interface PanelOptions {
  /** Leaves out the panel's own controls, and what a lesson has not introduced. */
  bare?: boolean;
}

/** What the figures paint. */
interface View {
  frame: number;
  x: ArrayLike<number>;
  marks: ArrayLike<number>;
  gradient?: ArrayLike<number>;
  ceiling?: number | null;
  /** Whether x is only a set, whose zeros and ones need no labels. */
  isSet?: boolean;
  /** Whether the cut on show is that of a random set drawn from x, and not the marked set's. */
  fractional?: boolean;
  selected?: number | null;
  /** The vertices that a lesson's text is pointing at. */
  lit?: number[];
  /** The vertices that are out of play. */
  faded?: number[];
  /** Whether the cut edges look like the others, because the reader is to find them. */
  hidesCut?: boolean;
  /** Whether the vertices jump to their places, and do not glide. */
  still?: boolean;
  /** Where the vertices stand in the sides view, if not at x. */
  stand?: ArrayLike<number>;
  /** A class number for each vertex, shown in place of x as the fill. */
  classes?: number[];
}

type Colour =
  | "paper"
  | "panel"
  | "ink"
  | "soft"
  | "line"
  | "edge"
  | "set"
  | "cut"
  | "move"
  | "bound"
  | "complement"
  | "opt";

type Palette = Record<Colour, string>;

/** A palette colour, or any CSS colour. */
type Paint = Colour | (string & {});

interface Style {
  stroke?: Paint;
  fill?: Paint;
  width?: number;
  dash?: number[];
  alpha?: number;
}

interface TextStyle {
  size: number;
  fill?: Paint;
  family?: string;
  italic?: boolean;
  /** The room that the text takes on the page, if that is known. */
  width?: number;
  align?: "left" | "center" | "right";
  bold?: boolean;
  halo?: boolean;
}

type Outline = Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "closePath" | "rect"> & {
  /** Only full circles. */
  arc(x: number, y: number, radius: number, from: number, to: number): void;
};

type Rect = [x: number, y: number, width: number, height: number];

/** Its cells, row by row, come from `cellOf` in common/raster.js. */
interface Raster {
  columns: number;
  rows: number;
  cells: Uint8Array;
  colours: [Colour, Colour];
}

interface Pen {
  shape(style: Style, trace: (path: Outline) => void): void;
  /** Filled rectangles. On a canvas, thousands of these cost far less than one shape of them. */
  boxes(style: Style, boxes: Rect[]): void;
  raster(raster: Raster, area: Rect): void;
  text(text: string, x: number, y: number, style: TextStyle): void;
}

interface Box {
  width: number;
  height: number;
  font: number;
}

/** A layer is painted again only when its key changes. With no key it is painted once. */
interface Layer {
  key?: (view: View) => unknown;
  paint(pen: Pen, view: View): void;
}

interface Figure {
  layers: Layer[];
  /** The point that the zoom buttons close in on, if not the middle. */
  focus?: (view: View) => { x: number; y: number } | null;
  /** What it shows, for a screen reader. */
  summary?: (view: View) => string;
  /** The vertex, or the frame, under a point. */
  locate?: (x: number, y: number) => number | null;
  /** The edge under a point, and where its weight is written. */
  edgeAt?: (x: number, y: number) => { edge: number; x: number; y: number } | null;
}

interface LegendEntry {
  label: string;
  swatch(pen: Pen): void;
}

interface Series {
  id: string;
  label: string;
  style: Style;
  values: (number | null)[];
  /** Whether it holds each value until the next frame, instead of sloping to it. */
  stepped?: boolean;
  /** Whether it is one value, drawn across the whole chart. */
  level?: boolean;
  /** Whether it is hidden until the legend switches it on. */
  extra?: boolean;
}

type Content = Node | string;

interface Tab {
  id: string;
  label: string;
  element: HTMLElement;
  show(view: View): void;
  /** Lets the tab put a set of its own on the graph, with a caption, while it is open. */
  overlay?: () => { view: Partial<View>; caption: Content } | null;
  /** Takes clicks on vertices, which otherwise select them. */
  pick?: (vertex: number) => void;
  /** Whether it has no button, and opens only from a link or by something that the user does. */
  unlisted?: boolean;
}

/** What Predict asks before the next frame. */
interface Question {
  text: Content;
  check(guess: number): { right: boolean; text: Content };
}

/** What differs between the two algorithms. */
interface Scene {
  symbol: string;
  lowest: number;
  /** How many frames come before the run turns to its answer. */
  sweep: number;
  code: string[];
  lines: Record<string, number[]>;
  series: Series[];
  eventLabel: string;
  /** How and when the returned set was found. */
  found: string;
  /** How to read the chart of the derivatives. */
  whyNote: string;
  /** The view that suits the run best. */
  firstView: ViewName;
  /** The legend's entries for the rings around vertices. */
  rings(view: View): LegendEntry[];
  view(frame: number): View;
  phase(frame: number): string;
  isStop(frame: number): boolean;
  /** What to say of a frame at which the cursor stands still. */
  sentence(frame: number, optimum: OptimumData): Content;
  /** What to say while the frames from one up to the other play. */
  passage(from: number, to: number, optimum: OptimumData): Content;
  caption(frame: number): Content;
  /** The way so far, in a few numbers. */
  trail?(frame: number): Content;
  /** The temperature, with the digits that matter. */
  temperatureText(frame: number): string;
  question(frame: number): (() => Question) | null;
  counter(frame: number): string;
  /** The slider's reading, which may show a change of temperature. */
  reading(frame: number): string;
  /** A panel for each phase, if the algorithm has them. */
  phasePanels?: () => Tab[];
  tabFor(frame: number): string | null;
  gauges?: { element: HTMLElement; show(frame: number): void };
}

/** What Streamlit passes to a component, each time that its data or the theme changes. */
interface Component<Data> {
  data: Data;
  parentElement: HTMLElement;
  setStateValue(name: string, value: unknown): void;
  setTriggerValue(name: string, value: unknown): void;
}
