"""Verify the results that ship as no file: python -m scripts.other_settings"""

from core.matroid import anneal_matroid
from core.worst import record

from .hunt_worst import exact_ratio, family_of, named_run, written
from .staircase import staircase

ONE_JUMP = "a b d1 c1 b1 a1 d c; 1: a b b1 a1; 172: d1 b1; 178: a1 c1"
RUNS = [
    (2, "first", "a1 d b c d1 c1 a; 1: a1 b a; 150: a1 c1"),
    (2, "first", "b a1 a c1 b1 d1 c d; 1: b a1 a b1; 173: d1 b1; 174: a1 c1"),
    (2, "first", "c1 a2 d1 b1 a b a1 c2 c d; 1: a2 b1 a b a1; 320: a1; 321: c1 b1 d1; 395: c2 a2"),
    (2, "first", written(staircase([0.797, 0.879])[0])),
    (2, "first", written(staircase([0.768, 0.812, 0.862, 0.92])[0])),
    (2, "any", "c1 b d1 d c b1 a1 a; 1: b b1 a1 a; 63: d1 b1; 189: a1 c1"),
    (2, "any", "b1 a1 c2 d1 c1 b d2 c d a; 1: b1 a1 b a; 9: d1; 217: c1; 338: a1 c2; 344: d2 b1"),
    (6, "first", "a a1 b c d d1; 1: a a1 b"),
    (3, "first", ONE_JUMP),
    (3, "any", "a b d1 c1 a1 c d c2; 1: a b a1; 13: d1; 182: a1 c1; 245: c2"),
    (0, "first", "a b b1 c c1 d; 1: a b b1"),
    (0, "first", "a b b1 b2 c c1 c2 d; 1: a b b1 b2"),
    (0, "first", ONE_JUMP),
]
"""The `--rank`, `--rule` and `--start` of scripts/hunt_worst.py."""
OTHER_N = {
    "matroid": [*range(200, 401), *range(407, 1000, 13), 10**4],
    "matroid-slide": [*range(200, 301), 8**4],
    "matroid-large": [*range(200, 224)],
}


def main() -> None:
    for rank, rule, run in RUNS:
        plan, _ = named_run(run)
        ratio = exact_ratio(family_of(plan.n, rank), plan, rule)
        print(f"rank {rank}, rule {rule}, {plan.n} vertices: {float(ratio):.6f}", flush=True)
    for key, sizes in OTHER_N.items():
        case = record(key)
        luckiest = max(anneal_matroid(case.instance, steps=steps).value for steps in sizes)
        print(f"{key}, over {len(sizes)} values of N: {luckiest / case.opt:.6f}", flush=True)


if __name__ == "__main__":
    main()
