"""The app behind the nginx configuration of docs/hosting.md, on loopback."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit

from core.support import ROOT

from .harness import Server, free_port, serve, wait_until_healthy

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin") or ""


def _configuration(port: int, app_port: int | None) -> str:
    manual = (ROOT / "docs/hosting.md").read_text("utf-8")
    block: str = re.findall(r"```nginx\n(.*?)```", manual, re.DOTALL)[0]
    block = block.replace("8501", str(app_port)).replace("listen 80", f"listen 127.0.0.1:{port}")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    return (
        "daemon off; master_process off; pid nginx.pid; events { worker_connections 2048; } "
        + "http { access_log off; "
        + "".join(f"{kind}_temp_path {kind}; " for kind in kinds)
        + block.replace("/var/cache/nginx-subanneal", "cache")
        + "}"
    )


@contextmanager
def serve_behind_proxy() -> Iterator[Server]:
    """The address is the proxy's; the process and the log are the app's."""
    port = free_port()
    with serve(base="anneal") as app, tempfile.TemporaryDirectory() as folder:
        Path(folder, "nginx.conf").write_text(_configuration(port, urlsplit(app.url).port))
        proxy = subprocess.Popen([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"])
        try:
            home = f"http://127.0.0.1:{port}/anneal"
            if not wait_until_healthy(home):
                raise RuntimeError("The proxy did not start.")
            yield replace(app, url=home)
        finally:
            proxy.kill()
            proxy.wait()
