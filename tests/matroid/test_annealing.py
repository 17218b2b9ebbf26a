import random
from collections import Counter
from fractions import Fraction
from functools import cache, partial
from itertools import permutations

import networkx as nx
import numpy as np
import pytest

from core import Constraint, Group, InputError, Instance, LimitError, anneal_matroid, sample
from core.matroid import Laminar, default_steps, pipage
from core.matroid.oracle import OracleMatroid
from core.matroid.point import NOTHING
from core.matroid.relaxation import exchange_graph
from core.model.instance import mask_of, names_of
from core.objectives import Cut
from tests import definitions

N = 18
K4_AND_A_LOOP = dict(
    zip((f"v{i}" for i in range(7)), [*nx.complete_graph(4).edges, (0, 0)], strict=True)
)


def is_forest(chosen):
    return not chosen or nx.is_forest(nx.MultiGraph(K4_AND_A_LOOP[edge] for edge in chosen))


@cache
def case(kind, seed):
    """An instance, its independent sets, an optimal one, and a run."""
    instance = definitions.random_constrained(seed)
    independent = is_forest if kind == "graphic" else partial(definitions.allowed, instance)
    family = {s for s in definitions.subsets(instance.vertices) if independent(s)}
    best = max(family, key=lambda s: (definitions.cut(instance, s), sorted(s)))
    oracle = None if kind == "groups" else family.__contains__
    return instance, family, best, anneal_matroid(instance, oracle, steps=N)


every_case = pytest.mark.parametrize(
    ("kind", "seed"),
    [("groups", seed) for seed in range(12)]
    + [(kind, seed) for kind in ("oracle", "graphic") for seed in range(6)],
)


def listed(instance, sets):
    return [frozenset(names_of(instance.vertices, row)) for row in sets.members]


@every_case
def test_the_sets_are_independent_and_average_to_x(kind, seed):
    instance, family, _, trace = case(kind, seed)
    for step, stage in enumerate(trace.stages):
        sets = stage.point.sets()
        held = listed(instance, sets)
        assert set(held) <= family
        assert len(set(held)) == len(held)
        assert sets.copies.sum() == N
        assert (sets.copies @ sets.members == stage.counts).all()
        assert stage.counts.max() <= step
        assert len({edge.added for edge in stage.matching}) == len(stage.matching)
        for row, used in Counter(edge.row for edge in stage.matching).items():
            assert used <= sets.copies[row]
        for edge in stage.matching:
            dropped = set() if edge.dropped == NOTHING else {instance.vertices[edge.dropped]}
            assert stage.counts[edge.added] == step
            assert not sets.members[edge.row, edge.added]
            assert held[edge.row] - dropped | {instance.vertices[edge.added]} in family


@every_case
def test_each_stage_is_a_local_optimum_in_the_whole_polytope(kind, seed):
    """Membership is tested by every rank inequality, whatever the N sets happen to be."""
    instance, family, _, trace = case(kind, seed)
    subsets = definitions.subsets(instance.vertices)
    rows = np.array([mask_of(instance.vertices, s) for s in subsets])
    ranks = np.array([max(len(s & independent) for independent in family) for s in subsets])
    units, cut = np.eye(8, 7, dtype=int), Cut(instance)
    for step, stage in enumerate(trace.stages):
        for up, down in permutations(units, 2):
            moved = stage.counts + up - down
            if moved.min() >= 0 and moved.max() <= step and (rows @ moved <= ranks * N).all():
                assert cut.extension(moved / N) <= stage.phi + 1e-9


@every_case
def test_the_matching_is_maximum_and_meets_lemma_d2(kind, seed):
    instance, family, best, trace = case(kind, seed)
    names, cut = instance.vertices, Cut(instance)
    for step, stage in enumerate(trace.stages[:-1]):
        x, sets = stage.point.x, stage.point.sets()
        gradient = cut.gradient(x)
        slope = {None: 0, **dict(zip(names, gradient, strict=True))}
        weight = sum(edge.weight for edge in stage.matching)
        if N - step >= len(names):
            assert weight >= (mask_of(names, best) - x) @ gradient / (1 - step / N) - 1e-9
        if step % 5:
            continue
        graph = nx.Graph()
        for held, copies in zip(listed(instance, sets), sets.copies, strict=True):
            for i in set(names_of(names, stage.counts == step)) - held:
                gains = [slope[i] - slope[j] for j in (None, *held) if held - {j} | {i} in family]
                if max(gains, default=0) > 0:
                    graph.add_edges_from(((i, (held, c)) for c in range(copies)), weight=max(gains))
        heaviest = sum(graph.edges[edge]["weight"] for edge in nx.max_weight_matching(graph))
        assert weight == pytest.approx(heaviest, abs=1e-9)


@every_case
def test_each_threshold_set_gets_a_local_optimum(kind, seed):
    instance, family, _, trace = case(kind, seed)
    f = cache(partial(definitions.cut, instance))
    for stage in trace.stages:
        assert [threshold.level for threshold in stage.thresholds] == sorted(set(stage.counts))
        for level, (chosen, value) in stage.thresholds:
            within = set(names_of(instance.vertices, stage.counts <= level))
            found = frozenset(names_of(instance.vertices, chosen))
            near = [s for s in family if s <= within and len(s - found) <= 1 >= len(found - s)]
            assert found in near
            assert value == f(found) == max(map(f, near))


@every_case
def test_the_result_and_the_bound(kind, seed):
    instance, family, best, trace = case(kind, seed)
    opt = float(definitions.cut(instance, best))
    assert frozenset(trace.set) in family
    assert trace.value == definitions.cut(instance, trace.set) >= 0.325 * opt
    assert trace.rounded.value >= max(stage.phi for stage in trace.stages) - 1e-9
    for step, stage in enumerate(trace.stages):
        assert trace.bound(step / N, opt) <= stage.phi + 1e-12 * opt


@every_case
def test_rounding_any_point_never_loses_value(kind, seed):
    instance, family, _, _ = case(kind, seed)
    names, rng = instance.vertices, random.Random(seed)
    groups = kind == "groups"
    matroid = (
        Laminar(names, instance.constraint) if groups else OracleMatroid(names, family.__contains__)
    )
    point = matroid.point(np.zeros(7, dtype=bool), N)
    for vertex in rng.sample(range(7), 7):
        point.move(vertex, NOTHING, rng.randint(3, N - 1))

    def exact(counts):
        x = {v: Fraction(int(count), N) for v, count in zip(names, counts, strict=True)}
        return definitions.extension(instance, x)

    steps = pipage(Cut(instance), point)
    values = [exact(point.counts), *(exact(step.counts) for step in steps)]
    assert values == sorted(values)
    assert 1 <= len(steps) <= 7
    assert set(steps[-1].counts) <= {0, N}
    assert frozenset(names_of(names, steps[-1].counts > 0)) in family


PATH = Instance.from_edges([("a", "b"), ("c", "d", 2)])


@pytest.mark.parametrize(("limit", "value"), [(0, 0), (1, 2), (10**30, 3)])
def test_extreme_limits(limit, value):
    assert anneal_matroid(PATH, Constraint.at_most(limit, "abcd")).value == value


@pytest.mark.parametrize("vertices", ["", "a"])
def test_no_edges(vertices):
    instance = Instance.from_edges([], vertices=vertices)
    assert anneal_matroid(instance, Constraint.at_most(1, vertices), steps=1).value == 0


def test_refusals():
    with pytest.raises(InputError, match="no algorithm for bases"):
        anneal_matroid(PATH, Constraint((Group(("a", "b"), 1),), exact=True))
    with pytest.raises(InputError, match=r"unknown members: \{z\}"):
        anneal_matroid(PATH, Constraint.at_most(1, "az"))
    with pytest.raises(InputError, match="1 or more"):
        anneal_matroid(PATH, steps=0)
    with pytest.raises(LimitError, match="20,000"):
        anneal_matroid(Instance.from_edges([], vertices=range(20_001)))


def test_the_default_number_of_sets():
    assert [default_steps(n) for n in (5, 100, 101, 500)] == [200, 220, 223, 1100]


def test_an_oracle_that_is_no_matroid_is_named():
    def within_a_block(chosen):
        return any(chosen <= set(block) for block in ("014", "357", "26"))

    with pytest.raises(InputError, match="no matroid"):
        anneal_matroid(sample("figure-3"), within_a_block, steps=20)


def test_a_lone_name_is_one_member():
    assert Group("10", 0).members == ("10",)


def test_an_exchange_that_gains_only_by_rounding_is_no_edge():
    instance = Instance.from_edges([("a", "x", 0.3), ("b", "y", 0.1), ("b", "z", 0.2)])
    stage = anneal_matroid(instance, Constraint.at_most(1, instance.vertices), steps=2).stages[1]
    graph = exchange_graph(Cut(instance), stage.point, stage.point.sets(), 1)
    assert names_of(instance.vertices, stage.counts == 1) == ("a", "b")
    assert not graph.weights.any()
    assert stage.matching == []


def test_the_check_wins_only_if_it_beats_the_rounded_set():
    traces = [anneal_matroid(definitions.random_constrained(seed), steps=3) for seed in range(40)]
    for trace in traces:
        checked = max(stage.complementary.value for stage in trace.stages)
        assert trace.complementary_wins == (checked > trace.rounded.value)
        assert trace.value == max(checked, trace.rounded.value)
    assert {trace.complementary_wins for trace in traces} == {True, False}
