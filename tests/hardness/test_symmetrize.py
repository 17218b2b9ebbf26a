import pytest

from core.errors import InputError
from core.hardness import (
    GADGET_NAMES,
    cycle_average,
    gadget,
    half_step,
    indicator,
    symmetrized,
    value_at,
    violation,
)


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_generators_keep_the_value_and_average_to_the_symmetrization(name):
    built = gadget(name, k=3, ell=3)
    instance = built.instance
    uneven = {vertex: 1 / (rank + 2) for rank, vertex in enumerate(instance.vertices)}
    for generator in built.generators:
        assert generator.apply(uneven) != uneven
        assert value_at(instance, generator.apply(uneven)) == pytest.approx(
            value_at(instance, uneven)
        )
        settled = cycle_average(uneven, generator)
        assert generator.apply(settled) == settled

    x = indicator(instance, built.optimal_set)
    target = symmetrized(x, built.orbits)
    for generator in built.generators * 150:
        x = half_step(x, generator)
        assert violation(instance, x) is None
    assert x == pytest.approx(target)
    assert value_at(instance, target) <= built.symmetric_opt + 1e-12


def test_a_violation_names_its_cause():
    bases, independence = gadget("bases").instance, gadget("independence").instance
    assert violation(bases, ["a"]) == "Group “tails” holds 0, but must hold exactly 1."
    assert violation(independence, ["a"]) is None
    assert "“heads” holds 1.1, but may hold at most 1" in violation(
        independence, {"a": 1, "b": 0.1}
    )
    assert "“b1”" in violation(independence, {"b1": -0.5})
    with pytest.raises(InputError, match="z9"):
        violation(bases, {"z9": 1})
