import math

import pytest

from core.errors import InputError
from core.hardness import (
    GADGET_NAMES,
    gadget,
    indicator,
    symmetries,
    symmetrized,
    value_at,
    violation,
)


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_the_group_of_lemma_5_4_averages_over_the_heads_and_over_the_tails(name):
    built = gadget(name, k=3, ell=3)
    instance, fans = built.instance, built.ell
    group = symmetries(instance)
    assert group.order == math.factorial(fans) * math.factorial(built.k) ** fans
    x = symmetrized(indicator(instance, built.optimal_set), group.orbits)
    assert list(x.values()) == pytest.approx(
        [1 - 1 / fans] * fans + [1 / 3 / fans] * built.k * fans
    )
    assert violation(instance, x) is None
    assert value_at(instance, x) <= built.symmetric_opt + 1e-12


def test_a_violation_names_its_cause():
    bases, independence = gadget("bases").instance, gadget("independence").instance
    assert violation(bases, ["a"]) == "Group “tails” holds 0, but must hold exactly 1."
    assert violation(independence, ["a"]) is None
    assert "“heads” holds 1.1, but may hold at most 1" in violation(
        independence, {"a": 1, "b": 0.1}
    )
    assert "“b1”" in violation(independence, {"b1": -0.5})
    assert "outside 0 to 1" in violation(gadget("edge").instance, {"a": 1.01})
    with pytest.raises(InputError, match="z9"):
        violation(bases, {"z9": 1})
