"""Every browser test fails on a console error, and on any request that leaves the machine."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from scripts.harness import chromium, serve

expect.set_options(timeout=45_000)

# On a deep link Streamlit finds its base path by trying the page's own path first.
BASE_PATH_PROBE = re.compile(r"/\w+/_stcore/(health|host-config)$")


@pytest.fixture(scope="session")
def server():
    with serve(environment={"SUBANNEAL_SOLVER_SECONDS": "3"}) as running:
        yield running
        assert "Traceback" not in running.log.read_text(errors="replace")


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser, server):
    """Opens a path of the app, or a whole URL, in a fresh browser profile."""
    contexts, faults = [], []

    def on_console(message):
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
