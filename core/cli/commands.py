"""The short verbs."""

import os
import subprocess
import sys
from argparse import Namespace

from .. import hardness
from ..errors import InputError
from ..formats import WRITERS
from ..hardness import report
from ..playback.site import site_pages
from ..support.paths import APP
from .streams import note, print_json, read_instance, solver_chatter_as_notes, write_file


def app(args: Namespace) -> None:
    command = [sys.executable, "-m", "streamlit", "run", str(APP), f"--server.address={args.host}"]
    command += [f"--server.port={args.port}"] if args.port else []
    command += args.streamlit_flags
    if os.name == "posix":
        # Becoming the server lets a signal sent to this process stop it.
        os.execv(sys.executable, command)
    sys.exit(subprocess.call(command))


def convert(args: Namespace) -> None:
    if args.json and args.to not in ("native", "hif"):
        raise InputError(f"--json does not go with --to {args.to}.")
    instance, writer = read_instance(args), WRITERS[args.to]
    if refusal := writer.refusal(instance):
        raise InputError(refusal)
    for loss in writer.losses(instance):
        note(loss)
    sys.stdout.buffer.write(writer.write(instance).encode())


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


def site(args: Namespace) -> None:
    for name, page in site_pages(args.opt_seconds):
        write_file(args.folder / name, page)
        print(args.folder / name)
