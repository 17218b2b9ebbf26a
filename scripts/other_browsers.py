"""Debian's Firefox and WebKit, driven on loopback. Playwright can drive only its own builds.

Each gets a proxy that refuses everything, so that nothing it tries can leave the machine.
"""

import json
import os
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

from .harness import free_port

Send = Callable[[str, dict[str, Any]], Any]
"""Sends a WebDriver command, named by its path, and gives its value."""

SIZE = {"width": 1366, "height": 900}
_PATIENCE = 120
_MARIONETTE = {
    "url": "Navigate",
    "execute/sync": "ExecuteScript",
    "actions": "PerformActions",
    "window/rect": "SetWindowRect",
}
_QUIET_FIREFOX = {
    "app.normandy.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.region.network.url": "",
    "browser.safebrowsing.malware.enabled": False,
    "browser.safebrowsing.phishing.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "dom.push.connection.enabled": False,
    "extensions.update.enabled": False,
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.allow_bypass": False,
    "network.proxy.failover_direct": False,
    "network.trr.mode": 5,
}


@contextmanager
def firefox() -> Iterator[Send]:
    port = free_port()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home, _dead_end() as proxy:
        settings = {**_QUIET_FIREFOX, "marionette.port": port, "network.proxy.type": 1}
        for scheme in ("http", "ssl"):
            settings[f"network.proxy.{scheme}"] = "127.0.0.1"
            settings[f"network.proxy.{scheme}_port"] = proxy
        lines = (f'user_pref("{name}", {json.dumps(value)});\n' for name, value in settings.items())
        Path(home, "user.js").write_text("".join(lines))
        command = ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", home]
        with _running(command, home), _connected(port) as link, link.makefile("rb") as replies:

            def receive() -> Any:
                length = b"".join(iter(lambda: replies.read(1) or b":", b":"))
                return json.loads(replies.read(int(length)))

            def call(name: str, parameters: dict[str, Any]) -> Any:
                packet = json.dumps([0, 0, f"WebDriver:{name}", parameters]).encode()
                link.sendall(b"%d:%s" % (len(packet), packet))
                *_, error, result = receive()
                if error:
                    raise RuntimeError(f"{name}: {error['message']}")
                return result.get("value")

            receive()
            call("NewSession", {})
            call("SetWindowRect", SIZE)
            yield lambda path, parameters: call(_MARIONETTE[path], parameters)


@contextmanager
def webkit() -> Iterator[Send]:
    port = free_port()
    command = ["WebKitWebDriver", "--host=127.0.0.1", f"--port={port}"]
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home,
        _dead_end() as proxy,
        _running(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"], home
        ) as screen,
        _running(command, home, DISPLAY=f":{int(screen())}", NO_AT_BRIDGE="1"),
    ):
        _connected(port).close()

        def call(path: str, parameters: dict[str, Any], method: str = "POST") -> Any:
            with closing(HTTPConnection("127.0.0.1", port, timeout=_PATIENCE)) as link:
                link.request(method, path, json.dumps(parameters))
                reply = link.getresponse()
                value = json.load(reply)["value"]
            if reply.status != 200:
                raise RuntimeError(f"{path}: {value['message']}")
            return value

        routes = dict.fromkeys(("httpProxy", "sslProxy"), f"127.0.0.1:{proxy}")
        wanted = {"proxy": {"proxyType": "manual", "noProxy": ["127.0.0.1"], **routes}}
        session = (
            "/session/" + call("/session", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]
        )
        try:
            call(f"{session}/window/rect", SIZE)
            yield lambda path, parameters: call(f"{session}/{path}", parameters)
        finally:
            call(session, {}, "DELETE")


@contextmanager
def _dead_end() -> Iterator[int]:
    """A port that is ours, and on which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@contextmanager
def _running(command: Sequence[str], home: str, **variables: str) -> Iterator[Callable[[], bytes]]:
    """Start a process, and stop it afterwards.

    Gives a reader of the process's lines. It gets no desktop bus and no settings of the user.
    """
    buses = dict.fromkeys(("DBUS_SESSION_BUS_ADDRESS", "DBUS_SYSTEM_BUS_ADDRESS"), "disabled:")
    environment = {"PATH": os.environ["PATH"], "HOME": home, **buses, **variables}
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as process:
        assert process.stdout
        try:
            yield process.stdout.readline
        finally:
            process.terminate()


def _connected(port: int) -> socket.socket:
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            return socket.create_connection(("127.0.0.1", port), _PATIENCE)
        except ConnectionRefusedError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.2)
