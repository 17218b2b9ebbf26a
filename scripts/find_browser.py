"""Make sure that there is a Chromium to drive: an installed one, or else Playwright's own."""

import subprocess
import sys

from .harness import installed_chromium

if __name__ == "__main__":
    download = [sys.executable, "-m", "playwright", "install", "--only-shell", "chromium"]
    if not installed_chromium() and subprocess.call(download):
        sys.exit(
            "No Chromium is on the PATH, and Playwright could not download one. Install it (on "
            "Debian: apt-get install chromium), or set SUBANNEAL_CHROMIUM to its full path."
        )
