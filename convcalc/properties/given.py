"""The user's own property values, alone or laid over another source."""

from collections.abc import Mapping
from contextlib import suppress

from convcalc.base.errors import figure
from convcalc.base.unknown import first_known
from convcalc.properties.source import Concern, Properties, Source

PROPERTY_NAMES = Properties._fields[1:]
_AGREEMENT = 0.05


def completed(values: Mapping[str, float]) -> dict[str, float]:
    """These properties, and all that follow from mu = rho nu and Pr = mu cp/k."""
    known = dict(values)
    for _ in range(2):
        for name, (above, below) in _DEFINITIONS:
            if name not in known:
                with suppress(KeyError):
                    known[name] = _ratio(known, above, below)
    return known


_DEFINITIONS = (
    ("viscosity", (("density", "kinematic_viscosity"), ())),
    ("kinematic_viscosity", (("viscosity",), ("density",))),
    ("density", (("viscosity",), ("kinematic_viscosity",))),
    ("prandtl", (("viscosity", "specific_heat"), ("conductivity",))),
    ("conductivity", (("viscosity", "specific_heat"), ("prandtl",))),
    ("specific_heat", (("prandtl", "conductivity"), ("viscosity",))),
    ("viscosity", (("prandtl", "conductivity"), ("specific_heat",))),
)


def _ratio(known: Mapping[str, float], above: tuple[str, ...], below: tuple[str, ...]) -> float:
    value = 1.0
    for name in above:
        value *= known[name]
    for name in below:
        value /= known[name]
    return value


def contradictions(properties: Properties) -> list[Concern]:
    known, found = properties.determined(), []
    for name, definition in (_DEFINITIONS[1], _DEFINITIONS[3]):
        with suppress(KeyError):
            implied = _ratio(known, *definition)
            if abs(known[name] / implied - 1) > _AGREEMENT:
                message = (
                    f"The {name.replace('_', ' ')} is {figure(known[name])}, but the other properties make it "
                    f"{figure(implied)} (SI). Check their units, or leave one out."
                )
                found.append(("inconsistent", message))
    return found


class GivenOver(Source):
    """Given values hold at every temperature; the source beneath supplies the rest."""

    def __init__(self, beneath: Source, given: Mapping[str, float], expansion: float) -> None:
        super().__init__(beneath.label, beneath.origin, beneath.phase, beneath.lowest, beneath.highest)
        self.given, self.implied = given, completed(given)
        self._beneath, self._expansion = beneath, expansion

    def at(self, temperature: float) -> Properties:
        beneath, values = self._beneath.at(temperature), self.implied
        supplied = beneath.determined()
        for names in (("density",), ("viscosity", "conductivity", "specific_heat"), ("kinematic_viscosity", "prandtl")):
            if fillers := {name: supplied[name] for name in names if name in supplied and name not in values}:
                values = completed(fillers | values)
        return Properties(beneath.temperature, **values)

    def expansion(self, temperature: float) -> float:
        return first_known(self._expansion, self._beneath.expansion(temperature))

    def speed_of_sound(self, temperature: float) -> float:
        return self._beneath.speed_of_sound(temperature)

    def mean_specific_heat(self, start: float, end: float) -> float:
        if "specific_heat" in self.implied:
            return self.implied["specific_heat"]
        return first_known(self._beneath.mean_specific_heat(start, end), super().mean_specific_heat(start, end))

    def check_stream(self, temperature: float, name: str) -> None:
        self._beneath.check_stream(temperature, name)

    def concerns(self, coldest: float, hottest: float) -> list[Concern]:
        return self._beneath.concerns(coldest, hottest)
