"""Raises the limit on open files. Each visitor takes four, and macOS allows 256 at first.

This imports nothing of the project, so that it is done before a crowd has used them up.
"""

import sys
from contextlib import suppress

MAX_OPEN_FILES = 10_240
"""The most that every macOS grants."""


def raise_limit() -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = MAX_OPEN_FILES if hard == resource.RLIM_INFINITY else min(hard, MAX_OPEN_FILES)
        if soft != resource.RLIM_INFINITY and soft < wanted:
            with suppress(OSError, ValueError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


if __name__ == "__main__":
    raise_limit()
