/** The shapes that core/playback sends, and those that the modules share. */

interface GraphData {
  names: string[];
  points: number[][];
  tails: number[][];
  heads: number[][];
  weights: number[];
  groups: { name: string; members: number[]; limit: number }[];
  exact: boolean;
  vertexCount: number;
  /** Empty unless only a part of the instance is drawn; then it says so. */
  partial: string;
}

interface TapeData {
  type: "uint8" | "uint32" | "float32";
  scale: number;
  lengths: number[];
  places: string;
  values: string;
}

/** One entry for each frame. */
interface Frames {
  kind: string[];
  step: number[];
  temperature: number[];
  time: number[];
  F: number[];
  phi: number[];
  complement: number[];
  best: number[];
}

interface FilmBase {
  title: string;
  decimals: number;
  graph: GraphData;
  foundFrame: number;
  result: { set: string; size: number; value: number; found: string };
  tapes: Record<string, TapeData>;
}

interface FlipData {
  name: string;
  vertex: number | null;
  joined: boolean;
  derivative: number;
  gain: number;
  count: number;
}

interface UnconstrainedFilm extends FilmBase {
  kind: "unconstrained";
  undirected: boolean;
  flipCount: number;
  frames: Frames & {
    moves: number[];
    flip: (FlipData | null)[];
    searching: boolean[];
    pulled: number[];
    size: number[];
    value: number[];
  };
}

/** A set of vertices, of which only the first few are listed. */
interface Abridged {
  first: number[];
  size: number;
}

/** A vertex number of −1 stands for nothing. */
interface MoveData {
  up: number;
  down: number;
  units: number;
}

interface ExchangeData {
  elements: number[];
  elementCount: number;
  sets: (Abridged & { copies: number })[];
  edges: [element: number, set: number, weight: number, dropped: number, matched: boolean][];
  size: number;
  weight: number;
}

interface StageData {
  moves: MoveData[];
  moveCount: number;
  sets: (Abridged & { copies: number })[];
  setCount: number;
  thresholds: {
    level: number;
    within: Abridged;
    solution: Abridged;
    value: number;
    best: boolean;
  }[];
  thresholdCount: number;
  exchange: ExchangeData | null;
}

interface MatroidFilm extends FilmBase {
  kind: "matroid";
  total: number;
  frames: Frames & { ceiling: (number | null)[]; rounded: number[] };
  stages: StageData[];
  rounding: (MoveData & { value: number; rejected: number })[];
  roundedValue: number;
  checkedValue: number;
}

type Film = UnconstrainedFilm | MatroidFilm;

interface Verdict {
  lower: number;
  upper: number;
  proven: boolean;
  pending: boolean;
  method: string;
  opt: string;
  ratio: string;
  bound: (number | null)[];
  worst: (number | null)[];
  guarantee: number;
  passedFrame: number | null;
  resultJson: string;
  resultCsv: string;
}

/** A place in a run: a temperature, and how many frames after the first at that temperature. */
interface Place {
  at: number;
  move: number;
}

interface PlayerOptions {
  place?: Place | null;
  /** Added to the names of this player's link parameters. */
  linkSuffix?: string;
  compact?: boolean;
  predict?: boolean;
  play?: boolean;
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

interface Style {
  stroke?: Colour;
  /** A palette colour, or any CSS colour. */
  fill?: Colour | (string & {});
  width?: number;
  dash?: number[];
  alpha?: number;
}

interface TextStyle {
  size: number;
  fill?: Colour;
  align?: "left" | "center" | "right";
  bold?: boolean;
  halo?: boolean;
}

type Outline = Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "closePath" | "rect"> & {
  /** Only full circles. */
  arc(x: number, y: number, radius: number, from: number, to: number): void;
};

interface Pen {
  shape(style: Style, trace: (path: Outline) => void): void;
  /** Filled rectangles. On a canvas, thousands of these cost far less than one shape of them. */
  boxes(style: Style, boxes: [x: number, y: number, width: number, height: number][]): void;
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
  /** The vertex, or the frame, under a point. */
  locate?: (x: number, y: number) => number | null;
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
}

type Content = Node | string;

interface Tab {
  id: string;
  label: string;
  element: HTMLElement;
  show(view: View): void;
  /** Lets the tab put a set of its own on the graph, with a caption, while it is open. */
  overlay?: () => { view: Partial<View>; caption: Content } | null;
  pick?: (vertex: number) => void;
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
  /** The temperatures at which a move is marked on the chart. */
  events: number[];
  eventLabel: string;
  graphLegend: LegendEntry[];
  barsLegend: LegendEntry[];
  view(frame: number): View;
  phase(frame: number): string;
  isStop(frame: number): boolean;
  sentence(frame: number, verdict: Verdict): Content;
  caption(frame: number): Content;
  summary(frame: number): Content;
  counter(frame: number): string;
  tabs: Tab[];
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
