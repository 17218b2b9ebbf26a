import json
import os
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

from core.catalogue.generators import random_digraph
from core.formats import WRITERS
from core.support import ROOT
from scripts.harness import serve, streamlit_command
from scripts.proxy import NGINX, serve_behind_proxy
from tests.browser.driving import go_to, player, reading, ready, share_link, upload


def docker_command(instruction):
    text = (ROOT / "Dockerfile").read_text()
    command = json.loads(re.search(rf"^{instruction}.*?(\[.*\])$", text, re.MULTILINE)[1])
    return [sys.executable, *command[1:]]


def copy_of_the_image(folder):
    for line in (ROOT / ".dockerignore").read_text().splitlines():
        if line.startswith("!"):
            source, target = ROOT / line[1:], folder / line[1:]
            target.parent.mkdir(exist_ok=True)
            (shutil.copytree if source.is_dir() else shutil.copy)(source, target)
    return folder


def test_the_containers_commands(visit, tmp_path):
    def health(port):
        settings = {"STREAMLIT_SERVER_PORT": str(port), "STREAMLIT_SERVER_BASE_URL_PATH": "class"}
        return subprocess.call(
            docker_command("HEALTHCHECK"), cwd=tmp_path, env=os.environ | settings
        )

    command = [*docker_command("CMD"), "--server.address=127.0.0.1"]
    with serve(command, folder=copy_of_the_image(tmp_path), base="class") as server:
        assert health(urlsplit(server.url).port) == 0
        page = visit(server.url)
        expect(reading(page, "result")).to_have_text("30")
        page.close()
    assert health(urlsplit(server.url).port) == 1


@pytest.mark.skipif(not NGINX, reason="needs nginx")
def test_the_documented_proxy(visit):
    with serve_behind_proxy() as (home, _):
        page = visit(f"{home}/")
        upload(page, "mine.txt", "a -> b : 9")
        expect(reading(page, "result")).to_have_text("9")
        page.keyboard.press("Escape")
        link = share_link(go_to(page, "Draw & load"))
        assert link.startswith(f"{home}/draw?")
        expect(page).to_have_url(re.compile(r"/anneal/draw\?v=1&own="))
        other = visit(link)
        expect(other.get_by_label("The graph as text")).to_have_value("a -> b : 9\n")
        script = other.evaluate("document.querySelector('script[src]').src")
        caching = "async src => (await fetch(src, { cache: 'reload' })).headers.get('X-Cache')"
        assert other.evaluate(caching, script) == "HIT"
        page.close()
        other.close()


def test_the_hosts_budgets(visit):
    limits = {"SUBANNEAL_RUN_SECONDS": "0.5", "SUBANNEAL_MAX_VERTICES": "500"}
    with serve(environment=limits) as server:
        page = visit(f"{server.url}/matroid?steps=2000")
        upload(page, "wide.json", WRITERS["native"].write(random_digraph(501, 10, seed=1)))
        expect(page.get_by_role("alert")).to_contain_text("vertices for this server")
        upload(page, "slow.json", WRITERS["native"].write(random_digraph(500, 5000, seed=1)))
        expect(page.get_by_text("the server's limit of 0.5 seconds")).to_be_visible()
        page.close()


def test_error_details_stay_in_the_log(visit, tmp_path):
    folder = copy_of_the_image(tmp_path)
    (folder / "pages/tour.py").write_text(
        "from ui.frame.shell import page\nwith page('tour'):\n    raise KeyError('inner detail')\n"
    )
    with serve(streamlit_command(folder / "app.py"), folder=folder) as server:
        page = ready(visit(f"{server.url}/tour"))
        expect(page.get_by_role("alert")).to_contain_text("its log has the details")
        assert "inner detail" not in page.content()
        assert "inner detail" in server.log.read_text(errors="replace")
        player(go_to(page, "Algorithm 1"))
        page.close()


def test_the_page_says_when_streamlit_has_changed(visit, tmp_path):
    folder = copy_of_the_image(tmp_path)
    for file, name in (
        ("ui/internals.py", "intended_page_script_hash"),
        ("static/common/streamlit.js", "stMainBlockContainer"),
    ):
        text = (folder / file).read_text(encoding="utf-8")
        (folder / file).write_text(text.replace(name, "renamed"), encoding="utf-8")
    with serve(streamlit_command(folder / "app.py"), folder=folder) as server:
        page = visit(server.url)
        expect(page.get_by_text("breaks reconnecting; the layout.")).to_be_visible()
        player(page)
        page.close()
    expect(ready(visit("/")).locator(".sa-notice")).to_have_count(0)


def test_the_wheel_works_from_any_folder(visit, tmp_path):
    target, elsewhere = tmp_path / "installed", tmp_path / "elsewhere"
    elsewhere.mkdir()
    offline = ["--no-deps", "--no-build-isolation", "--no-index", "--quiet"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", target, ROOT], check=True
    )
    packages = {path.name for path in target.iterdir() if "dist-info" not in path.name}
    assert packages == {"bin", "subanneal"}
    command, environment = [str(target / "bin/subanneal")], {"PYTHONPATH": str(target)}
    answer = subprocess.check_output(
        [*command, "gadget", "edge", "--json"], cwd=elsewhere, env=os.environ | environment
    )
    assert json.loads(answer)["gap"] == pytest.approx(0.5)
    if os.name == "posix":  # Elsewhere the server is a child, which would outlive the test.
        with serve(command, folder=elsewhere, environment=environment) as server:
            page = visit(server.url)
            expect(reading(page, "result")).to_have_text("30")
            expect(page.get_by_test_id("stSidebar")).to_have_count(0)
            expect(go_to(page, "Draw & load").locator(".sa-editor")).to_be_visible()
            page.close()
    assert list(elsewhere.iterdir()) == []


def test_a_small_server_refuses_a_large_upload(visit):
    with serve(environment={"SUBANNEAL_MEMORY_MB": "690"}) as server:
        page = visit(f"{server.url}/")
        upload(page, "large.txt", "a b\n" * 3_000_000)
        expect(page.get_by_role("alert")).to_contain_text("11.5 MB, and this server takes up to 10")
        page.close()


def runs_to_its_end(socket, route):
    request, received = BackMsg(), b""
    request.rerun_script.page_name = route
    socket.send(request.SerializeToString())
    while not ForwardMsg.FromString(data := socket.recv(120)).HasField("script_finished"):
        received += data
    return b"subanneal_share" in received  # The last thing that a page sends.


def session_with(server):
    address = f"{server.url.replace('http', 'ws', 1)}/_stcore/stream"
    return connect(address, subprotocols=["streamlit"], max_size=None, proxy=None)


@pytest.mark.skipif(os.name != "posix", reason="needs ulimit")
@pytest.mark.parametrize("command", [streamlit_command(), [sys.executable, "-m", "core", "app"]])
def test_visitors_outnumber_the_open_files_that_the_shell_allows(command):
    limited = ["sh", "-c", 'ulimit -Sn 64 && exec "$@"', "sh", *command]
    with serve(limited) as server, ExitStack() as sessions:
        if "app" in command:  # Here the limit is raised before any page has run.
            for _ in range(70):
                sessions.enter_context(session_with(server))
        for _ in range(20):
            assert runs_to_its_end(sessions.enter_context(session_with(server)), "")
        assert "Too many open files" not in server.log.read_text(errors="replace")


@pytest.mark.parametrize("start", range(int(os.environ.get("SUBANNEAL_COLD_STARTS", "1"))))
def test_a_class_arrives_together_at_a_cold_server(start):
    routes = ["", "", "matroid", "", "compare", "", "hardness", "", "tour", "proofs", "", "worst"]

    def open_page(place):
        time.sleep(0.02 * place)
        with session_with(server) as socket:
            return runs_to_its_end(socket, routes[(start + place) % len(routes)])

    with serve() as server, ThreadPoolExecutor(len(routes)) as pool:
        assert all(pool.map(open_page, range(len(routes))))
        assert "Traceback" not in server.log.read_text(errors="replace")
