"""Reading the file that a verb names."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..formats import FORMATS, load
from ..model.instance import Instance
from .streams import note


def add_file(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--format", choices=FORMATS, help="instead of the detected format")
    parser.add_argument(
        "--direction", choices=("directed", "undirected"), help="instead of what the file says"
    )
    parser.add_argument("--weight", metavar="FIELD", help="the weight's column, or `none`")
    parser.add_argument("--encoding", metavar="NAME", help="instead of the detected encoding")


def read_instance(args: Namespace) -> Instance:
    options = ("format", "direction", "weight", "encoding")
    loaded = load(args.file, **{option: getattr(args, option) for option in options})
    for text in loaded.notes:
        note(text)
    return loaded.instance
