"""What a finished run of either algorithm can be asked."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from .errors import InputError
from .guarantees import Inequality
from .model.instance import names_of
from .objectives import Objective
from .support import Floats, Mask


@dataclass(frozen=True)
class State:
    """A run's fractional solution after the local search at one temperature.

    Attributes
    ----------
    temperature : float
        The grid point: p for Algorithm 1, and t for Algorithm 2.
    x : dict
        Each vertex's chance of being in the random set.
    F : float
        The expected value of that set.
    error : float
        The sampling error of `F`, or 0 if it is exact.

    Examples
    --------
    >>> import subanneal
    >>> subanneal.anneal(subanneal.Instance.from_edges([("a", "b")])).state(0.75)
    State(temperature=0.75, x={'a': 0.75, 'b': 0.25}, F=0.5625, error=0.0)
    """

    temperature: float
    x: dict[str, float]
    F: float
    error: float


class Run(ABC):
    """A run visits the steps 0 to `last_step`, and its temperature rises from `lowest` to 1."""

    algorithm: ClassVar[int]
    """Its number in the paper."""
    symbol: ClassVar[str]
    lowest: ClassVar[float]
    proof: ClassVar[Inequality]
    constrained: ClassVar[bool]
    """Whether it keeps to the instance's constraint."""
    objective: Objective

    @cached_property
    def set(self) -> tuple[str, ...]:
        """The names of the vertices in the returned set."""
        return names_of(self.objective.vertices, self.best)

    @cached_property
    def value(self) -> float:
        """f of the returned set."""
        return self.objective.value(self.best)

    def state_at(self, step: int) -> State:
        objective, x = self.objective, self.x_at(step)
        named = dict(zip(objective.vertices, x.tolist(), strict=True))
        temperature = self.temperature_at(step)
        return State(temperature, named, objective.extension(x), objective.extension_error(x))

    def state(self, temperature: float, /) -> State:
        return self.state_at(self.step_at(temperature))

    def bound(self, temperature: float, /, opt: float) -> float | None:
        return self.bounds([self.step_at(temperature)], opt)[0]

    def step_at(self, temperature: float) -> int:
        """The last step that is not above the temperature."""
        if not self.lowest <= temperature <= 1:
            raise InputError(
                f"{self.symbol} must lie between {self.lowest:g} and 1, not at {temperature:g}."
            )
        return self._step_at(temperature)

    @property
    def upper_bound(self) -> float:
        """What the run alone proves about OPT."""
        return math.inf

    @property
    def papers_guarantee(self) -> float | None:
        """The share of OPT that the paper proves, if its theorem covers this run."""
        return self.proof.guarantee if self.has_papers_step and self.objective.exact else None

    @property
    def guarantee(self) -> float | None:
        """The largest share of OPT that is proven for this run."""
        return self.papers_guarantee

    @property
    def caveat(self) -> str:
        """Why the curve of `bounds` is no guarantee, if it is none."""
        if self.objective.exact:
            return ""
        return (
            f"$F$ is estimated from {self.objective.samples:,} samples, so there is no guarantee."
        )

    @abstractmethod
    def _step_at(self, temperature: float) -> int: ...

    @abstractmethod
    def temperature_at(self, step: int) -> float: ...

    @abstractmethod
    def x_at(self, step: int) -> Floats:
        """x after the local search at a step."""

    @abstractmethod
    def bounds(self, steps: list[int], opt: float) -> list[float | None]:
        """The run's lower bound on F at each step, where it has one."""

    @abstractmethod
    def best_values(self, steps: list[int]) -> list[float]:
        """The value of the best set met by each step."""

    @property
    @abstractmethod
    def last_step(self) -> int: ...

    @property
    @abstractmethod
    def best(self) -> Mask:
        """The returned set."""

    @property
    @abstractmethod
    def search_moves(self) -> list[tuple[int, int]]:
        """The step and the vertex, for each time that the local search moves a vertex."""

    @property
    @abstractmethod
    def key_steps(self) -> list[int]:
        """The steps that a chart of the run should not pass over."""

    @property
    @abstractmethod
    def settings_text(self) -> str: ...

    @property
    @abstractmethod
    def found_text(self) -> str:
        """Where the returned set came from."""

    @property
    @abstractmethod
    def has_papers_step(self) -> bool:
        """Whether the step is as small as the paper's theorem asks."""

    @property
    @abstractmethod
    def stored_bytes(self) -> int:
        """Roughly how much memory the record takes."""
