"""A stream over a surface: its Reynolds number, its transition, and the warnings that go with them."""

from math import pi, sqrt
from typing import Any

from convcalc.base.errors import InputError, NoSolutionError, figure
from convcalc.correlations.catalogue import Law
from convcalc.correlations.plate.heat import SMOOTH_K_PLUS, onset_of_transition, rough_friction
from convcalc.correlations.plate.layers import Layer, default_layer, layer_method
from convcalc.correlations.plate.similarity import SEPARATION_M
from convcalc.correlations.plate.station import USUAL_RE_CRITICAL, Station
from convcalc.model.inputs import FlowInputs, TransitionInputs, missing
from convcalc.model.result import Result, product
from convcalc.physics.fluid import no_viscosity
from convcalc.properties.source import Properties

THIN_LAYER = 100.0
_TRIPPING_ROUGHNESS = 120.0  # U ks/nu


def reynolds_and_velocity(
    inputs: FlowInputs, state: Properties, length: float | None, name: str = "length"
) -> tuple[float, float | None]:
    if inputs.reynolds is not None:
        if inputs.velocity is None:
            return inputs.reynolds, product(inputs.reynolds, state.kinematic_viscosity, over=length)
        if state.kinematic_viscosity is not None and length is not None:
            inputs.one_of("velocity", "reynolds")
        return inputs.reynolds, inputs.velocity or None
    if inputs.velocity is None:
        raise missing("velocity", "reynolds")
    if length is None:
        raise missing(name)
    if state.kinematic_viscosity is None:
        raise no_viscosity()
    return inputs.velocity * length / state.kinematic_viscosity, inputs.velocity


def critical_reynolds(inputs: TransitionInputs) -> float:
    if inputs.tripped:
        inputs.one_of("tripped", "re_critical", "turbulence")
        return 0.0
    inputs.one_of("re_critical", "turbulence")
    if inputs.turbulence is not None:
        return onset_of_transition(inputs.turbulence)
    return USUAL_RE_CRITICAL if inputs.re_critical is None else inputs.re_critical


def wedge_exponent(inputs: TransitionInputs, angle: float, method: str) -> float:
    """m of the edge velocity x^m."""
    m = angle / (2 * pi - angle)
    if m < SEPARATION_M:
        raise NoSolutionError(
            f"--wedge-angle {figure(angle * 180 / pi)} deg is past separation, at -35.79 deg, where no attached "
            "boundary layer exists. Give a larger angle."
        )
    if m and (inputs.tripped or inputs.roughness):
        raise InputError(
            "--wedge-angle is solved for a smooth laminar layer only. Leave out --tripped and --roughness."
        )
    if m and method not in ("auto", "exact", "correlation"):
        raise InputError(f"--method {method} is for a flat plate, not for --wedge-angle. Use --method exact.")
    return m


def roughness_reynolds(inputs: TransitionInputs, Re: float, length: float | None) -> float:
    if inputs.roughness and length is None:
        raise missing("length", "x", why=", and --roughness needs it")
    return Re * inputs.roughness / (length or 1.0)


def plate_regime(end: Station) -> str:
    return "laminar" if not end.turbulent else "mixed" if end.Re_critical else "turbulent"


def station_symbols(station: Station, regime: str, has_prandtl: bool = True) -> dict[str, Any]:
    rough = station.turbulent and station.Re_roughness and rough_friction(station)[1] > SMOOTH_K_PLUS
    symbols = {**station.symbols(), **station.noted, "regime": regime, "surface": "rough" if rough else "smooth"}
    return symbols if has_prandtl else {key: value for key, value in symbols.items() if not key.endswith(("Pr", "Pe"))}


def layer_at(station: Station, name: str) -> tuple[Law[Station, Layer], Layer]:
    """The layer that goes with a method of heat transfer."""
    method = default_layer(station)[0] if name == "auto" or station.m else layer_method[name]
    if not station.turbulent and not method.covers("laminar"):
        method = layer_method["exact"]
    return method, method.function(station)


def check_thin_layer(result: Result, Re: float, Pr: float | None) -> None:
    symbol, value = ("Pe_x", Re * Pr) if Pr is not None and Pr < 1 else ("Re_x", Re)
    if value < THIN_LAYER:
        result.warn(
            "boundary-layer",
            f"{symbol} = {figure(value)} is below {THIN_LAYER:g}, so the layer is not thin and the true h and friction "
            "are higher. Take these as lower bounds.",
        )


def check_transition(result: Result, inputs: TransitionInputs, end: Station, *others: float) -> None:
    """Warn where the answer rests on a transition point that the user did not choose."""
    if end.m and end.turbulent:
        result.warn(
            "transition",
            f"Re = {figure(end.Re)} is past transition at {figure(end.Re_critical)}, but a wedge is solved as laminar. "
            "If you know that it stays laminar, raise --re-critical.",
        )
    elif inputs.re_critical is None and inputs.turbulence is None and not inputs.tripped:
        near = [Re for Re in (end.Re, *others) if 0.8 * USUAL_RE_CRITICAL < Re < 6 * USUAL_RE_CRITICAL]
        if near:
            result.warn(
                "transition",
                f"At Re = {figure(near[0])} the answer depends much on transition, assumed at 5e5; real plates range "
                "from 1e5 to 3e6. Give --re-critical, --turbulence or --tripped.",
            )
    elif (inputs.turbulence or 1.0) < 1 and 0.8 * end.Re_critical < end.Re < 6 * end.Re_critical:
        result.warn(
            "transition",
            f"Transition is taken to start at Re = {figure(end.Re_critical)}, but below 1 % turbulence it has been "
            "measured three times later. Give --re-critical if you know it.",
        )
    if end.Re_roughness > _TRIPPING_ROUGHNESS and end.Re_critical > 0.2 * end.Re and inputs.re_critical is None:
        result.warn(
            "transition",
            f"The roughness has U ks/nu = {figure(end.Re_roughness)}, above {_TRIPPING_ROUGHNESS:g}, so it may trip "
            "the layer early. Compare with --tripped.",
        )


def transition_position(end: Station, length: float | None) -> float | None:
    return product(length, (end.Re_critical / end.Re) ** (1 / (end.m + 1)))


def friction_velocity(velocity: float | None, cf: float) -> float | None:
    return product(velocity, sqrt(cf / 2))


def regime_text(station: Station, regime: str) -> str:
    if not station.Re_critical:
        return "The layer is tripped, so it is turbulent from the leading edge."
    return f"Transition starts at Re = {figure(station.Re_critical)}, so the regime is {regime}."
