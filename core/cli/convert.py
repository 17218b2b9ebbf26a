"""The `convert` verb."""

import sys
from argparse import Namespace

from ..errors import InputError
from ..formats.catalogue import SAVED_FORMATS
from .arguments import AddVerb, add_json
from .files import add_file, read_instance
from .streams import note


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
