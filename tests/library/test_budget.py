"""A function of the caller's own, at sizes where its calls must be counted."""

import re
import zlib
from functools import partial

import networkx as nx
import numpy as np
import pytest

from core import InputError, ValueOracle, anneal, anneal_matroid, compare, find_optimum

N = 60
_POINTS = np.random.default_rng(0).normal(size=(N, 3))
SIMILAR = np.exp(-((_POINTS[:, None] - _POINTS) ** 2).sum(axis=2) / 4)


def cuts(sets):
    inside = sets.astype(float)
    return ((inside @ SIMILAR) * (1 - inside)).sum(axis=1)


def cut(chosen):
    return cuts(np.isin(np.arange(N), list(chosen))[None])[0]


def quick_oracle(**options):
    return ValueOracle(range(N), cuts, vectorized=True, **options)


def greedy(limit):
    chosen = set()
    while len(chosen) < limit:
        best = max((chosen | {i} for i in range(N)), key=cut)
        if cut(best) <= cut(chosen):
            break
        chosen = best
    return cut(chosen)


RUNS = {
    "Algorithm 1": (anneal, N),
    "the best flip": (partial(anneal, rule="best"), N),
    "at most 5": (partial(anneal_matroid, limit=5), 5),
    "no limit": (anneal_matroid, N),
    "a matroid of one's own": (partial(anneal_matroid, constraint=lambda s: len(s) <= 2), 2),
}


@pytest.mark.parametrize("kind", RUNS)
def test_the_defaults_match_greedy_within_a_thousand_calls_an_element(kind):
    (algorithm, limit), oracle = RUNS[kind], quick_oracle()
    run = algorithm(oracle)
    assert oracle.calls <= 1_000 * N
    assert run.value == pytest.approx(cut(run.nodes))
    assert run.value >= greedy(limit) * (1 - 1e-12)
    assert len(run.nodes) <= limit
    assert run.guarantee is run.bound(0.7, run.value) is None


@pytest.mark.parametrize("max_calls", [930, 2_000, 9_000])
@pytest.mark.parametrize("kind", RUNS)
def test_a_run_keeps_to_its_budget_and_repeats_exactly(kind, max_calls):
    oracle = quick_oracle(max_calls=max_calls)
    first, calls = RUNS[kind][0](oracle), oracle.calls
    assert max_calls / 20 < calls <= max_calls
    assert (RUNS[kind][0](oracle).nodes, oracle.calls) == (first.nodes, 2 * calls)


def test_a_run_says_what_it_chose():
    run = anneal_matroid(quick_oracle(), limit=2)
    assert run.settings == {"steps": 10, "samples": 10, "max_calls": 60_000}
    assert "steps=10, samples=10, max_calls=60000, so no guarantee" in repr(run)
    assert "10 samples, so there is no guarantee" in run.caveat
    chosen = anneal(quick_oracle(max_calls=15_000)).settings
    assert chosen == {"delta": 0.1, "samples": 5, "max_calls": 15_000}
    given = anneal_matroid(quick_oracle(samples=3), limit=2, steps=20).settings
    assert given == {"steps": 20, "samples": 3, "max_calls": 36_000}
    assert anneal_matroid(nx.path_graph(3), limit=1).settings == {"steps": 200}


def test_up_to_fifty_elements_there_is_no_budget():
    small, large = (ValueOracle(range(n), len).objective for n in (50, 51))
    assert (small.samples, small.budget.is_limited) == (200, False)
    assert (large.samples, large.budget.total) == (10, 51_000)


def test_a_small_sampled_function_keeps_its_runs():
    """The digest comes from a release that had no budgets."""
    weights = np.random.default_rng(1).integers(4, size=(16, 16)).tolist()
    oracle = ValueOracle(
        range(16),
        lambda s: sum(weights[i][j] for i in s for j in range(16) if j not in s),
        samples=20,
    )
    free, limited = anneal(oracle), anneal_matroid(oracle, limit=4, steps=12)
    record = [tuple(flip) for flip in free.flips], [s.counts.tolist() for s in limited.stages]
    assert zlib.crc32(str(record).encode()) == 1949765761


def test_a_start_that_is_given_is_kept():
    assert not anneal(quick_oracle(), start=()).start.any()
    assert cut(np.flatnonzero(anneal(quick_oracle()).start)) == greedy(N)


def test_a_budget_that_is_too_small_is_refused_with_the_least():
    with pytest.raises(InputError, match=r"max_calls for 60 elements .* 930"):
        quick_oracle(max_calls=929)
    with pytest.raises(InputError, match="10 samples and 30 steps, a run needs 23,188 calls"):
        anneal_matroid(quick_oracle(samples=10, max_calls=20_000), steps=30)


@pytest.mark.parametrize(("max_calls", "exact"), [(1_024, True), (1_023, False)])
def test_a_table_is_filled_only_if_the_budget_allows(max_calls, exact):
    oracle = ValueOracle(range(10), lambda s: len(s) * (10 - len(s)), max_calls=max_calls)
    run = anneal(oracle)
    assert (run.value, run.guarantee is not None) == (25, exact)
    assert oracle.calls <= max_calls


def test_a_vectorized_function_gets_the_same_run_in_few_calls():
    shapes = []

    def recorded(sets):
        shapes.append(sets.shape)
        return np.array([cut(np.flatnonzero(row)) for row in sets])

    many = ValueOracle(range(N), recorded, vectorized=True, max_calls=6_000)
    single = ValueOracle(range(N), cut, max_calls=6_000)
    assert anneal_matroid(many, limit=4).nodes == anneal_matroid(single, limit=4).nodes
    assert sum(rows for rows, _ in shapes) == many.calls == single.calls > 5 * len(shapes)
    assert {columns for _, columns in shapes} == {N}


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda sets: sets.sum(), r"one number for each row.* shape \(\)"),
        (lambda sets: sets.sum(axis=0), r"For 8 rows, this one gave the shape \(3,\)"),
        (lambda sets: np.where(sets[:, 1], np.nan, 1), r"nan.* for \{b\}"),
    ],
)
def test_a_vectorized_function_that_answers_badly_is_refused(function, message):
    with pytest.raises(InputError, match=message):
        anneal(ValueOracle("abc", function, vectorized=True))


@pytest.mark.parametrize("algorithm", [anneal, partial(anneal_matroid, limit=5)])
def test_progress_is_reported_between_batches_of_calls(algorithm):
    oracle, seen = ValueOracle(range(80), lambda s: len(s) * (80 - len(s)), samples=2), []
    algorithm(oracle, progress=lambda share: seen.append((share, oracle.calls)))
    shares, calls = zip(*seen, strict=True)
    assert list(shares) == sorted(shares)
    assert np.diff([0, *calls, oracle.calls]).max() <= 64


@pytest.mark.parametrize("max_calls", [None, 2_000, 12_000])
@pytest.mark.parametrize("limit", [None, 5])
def test_opt_the_rivals_and_the_player_keep_to_the_budget(limit, max_calls, tmp_path):
    oracle, most = quick_oracle(max_calls=max_calls), max_calls or 1_000 * N

    def counted(work):
        before = oracle.calls
        return work(), oracle.calls - before

    best, calls = counted(lambda: find_optimum(oracle, limit=limit))
    assert calls <= most
    assert best.lower == pytest.approx(cut(best.nodes))
    assert best.upper >= greedy(limit or N) >= best.lower / 1.1
    entries, calls = counted(lambda: compare(oracle, limit=limit, repeats=3))
    assert calls <= (max_calls or 3 * most)
    for entry in entries:
        assert entry.best == pytest.approx(cut(entry.nodes))
        assert entry.best <= best.upper
    run = anneal_matroid(oracle, limit=limit) if limit else anneal(oracle)
    assert 0 < counted(lambda: run.save_html(tmp_path / "run.html"))[1] <= (max_calls or most / 4)


def test_a_rival_that_runs_out_of_calls_claims_nothing():
    ample, scant = (
        {entry.name: entry for entry in compare(quick_oracle(max_calls=calls), limit=8)}
        for calls in (None, 2_400)
    )
    assert (ample["Add-drop-swap"].guarantee, len(ample["Random greedy"].values)) == (1 / 4, 20)
    assert scant["Add-drop-swap"].guarantee is None
    assert "budget of calls cut it short" in scant["Add-drop-swap"].statement
    assert len(scant["Random greedy"].values) < 20


def test_greedy_is_compared_with_no_constraint_too():
    entry = next(e for e in compare(quick_oracle(), repeats=1) if e.name == "Greedy")
    assert (entry.best, entry.guarantee) == (pytest.approx(greedy(N)), None)


def test_opt_and_the_rivals_give_back_the_callers_objects():
    graph = nx.DiGraph([((0, 1), 7), ((0, 1), "7")])
    assert find_optimum(graph).nodes == ((0, 1),)
    assert {entry.nodes for entry in compare(graph, limit=1)} == {((0, 1),)}


def hump(chosen):
    """It is negative from 21 elements on."""
    return len(chosen) * (20 - len(chosen)) + (3 in chosen)


def test_a_function_may_be_negative_far_outside_the_constraint(tmp_path):
    sizes = []
    oracle = ValueOracle(range(30), lambda s: sizes.append(len(s)) or hump(s), samples=10)
    run = anneal_matroid(oracle, limit=5, steps=10)
    assert {entry.best for entry in compare(oracle, limit=1, repeats=1)} <= {19, 20}
    assert run.value == 76
    assert max(sizes) <= 15
    run.save_html(tmp_path / "run.html")
    best = find_optimum(oracle, limit=5)
    assert best.lower == 76 < best.upper <= 96.001


def test_opt_is_bounded_where_large_sets_have_no_finite_value():
    oracle = ValueOracle(range(30), lambda s: hump(s) if len(s) < 20 else -np.inf)
    assert find_optimum(oracle, limit=5).upper == pytest.approx(5 * 19 + 1)


@pytest.mark.parametrize(("n", "size", "constant"), [(30, 20, 1_200), (10, 7, 30)])
def test_where_the_method_needs_such_a_set_it_says_what_to_add(n, size, constant):
    def function(chosen, shift=0):
        return len(chosen) * (size - len(chosen)) + shift

    with pytest.raises(InputError, match="not negative") as refusal:
        anneal(ValueOracle(range(n), function, samples=5))
    assert re.search(f"Add {constant} to every value", str(refusal.value))
    shifted = ValueOracle(range(n), partial(function, shift=constant), samples=5)
    assert len(anneal(shifted).nodes) in (size // 2, size - size // 2)


def test_under_a_limit_a_function_that_is_not_submodular_is_still_refused():
    with pytest.raises(InputError, match="not submodular"):
        anneal_matroid(ValueOracle(range(30), lambda s: len(s) ** 2), limit=3)
