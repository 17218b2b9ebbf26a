"""A server on loopback and a headless browser, for the tests, the benchmarks and the pictures."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from core.support import APP, ROOT

from .health import is_healthy

_QUIET_CHROMIUM = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@dataclass(frozen=True)
class Server:
    url: str
    pid: int
    log: Path


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


def streamlit_command(script: Path = APP) -> list[str]:
    return [sys.executable, "-m", "streamlit", "run", str(script), "--server.address=127.0.0.1"]


@contextmanager
def serve(
    command: Sequence[str] = (),
    *,
    folder: Path = ROOT,
    base: str = "",
    environment: Mapping[str, str] | None = None,
    port: int = 0,
) -> Iterator[Server]:
    """Start a command that takes Streamlit's flags, by default the app, and wait for it."""
    port = port or free_port()
    flags = [f"--server.port={port}", "--server.headless=true", "--browser.gatherUsageStats=false"]
    flags += [f"--server.baseUrlPath={base}"] if base else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        log = Path(scratch, "server.log")
        with log.open("wb") as output:
            process = subprocess.Popen(
                [*(command or streamlit_command()), *flags],
                cwd=folder,
                env={**os.environ, **(environment or {})},
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            url = f"http://127.0.0.1:{port}/{base}".rstrip("/")
            if not wait_until_healthy(url):
                raise RuntimeError(f"The server did not start:\n{log.read_text(errors='replace')}")
            yield Server(url, process.pid, log)
        finally:
            process.kill()
            process.wait()


def wait_until_healthy(url: str, seconds: float = 90) -> bool:
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        if is_healthy(url):
            return True
        time.sleep(0.05)
    return False


def installed_chromium() -> str | None:
    """The browser named in SUBANNEAL_CHROMIUM, or one on the PATH."""
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return os.environ.get("SUBANNEAL_CHROMIUM") or next(
        filter(None, map(shutil.which, names)), None
    )


@contextmanager
def chromium() -> Iterator[Browser]:
    """An installed Chromium, or else Playwright's own."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=installed_chromium(), args=_QUIET_CHROMIUM
        )
        try:
            yield browser
        finally:
            browser.close()


def calm(page: Page) -> Page:
    """Wait until the script has ended, and the page has stopped loading and laying out."""
    page.evaluate(
        """async () => {
          const busy = '[data-testid="stSkeleton"], [data-test-script-state="running"]';
          const deadline = performance.now() + 45000;
          for (let calm = 0, before = ""; calm < 20; ) {
            await new Promise(requestAnimationFrame);
            if (performance.now() > deadline) throw new Error("The page never settled.");
            const main = document.querySelector('[data-testid="stMain"]');
            const now = `${main.scrollHeight} ${main.querySelectorAll("*").length}`;
            const moving = document.getAnimations().some((a) => a.playState === "running");
            calm = now !== before || moving || document.querySelector(busy) ? 0 : calm + 1;
            before = now;
          }
        }"""
    )
    return page
