"""The verbs and their flags."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from fractions import Fraction
from pathlib import Path

from ..formats import FORMATS, WRITERS
from ..hardness import GADGET_NAMES
from ..optimum import DEFAULT_SECONDS
from ..unconstrained import RULES
from . import commands
from .run import run


def parse(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        prog="subanneal",
        description="Submodular maximization by simulated annealing. With no verb, opens the app.",
    )
    verbs = parser.add_subparsers(required=True, metavar="VERB")

    def verb(name: str, command: Callable[[Namespace], None], purpose: str) -> ArgumentParser:
        added = verbs.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.set_defaults(command=command)
        return added

    app = verb("app", commands.app, "open the app; further flags go to `streamlit run`")
    app.add_argument("--host", default="127.0.0.1", help="address to listen on (127.0.0.1)")
    app.add_argument("--port", type=int, help="port to listen on (8501, or the next free one)")

    anneal = verb("run", run, "run Algorithm 1, or Algorithm 2 if there is a constraint")
    _add_file(anneal)
    anneal.add_argument("--delta", type=_fraction, metavar="D", help="Algorithm 1: the step in p")
    anneal.add_argument("--rule", choices=RULES, help="Algorithm 1: which improving flip to take")
    anneal.add_argument(
        "--start", action="append", metavar="VERTEX", help="Algorithm 1: start with this vertex"
    )
    anneal.add_argument("--steps", type=int, metavar="N", help="Algorithm 2: the number of sets")
    anneal.add_argument("--max-size", type=int, metavar="K", help="choose at most K vertices")
    anneal.add_argument("--at-most", action="store_true", help="read exact limits as “at most”")
    anneal.add_argument(
        "--at", type=_fractions, default=[], metavar="T,T,…", help="report these temperatures"
    )
    anneal.add_argument("--html", type=Path, metavar="OUT", help="save the player as one file")

    convert = verb("convert", commands.convert, "print a file in the native format, or another")
    _add_file(convert)
    convert.add_argument("--to", choices=WRITERS, default="native", help="the format to write")

    gadget = verb("gadget", commands.gadget, "a hardness gadget and its symmetry gap")
    gadget.add_argument("name", choices=GADGET_NAMES)
    gadget.add_argument("--k", type=int, default=10, help="tails of each hyperedge (10)")
    gadget.add_argument("--alpha", type=_fraction, help="weight of each hyperedge (the paper's)")
    gadget.add_argument("--ell", type=int, default=2, help="hyperedges of `bases` (2)")

    gap = verb("gap", commands.gap, "the orbits and the symmetry gap of an instance")
    _add_file(gap)

    site = verb("site", commands.site, "build a static site of all the samples' runs")
    site.add_argument("folder", type=Path)

    for solving in (anneal, gap, site):
        solving.add_argument(
            "--opt-seconds",
            type=_fraction,
            default=DEFAULT_SECONDS,
            metavar="S",
            help=f"time for the search for OPT; 0 gives only cheap bounds ({DEFAULT_SECONDS:g})",
        )
    for reporting in (anneal, convert, gadget, gap):
        reporting.add_argument("--json", action="store_true", help="print JSON")

    if not argv or (argv[0].startswith("--") and argv[0] != "--help"):
        argv = ["app", *argv]
    if argv[0] != "app":
        return parser.parse_args(argv)
    args, unknown = parser.parse_known_args(argv)
    args.streamlit_flags = unknown
    return args


def _add_file(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--format", choices=FORMATS, help="instead of the detected format")
    parser.add_argument(
        "--direction", choices=("directed", "undirected"), help="instead of what the file says"
    )
    parser.add_argument("--weight", metavar="FIELD", help="the weight's column, or `none`")
    parser.add_argument("--encoding", metavar="NAME", help="instead of the detected encoding")


def _fraction(text: str) -> float:
    try:
        return float(Fraction(text)) if "/" in text else float(text)
    except (ValueError, ArithmeticError):
        raise ArgumentTypeError(f"{text!r} is not a number or a fraction") from None


def _fractions(text: str) -> list[float]:
    return [_fraction(part) for part in text.split(",")]
