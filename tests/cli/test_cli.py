import json
import shlex
import subprocess
import sys

import pytest

import core
from core.cli import main, parse
from core.support import ROOT, SAMPLES

FIGURE_3 = str(SAMPLES / "figure-3.json")


@pytest.fixture
def call(capfd):
    def run(*args):
        try:
            code = main([str(arg) for arg in args])
        except SystemExit as stopped:
            code = stopped.code
        return code, *capfd.readouterr()

    return run


def test_run_as_json(call):
    result = json.loads(call("run", FIGURE_3, "--json", "--at", "0.5,3/4")[1])
    assert (result["set"], result["value"]) == (list("4567"), 35)
    assert result["opt"] == {"lower": 35, "upper": 35}
    start, middle = result["states"]
    assert (start["bound"], middle["temperature"], middle["F"]) == (None, 0.75, 16.25)
    assert (middle["x"]["1"], middle["bound"]) == (0.75, pytest.approx(16.25))


def test_run_as_text_with_no_solver(call):
    code, out, _ = call("run", SAMPLES / "karate-club.json", "--opt-seconds", 0, "--at", 0.7)
    assert code == 0
    assert "ratio  between" in out
    assert "(from the best known value)" in out


def test_max_size_joins_the_files_groups(call):
    _, out, err = call("run", SAMPLES / "committee.json", "--max-size", 2, "--delta", 0.1, "--json")
    assert (json.loads(out)["algorithm"], len(json.loads(out)["set"])) == (2, 2)
    assert "--delta is ignored" in err


def test_an_exact_constraint_offers_at_most(call, tmp_path):
    path = tmp_path / "bases.json"
    path.write_text(
        json.dumps(json.loads(call("gadget", "bases", "--k", 2, "--json")[1])["instance"])
    )
    code, _, err = call("run", path)
    assert (code, "--at-most" in err) == (2, True)
    assert json.loads(call("run", path, "--at-most", "--json")[1])["value"] == 1
    assert json.loads(call("gap", path, "--json")[1])["gap"] == pytest.approx(1 - 0.75**2)


def test_convert_puts_notes_apart_from_the_result(call, tmp_path):
    path = tmp_path / "graph.csv"
    path.write_text("from,to\n東京,Zoë\n東京,Zoë\n", encoding="utf-8")
    _, out, err = call("convert", path)
    assert json.loads(out)["edges"] == [{"tails": ["東京"], "heads": ["Zoë"], "weight": 2}]
    assert "repeated" in err
    assert call("convert", path, "--to", "typed")[1].splitlines()[1:] == ["東京 -> Zoë : 2"]


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["run", "missing.txt"], "missing.txt"),
        (["run", FIGURE_3, "--at", "0.2"], "between 0.5 and 1"),
        (["run", FIGURE_3, "--at", "x"], "not a number"),
        (["run", FIGURE_3, "--delta", "0"], "δ"),
        (["run", FIGURE_3, "--max-size", "-1"], "negative"),
        (["run", FIGURE_3, "--opt-seconds", "-1"], "seconds"),
        (["run", FIGURE_3, "--html", f"{FIGURE_3}/out.html"], "Cannot write"),
        (["convert", SAMPLES / "hypergraph.json", "--to", "graphml"], "hyperedge"),
        (["gadget", "independence", "--alpha", "2"], "α"),
    ],
)
def test_bad_input_exits_with_2(call, args, cause):
    code, out, err = call(*args)
    assert (code, out) == (2, "")
    assert cause in err


def test_no_verb_means_the_app_on_loopback():
    assert parse([]).host == "127.0.0.1"
    args = parse(["--port", "9000", "--server.headless=true"])
    assert (args.port, args.streamlit_flags) == (9000, ["--server.headless=true"])


def test_the_engine_needs_no_streamlit():
    code = "import sys, core.cli; sys.exit('streamlit' in sys.modules or 'ui' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_the_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"subanneal {core.__version__}\n"


def test_a_doubtful_reading_is_refused_with_the_flags_that_settle_it(call, tmp_path):
    path = tmp_path / "contacts.dat"
    path.write_text("28820 492 938\n28860 267 272\n")
    code, out, err = call("convert", path)
    assert (code, out) == (2, "")
    assert "Column 1 looks like times" in err
    assert "28820 → 492 : 938" in err
    assert (
        "Gives 4 vertices, 2 edges, directed, and leaves out column 1 (“28820”): 492 → 938" in err
    )
    mend, keep = (shlex.split(x.partition(", add ")[2]) for x in err.splitlines() if ", add " in x)
    assert json.loads(call("convert", path, *keep)[1])["vertices"][0] == "28820"
    assert json.loads(call("convert", path, *mend)[1])["vertices"] == ["492", "938", "267", "272"]
