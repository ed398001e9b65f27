"""What is known at a wall, and what lies behind it."""

from collections.abc import Sequence
from math import log1p
from typing import NamedTuple

from convcalc.base.errors import NoSolutionError, figure, option
from convcalc.base.unknown import unknown

COLDEST, HOTTEST = 1e-3, 1e5


class Driven(NamedTuple):
    """One temperature drives the heat: the wall's own, or that of a fluid behind a resistance."""

    temperature: float
    resistance: float = 0.0  # times the wall's area

    def wall_temperature(self, t_fluid: float, h: float) -> float:
        return t_fluid + (self.temperature - t_fluid) / (1 + self.resistance * h)


class Heated(NamedTuple):
    """The wall gives the fluid a known heat."""

    flux: float
    cause: str  # the input that says so
    rate: float = unknown("heat_rate")


Wall = Driven | Heated
NO_WALL = unknown("t_wall", "heat_flux", "heat_rate")


def possible_wall(temperature: float, cause: str) -> float:
    if COLDEST < temperature < HOTTEST:
        return temperature
    limit = "below absolute zero" if temperature <= COLDEST else f"above {figure(HOTTEST)} K"
    raise NoSolutionError(f"{option(cause)} would need a wall {limit}. Ask for less heat, or raise the flow.")


def layered_resistance(layers: Sequence[tuple[float, float]], perimeter: float, growth: float, h: float) -> float:
    """Of layers and the film beyond them, per length. Each metre of thickness adds `growth` to the perimeter."""
    total = 0.0
    for thickness, conductivity in layers:
        total += (log1p(growth * thickness / perimeter) / growth if growth else thickness / perimeter) / conductivity
        perimeter += growth * thickness
    return total + 1 / (h * perimeter)
