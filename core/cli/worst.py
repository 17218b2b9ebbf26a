"""The `worst` verb."""

from argparse import Namespace

from ..errors import InputError
from ..formats import to_native, to_typed
from ..model.constraint import groups_of
from ..model.instance import size_text
from ..support.progress import status_line
from ..support.text import braced, number
from ..worst import record, search, verified
from ..worst.case import holds_for_smaller_steps
from ..worst.records import RECORD_FILES
from ..worst.search import DEFAULT_SECONDS, DEFAULT_VERTICES
from .arguments import AddVerb, add_json, fraction
from .streams import print_json, solver_chatter_as_notes

_SEARCH_FLAGS = ("vertices", "seed", "seconds")


def add_verbs(verb: AddVerb) -> None:
    parser = verb("worst", worst, "search for a graph on which Algorithm 1 does badly")
    parser.add_argument(
        "--record",
        nargs="?",
        const="record",
        choices=RECORD_FILES,
        help="print the record, or another of the worst cases that ship, in place of a search",
    )
    parser.add_argument("--vertices", type=int, metavar="N", help=f"its size ({DEFAULT_VERTICES})")
    parser.add_argument("--seed", type=int, metavar="S", help="seed of the search (0)")
    parser.add_argument(
        "--seconds", type=fraction, metavar="T", help=f"time for the search ({DEFAULT_SECONDS:g})"
    )
    add_json(parser)


def worst(args: Namespace) -> None:
    given = {flag: value for flag in _SEARCH_FLAGS if (value := getattr(args, flag)) is not None}
    if args.record and given:
        raise InputError(f"--record does not search, so it takes no --{next(iter(given))}.")
    with solver_chatter_as_notes(), status_line() as show:
        if args.record:
            case = record(args.record)
        else:
            case = search(**given, progress=lambda share: show(f"searching: {share:.0%}"))
    exact = verified(case)
    if args.json:
        figures = {"value": case.value, "opt": case.opt, "ratio": case.ratio}
        about = {"optimal_set": case.optimal_set, "proven": case.proven, "rule": case.rule}
        about["algorithm"] = case.run.algorithm
        print_json({"instance": to_native(case.instance), **figures, **about})
        return
    at_least, at_most = ("", "") if case.proven else ("at least ", "at most ")
    groups = groups_of(case.instance.constraint)
    how = case.run.settings_text if case.run.constrained else f"the rule {case.rule}"
    finer = ", and for every smaller δ" if args.record and holds_for_smaller_steps(case) else ""
    print(
        f"{case.instance.name}: {size_text(case.instance)}",
        *(f"limit  at most {g.limit} of {braced(g.members)}" for g in groups),
        f"value  {number(case.value)}, by Algorithm {case.run.algorithm} with {how}{finer}",
        f"OPT    {at_least}{number(case.opt)}, from {braced(case.optimal_set, most=40)}",
        f"ratio  {at_most}{case.ratio:.6f}, confirmed in exact arithmetic as {exact}",
        "",
        to_typed(case.instance).rstrip(),
        sep="\n",
    )
