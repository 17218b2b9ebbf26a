import subprocess
import sys

import pytest

from core.support import ROOT


@pytest.mark.parametrize("name", ["checks", "site"])
def test_a_workflow_fits_githubs_schema(name):
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema=vendor.github-workflows"]
    subprocess.run([*check, ROOT / f".github/workflows/{name}.yml"], check=True)
