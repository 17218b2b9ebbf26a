"""The container's health check. It exits with 0 if the server on this machine answers."""

import os
import sys
import urllib.request


def is_healthy(url: str) -> bool:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        with direct.open(f"{url.rstrip('/')}/_stcore/health", timeout=5):
            return True
    except OSError:
        return False


if __name__ == "__main__":
    port = os.environ.get("STREAMLIT_SERVER_PORT", "8501")
    base = os.environ.get("STREAMLIT_SERVER_BASE_URL_PATH", "").strip("/")
    sys.exit(0 if is_healthy(f"http://127.0.0.1:{port}/{base}") else 1)
