"""Start the app, the tests or the benchmarks in an environment of their own, .venv.

python run.py               the app; further flags go to Streamlit
python run.py test          the tests; further arguments go to pytest
python run.py test --quick  all but the slow ones and the browser's, in about a minute
python run.py benchmarks    the benchmarks
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def python(*arguments: str) -> None:
    """Run the environment's Python, and end with its exit code if it fails."""
    if code := subprocess.call([str(PYTHON), *arguments], cwd=ROOT):
        sys.exit(code)


def install(requirements: str) -> None:
    """Install the requirements, unless their lists are as they were at the last install."""
    if not PYTHON.exists():
        print("Making the environment .venv", flush=True)
        try:
            # As `python -m venv` does. On macOS a copy of some Pythons cannot find its library.
            venv.create(ENVIRONMENT, symlinks=os.name != "nt", with_pip=True)
        except (OSError, subprocess.CalledProcessError):
            PYTHON.unlink(missing_ok=True)
            sys.exit("Python could not make .venv. On Debian or Ubuntu, install python3-venv.")
    lists = b"".join(path.read_bytes() for path in sorted(ROOT.glob("requirements*.txt")))
    stamp, digest = ENVIRONMENT / f"{requirements}.sha256", hashlib.sha256(lists).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest:
        print(f"Installing {requirements}, which takes a minute or two", flush=True)
        python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", requirements)
        stamp.write_text(digest)


def main(arguments: list[str]) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"subanneal needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
    elif arguments[:1] == ["test"]:
        install("requirements-dev.txt")
        rest = [flag for flag in arguments[1:] if flag != "--quick"]
        if "--quick" in arguments:
            rest = ["--ignore=tests/browser", "-m", "not slow", *rest]
        else:
            python("-m", "scripts.find_browser")
        python("-m", "pytest", "--numprocesses=2", "--dist=worksteal", *rest)
    elif arguments[:1] == ["benchmarks"]:
        install("requirements-benchmarks.txt")
        python("-m", "scripts.find_browser")
        python("-m", "benchmarks", *arguments[1:])
    else:
        install("requirements.txt")
        app = [str(PYTHON), "-m", "core", "app", *arguments]
        if os.name == "posix":
            os.chdir(ROOT)
            os.execv(PYTHON, app)
        python(*app[1:])


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
