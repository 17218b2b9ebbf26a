"""What lies behind one stage of Algorithm 2, cut down to what a panel can show."""

import numpy as np

from ..matroid import MatroidRun
from ..matroid.point import Move, Sets
from ..matroid.relaxation import exchange_graph
from ..matroid.trace import Stage
from ..support import Mask
from .schema import Abridged, ExchangeData, MoveData, RepeatedSet, StageData

_EXCHANGE_SIDE = 7
_MOVES_TOLD = 3


def stage_details(trace: MatroidRun, step: int) -> StageData:
    stage = trace.stages[step]
    sets = stage.point.sets()
    most = 30 if len(stage.counts) * trace.total <= 15_000 else 8
    commonest = np.argsort(-sets.copies, kind="stable")[:most]
    thresholds = stage.thresholds
    best = next(k for k, t in enumerate(thresholds) if t.solution is stage.complementary)
    listed = sorted({best, *np.linspace(0, len(thresholds) - 1, most).astype(int).tolist()})
    return {
        "moves": list(map(move_data, stage.moves[:_MOVES_TOLD])),
        "moveCount": len(stage.moves),
        "sets": [_merged_set(sets, row, most) for row in commonest],
        "setCount": len(sets.copies),
        "thresholds": [
            {
                "level": thresholds[k].level,
                "within": _abridged(stage.counts <= thresholds[k].level, most),
                "solution": _abridged(thresholds[k].solution.chosen, most),
                "value": thresholds[k].solution.value,
                "best": k == best,
            }
            for k in listed
        ],
        "thresholdCount": len(thresholds),
        "exchange": _exchange(trace, stage, sets, step, most) if step < trace.total else None,
    }


def move_data(move: Move) -> MoveData:
    return {"up": move.up, "down": move.down, "units": move.units}


def _abridged(chosen: Mask, most: int) -> Abridged:
    members = np.flatnonzero(chosen)
    return {"first": members[:most].tolist(), "size": len(members)}


def _merged_set(sets: Sets, row: int, most: int) -> RepeatedSet:
    return {**_abridged(sets.members[row], most), "copies": int(sets.copies[row])}


def _exchange(trace: MatroidRun, stage: Stage, sets: Sets, step: int, most: int) -> ExchangeData:
    """The exchange graph around the heaviest edges of the matching."""
    graph = exchange_graph(trace.objective, stage.point, sets, step)
    heaviest = sorted(stage.matching, key=lambda edge: -edge.weight)[:_EXCHANGE_SIDE]
    saturated: list[int] = graph.saturated.tolist()
    elements = _filled([edge.added for edge in heaviest], saturated)
    rows = _filled(
        [edge.row for edge in heaviest], np.argsort(-sets.copies, kind="stable").tolist()
    )
    matched = {(edge.added, edge.row) for edge in stage.matching}
    return {
        "elements": elements,
        "elementCount": len(saturated),
        "sets": [_merged_set(sets, row, most) for row in rows],
        "edges": [
            (left, right, weight, int(graph.drops[place, row]), (element, row) in matched)
            for left, element in enumerate(elements)
            for place in [saturated.index(element)]
            for right, row in enumerate(rows)
            if (weight := float(f"{graph.weights[place, row]:.6g}"))
        ],
        "size": len(stage.matching),
        "weight": sum(edge.weight for edge in stage.matching),
    }


def _filled(wanted: list[int], spare: list[int]) -> list[int]:
    return list(dict.fromkeys(wanted + spare))[:_EXCHANGE_SIDE]
