"""The `run` verb."""

from argparse import Namespace
from dataclasses import replace

from ..errors import InputError
from ..matroid import anneal_matroid
from ..matroid.annealing import NO_ALGORITHM_FOR_BASES
from ..model.constraint import Constraint, Group, groups_of
from ..model.instance import Instance
from ..playback.film import check_playable
from ..playback.html import standalone_player
from ..runs.report import AnyTrace, optimum_after, result_json, result_text
from ..unconstrained import anneal
from .streams import note, print_json, read_instance, solver_chatter_as_notes, write_file


def run(args: Namespace) -> None:
    instance = _constrained(read_instance(args), args)
    if args.html and instance.constraint:
        check_playable(len(instance.vertices), args.steps)
    trace = _anneal(instance, args)
    for temperature in args.at:
        trace.state(temperature)  # refuses one that is out of range before the solver starts
    with solver_chatter_as_notes():
        optimum = optimum_after(instance, trace, args.opt_seconds)
    if args.html:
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


def _anneal(instance: Instance, args: Namespace) -> AnyTrace:
    unused = ("delta", "rule", "start") if instance.constraint else ("steps",)
    for flag in unused:
        if getattr(args, flag) is not None:
            note(f"--{flag} is ignored: it belongs to Algorithm {1 if instance.constraint else 2}.")
    if instance.constraint:
        return anneal_matroid(instance, steps=args.steps)
    return anneal(instance, delta=args.delta, rule=args.rule or "first", start=args.start or ())
