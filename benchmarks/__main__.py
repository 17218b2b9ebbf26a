"""Run the benchmarks, and print their table."""

import os
import platform
from argparse import ArgumentParser
from collections.abc import Callable, Iterable
from itertools import chain
from pathlib import Path

from . import bounds, classroom, engine, functions, pages, scaling
from .rows import Row

PARTS: dict[str, Callable[[Path], Iterable[Row]]] = {
    "pages": pages.rows,
    "engine": engine.rows,
    "functions": lambda _: functions.rows(),
    "bounds": bounds.rows,
    "classroom": lambda _: classroom.rows(),
    "scaling": lambda _: chain(scaling.algorithm_1(), scaling.readers()),
    "quality": engine.quality,
}


def main() -> None:
    parser = ArgumentParser(prog="python run.py benchmarks", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run just this part")
    parser.add_argument("--data", type=Path, default=Path("data"), help="the public files' folder")
    args = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| What | subanneal | Beside | Target | |\n|---|---|---|---|---|")
    for name in args.only or PARTS:
        for row in PARTS[name](args.data):
            print(row, flush=True)


if __name__ == "__main__":
    main()
