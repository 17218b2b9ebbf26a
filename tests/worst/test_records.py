"""Each shipped worst case, checked in exact arithmetic, and made again by its script."""

from fractions import Fraction

import pytest

from core import Instance, anneal
from core.formats import read
from core.support import ROOT
from core.worst import evaluate_case, record, verified
from core.worst.case import luckiest_ratio
from core.worst.records import LOWEST, RECORD_FILES
from scripts.derive_worst import EVERY_RUN, RECORDS
from scripts.hunt_worst import named_run, table_ratio, written
from scripts.tables import Tables
from tests import definitions

RATIOS = {
    "record": 0.471948,
    "slide": 0.485520,
    "large": 0.467178,
    "best": 0.473502,
    "every-run": 0.473696,
    "any-step": 0.472054,
    "any-step-large": 0.466140,
}


@pytest.mark.parametrize("key", RATIOS)
def test_the_ratio_is_exact_and_below_the_papers(key):
    case = record(key)
    assert all(edge.weight.is_integer() for edge in case.instance.edges)
    assert definitions.cut(case.instance, case.optimal_set) == case.opt
    assert verified(case) == Fraction(int(case.value), int(case.opt)) < Fraction(17, 35)
    assert case.ratio == pytest.approx(RATIOS[key], abs=1e-6)
    assert case.proven or key.endswith("large")


@pytest.mark.parametrize("key", ["record", "slide", "best", "every-run", "any-step"])
def test_the_script_derives_it(key):
    shipped = record(key)
    derived = evaluate_case(RECORDS[key][0](), shipped.rule)
    assert derived.flips == shipped.flips
    assert derived.ratio == pytest.approx(shipped.ratio, abs=1e-4)


def test_the_lowest_keys_are_the_lowest():
    for algorithm, key in LOWEST.items():
        cases = [case for case in map(record, RECORD_FILES) if case.run.algorithm == algorithm]
        assert record(key).ratio == min(case.ratio for case in cases)


def test_no_rule_or_order_escapes_the_trap_for_every_run():
    case = record("every-run")
    assert verified(case) <= luckiest_ratio(case) < 0.4737
    backwards = Instance.from_edges(case.instance.edges, vertices=case.instance.vertices[::-1])
    assert anneal(backwards, rule="best").value < 0.4737 * case.opt
    assert luckiest_ratio(record("slide")) > 0.5


def test_a_table_on_six_elements_goes_below_one_half_with_no_jump():
    plan, _ = named_run("a b b1 c c1 d; 1: a b b1")
    assert table_ratio(Tables(6), plan, "first") == pytest.approx(0.494, abs=1e-4)


def test_the_slide_in_the_docs_is_the_shipped_one():
    page = (ROOT / "docs" / "worst-cases.md").read_text(encoding="utf-8")
    printed, shipped = read(page.split("```text")[1].split("```")[0]).instance, record("slide")
    assert (printed.vertices, printed.edges) == (shipped.instance.vertices, shipped.instance.edges)
    for key in RATIOS.keys() - {"slide"}:
        assert f"{RATIOS[key]:.6f}" in page


def test_a_run_is_written_as_it_is_read():
    assert written(named_run(EVERY_RUN)[0]) == EVERY_RUN
