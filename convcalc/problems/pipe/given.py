"""What is given."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from convcalc.base.errors import InputError
from convcalc.base.unknown import first_known, known, missing, need
from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.heat import DuctLaw, default_method, pipe_method
from convcalc.correlations.duct.heat_classical import textbook_method
from convcalc.model.methods import BY_NAME, chosen, plain_name, require
from convcalc.physics.duct.flow import Duct, read_duct
from convcalc.physics.duct.section import CrossSection
from convcalc.physics.inputs import DuctInputs
from convcalc.physics.wall import NO_WALL, Driven, Heated, Wall, layered_resistance


class PipeInputs(DuctInputs):
    inlet: str = "developed"
    heat_flux: float
    heat_rate: float
    t_ambient: float
    h_outside: float
    wall_layer: tuple[tuple[float, float], ...] = ()
    y: float
    y_plus: float
    entry: str = "auto"
    velocity_profile: str = "auto"


class Pipe(NamedTuple):
    duct: Duct
    wall: Wall
    uniform_flux: bool
    heating: bool  # of the fluid
    uniform_inlet: bool
    wall_viscosity: float
    choose: Callable[[DuctFlow], tuple[DuctLaw, str]]  # the method, and the reason for it


def read(inputs: PipeInputs) -> Pipe:
    duct = read_duct(inputs, inputs.t_bulk)
    wall = _wall(inputs, duct)
    if isinstance(wall, Driven):
        if inputs.wall == "flux" and known(duct.t_in):
            drive = "--t-ambient" if wall.resistance else "--t-wall"
            raise InputError(f"--wall flux contradicts {drive} along a pipe. Leave one out.")
        gain = wall.temperature - duct.t_stream
    else:
        stated = first_known(wall.flux, wall.rate)
        gain = stated if known(stated) and stated else duct.t_out - duct.t_in
    flux = inputs.wall == "flux" if inputs.wall else isinstance(wall, Heated) and bool(wall.cause)
    return Pipe(
        duct, wall, flux, inputs.heats(gain), inputs.inlet == "uniform", inputs.wall_viscosity, _chooser(inputs)
    )


def _wall(inputs: PipeInputs, duct: Duct) -> Wall:
    cause = inputs.one_of("t_wall", "heat_flux", "heat_rate", "t_ambient")
    if cause == "t_ambient":
        return Driven(inputs.t_ambient, _outer_resistance(inputs, duct.section))
    if known(inputs.h_outside) or inputs.wall_layer:
        raise missing("t_ambient", why="--h-outside and --wall-layer go with it in place of any other wall input")
    if cause == "t_wall":
        return Driven(inputs.t_wall)
    if not cause:
        return Heated(NO_WALL, "t_out" if known(duct.t_out) else "", NO_WALL)
    area = duct.section.perimeter * duct.length
    if cause == "heat_flux":
        return Heated(inputs.heat_flux, cause, inputs.heat_flux * area)
    return Heated(inputs.heat_rate / area, cause, inputs.heat_rate)


def _outer_resistance(inputs: PipeInputs, section: CrossSection) -> float:
    h, perimeter = (need(value, "--t-ambient needs it") for value in (inputs.h_outside, section.perimeter))
    kind, heated = section.shape.kind, section.shape.heated
    if kind == "annular" and heated == "both":
        raise InputError("--t-ambient is behind one wall of an annulus. Give --heated inner or outer.")
    growth = 0.0 if kind == "plates" else -2 * pi if kind == "annular" and heated == "inner" else 2 * pi
    if perimeter + growth * sum(thickness for thickness, _ in inputs.wall_layer) <= 0:
        raise InputError("--wall-layer is thicker than the core of the annulus. Give --heated outer, or check it.")
    return perimeter * layered_resistance(inputs.wall_layer, perimeter, growth, h)


def _chooser(inputs: PipeInputs) -> Callable[[DuctFlow], tuple[DuctLaw, str]]:
    method = chosen(pipe_method, inputs.method, ("auto", "textbook"))
    if method is None:
        return default_method if plain_name(inputs.method) == "auto" else textbook_method
    require(pipe_method, method, roughness=inputs.roughness > 0, annulus=known(inputs.core_diameter))
    return lambda flow: (method, BY_NAME)
