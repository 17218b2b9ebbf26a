"""A sampled function for the player, where every derivative in every frame would cost too much."""

import numpy as np

from ..support import Floats, Mask
from .budget import Budget
from .sampled import SHOWN_SAMPLES, Sampled


class Shown(Sampled):
    """Spreads its calls evenly over about so many frames, and uses the run's values for free."""

    def __init__(self, run: Sampled, calls: float, frames: int) -> None:
        super().__init__(run.values.under(Budget(calls)), run.samples, run.seed)
        self._each_frame, self._earned = calls / frames, 0.0
        self._gradient = self.gradient(np.zeros(len(self.vertices)))
        self._box: tuple[Mask, Mask, Floats] | None = None

    def shown_gradient(self, x: Floats) -> Floats:
        """From as many samples as the frame can pay for. With none, the last picture stays."""
        marginals, spent = [], self.budget.spent
        self._earned += self._each_frame
        with self.budget.at_most(min(self._earned, self.budget.left)):
            for drawn in self.draws(x)[:SHOWN_SAMPLES]:
                marginals.append(self.marginals_at(drawn))
        self._earned -= self.budget.spent - spent
        if marginals:
            self._gradient = np.mean(marginals, axis=0)
        return self._gradient

    def largest_effects(self, least: Mask, greatest: Mask) -> Floats:
        """A wider range of sets, if one is known, gives a bound that also holds."""
        box = self._box
        if box is None or (box[0] > least).any() or (box[1] < greatest).any():
            box = self._box = least, greatest, super().largest_effects(least, greatest)
        return np.where(least != greatest, box[2], 0.0)
