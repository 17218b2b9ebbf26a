import itertools
import sys

import pytest

from core.cli import main
from core.support import progress


@pytest.fixture
def run_path(tmp_path):
    """Runs on a path whose weights rise, where the rule `first` takes 40·39/2 = 780 flips."""
    path = tmp_path / "path.txt"
    path.write_text("".join(f"v{i} -- v{i + 1} : {i + 1}\n" for i in range(39)))
    return lambda *flags: main(["run", str(path), "--opt-seconds", "0", *flags])


def pretend(monkeypatch, *, terminal, seconds_a_look):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setattr(progress, "monotonic", itertools.count(0, seconds_a_look).__next__)


def test_the_limit_on_flips_points_to_both_ways_out(run_path, capsys):
    assert run_path("--max-flips", "779") == 2
    out, err = capsys.readouterr()
    assert not out
    assert all(part in err for part in ("779 flips", "--rule best", "--max-flips"))
    assert run_path("--max-flips", "780") == 0
    assert "780 flips" in capsys.readouterr().out
    assert run_path("--max-flips", "40", "--rule", "best") == 0


def test_the_rule_best_is_not_advised_to_one_who_uses_it(run_path, capsys):
    assert run_path("--max-flips", "0", "--rule", "best") == 2
    assert "--rule" not in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "line"),
    [
        ((), "Algorithm 1: p = 0.500, flip 512 (limit 5,000,000)"),
        (("--max-size", "2", "--steps", "4"), "Algorithm 2: 100% done"),
    ],
)
def test_a_terminal_shows_progress_and_is_wiped(run_path, capsys, monkeypatch, flags, line):
    pretend(monkeypatch, terminal=True, seconds_a_look=1)
    assert run_path(*flags) == 0
    out, err = capsys.readouterr()
    assert f"\r{line}\r" in err
    assert err.endswith(f"\r{' ' * len(line)}\r")
    assert "\r" not in out


@pytest.mark.parametrize(("terminal", "seconds_a_look"), [(False, 1), (True, 0.001)])
def test_pipes_and_short_runs_get_no_line(run_path, capsys, monkeypatch, terminal, seconds_a_look):
    pretend(monkeypatch, terminal=terminal, seconds_a_look=seconds_a_look)
    assert run_path() == 0
    assert "\r" not in capsys.readouterr().err
