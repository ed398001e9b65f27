"""Groups of inputs that several problems share. An annotation declares an input; its value is the default."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from convcalc.base.errors import InputError, listed, option

if TYPE_CHECKING:
    from convcalc.model.data_files import DataFile


def declared(cls: type) -> tuple[str, ...]:
    """The public annotated names of a class and its bases, the bases' last."""
    from inspect import get_annotations

    bases = [base for base in cls.__mro__ if not base.__dict__.get("_is_root")]
    return tuple(dict.fromkeys(name for base in bases for name in get_annotations(base)))


class Inputs:
    _is_root = True

    def __init__(self, given: Mapping[str, Any]) -> None:
        for name, value in given.items():
            setattr(self, name, value)
        self.given = self.stated = given  # `given` also gains the defaults that are echoed

    def assume(self, *names: str) -> None:
        """Have these defaults echoed beside the given inputs."""
        self.given = given = dict(self.given)
        for name in names:
            given[name] = getattr(self, name)

    def one_of(self, *names: str) -> str | None:
        """Which of these alternatives was given, if any."""
        found, given = None, self.given
        for name in names:
            if name in given and given[name] is not False:
                if found:
                    raise InputError(
                        f"{option(found)} and {option(name)} contradict each other. Give only one of them."
                    )
                found = name
        return found

    def refuse(self, names: tuple[str, ...], reason: str) -> None:
        for name in names:
            if self.given.get(name, False) is not False:
                raise InputError(f"{option(name)} {reason}. Leave it out.")


def missing(*names: str, why: str = "") -> InputError:
    return InputError(
        f"{listed([option(name) for name in names])} is missing{why}. Give {'it' if len(names) == 1 else 'one'}."
    )


class NamedFluid(Inputs):
    fluid: str | None = None
    pressure: float = 101325.0
    fluid_table: "DataFile | None" = None


class FluidInputs(NamedFluid):
    density: float | None = None
    viscosity: float | None = None
    kinematic_viscosity: float | None = None
    conductivity: float | None = None
    specific_heat: float | None = None
    prandtl: float | None = None
    wall_viscosity: float | None = None
    expansion: float | None = None


class FlowInputs(FluidInputs):
    velocity: float | None = None
    reynolds: float | None = None
    t_wall: float | None = None
    wall: str | None = None
    cooling: bool = False
    method: str = "auto"


class TransitionInputs(Inputs):
    re_critical: float | None = None
    tripped: bool = False
    turbulence: float | None = None
    roughness: float = 0.0


class SurfaceInputs(FlowInputs):
    t_fluid: float | None = None
    heat_flux: float | None = None
    heat_rate: float | None = None
    buoyancy: str | None = None
    emissivity: float | None = None
    t_surroundings: float | None = None


class SectionInputs(Inputs):
    diameter: float | None = None
    nps: float | None = None
    schedule: str = "40"
    width: float | None = None
    height: float | None = None
    core_diameter: float | None = None
    heated: str | None = None
    gap: float | None = None
    area: float | None = None
    perimeter: float | None = None


class DuctInputs(SectionInputs, FlowInputs):
    length: float | None = None
    roughness: float = 0.0
    mass_flow: float | None = None
    volume_flow: float | None = None
    t_bulk: float | None = None
    t_in: float | None = None
    t_out: float | None = None
    friction: str = "auto"
