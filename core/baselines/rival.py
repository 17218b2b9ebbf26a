"""What the comparison needs to know about an algorithm."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..guarantees import share_text
from ..model.instance import Instance
from ..support import Mask, Progress


def has_no_constraint(instance: Instance) -> bool:
    return not instance.constraint


def has_constraint(instance: Instance) -> bool:
    return bool(instance.constraint)


class Rival(NamedTuple):
    name: str
    run: Callable[..., Mask]
    """`run(instance, *, seed, progress)` gives the chosen set, as a mask over the vertices."""
    guarantee: float | None = None
    """The share of OPT that is proven for the algorithm as it is run here."""
    terms: str = ""
    """Added to the statement of the guarantee. If there is none, this may say why."""
    randomised: bool = False
    """Then it is run with several seeds, and the guarantee is on the mean."""
    applies: Callable[[Instance], bool] = has_no_constraint
    uses_extension: bool = False
    """Then its guarantee holds only where F is exact, and not sampled."""
    glossary: str = ""
    """Its entry in static/course/glossary.js, if it has one."""
    prepare: Callable[[Instance, Progress], Any] = lambda instance, _: instance
    """Work done once for all the seeds. `run` gets the result in place of the instance."""

    @property
    def statement(self) -> str:
        if self.guarantee is None:
            return f"None{self.terms}."
        mean = " in expectation" if self.randomised else ""
        return f"{share_text(self.guarantee)} of OPT{mean}{self.terms}."
