"""Many users at once, on loopback.

Thirty browsers would measure the machine that runs them, so each user is a small client. It
fetches every file that a real first visit fetches, and then speaks Streamlit's own protocol.
"""

import asyncio
import itertools
import math
import re
import secrets
import statistics
import time
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager
from urllib.parse import urlsplit

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect
from websockets.typing import Subprotocol

from core import Constraint
from core.catalogue.generators import random_digraph
from core.formats.packing import pack
from core.support.text import duration
from scripts.harness import Server, chromium, serve
from scripts.proxy import NGINX, serve_behind_proxy

from .rows import Row

FIRST_VISITS = 30
CROWD = 100
CONNECTIONS = 6
"""As many as a browser opens to one host."""
PATIENCE_SECONDS = 90
ROUNDS = 3
_SOLVER_PAUSE_SECONDS = 6
_FIGURE = re.compile(b"subanneal_(?:player|tour)")
_LINKS = (("", "sample=karate-club"), ("tour", ""), ("worst", ""))
"""Pages and queries. The last two have the most to work out on a cold server."""
_seeds = itertools.count()


def rows() -> Iterator[Row]:
    with _hosted() as (url, apps):
        files = _files_of_a_first_visit(url)
        yield from asyncio.run(_measure(url, apps, files))
    for page, query in _LINKS:
        yield _cold(files, page, query)


@contextmanager
def _hosted() -> Iterator[tuple[str, list[Server]]]:
    if NGINX:
        with serve_behind_proxy() as hosted:
            yield hosted
    else:
        with serve() as app:
            yield app.url, [app]


def _cold(files: list[str], page: str, query: str) -> Row:
    async def crowd(url: str) -> list[float]:
        return await _together([_user(url, files, query, page=page) for _ in range(CROWD)])

    rounds = []
    for _ in range(ROUNDS):
        with _hosted() as (url, _apps):
            rounds.append(asyncio.run(crowd(url)))
    errors, slow = _errors_and_wait(rounds)
    return Row(
        f"{CROWD} first visits at once to `/{page}{query and '?'}{query}`, on a cold server",
        f"{errors} errors, 95% within {duration(slow)}",
        "",
        "no errors, 10 s",
        not errors and slow <= 10,
    )


async def _together(visits: list[Awaitable[float]]) -> list[float]:
    """The times in order. A visit that fails takes for ever."""
    results = await asyncio.gather(*visits, return_exceptions=True)
    return sorted(result if isinstance(result, float) else math.inf for result in results)


def _errors_and_wait(rounds: list[list[float]]) -> tuple[int, float]:
    slowest = [times[math.ceil(0.95 * len(times)) - 1] for times in rounds]
    return sum(times.count(math.inf) for times in rounds), statistics.median(slowest)


def _files_of_a_first_visit(url: str) -> list[str]:
    with chromium() as browser:
        page, paths = browser.new_page(), []
        page.on("request", lambda request: paths.append(request.url))
        page.goto(f"{url}/")
        page.get_by_role("button", name="Share").wait_for()
        page.wait_for_timeout(1000)
        return [urlsplit(path).path for path in paths if path.startswith(url)]


async def _fetch(url: str, files: list[str], cookie: str) -> None:
    """By hand, since Python's own client would take more of the two cores than the server does."""
    address = urlsplit(url)
    reader, writer = await asyncio.open_connection(address.hostname, address.port, limit=2**20)
    headers = f"Host: {address.netloc}\r\nAccept-Encoding: gzip\r\nCookie: {cookie}\r\n\r\n"
    try:
        for path in files:
            writer.write(f"GET {path} HTTP/1.1\r\n{headers}".encode())
            head = await reader.readuntil(b"\r\n\r\n")
            if not head.startswith(b"HTTP/1.1 200"):
                raise RuntimeError(f"{path} gave {head[:12]!r}")
            if length := re.search(rb"(?i)content-length: (\d+)", head):
                await reader.readexactly(int(length[1]))
                continue
            while chunk := int(await reader.readline(), 16):
                await reader.readexactly(chunk + 2)
            await reader.readline()
    finally:
        writer.close()


def _session(url: str, cookie: str) -> connect:
    return connect(
        f"{url.replace('http', 'ws', 1)}/_stcore/stream",
        subprotocols=[Subprotocol("streamlit")],
        additional_headers={"Cookie": cookie},
        open_timeout=PATIENCE_SECONDS,
        max_size=None,
        proxy=None,
    )


def _new_cookie() -> str:
    """As the proxy gives a browser, to keep it with one process."""
    return f"subanneal={secrets.token_hex()}"


async def _run(socket: ClientConnection, query: str = "", page: str = "") -> None:
    """Run a page to its end, and fail unless it sent a player or the Tour."""
    request = BackMsg()
    request.rerun_script.query_string, request.rerun_script.page_name = query, page
    # The app reads an address only on arrival, and going Back is one.
    request.rerun_script.is_history_navigation = True
    await socket.send(request.SerializeToString())
    has_figure = False
    while True:
        data = await socket.recv(decode=False)
        has_figure = has_figure or bool(_FIGURE.search(data))
        message = ForwardMsg.FromString(data)
        final = message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
        if message.WhichOneof("type") == "script_finished" and final:
            break
    if not has_figure:
        raise RuntimeError("The page ended without its figure.")


async def _user(url: str, files: list[str], *queries: str, page: str = "") -> float:
    began, cookie = time.perf_counter(), _new_cookie()
    async with asyncio.timeout(PATIENCE_SECONDS):
        lanes = (files[lane::CONNECTIONS] for lane in range(CONNECTIONS))
        await asyncio.gather(*(_fetch(url, lane, cookie) for lane in lanes if lane))
        async with _session(url, cookie) as socket:
            for query in queries:
                await _run(socket, query, page)
        return time.perf_counter() - began


def _own_graph() -> str:
    return f"graph={pack(random_digraph(50, 225, seed=next(_seeds)))}"


async def _one_at_a_time(url: str, files: list[str]) -> list[float]:
    return [await _user(url, files, "", _own_graph()) for _ in range(9)]


async def _class(
    url: str, apps: list[Server], files: list[str], users: int, who: str, seconds: int
) -> Row:
    alone = statistics.median(await _one_at_a_time(url, files))
    processes, memory, rounds = [psutil.Process(app.pid) for app in apps], [0], []

    async def watch_memory() -> None:
        while True:
            memory.append(sum(process.memory_info().rss for process in processes))
            await asyncio.sleep(0.05)

    watcher = asyncio.create_task(watch_memory())
    for _ in range(ROUNDS):
        await asyncio.sleep(_SOLVER_PAUSE_SECONDS)
        rounds.append(await _together([_user(url, files, "", _own_graph()) for _ in range(users)]))
    watcher.cancel()
    (errors, slow), peak = _errors_and_wait(rounds), max(memory) / 2**20
    return Row(
        f"{users} {who} at once, each with their own 50-vertex graph",
        f"{errors} errors, 95% within {duration(slow)}, {peak:.0f} MB",
        f"one user: {duration(alone)}",
        f"no errors, {seconds} s, 1 GB",
        not errors and slow <= seconds and peak < 1024,
    )


async def _beside_a_long_run(url: str, files: list[str]) -> Row:
    await asyncio.sleep(_SOLVER_PAUSE_SECONDS)
    alone = statistics.median(await _one_at_a_time(url, files))
    async with _session(url, _new_cookie()) as socket:
        heavy = asyncio.create_task(_run(socket, _long_run(), "matroid"))
        await asyncio.sleep(2)
        beside = await _one_at_a_time(url, files)
        if heavy.done():
            raise RuntimeError("The long run ended before the others had been served.")
        heavy.cancel()
    return Row(
        "One user, during another's run of Algorithm 2 on 2,000 vertices",
        f"{duration(statistics.median(beside))}, at worst {duration(max(beside))}",
        f"alone: {duration(alone)}",
        "within 5 s",
        max(beside) <= 5,
    )


async def _measure(url: str, apps: list[Server], files: list[str]) -> list[Row]:
    uncached = [path for path in files if "/static/" not in path]
    first = f"first visits ({len(files)} files{'' if NGINX else ', no proxy'})"
    return [
        await _class(url, apps, files, FIRST_VISITS, first, 5),
        await _class(url, apps, uncached, CROWD, "returning visitors", 8),
        # Straight to one process, or half of the users would never meet the long run.
        await _beside_a_long_run(apps[0].url, uncached),
    ]


def _long_run() -> str:
    n = 2_000
    graph = random_digraph(n, round(4.5 * n), seed=1)
    limited = graph.with_constraint(Constraint.at_most(n // 5, graph.vertices))
    return f"graph={pack(limited)}"
