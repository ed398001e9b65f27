"""The fluid of a problem, and the warnings that concern it."""

from functools import lru_cache
from typing import TYPE_CHECKING

from convcalc.base.errors import InputError, celsius, figure, listed, option
from convcalc.model.inputs import FluidInputs, NamedFluid, missing
from convcalc.model.result import Result
from convcalc.properties.given import PROPERTY_NAMES, GivenOver, contradictions
from convcalc.properties.real import RealFluid, real_fluid
from convcalc.properties.source import Properties, Source

if TYPE_CHECKING:
    from convcalc.model.data_files import DataFile

_OWN_VALUES = frozenset((*PROPERTY_NAMES, "expansion"))
LEAST_HEATING = 0.5  # kelvin; friction that warms the fluid less than this is not worth a warning
_INCOMPRESSIBLE_MACH = 0.3
GAS_DENSITY = 50.0  # given properties lighter than this are taken for a gas, at about the speed of sound of air


def named_fluid(inputs: NamedFluid, temperature: float | None, name: str, label: str = "") -> Source:
    """The source that --fluid or --fluid-table names, for a stream whose temperature is the input `name`."""
    which = inputs.one_of("fluid", "fluid_table")
    if which is None:
        return Source()
    if temperature is None:
        raise missing(*name.split(), why=f", and {option(which)} needs a temperature")
    if inputs.fluid_table is not None:
        return _tabulated(inputs.fluid_table)
    assert inputs.fluid is not None
    inputs.assume("pressure")
    fluid = real_fluid(inputs.fluid, inputs.pressure, temperature)
    if not fluid.lowest <= temperature <= fluid.highest:
        fluid.check_stream(temperature, label or option(name))
    if not (fluid.limits.has_viscosity and fluid.limits.has_conductivity):
        absent = [name for name in ("viscosity", "conductivity") if not getattr(fluid.limits, f"has_{name}")]
        stand_ins = {"viscosity": "kinematic_viscosity", "conductivity": "prandtl"}
        if absent := [name for name in absent if not {name, stand_ins[name]} & inputs.given.keys()]:
            remedy = listed([option(name) for name in absent], "and")
            raise InputError(f"--fluid {fluid.label} has no {listed(absent)} model in CoolProp. Give {remedy}.")
    return fluid


@lru_cache(maxsize=16)
def _tabulated(table: "DataFile") -> Source:
    from convcalc.properties.tabulated import TabulatedFluid

    return TabulatedFluid(table.path, table.columns)


def fluid_for(inputs: FluidInputs, temperature: float | None, name: str, label: str = "") -> Source:
    source = named_fluid(inputs, temperature, name, label)
    if _OWN_VALUES.isdisjoint(inputs.given):
        return source
    given = {key: inputs.given[key] for key in PROPERTY_NAMES if key in inputs.given}
    return GivenOver(source, given, inputs.expansion)


def state_at(fluid: Source, temperature: float | None) -> Properties:
    """Given properties need no temperature."""
    return fluid.at(0.0)._replace(temperature=None) if temperature is None else fluid.at(temperature)


def film_state(fluid: Source, t_fluid: float | None, t_wall: float | None) -> Properties:
    """At the film temperature, or at the stream's where the wall's is unknown."""
    return state_at(fluid, t_fluid if t_fluid is None or t_wall is None else (t_fluid + t_wall) / 2)


def no_viscosity() -> InputError:
    return InputError(
        "--fluid is missing. Name a fluid, or give --kinematic-viscosity (or --density and --viscosity), "
        "or give --reynolds in place of the flow."
    )


def wall_ratios(inputs: FluidInputs, state: Properties, wall: Properties | None) -> tuple[float, float]:
    """Viscosity and Prandtl number, each over its value at the wall; 1 where that is unknown."""
    if inputs.wall_viscosity is not None:
        if state.viscosity is None:
            raise missing("viscosity", "density", why=", and --wall-viscosity is of no use without the fluid's own")
        return state.viscosity / inputs.wall_viscosity, state.viscosity / inputs.wall_viscosity
    if wall is None:
        return 1.0, 1.0
    ours, theirs = state.viscosity or state.kinematic_viscosity, wall.viscosity or wall.kinematic_viscosity
    viscosity_ratio = ours / theirs if ours and theirs else 1.0
    return viscosity_ratio, state.prandtl / wall.prandtl if state.prandtl and wall.prandtl else viscosity_ratio


def knows_wall_viscosity(inputs: FluidInputs, t_wall: float | None) -> bool:
    varies = (inputs.fluid or inputs.fluid_table) and not (inputs.viscosity or inputs.kinematic_viscosity)
    return bool(inputs.wall_viscosity or (varies and t_wall is not None))


def describe_fluid(result: Result, fluid: Source, state: Properties, temperatures: list[float | None]) -> None:
    """Record the properties, and warn of what the span of these temperatures does to them."""
    result.fluid, result.state = fluid.label, state
    known = [temperature for temperature in temperatures if temperature is not None]
    if known:
        hottest = max(known)
        for code, message in fluid.concerns(min(known), hottest):
            result.warn(code, message)
        if hottest > 4000 and fluid.origin == "given":
            result.warn("implausible", f"No wall survives {celsius(hottest)}. Check the heating and its unit.")
    if not isinstance(fluid, RealFluid):  # some of the values are the user's
        for code, message in contradictions(state):
            result.warn(code, message)
        if state.prandtl is None or state.conductivity is None:
            lacking = "--prandtl or --specific-heat" if state.conductivity else "--conductivity"
            if any(state[1:-1]) and len(known) > 1:
                result.notes.append(f"Some results are left out for want of {lacking}.")


def check_speed(
    result: Result, fluid: Source, temperature: float | None, velocity: float | None, t_wall: float | None = None
) -> None:
    """Warn of compressibility, or else of friction that warms the layer next to the wall."""
    if velocity is None or velocity < 5:
        return
    sound = fluid.speed_of_sound(temperature) if temperature is not None else None
    assumed = ""
    if sound is None and fluid.is_gas is None:
        state = result.state
        looks_like_gas = state.density < GAS_DENSITY if state.density else 0.5 < (state.prandtl or 0.7) < 1.2
        sound, assumed = (343.0, ", if this is air") if looks_like_gas else (None, "")
    sound = sound or 1400.0
    if velocity > _INCOMPRESSIBLE_MACH * sound:
        result.warn(
            "compressible",
            f"The Mach number is {figure(velocity / sound, 2)}{assumed}, above {_INCOMPRESSIBLE_MACH}. Compression and "
            "friction then change the fluid's temperature; use a method for compressible flow.",
        )
    elif t_wall is not None and temperature is not None and result.state.specific_heat:
        recovery = (result.state.prandtl or 1.0) ** (1 / 3) * velocity**2 / (2 * result.state.specific_heat)
        if recovery > max(0.1 * abs(t_wall - temperature), LEAST_HEATING):
            result.warn(
                "compressible",
                f"Friction warms the fluid at the wall by about {figure(recovery, 2)} K, over 10 % of the temperature "
                "difference, and this is left out. Add it to the fluid's temperature.",
            )
