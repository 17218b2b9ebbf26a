"""Many users at once, on loopback.

Thirty browsers would measure the machine that runs them, so each user is a small client. It
fetches every file that a real first visit fetches, and then speaks Streamlit's own protocol.
"""

import asyncio
import http.client
import itertools
import math
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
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
RETURN_VISITS = 100
CONNECTIONS = 6
"""As many as a browser opens to one host."""
PATIENCE_SECONDS = 90
ROUNDS = 3
_SOLVER_PAUSE_SECONDS = 6
_PLAYER = b"subanneal_player"
_seeds = itertools.count()


def rows() -> Iterator[Row]:
    with serve_behind_proxy() if NGINX else serve() as server:
        files = _files_of_a_first_visit(server.url)
        yield from asyncio.run(_measure(server, files))


def _files_of_a_first_visit(url: str) -> list[str]:
    with chromium() as browser:
        page, paths = browser.new_page(), []
        page.on("request", lambda request: paths.append(request.url))
        page.goto(f"{url}/")
        page.get_by_role("button", name="Share").wait_for()
        page.wait_for_timeout(1000)
        return [urlsplit(path).path for path in paths if path.startswith(url)]


def _fetch(url: str, files: list[str]) -> None:
    connection = http.client.HTTPConnection(urlsplit(url).netloc, timeout=PATIENCE_SECONDS)
    try:
        for path in files:
            connection.request("GET", path, headers={"Accept-Encoding": "gzip"})
            response = connection.getresponse()
            response.read()
            if response.status != 200:
                raise RuntimeError(f"{path} gave {response.status}")
    finally:
        connection.close()


def _session(url: str) -> connect:
    address = f"{url.replace('http', 'ws', 1)}/_stcore/stream"
    return connect(address, subprotocols=[Subprotocol("streamlit")], max_size=None, proxy=None)


async def _run(socket: ClientConnection, query: str = "", page: str = "") -> None:
    """Run a page to its end, and fail unless it sent a player."""
    request = BackMsg()
    request.rerun_script.query_string, request.rerun_script.page_name = query, page
    # The app reads an address only on arrival, and going Back is one.
    request.rerun_script.is_history_navigation = True
    await socket.send(request.SerializeToString())
    has_player = False
    while True:
        data = await socket.recv(decode=False)
        has_player |= _PLAYER in data
        message = ForwardMsg.FromString(data)
        final = message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
        if message.WhichOneof("type") == "script_finished" and final:
            break
    if not has_player:
        raise RuntimeError("The page ended without a player.")


async def _user(url: str, files: list[str], query: str) -> float:
    began = time.perf_counter()
    async with asyncio.timeout(PATIENCE_SECONDS):
        lanes = (files[lane::CONNECTIONS] for lane in range(CONNECTIONS))
        await asyncio.gather(*(asyncio.to_thread(_fetch, url, lane) for lane in lanes))
        async with _session(url) as socket:
            await _run(socket)
            await _run(socket, query)
        return time.perf_counter() - began


def _own_graph() -> str:
    return f"graph={pack(random_digraph(50, 225, seed=next(_seeds)))}"


async def _one_at_a_time(url: str, files: list[str]) -> list[float]:
    return [await _user(url, files, _own_graph()) for _ in range(9)]


async def _class(server: Server, files: list[str], users: int, who: str, seconds: int) -> Row:
    alone = statistics.median(await _one_at_a_time(server.url, files))
    process, memory, slowest, errors = psutil.Process(server.pid), [0], [], 0

    async def watch_memory() -> None:
        while True:
            memory.append(process.memory_info().rss)
            await asyncio.sleep(0.05)

    watcher = asyncio.create_task(watch_memory())
    for _ in range(ROUNDS):
        await asyncio.sleep(_SOLVER_PAUSE_SECONDS)
        visits = [_user(server.url, files, _own_graph()) for _ in range(users)]
        results = await asyncio.gather(*visits, return_exceptions=True)
        times = sorted(result if isinstance(result, float) else math.inf for result in results)
        errors += times.count(math.inf)
        slowest.append(times[math.ceil(0.95 * users) - 1])
    watcher.cancel()
    slow, peak = statistics.median(slowest), max(memory) / 2**20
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
    async with _session(url) as socket:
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


async def _measure(server: Server, files: list[str]) -> list[Row]:
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(FIRST_VISITS * CONNECTIONS))
    uncached = [path for path in files if "/static/" not in path]
    first = f"first visits ({len(files)} files{'' if NGINX else ', no proxy'})"
    return [
        await _class(server, files, FIRST_VISITS, first, 5),
        await _class(server, uncached, RETURN_VISITS, "returning visitors", 10),
        await _beside_a_long_run(server.url, files),
    ]


def _long_run() -> str:
    n = 2_000
    graph = random_digraph(n, round(4.5 * n), seed=1)
    limited = graph.with_constraint(Constraint.at_most(n // 5, graph.vertices))
    return f"graph={pack(limited)}"
