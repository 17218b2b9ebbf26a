"""The `gadget` and `gap` verbs."""

from argparse import Namespace

from .. import hardness
from ..hardness import GADGET_NAMES, report
from .arguments import AddVerb, add_json, add_solver_time, fraction
from .files import add_file, read_instance
from .streams import print_json, solver_chatter_as_notes


def add_verbs(verb: AddVerb) -> None:
    parser = verb("gadget", gadget, "a hardness gadget and its symmetry gap")
    parser.add_argument("name", choices=GADGET_NAMES)
    parser.add_argument("--k", type=int, default=10, help="tails of each hyperedge (10)")
    parser.add_argument("--alpha", type=fraction, help="weight of each hyperedge (the paper's)")
    parser.add_argument("--ell", type=int, default=2, help="hyperedges of `bases` (2)")
    add_json(parser)

    parser = verb("gap", gap, "the orbits and the symmetry gap of an instance")
    add_file(parser)
    add_solver_time(parser)
    add_json(parser)


def gadget(args: Namespace) -> None:
    with solver_chatter_as_notes():
        built = hardness.gadget(args.name, k=args.k, alpha=args.alpha, ell=args.ell)
    if args.json:
        print_json(report.gadget_json(built))
    else:
        print(report.gadget_text(built))


def gap(args: Namespace) -> None:
    instance = read_instance(args)
    with solver_chatter_as_notes():
        result = hardness.symmetry_gap(instance, seconds=args.opt_seconds)
    if args.json:
        print_json(report.gap_json(result))
    else:
        print(report.gap_text(result))
