"""Reading the file that a verb names."""

import shlex
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..errors import InputError
from ..formats import FORMATS, Options, UnclearError, load
from ..formats.catalogue import SAVED_FORMATS
from ..formats.reading import advice
from ..formats.summary import edges_in_a_line, summary
from ..model.instance import Instance
from .arguments import AddVerb, add_json
from .streams import note

_ANSWERS = {"yes": True, "no": False}


def add_file(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument(
        "--format",
        choices=FORMATS,
        metavar="NAME",
        help=f"instead of the detected format: {', '.join(FORMATS)}",
    )
    parser.add_argument(
        "--direction", choices=("directed", "undirected"), help="instead of what the file says"
    )
    parser.add_argument("--weight", metavar="FIELD", help="the weight's column, or `none`")
    parser.add_argument("--encoding", metavar="NAME", help="instead of the detected encoding")
    parser.add_argument("--header", choices=_ANSWERS, help="whether a table's first row is one")
    parser.add_argument(
        "--ends", nargs=2, metavar=("FROM", "TO"), help="the ends' columns, by name or number"
    )


def read_instance(args: Namespace) -> Instance:
    options = Options(format=args.format, direction=args.direction, weight=args.weight)
    options |= Options(encoding=args.encoding, header=_ANSWERS.get(args.header), ends=args.ends)
    try:
        loaded = load(args.file, **options)
    except UnclearError as error:
        lines = [error.cause]
        if error.doubted:
            lines.append(f"{summary(error.doubted)} {edges_in_a_line(error.doubted.instance)}")
        raise InputError("\n  ".join(lines + advice(error.alternatives, _flags))) from None
    if loaded.format != "native":
        note(f"{summary(loaded)} {edges_in_a_line(loaded.instance)}".strip())
    for text in (*loaded.notes, *advice(loaded.alternatives, _flags)):
        note(text)
    return loaded.instance


def _flags(options: Options) -> str:
    """
    >>> _flags({"header": True, "ends": ("column 2", "to")})
    "add --header yes --ends 'column 2' to"
    """
    words = []
    for name, value in options.items():
        spelled = ("yes" if value else "no") if isinstance(value, bool) else value
        words += [f"--{name}", *map(str, spelled if isinstance(spelled, tuple) else [spelled])]
    return f"add {shlex.join(words)}"


def add_verbs(verb: AddVerb) -> None:
    parser = verb("convert", convert, "print a file in the native format, or another")
    add_file(parser)
    parser.add_argument("--to", choices=SAVED_FORMATS, default="native", help="the format to write")
    add_json(parser)


def convert(args: Namespace) -> None:
    from ..formats import WRITERS

    if args.json and args.to not in ("native", "hif"):
        raise InputError(f"--json does not go with --to {args.to}.")
    instance, writer = read_instance(args), WRITERS[args.to]
    if refusal := writer.refusal(instance):
        raise InputError(refusal)
    for loss in writer.losses(instance):
        note(loss)
    sys.stdout.buffer.write(writer.write(instance).encode())
