import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.mark.skipif(not shutil.which("node"), reason="needs Node.js")
def test_the_editors_outbox():
    subprocess.run(["node", "--test", Path(__file__).with_name("outbox.test.js")], check=True)
