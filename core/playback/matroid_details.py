"""What lies behind one stage of Algorithm 2, cut down to what a panel can show."""

from heapq import nlargest

import numpy as np

from ..matroid import MatroidRun
from ..matroid.point import Move, Sets
from ..support import Mask
from .schema import Abridged, ExchangeData, MoveData, RepeatedSet, StageData

_MOVES_TOLD = 3
_FEW_SETS = 12
"""Up to this N, every set and every trade is shown. Above it, `_SHOWN` of each."""
_SHOWN = 4


def stage_details(trace: MatroidRun, step: int) -> StageData:
    stage = trace.stages[step]
    sets, matching = stage.arranged()
    shown = _FEW_SETS if trace.total <= _FEW_SETS else _SHOWN
    most = 30 if len(stage.counts) * trace.total <= 15_000 else 8
    heaviest = nlargest(shown, matching.edges(), key=lambda edge: edge.weight)
    commonest: list[int] = np.argsort(-sets.copies, kind="stable")[:shown].tolist()
    rows = sorted(list(dict.fromkeys([*(edge.row for edge in heaviest), *commonest]))[:shown])
    exchange: ExchangeData = {
        "trades": [
            {"set": rows.index(row), "added": added, "dropped": dropped, "weight": weight}
            for row, added, dropped, weight in heaviest
        ],
        "size": len(stage.exchanges.weights),
        "weight": float(stage.exchanges.weights.sum()),
        "elementCount": int(np.count_nonzero(stage.counts == step)),
    }
    thresholds = stage.thresholds
    best = next(k for k, t in enumerate(thresholds) if t.solution is stage.complementary)
    listed = sorted({best, *np.linspace(0, len(thresholds) - 1, most).astype(int).tolist()})
    return {
        "moves": list(map(move_data, stage.moves[:_MOVES_TOLD])),
        "moveCount": len(stage.moves),
        "sets": [_merged_set(sets, row, most) for row in rows],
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
        "exchange": exchange if step < trace.total else None,
    }


def move_data(move: Move) -> MoveData:
    return {"up": move.up, "down": move.down, "units": move.units}


def _abridged(chosen: Mask, most: int) -> Abridged:
    members = np.flatnonzero(chosen)
    return {"first": members[:most].tolist(), "size": len(members)}


def _merged_set(sets: Sets, row: int, most: int) -> RepeatedSet:
    return {**_abridged(sets.members[row], most), "copies": int(sets.copies[row])}
