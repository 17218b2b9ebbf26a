// Written by scripts/write_types.py. core/playback/schema.py explains the fields.

interface Packed {
  type: "uint8" | "uint16" | "uint32" | "float64";
  data: string;
}

interface Deltas {
  lengths: Array<number>;
  places: Packed;
  values: Packed;
}

interface GroupData {
  name: string;
  members: Array<number>;
  limit: number;
}

interface GraphData {
  names: Array<string>;
  points: Array<Array<number>>;
  tails: Array<Array<number>>;
  heads: Array<Array<number>>;
  weights: Array<number>;
  groups: Array<GroupData>;
  exact: boolean;
  vertexCount: number;
  partial: string;
}

interface EndsData {
  sizes: Packed;
  vertex: Packed;
}

interface CutData {
  names: Array<string>;
  tails: EndsData;
  heads: EndsData;
  weights: Packed;
  shown: Packed;
}

interface Frames {
  kind: Array<string>;
  step: Array<number>;
  temperature: Array<number>;
  time: Array<number>;
  F: Array<number>;
  error: Array<number>;
  phi: Array<number>;
  complement: Array<number>;
  best: Array<number>;
}

interface MovesData {
  vertex: Packed;
  frame: Packed;
}

interface ResultData {
  set: string;
  size: number;
  value: number;
}

interface FilmBase {
  title: string;
  graph: GraphData;
  objective: CutData;
  sampled: boolean;
  result: ResultData;
}

interface FlipData {
  vertex: number;
  joined: boolean;
  derivative: number;
  trapped: boolean;
  count: number;
}

interface UnconstrainedFrames extends Frames {
  moves: Array<number>;
  flip: Array<FlipData | null>;
  searching: Array<boolean>;
  improving: Array<number>;
  value: Array<number>;
}

interface UnconstrainedFilm extends FilmBase {
  kind: "unconstrained";
  frames: UnconstrainedFrames;
  deltas: Record<string, Deltas>;
  gradients: Packed | null;
  moves: MovesData;
  passages: Array<number>;
  localSearch: number | null;
  foundFrame: number;
  foundAfter: number;
  complementWins: boolean;
  undirected: boolean;
  flipCount: number;
}

interface Abridged {
  first: Array<number>;
  size: number;
}

interface RepeatedSet extends Abridged {
  copies: number;
}

interface MoveData {
  up: number;
  down: number;
  units: number;
}

interface RoundingData extends MoveData {
  value: number;
  rejected: number;
}

interface TradeData {
  set: number;
  added: number;
  dropped: number;
  weight: number;
}

interface ExchangeData {
  trades: Array<TradeData>;
  size: number;
  weight: number;
  elementCount: number;
}

interface ThresholdData {
  level: number;
  within: Abridged;
  solution: Abridged;
  value: number;
  best: boolean;
}

interface StageData {
  moves: Array<MoveData>;
  moveCount: number;
  sets: Array<RepeatedSet>;
  setCount: number;
  thresholds: Array<ThresholdData>;
  thresholdCount: number;
  exchange: ExchangeData | null;
}

interface MatroidFrames extends Frames {
  ceiling: Array<number | null>;
  rounded: Array<number>;
}

interface MatroidFilm extends FilmBase {
  kind: "matroid";
  frames: MatroidFrames;
  deltas: Record<string, Deltas>;
  gradients: Packed | null;
  moves: MovesData;
  passages: Array<number>;
  localSearch: number;
  foundFrame: number;
  total: number;
  stages: Record<number, StageData>;
  rounding: Array<RoundingData>;
  roundedValue: number;
  checkedValue: number;
  checkWins: boolean;
}

interface OptimumData {
  lower: number;
  upper: number;
  proven: boolean;
  pending: boolean;
  credit: string;
  opt: string;
  ratio: string;
  optimal: Packed;
  bound: Array<number | null>;
  secured: Array<number | null>;
  worst: Array<number | null>;
  caveat: string;
  guarantee: number | null;
  promise: string;
  passedFrame: number | null;
  resultJson: string;
  resultCsv: string;
  optimalCsv: string;
}

interface WeightChange {
  edge: number;
  was: number;
}

interface WhatIfData {
  changes: Array<WeightChange>;
  temperature: Array<number>;
  phi: Array<number>;
  best: Array<number>;
  value: number;
}
