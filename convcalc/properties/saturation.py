"""Where a substance boils and condenses at any pressure, from one curve that the cache can hold."""

from bisect import bisect
from contextlib import suppress
from functools import lru_cache
from math import log

from convcalc.base import cache
from convcalc.base.errors import NoSolutionError
from convcalc.properties import coolprop
from convcalc.properties.coolprop import Substance

_PRESSURES = [10 ** (step / 12) for step in range(12, 91)]  # close enough for 0.02 K in water


@lru_cache(maxsize=16)
def _curve(substance: Substance) -> list[list[float]]:
    """Rows of ln p, the bubble point and the dew point."""
    name = repr(("saturation", *substance))
    rows: list[list[float]] | None = coolprop.SHELF.load(name)
    if rows is None:
        fresh = rows = []
        critical = coolprop.limits(substance, 1e5).critical_pressure
        for pressure in sorted([*_PRESSURES, *([0.999 * critical] if critical else [])]):
            with suppress(NoSolutionError):
                limits = coolprop.limits(substance, pressure)
                if limits.bubble:
                    fresh.append([log(pressure), limits.bubble, limits.dew or limits.bubble])
        cache.defer(lambda: coolprop.SHELF.store(name, fresh))
    return rows


def saturation(substance: Substance, pressure: float) -> tuple[float, float] | None:
    """The bubble point and the dew point; None above the curve's end, or where there is no curve."""
    rows, where = _curve(substance), log(pressure)
    if len(rows) < 2 or where > rows[-1][0]:
        return None
    upper = min(max(bisect(rows, [where]), 1), len(rows) - 1)
    low, high = rows[upper - 1 : upper + 1]
    share = (where - low[0]) / (high[0] - low[0])
    bubble, dew = (
        1 / ((1 - share) / low[i] + share / high[i]) for i in (1, 2)
    )  # Clausius and Clapeyron's straight line
    return bubble, dew
