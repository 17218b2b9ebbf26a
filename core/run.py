"""A run's fractional solution at one temperature."""

from dataclasses import dataclass

from .errors import InputError
from .objectives import Objective
from .support import Floats


@dataclass(frozen=True)
class State:
    """x and F(x) after the local search at a grid point. `error` is 0 unless F is sampled."""

    temperature: float
    x: dict[str, float]
    F: float
    error: float


def state_of(objective: Objective, temperature: float, x: Floats) -> State:
    named = dict(zip(objective.vertices, x.tolist(), strict=True))
    return State(temperature, named, objective.extension(x), objective.extension_error(x))


def check_temperature(symbol: str, temperature: float, lowest: float) -> None:
    if not lowest <= temperature <= 1:
        raise InputError(f"{symbol} must lie between {lowest:g} and 1, not at {temperature:g}.")
