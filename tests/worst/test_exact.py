"""The exact verifier against the definitions, and against the real algorithm."""

from dataclasses import replace
from fractions import Fraction

import pytest

from core import Instance, SubannealError, anneal, sample
from core.worst import evaluate_case, verified
from core.worst.case import luckiest_ratio
from core.worst.exact import cut_function, exact_run
from scripts.tables import table_function
from tests import definitions


def members(instance, chosen):
    return {name for i, name in enumerate(instance.vertices) if chosen >> i & 1}


@pytest.mark.parametrize("seed", range(4))
def test_the_polynomials_are_the_multilinear_extension(seed):
    instance = definitions.random_instance(seed, hyper=True, n=5, scale=0.125)
    table = [int(8 * definitions.cut(instance, members(instance, s))) for s in range(32)]
    p = Fraction(5, 7)
    for function in cut_function(instance), table_function(table)._replace(unit=Fraction(1, 8)):
        for chosen in (0, 6, 19, 31):
            held = members(instance, chosen)
            x = {v: p if v in held else 1 - p for v in instance.vertices}
            terms = function.expansion(chosen).items()
            total = sum(c * p**a * (1 - p) ** b for (a, b), c in terms)
            assert function.unit * total == definitions.extension(instance, x)
            assert function.value(chosen) == definitions.cut(instance, held)


@pytest.mark.parametrize("rule", ["first", "best"])
@pytest.mark.parametrize("seed", range(6))
def test_it_flips_as_the_real_algorithm_does(seed, rule):
    instance = definitions.random_instance(seed, hyper=seed % 2, n=9)
    trace, run = anneal(instance, rule=rule), exact_run(cut_function(instance), rule)
    assert run.flips == list(zip(trace.steps, trace.flipped, strict=True))
    assert run.value == trace.value


def test_any_rule_finds_the_order_that_escapes():
    trapped = evaluate_case(sample("tight-bound"))
    assert (verified(trapped), luckiest_ratio(trapped)) == (Fraction(1, 2), 1)


def test_a_run_that_exact_arithmetic_does_not_repeat_is_refused():
    case = evaluate_case(sample("near-half"))
    with pytest.raises(SubannealError, match="another run"):
        verified(replace(case, flips=case.flips[::-1]))


def test_with_no_edges_every_set_is_optimal():
    case = evaluate_case(Instance.from_edges([], vertices="ab"))
    assert (case.ratio, verified(case)) == (1, 1)
