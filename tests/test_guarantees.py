"""The share of OPT that a run claims: its value, that it is true, and that all places agree."""

import json

import pytest

from core import Instance, ValueOracle, anneal, anneal_matroid, compare, find_optimum, sample
from core.cli import main
from core.guarantees import proven_share
from core.playback.film import make_film
from core.playback.optimum import optimum_data
from core.report import guarantee_text
from core.support import ROOT
from core.worst import record
from tests import definitions

ARC = Instance.from_edges([("a", "b")])
OVERLAPPING = Instance.from_edges([(["a", "b", "c"], ["b", "c", "d"]), ("a", "d")])
WIDE = Instance.from_edges([(list("abcdefg"), ["h"])])
FUNCTION = ValueOracle("abc", lambda chosen: len(chosen) * (3 - len(chosen)))


def kind(value):
    return type(value).__name__


@pytest.mark.parametrize(
    ("problem", "delta", "share"),
    [
        (ARC, 1 / 512, 0.4541 - 2 / 512),
        (ARC, 1 / 4096, 0.4541 - 2 / 4096),
        # Of the seven temperatures, 317/512 = 0.619140625 is the furthest from this grid.
        (ARC, 1e-4, 0.4541 - 2e-4 - 10 * 0.000040625),
        (ARC, 1 / 100, 5**-0.5 - 2 / 100),
        (ARC, 1 / 16, 1 / 3),
        (ARC, 7, 1 / 3),
        (Instance.from_edges([({"a", "b"}, {"a", "b"})]), 1 / 512, 0.4541 - 2 / 512),
        (Instance.from_edges([], vertices="ab"), 1 / 512, 0.4541 - 2 / 512),
        (Instance.from_edges([(["a", "b"], ["c"])]), 1 / 512, 5**-0.5 - 6 / 512),
        (OVERLAPPING, 1 / 512, 5**-0.5 - 12 / 512),
        (OVERLAPPING, 1 / 2, 1 / 3),
        (WIDE, 1e-6, 5**-0.5 - 56e-6),
        (WIDE, 1 / 512, 0.414 - 28 / 512),
        (FUNCTION, 1e-6, 0.414 - 3e-6),
        (FUNCTION, 1 / 512, 0.414 - 3 / 512),
        (FUNCTION, 1 / 511, 1 / 3),
    ],
    ids=kind,
)
def test_the_share_for_each_kind_of_instance_and_step(problem, delta, share):
    assert anneal(problem, delta=delta).guarantee == pytest.approx(share, abs=1e-12)


def test_a_large_graph_has_a_guarantee_at_any_step():
    path = Instance.from_edges([(str(v), str(v + 1)) for v in range(1500)])
    assert 0.45409 < anneal(path, delta=1e-6).guarantee < anneal(path).guarantee < 0.4541


def test_no_grid_costs_a_graph_more_than_seven_steps():
    for steps in range(100, 3000):
        assert 0.4541 - 7 / steps <= proven_share(1 / steps, 50, 2) < 0.4541


def test_a_sampled_run_claims_nothing():
    run = anneal(ValueOracle(list(map(str, range(20))), len, samples=20))
    assert (run.guarantee, guarantee_text(run)) == (None, "")


@pytest.mark.parametrize("delta", [1 / 2, 1 / 20, 1 / 100, 1 / 512, 1e-6])
def test_real_runs_keep_their_guarantee(delta):
    graphs = [definitions.random_instance(seed, hyper=seed % 2) for seed in range(6)]
    for graph in (*graphs, record("slide").instance, record("any-step").instance):
        run = anneal(graph, delta=delta)
        assert run.value >= run.guarantee * find_optimum(graph).upper


@pytest.mark.parametrize(
    ("run", "said"),
    [
        (lambda: anneal(ARC), "guarantee 0.45 at this δ; paper 0.41"),
        (lambda: anneal(WIDE), "guarantee 0.359 at this δ; paper 0.41 as δ → 0"),
        (lambda: anneal(ARC, delta=0.5), "guarantee 1/3 at this δ; paper 0.41 as δ → 0"),
        (lambda: anneal_matroid(ARC, limit=1, steps=16), "guarantee 0.325, by the paper"),
        (lambda: anneal_matroid(ARC, limit=1, steps=15), ""),
    ],
)
def test_the_share_in_words(run, said):
    assert guarantee_text(run()) == said


@pytest.mark.parametrize(
    ("problem", "share"),
    [(ARC, 0.450194), (OVERLAPPING, 0.423776), (WIDE, 0.359313), (FUNCTION, 0.408141)],
    ids=kind,
)
def test_compare_claims_what_the_run_does(problem, share):
    entry = compare(problem, repeats=1)[0]
    assert entry.guarantee == anneal(problem).guarantee == pytest.approx(share, abs=1e-6)
    assert entry.statement.endswith("at δ = 0.00195312. The paper proves 0.41 as δ → 0.")


@pytest.mark.parametrize("key", ["figure-3", "hypergraph"])
def test_the_command_line_and_the_player_claim_what_the_run_does(key, capsys):
    graph = sample(key)
    run = anneal(graph)
    assert main(["run", str(ROOT / "sample_graphs" / f"{key}.json"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["guarantee"] == run.guarantee
    said = optimum_data(make_film(graph, run), find_optimum(graph))
    assert json.loads(said["resultJson"])["guarantee"] == run.guarantee
    assert said["promise"] == guarantee_text(run)
