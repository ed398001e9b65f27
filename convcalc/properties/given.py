"""The user's own property values, alone or laid over another source."""

from collections.abc import Mapping
from contextlib import suppress

from convcalc.base.errors import figure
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
    known = {name: value for name, value in properties._asdict().items() if value is not None}
    found = []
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

    def __init__(self, beneath: Source, given: Mapping[str, float], expansion: float | None) -> None:
        super().__init__(beneath.label, beneath.origin, beneath.is_gas, beneath.lowest, beneath.highest)
        self.given, self.implied = given, completed(given)
        self._beneath, self._expansion = beneath, expansion

    def at(self, temperature: float) -> Properties:
        beneath, values = self._beneath.at(temperature), self.implied
        if beneath.density is not None and "density" not in values:
            values = completed({**values, "density": beneath.density})
        if any(beneath[1:]):
            fillers = {name: getattr(beneath, name) for name in ("viscosity", "conductivity", "specific_heat")}
            values = completed({name: value for name, value in fillers.items() if value is not None} | values)
            rest = {name: getattr(beneath, name) for name in ("kinematic_viscosity", "prandtl")}
            values = completed({name: value for name, value in rest.items() if value is not None} | values)
        return Properties(beneath.temperature, **values)

    def expansion(self, temperature: float) -> float | None:
        return self._beneath.expansion(temperature) if self._expansion is None else self._expansion

    def speed_of_sound(self, temperature: float) -> float | None:
        return self._beneath.speed_of_sound(temperature)

    def mean_specific_heat(self, start: float, end: float) -> float | None:
        return (
            self.implied.get("specific_heat")
            or self._beneath.mean_specific_heat(start, end)
            or super().mean_specific_heat(start, end)
        )

    def check_stream(self, temperature: float, name: str) -> None:
        self._beneath.check_stream(temperature, name)

    def concerns(self, coldest: float, hottest: float) -> list[Concern]:
        return self._beneath.concerns(coldest, hottest)
