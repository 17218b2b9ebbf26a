"""The verbs that show the product: `app`, and `site` for a copy that needs no server."""

import os
import runpy
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

from ..support import APP, ROOT
from .arguments import AddVerb, add_solver_time
from .streams import write_file


def add_verbs(verb: AddVerb) -> None:
    parser = verb("app", app, "open the app; further flags go to `streamlit run`")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (127.0.0.1)")
    parser.add_argument("--port", type=int, help="port to listen on (8501, or the next free one)")

    parser = verb("site", site, "build the course as a static site: the Tour, the samples and more")
    parser.add_argument("folder", type=Path)
    add_solver_time(parser)


def app(args: Namespace) -> None:
    command = [sys.executable, "-m", "streamlit", "run", str(APP), f"--server.address={args.host}"]
    command += [f"--server.port={args.port}"] if args.port else []
    command += args.streamlit_flags
    if os.name == "posix":
        # The pages do this too, but a crowd's connections come before the first page runs.
        runpy.run_path(str(ROOT / "ui/open_files.py"), run_name="__main__")
        # Becoming the server lets a signal sent to this process stop it.
        os.execv(sys.executable, command)
    sys.exit(subprocess.call(command))


def site(args: Namespace) -> None:
    from ..course.site import site_pages  # slow to import

    for name, page in site_pages(args.opt_seconds):
        write_file(args.folder / name, page)
        print(args.folder / name)
