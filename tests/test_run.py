import os
import venv

import run


def test_the_environment_links_to_its_python_as_venv_does(tmp_path, monkeypatch):
    python = tmp_path / run.PYTHON.relative_to(run.ENVIRONMENT)
    monkeypatch.setattr(run, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(run, "PYTHON", python)
    monkeypatch.setattr(run, "python", lambda *arguments: None)
    monkeypatch.setattr(venv.EnvBuilder, "_setup_pip", lambda *arguments: None)
    run.install("requirements.txt")
    assert python.exists()
    assert python.is_symlink() == (os.name != "nt")
