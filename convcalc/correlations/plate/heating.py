"""How a plate's wall is heated along its length, by superposing steps. Positions are fractions of the length."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import expm1, log, pow

from convcalc.base.numerics import Rule, beta_function, gauss, incomplete_beta, tanh_sinh
from convcalc.correlations.plate.station import power_law_factor, step_exponents


@dataclass
class Heating:
    """A wall whose excess temperature, or with `flux` whose heat flux, is uniform or goes as x^exponent.

    `level` is the prescribed quantity, in the caller's scale. `response` gives the other one: with the local h of a
    wall heated from the leading edge, the flux is h × response, or the excess temperature is response/h.
    """

    flux: bool = False
    exponent: float = 0.0
    start: float = 0.0  # the wall is unheated up to here
    m: float = 0.0
    simple_flux_step: bool = False  # textbooks use the isothermal factor for a uniform flux too

    @property
    def is_power_law(self) -> bool:
        return not self.start

    def knots(self) -> Sequence[float]:
        return (self.start, 1.0)

    def rule(self) -> Rule:
        return tanh_sinh()

    def level(self, x: float) -> float:
        return pow(x, self.exponent) if x > self.start else 0.0

    def mean_level(self) -> float:
        return 1 / (1 + self.exponent)

    def response(self, x: float, turbulent: bool) -> float:
        c, a = step_exponents(turbulent, self.m)
        if not self.start:  # the laminar laws allow for the exponent themselves
            return self.level(x) * (power_law_factor(self.exponent, c, a) if turbulent else 1.0)
        heated = max(-expm1(c * log(self.start / x)), 1e-16)
        if not self.flux:
            return pow(heated, -a)
        return pow(heated, a) if self.simple_flux_step else incomplete_beta(heated, a, 1 / c)

    def leveque(self, x: float) -> float:
        """Each step upstream times its distance to the power 1/3, or -1/3 for a step in temperature."""
        return pow(max(x - self.start, 1e-16 * x), 1 / 3 if self.flux else -1 / 3)


class TabulatedHeating(Heating):
    """Straight lines between points, and no heating before the first."""

    def __init__(self, flux: bool, positions: Sequence[float], levels: Sequence[float]) -> None:
        import numpy as np

        super().__init__(flux, start=positions[0])
        self._positions, self._levels = np.array(positions), np.array(levels)
        self._slopes = np.diff(self._levels) / np.diff(self._positions)
        self._knots = [*(x for x in positions if x < 1), 1.0]
        self._cached_response = lru_cache(maxsize=50_000)(self._response)  # it is the same at every film temperature

    @property
    def is_power_law(self) -> bool:
        return False

    def knots(self) -> Sequence[float]:
        return self._knots

    def rule(self) -> Rule:
        count = len(self._knots)
        return gauss(16, 6) if count < 40 else gauss(6, 2) if count < 400 else gauss(3, 2)

    def level(self, x: float) -> float:
        import numpy as np

        return float(np.interp(x, self._positions, self._levels, left=0.0))

    def mean_level(self) -> float:
        return sum((b - a) * self.level((a + b) / 2) for a, b in pairwise(self._knots)) / (1 - self.start)

    def response(self, x: float, turbulent: bool) -> float:
        return self._cached_response(x, turbulent)

    def leveque(self, x: float) -> float:
        import numpy as np

        power, behind = 4 / 3 if self.flux else 2 / 3, np.maximum(x - self._positions, 0.0)
        return float(self._levels[0]) * super().leveque(x) - float(self._slopes @ np.diff(behind**power)) / power

    def _response(self, x: float, turbulent: bool) -> float:
        """A step at the first point, and a ramp on each interval upstream of x."""
        import numpy as np
        from scipy.special import betainc

        c, a = step_exponents(turbulent)
        ends = np.append(self._positions[self._positions < x], x)
        slopes, first = self._slopes[: len(ends) - 1], float(self._levels[0])
        z = (ends / x) ** c
        if not self.flux:
            ramps = x / c * beta_function(1 / c, 1 - a) * np.diff(betainc(1 / c, 1 - a, z))
            return first * pow(max(1 - z[0], 1e-16), -a) + float(slopes @ ramps)
        # The integral of the response to a step, 1 - I(z; 1/c, a), over the position of the step.
        behind = 1 - betainc(1 / c, a, z)
        moment = x * beta_function(2 / c, a) / beta_function(1 / c, a) * betainc(2 / c, a, z)
        return first * float(behind[0]) + float(slopes @ np.diff(ends * behind + moment))
