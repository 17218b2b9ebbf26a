"""The app behind the nginx configuration of docs/hosting.md, on loopback."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from core.support import ROOT

from .harness import Server, free_port, serve, wait_until_healthy

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin") or ""


def _configuration(port: int, apps: list[Server]) -> str:
    manual = (ROOT / "docs/hosting.md").read_text("utf-8")
    block: str = re.findall(r"```nginx\n(.*?)```", manual, re.DOTALL)[0]
    hosts = (urlsplit(app.url).netloc for app in apps)
    block = re.sub(r"server 127.0.0.1:\d+;", lambda _: f"server {next(hosts)};", block)
    block = block.replace("listen 80", f"listen 127.0.0.1:{port}")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    return (
        "daemon off; master_process off; pid nginx.pid; events { worker_connections 4096; } "
        + "http { access_log off; "
        + "".join(f"{kind}_temp_path {kind}; " for kind in kinds)
        + block.replace("/var/cache/nginx-subanneal", "cache")
        + "}"
    )


@contextmanager
def serve_behind_proxy() -> Iterator[tuple[str, list[Server]]]:
    """The proxy's address, and the app's two processes behind it."""
    with (
        serve(base="anneal") as first,
        serve(base="anneal") as second,
        tempfile.TemporaryDirectory() as folder,
    ):
        port, apps = free_port(), [first, second]
        Path(folder, "nginx.conf").write_text(_configuration(port, apps))
        proxy = subprocess.Popen([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"])
        try:
            home = f"http://127.0.0.1:{port}/anneal"
            if not wait_until_healthy(home):
                raise RuntimeError("The proxy did not start.")
            yield home, apps
        finally:
            proxy.kill()
            proxy.wait()
