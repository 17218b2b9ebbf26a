"""Every browser test fails on a console error, and on any request that leaves the machine."""

import re
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from core.support import ROOT
from scripts.harness import chromium, free_port, serve, streamlit_command

expect.set_options(timeout=45_000)

# On a deep link Streamlit finds its base path by trying the page's own path first.
BASE_PATH_PROBE = re.compile(r"/\w+/_stcore/(health|host-config)$")
SERVER_AWAY = re.compile("ERR_CONNECTION_|ERR_EMPTY_|Client Error|not responding|when disconnected")


@pytest.fixture(scope="session")
def server():
    with serve(environment={"SUBANNEAL_SOLVER_SECONDS": "3"}) as running:
        yield running
        assert "Traceback" not in running.log.read_text(errors="replace")


class Restartable:
    """A server of one test's own, which comes back at the same address."""

    def __init__(self):
        self.port, self.running, self.folder = free_port(), ExitStack(), ROOT
        self.start()

    def start(self):
        command = streamlit_command(self.folder / "app.py")
        server = self.running.enter_context(serve(command, folder=self.folder, port=self.port))
        self.url, self.log = server.url, server.log

    def stop(self):
        log = self.log.read_text(errors="replace")
        self.running.close()
        assert "Traceback" not in log


@pytest.fixture
def restartable():
    own = Restartable()
    with own.running:
        yield own
        own.stop()


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser, server, request):
    """Opens a path of the app, or a whole URL, in a fresh browser profile."""
    contexts, faults = [], []

    def on_console(message):
        if "restartable" in request.fixturenames and SERVER_AWAY.search(message.text):
            return
        if message.type == "error" and not BASE_PATH_PROBE.search(message.location.get("url", "")):
            faults.append(f"console: {message.text} {message.location.get('url')}")

    def on_request(request):
        address = urlsplit(request.url)
        if address.scheme not in ("data", "blob", "file") and address.hostname != "127.0.0.1":
            faults.append(f"outside request: {request.url}")

    def open_page(address="/", **options):
        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        contexts.append(context)
        context.set_default_timeout(60_000)
        context.on("request", on_request)
        context.on("console", on_console)
        context.on("weberror", lambda error: faults.append(f"exception: {error.error}"))
        page = context.new_page()
        page.on("websocket", on_request)
        page.goto(server.url + address if address.startswith("/") else address)
        return page

    open_page.home = server.url
    yield open_page
    for context in contexts:
        context.close()
    assert not faults
