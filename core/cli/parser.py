"""Finds the verb. Each verb's module adds its own flags."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence

from .. import __version__
from . import app, convert, hardness, run, site, worst


def parse(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        prog="subanneal",
        description="Submodular maximization by simulated annealing. With no verb, opens the app.",
    )
    parser.add_argument("--version", action="version", version=f"subanneal {__version__}")
    verbs = parser.add_subparsers(required=True, metavar="VERB")

    def verb(name: str, command: Callable[[Namespace], None], purpose: str) -> ArgumentParser:
        added = verbs.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        added.set_defaults(command=command)
        return added

    for module in (app, run, convert, hardness, worst, site):
        module.add_verbs(verb)

    if not argv or (argv[0].startswith("--") and argv[0] not in ("--help", "--version")):
        argv = ["app", *argv]
    if argv[0] != "app":
        return parser.parse_args(argv)
    args, unknown = parser.parse_known_args(argv)
    args.streamlit_flags = unknown
    return args
