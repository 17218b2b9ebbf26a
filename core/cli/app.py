"""The `app` verb."""

import os
import subprocess
import sys
from argparse import Namespace

from ..support.paths import APP
from .arguments import AddVerb


def add_verbs(verb: AddVerb) -> None:
    parser = verb("app", app, "open the app; further flags go to `streamlit run`")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (127.0.0.1)")
    parser.add_argument("--port", type=int, help="port to listen on (8501, or the next free one)")


def app(args: Namespace) -> None:
    command = [sys.executable, "-m", "streamlit", "run", str(APP), f"--server.address={args.host}"]
    command += [f"--server.port={args.port}"] if args.port else []
    command += args.streamlit_flags
    if os.name == "posix":
        # Becoming the server lets a signal sent to this process stop it.
        os.execv(sys.executable, command)
    sys.exit(subprocess.call(command))
