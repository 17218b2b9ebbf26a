"""The `site` verb."""

from argparse import Namespace
from pathlib import Path

from .arguments import AddVerb, add_solver_time
from .streams import write_file


def add_verbs(verb: AddVerb) -> None:
    parser = verb("site", site, "build the course as a static site: the Tour, the samples and more")
    parser.add_argument("folder", type=Path)
    add_solver_time(parser)


def site(args: Namespace) -> None:
    from ..course.site import site_pages  # slow to import

    for name, page in site_pages(args.opt_seconds):
        write_file(args.folder / name, page)
        print(args.folder / name)
