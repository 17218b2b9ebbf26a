"""The command line. Results go to standard output, notes to standard error; bad input exits 2."""

import gc
import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence

from .. import __version__
from ..errors import SubannealError
from . import app, files, hardness, run, worst


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Names may be any text, whatever the system's code page is.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    if argv is None:  # The process is ours. Collecting often would slow the reading of large files.
        gc.set_threshold(50_000)
    args = parse(sys.argv[1:] if argv is None else argv)
    try:
        args.command(args)
        sys.stdout.flush()
    except SubannealError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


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

    for module in (app, run, files, hardness, worst):
        module.add_verbs(verb)

    if not argv or (argv[0].startswith("--") and argv[0] not in ("--help", "--version")):
        argv = ["app", *argv]
    if argv[0] != "app":
        return parser.parse_args(argv)
    args, unknown = parser.parse_known_args(argv)
    args.streamlit_flags = unknown
    return args
