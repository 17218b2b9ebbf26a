"""The example notebook, in a real JupyterLab, against the installed wheel."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager

from playwright.sync_api import expect

from core.support import ROOT
from scripts.harness import free_port
from tests.browser.driving import reading

OFFLINE = {
    "LabApp": {
        "news_url": None,
        "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
        "extension_manager": "readonly",
        "expose_app_in_browser": True,
    },
    "ServerApp": {
        "ip": "127.0.0.1",
        "allow_root": True,
        "open_browser": False,
        "terminals_enabled": False,
    },
    "LanguageServerManager": {"autodetect": False},
}
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "extensionmanager-extension/plugin": {"enabled": False},
}


@contextmanager
def jupyterlab(folder, packages, home):
    """Serves `folder` with none of the user's own settings. Yields a function from path to URL."""
    for plugin, values in SETTINGS.items():
        settings = home / f"lab/user-settings/@jupyterlab/{plugin}.jupyterlab-settings"
        settings.parent.mkdir(parents=True)
        settings.write_text(json.dumps(values))
    (home / "jupyter_server_config.json").write_text(json.dumps(OFFLINE))
    places = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | dict.fromkeys(places, str(home))
    environment |= {"PYTHONPATH": str(packages), "JUPYTER_TOKEN": secrets.token_hex()}
    log = home / "server.log"
    with log.open("wb") as output:
        command = [sys.executable, "-m", "jupyterlab", f"--port={free_port()}"]
        process = subprocess.Popen(command, cwd=folder, env=environment, stderr=output)
    try:
        deadline = time.monotonic() + 180
        while "Control-C" not in log.read_text(errors="replace"):
            assert process.poll() is None, log.read_text(errors="replace")
            assert time.monotonic() < deadline, log.read_text(errors="replace")
            time.sleep(0.2)
        server = json.loads(next(home.glob("jpserver-*.json")).read_text())
        yield lambda path: f"{server['url']}doc/tree/{path}?token={server['token']}"
    finally:
        # Unlike a kill, this lets the server stop its kernel.
        process.terminate()
        process.wait()


def test_the_example_notebook_plays_in_jupyterlab(visit, tmp_path):
    installed, folder = tmp_path / "installed", tmp_path / "notebooks"
    offline = ["--no-deps", "--no-build-isolation", "--no-index", "--quiet"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", installed, ROOT], check=True
    )
    assert (installed / "subanneal/py.typed").exists()
    version = subprocess.check_output(
        [installed / "bin/subanneal", "--version"],
        env=os.environ | {"PYTHONPATH": str(installed)},
        text=True,
    )
    assert (installed / f"{version.strip().replace(' ', '-')}.dist-info").is_dir()
    folder.mkdir()
    shutil.copy(ROOT / "examples/quickstart.ipynb", folder)

    with jupyterlab(folder, installed, tmp_path / "home") as address:
        # Tall enough for every cell, since JupyterLab draws only those in view.
        page = visit(address("quickstart.ipynb"), viewport={"width": 1366, "height": 5000})
        page.wait_for_function(
            """() => window.jupyterapp?.shell.currentWidget?.sessionContext
              ?.session?.kernel?.connectionStatus === 'connected'"""
        )
        page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => {})")
        expect(page.locator('[data-mime-type="application/vnd.jupyter.stderr"]')).to_have_count(0)
        expect(page.locator(".jp-OutputArea table")).to_contain_text("0.75")
        expect(page.locator(".js-plotly-plot")).to_contain_text("Best set so far")
        first, second, network = (page.frame_locator("iframe").nth(k) for k in range(3))
        expect(network.locator("canvas")).to_be_visible()
        expect(reading(second, "sentence")).not_to_be_empty()
        expect(reading(page.frame_locator("iframe").nth(3), "sentence")).not_to_be_empty()
        expect(page.locator(".jp-OutputArea").last).to_contain_text("OPT is between")
        places = [frame.locator(".sa-player") for frame in (first, second)]

        def active_cell():
            return page.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex")

        # With the players on the page, the notebook still has its keys.
        assert page.evaluate("document.activeElement.tagName") != "IFRAME"
        page.locator(".jp-InputPrompt").nth(1).click()
        page.keyboard.press("j")
        assert active_cell() == 2
        page.keyboard.press("ArrowRight")
        assert [place.get_attribute("data-frame") for place in places] == ["0", "0"]

        # A player's keys move that player alone.
        first.get_by_role("button", name="Step forward").click()
        page.keyboard.press("ArrowRight")
        expect(places[0]).to_have_attribute("data-frame", "2")
        expect(places[1]).to_have_attribute("data-frame", "0")

        for frame, place in zip((first, second), places, strict=True):
            before = place.get_attribute("data-frame")
            frame.get_by_role("button", name="Play (space)").click()
            expect(place).not_to_have_attribute("data-frame", before)
            page.keyboard.press("End")
        expect(reading(first, "result")).to_have_text("21")
        expect(reading(second, "result")).to_have_text("139")
        page.close()
    assert {path.name for path in folder.iterdir()} <= {"quickstart.ipynb", ".ipynb_checkpoints"}
