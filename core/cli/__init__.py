"""The command line. Results go to standard output, notes to standard error; bad input exits 2."""

import io
import os
import sys
from collections.abc import Sequence

from ..errors import SubannealError
from .parser import parse


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Names may be any text, whatever the system's code page is.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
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
