/** What core/theory/exhibits.py sends, and the shapes that the exhibits share. */

type GadgetName = "edge" | "bases" | "independence" | "cardinality";

/** Named as in links. Each exhibit has some of them; null is the paper's value, or the best. */
interface ExhibitSettings {
  gadget: GadgetName;
  k: number;
  alpha: number | null;
  ell: number;
  q: number | null;
  point: string[];
  applied: string[];
  copies: number;
  seed: number;
  algorithm: number;
  s0: number | null;
  value0: number | null;
  beta: number | null;
  p: number;
  t: number;
  part: string;
  /** What a lesson's text is pointing at. It is in no link. */
  lit?: string;
}

type Readings = Record<string, number>;
type ChangeSettings = (changes: Partial<ExhibitSettings>, settled?: boolean) => void;

interface ExhibitData {
  name: string;
  defaults: Partial<ExhibitSettings>;
}

interface ExhibitParts {
  opening: string;
  chooser?: HTMLElement;
  /** Beside the chooser: what the picture shows now. */
  conclusion?: HTMLElement;
  body: HTMLElement[];
  show(settings: ExhibitSettings): Readings;
  /** For the Tour, in place of the body: the figure that goes with one control. */
  lesson?(control: string): Pick<Lesson, "figure" | "control"> & Partial<Lesson>;
}

interface GadgetsData extends ExhibitData {
  paperAlpha: Partial<Record<GadgetName, number>>;
  maxK: number;
  maxEll: number;
}

/** `ell` hyperedges of `k` tails, which may be Infinity. The single edge has k = 0. */
interface GadgetShape {
  name: GadgetName;
  k: number;
  ell: number;
  /** The weight of each hyperedge. The edge between the heads weighs 1 − alpha. */
  alpha: number;
}

/** How likely each edge of a gadget is to be cut. */
interface CutChances {
  fan(index: number): number;
  edge: number;
}

/** At `s0`, Φ is proven to be at least floor[0] + floor[1]·β. */
interface ProofStart {
  label: string;
  s0: number;
  floor: number[];
  beta: number;
}

interface ProofData {
  shift: number;
  symbol: string;
  lowest: number;
  guarantee: number;
  paper: ProofStart;
  failed: ProofStart[];
}

/** A formula, or the four numbers of a 2 × 2 box; then its value and its coefficient. */
type TermData = [symbol: string | number[], value: number, coefficient: number];

interface ClaimData {
  left: TermData[];
  right: TermData[];
  sides: number[];
  slack: number;
  unmet: string;
}

interface LemmasData extends ExhibitData {
  symbol: "p" | "t";
  /** What C is. It holds users' names. */
  note: string;
  spacing: number;
  claims: { name: string; meaning: string; part: string }[];
  frames: { at: number; exact: string; claims: ClaimData[]; parts: string[] }[];
}
