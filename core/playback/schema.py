"""The data that the player is sent. `python -m scripts.write_types` declares it for JavaScript."""

from typing import Literal, TypedDict


class Packed(TypedDict):
    """An array as base64."""

    type: Literal["uint8", "uint16", "uint32", "float64"]
    data: str


class Deltas(TypedDict):
    """A vector for each frame: in full if `lengths` says so, and otherwise as its changes."""

    lengths: list[int]
    places: Packed
    values: Packed


class GroupData(TypedDict):
    name: str
    members: list[int]
    limit: int


class GraphData(TypedDict):
    """The part of an instance that is drawn."""

    names: list[str]
    points: list[list[float]]
    tails: list[list[int]]
    heads: list[list[int]]
    weights: list[float]
    groups: list[GroupData]
    exact: bool
    vertexCount: int
    partial: str
    """Empty unless some of the instance is left out; then it says so."""


class EndsData(TypedDict):
    sizes: Packed
    vertex: Packed


class CutData(TypedDict):
    """All of an instance. Vertex numbers in a film are these, except within its `graph`."""

    names: list[str]
    tails: EndsData
    heads: EndsData
    weights: Packed
    shown: Packed


class Frames(TypedDict):
    """One entry for each frame."""

    kind: list[str]
    step: list[int]
    temperature: list[float]
    time: list[float]
    F: list[float]
    error: list[float]
    """The sampling error of F, or 0 where it is exact."""
    phi: list[float]
    complement: list[float]
    best: list[float]


class MovesData(TypedDict):
    """Each flip, or each end of a search move, and the frame that shows it."""

    vertex: Packed
    frame: Packed


class ResultData(TypedDict):
    set: str
    size: int
    value: float


class FilmBase(TypedDict):
    title: str
    graph: GraphData
    objective: CutData
    sampled: bool
    result: ResultData


class FlipData(TypedDict):
    vertex: int
    joined: bool
    derivative: float
    trapped: bool
    """Whether it leads to the very set at which plain local search ends."""
    count: int


class UnconstrainedFrames(Frames):
    moves: list[int]
    flip: list[FlipData | None]
    searching: list[bool]
    improving: list[int]
    """How many vertices would gain by a flip."""
    value: list[float]


class UnconstrainedFilm(FilmBase):
    kind: Literal["unconstrained"]
    frames: UnconstrainedFrames
    deltas: dict[str, Deltas]
    gradients: Packed | None
    """Frame after frame, if the objective is not a cut, whose gradient the browser works out."""
    moves: MovesData
    passages: list[int]
    """The frames at which the sentence changes during playback."""
    localSearch: float | None
    """Where plain local search ends, if that is known."""
    foundFrame: int
    foundAfter: int
    """How many flips had been made when the returned set was first met."""
    complementWins: bool
    undirected: bool
    flipCount: int


class Abridged(TypedDict):
    """A set of vertices, of which only the first few are listed."""

    first: list[int]
    size: int


class RepeatedSet(Abridged):
    copies: int


class MoveData(TypedDict):
    """A move of the local search. A vertex number of −1 stands for nothing."""

    up: int
    down: int
    units: int


class RoundingData(MoveData):
    value: float
    rejected: float


class TradeData(TypedDict):
    """One copy of the stage's set at the place `set` takes `added` and loses `dropped`."""

    set: int
    added: int
    dropped: int
    weight: float


class ExchangeData(TypedDict):
    trades: list[TradeData]
    """The heaviest edges of the matching, which has `size` edges and this `weight` in all."""
    size: int
    weight: float
    elementCount: int
    """How many elements are saturated."""


class ThresholdData(TypedDict):
    level: int
    within: Abridged
    solution: Abridged
    value: float
    best: bool


class StageData(TypedDict):
    moves: list[MoveData]
    moveCount: int
    sets: list[RepeatedSet]
    setCount: int
    thresholds: list[ThresholdData]
    thresholdCount: int
    exchange: ExchangeData | None


class MatroidFrames(Frames):
    ceiling: list[float | None]
    rounded: list[int]


class MatroidFilm(FilmBase):
    kind: Literal["matroid"]
    frames: MatroidFrames
    deltas: dict[str, Deltas]
    gradients: Packed | None
    """Frame after frame, if the objective is not a cut, whose gradient the browser works out."""
    moves: MovesData
    passages: list[int]
    localSearch: float
    foundFrame: int
    total: int
    stages: dict[int, StageData]
    """By step. A large run has only some."""
    rounding: list[RoundingData]
    roundedValue: float
    checkedValue: float
    checkWins: bool


class OptimumData(TypedDict):
    """All that depends on OPT. It is sent again whenever the solver has news."""

    lower: float
    upper: float
    proven: bool
    pending: bool
    credit: str
    opt: str
    ratio: str
    optimal: Packed
    """1 for each vertex of the best known set."""
    bound: list[float | None]
    secured: list[float | None]
    worst: list[float | None]
    caveat: str
    """Why `bound` is no guarantee, if it is none."""
    guarantee: float | None
    """The paper's share of OPT, which `worst` leads up to."""
    promise: str
    """In words, the share that is proven for this run."""
    passedFrame: int | None
    resultJson: str
    resultCsv: str
    optimalCsv: str


class WeightChange(TypedDict):
    edge: int
    was: float


class WhatIfData(TypedDict):
    """The weights that "What if?" has changed, and the run before the change."""

    changes: list[WeightChange]
    temperature: list[float]
    phi: list[float]
    best: list[float]
    value: float
