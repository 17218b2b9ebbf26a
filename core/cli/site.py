"""The `site` verb."""

from argparse import Namespace
from pathlib import Path

from ..playback.site import site_pages
from .arguments import AddVerb, add_solver_time
from .streams import write_file


def add_verbs(verb: AddVerb) -> None:
    parser = verb("site", site, "build a static site of all the samples' runs")
    parser.add_argument("folder", type=Path)
    add_solver_time(parser)


def site(args: Namespace) -> None:
    for name, page in site_pages(args.opt_seconds):
        write_file(args.folder / name, page)
        print(args.folder / name)
