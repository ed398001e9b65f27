"""The one interface behind which every source of properties stands."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

Concern = tuple[str, str]  # a warning's code and message


class Properties(NamedTuple):
    """SI values at one temperature; None where a property is not known."""

    temperature: float | None = None
    density: float | None = None
    viscosity: float | None = None
    kinematic_viscosity: float | None = None
    conductivity: float | None = None
    specific_heat: float | None = None
    prandtl: float | None = None


@dataclass
class Source:
    """A fluid in one phase at one pressure. This base knows nothing, and stands in when only values are given."""

    label: str = "given properties"
    origin: str = "given"
    is_gas: bool | None = None
    lowest: float = 0.0  # properties are held at these temperatures, which keeps them in the stream's phase
    highest: float = inf

    def at(self, temperature: float) -> Properties:
        return Properties(temperature)

    def expansion(self, temperature: float) -> float | None:
        return None

    def speed_of_sound(self, temperature: float) -> float | None:
        return None

    def mean_specific_heat(self, start: float, end: float) -> float | None:
        """The change in enthalpy over the change in temperature."""
        return self.at((start + end) / 2).specific_heat

    def check_stream(self, temperature: float, name: str) -> None:
        """Refuse a stream that cannot be at this temperature in this phase."""

    def concerns(self, coldest: float, hottest: float) -> list[Concern]:
        """What to warn of when stream and wall together span these temperatures."""
        return []
