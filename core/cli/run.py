"""The `run` verb."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..matroid import anneal_matroid
from ..matroid.annealing import NO_ALGORITHM_FOR_BASES
from ..model.constraint import Constraint, Group, groups_of
from ..model.instance import Instance
from ..report import optimum_after, result_json, result_text
from ..run import Run
from ..support.progress import status_line
from ..unconstrained import MAX_FLIPS, RULES, anneal
from .arguments import AddVerb, add_json, add_solver_time, fraction, fractions
from .files import add_file, read_instance
from .streams import note, print_json, solver_chatter_as_notes, write_file


def add_verbs(verb: AddVerb) -> None:
    parser = verb("run", run, "run Algorithm 1, or Algorithm 2 if there is a constraint")
    add_file(parser)
    parser.add_argument("--delta", type=fraction, metavar="D", help="Algorithm 1: the step in p")
    parser.add_argument("--rule", choices=RULES, help="Algorithm 1: which improving flip to take")
    parser.add_argument(
        "--start", action="append", metavar="VERTEX", help="Algorithm 1: start with this vertex"
    )
    parser.add_argument(
        "--max-flips",
        type=int,
        metavar="M",
        help=f"Algorithm 1: stop with an error beyond this many flips ({MAX_FLIPS:,})",
    )
    parser.add_argument("--steps", type=int, metavar="N", help="Algorithm 2: the number of sets")
    parser.add_argument("--max-size", type=int, metavar="K", help="choose at most K vertices")
    parser.add_argument("--at-most", action="store_true", help="read exact limits as “at most”")
    parser.add_argument(
        "--at", type=fractions, default=[], metavar="T,T,…", help="report these temperatures"
    )
    parser.add_argument("--html", type=Path, metavar="OUT", help="save the player as one file")
    add_solver_time(parser)
    add_json(parser)


def run(args: Namespace) -> None:
    instance = _constrained(read_instance(args), args)
    trace = _anneal(instance, args)
    for temperature in args.at:
        trace.state(temperature)  # refuses one that is out of range before the solver starts
    with solver_chatter_as_notes():
        optimum = optimum_after(instance, trace, args.opt_seconds)
    if args.html:
        from ..playback.html import standalone_player  # slow to import

        write_file(args.html, standalone_player(instance, trace, optimum))
    if args.json:
        print_json(result_json(trace, optimum, args.at))
    else:
        print(result_text(instance, trace, optimum, args.at))


def _constrained(instance: Instance, args: Namespace) -> Instance:
    constraint = instance.constraint
    if constraint and constraint.exact:
        if not args.at_most:
            raise InputError(f"{NO_ALGORITHM_FOR_BASES} Add --at-most to do that.")
        constraint = replace(constraint, exact=False)
    if args.max_size is not None:
        overall = Group(instance.vertices, args.max_size, "all")
        constraint = Constraint((*groups_of(constraint), overall))
    return instance.with_constraint(constraint)


def _anneal(instance: Instance, args: Namespace) -> Run:
    unused = ("delta", "rule", "start", "max-flips") if instance.constraint else ("steps",)
    for flag in unused:
        if getattr(args, flag.replace("-", "_")) is not None:
            note(f"--{flag} is ignored: it belongs to Algorithm {1 if instance.constraint else 2}.")
    with status_line() as show:
        if instance.constraint:
            return anneal_matroid(
                instance,
                steps=args.steps,
                progress=lambda done: show(f"Algorithm 2: {done:.0%} done"),
            )
        most = MAX_FLIPS if args.max_flips is None else args.max_flips
        return anneal(
            instance,
            delta=args.delta,
            rule=args.rule or "first",
            start=args.start or (),
            max_flips=most,
            watch=lambda p, flips: show(
                f"Algorithm 1: p = {p:.3f}, flip {flips:,} (limit {most:,})"
            ),
        )
