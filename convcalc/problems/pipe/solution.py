"""The energy balance, solved for whichever of outlet temperature, length and wall condition is missing."""

from functools import partial
from math import expm1
from typing import NamedTuple

from convcalc.base.errors import NoSolutionError, option
from convcalc.base.numerics import fixed_point
from convcalc.base.unknown import first_known, known, missing, need, unknown
from convcalc.physics.duct.balance import Exchange, balance, exchange_over, overall
from convcalc.physics.duct.flow import Duct
from convcalc.physics.wall import Driven, Heated, Wall, possible_wall
from convcalc.problems.pipe.given import Pipe
from convcalc.problems.pipe.inside import Inside, driven, heated, inside, local_wall

_BALANCE = "the energy balance needs it"


class Solution(NamedTuple):
    film: Inside
    wall: Wall  # as given, or as found
    length: float
    t_out: float
    heat_rate: float
    heat_flux: float
    t_wall_out: float
    capacity: float = unknown()
    units: float = unknown("t_wall", "t_ambient")  # of transfer
    lmtd: float = unknown("t_wall", "t_ambient")
    settled: bool = True
    other_outlet: float = unknown()


def solve(pipe: Pipe) -> Solution:
    duct, wall = pipe.duct, pipe.wall
    outlet = duct.t_in + first_known(duct.length if isinstance(wall, Driven) else wall.rate, duct.t_out)
    if not known(outlet):
        return _solve_section(pipe, outlet)
    return _solve_driven(pipe, wall) if isinstance(wall, Driven) else _solve_heated(pipe, wall)


def _solve_section(pipe: Pipe, no_outlet: float) -> Solution:
    """One bulk temperature stands for the whole pipe."""
    duct, wall = pipe.duct, pipe.wall
    if isinstance(wall, Driven):
        film = driven(pipe, wall, duct.t_stream, duct.length)
        flux = overall(film.h, wall) * (wall.temperature - duct.t_stream)
    elif wall.cause == "heat_rate" and not known(wall.flux):
        raise missing("length", "t_in", why="--heat-rate needs one")
    else:
        film, flux = _heated_film(pipe, wall, wall.flux, duct.t_stream, duct.length)[0], wall.flux
    rate = flux * duct.section.perimeter * duct.length
    return Solution(film, wall, duct.length, no_outlet, rate, flux, no_outlet, lmtd=no_outlet)


def _heated_film(pipe: Pipe, wall: Heated, flux: float, t_bulk: float, length: float) -> tuple[Inside, bool]:
    film, settled = heated(pipe, flux, t_bulk, length)
    if known(film.t_wall):
        possible_wall(film.t_wall, wall.cause)
    return film, settled


def _solve_driven(pipe: Pipe, wall: Driven) -> Solution:
    duct = pipe.duct
    need(duct.section.diameter, _BALANCE)
    film, rise, length, capacity, units, settled, other = balance(duct, wall, partial(driven, pipe, wall))
    need(film.h * capacity, _BALANCE)
    t_out, rate, t_wall_out = first_known(duct.t_out, duct.t_in + rise), capacity * rise, wall.temperature
    if wall.resistance:
        t_wall_out = wall.wall_temperature(t_out, inside(pipe, t_out, film.t_wall, length, 1.0).h)
    flux, lmtd = rate / (duct.section.perimeter * length), rise / units if units else wall.temperature - duct.t_in
    return Solution(film, wall, length, t_out, rate, flux, t_wall_out, capacity, units, lmtd, settled, other)


def _solve_heated(pipe: Pipe, wall: Heated) -> Solution:
    """The heat that the fluid takes up is known, from the wall's heating or from the outlet temperature."""
    duct, t_in = pipe.duct, pipe.duct.t_in
    if known(duct.t_out):
        t_out, capacity = duct.t_out, _capacity(duct, duct.t_out)
        rate = capacity * (t_out - t_in)
    else:
        (t_out, capacity), rate = _outlet(duct, wall), wall.rate
    length = _length(duct, wall, rate) if known(duct.t_out) and wall.cause != "t_out" else duct.length
    flux = rate / (duct.section.perimeter * length)
    if not pipe.uniform_flux and known(length, rate):
        return _find_uniform_wall(pipe, wall, t_out, length)._replace(heat_rate=rate, heat_flux=flux)
    film, settled = _heated_film(pipe, wall, flux, (t_in + t_out) / 2, length)
    t_wall_out = film.t_wall
    if known(film.t_wall):
        t_wall_out = possible_wall(local_wall(pipe, flux, t_out, length), wall.cause)
    return Solution(film, wall, length, t_out, rate, flux, t_wall_out, capacity, settled=settled)


def _capacity(duct: Duct, t_out: float) -> float:
    return duct.capacity(duct.fluid.at(max((duct.t_in + t_out) / 2, 1.0)), duct.t_in, t_out)


def _outlet(duct: Duct, wall: Heated) -> tuple[float, float]:
    """The outlet temperature and the capacity rate."""

    def step(t_out: float) -> tuple[float, tuple[float, float]]:
        capacity = need(_capacity(duct, t_out), _BALANCE)
        t_out = duct.t_in + wall.rate / capacity
        return t_out, (t_out, capacity)

    (t_out, capacity), _ = fixed_point(step, duct.t_in, 1e-10)
    duct.fluid.check_stream(t_out, f"With this {option(wall.cause)} the outlet temperature")
    return possible_wall(t_out, wall.cause), capacity


def _length(duct: Duct, wall: Heated, rate: float) -> float:
    """As given, or that over which the wall's flux gives the heat rate that the two temperatures imply."""
    stated = first_known(wall.rate, wall.flux)
    if stated * need(rate, _BALANCE) <= 0 and (stated or rate or not known(wall.rate)):
        raise NoSolutionError(
            f"{option(wall.cause)} cannot take the fluid from --t-in to --t-out. It is positive into the fluid; "
            "check its sign."
        )
    return duct.length if known(wall.rate) else rate / (wall.flux * duct.section.perimeter)


def _find_uniform_wall(pipe: Pipe, wall: Heated, t_out: float, length: float) -> Solution:
    def step(t_wall: float) -> tuple[float, Exchange[Inside]]:
        trial = exchange_over(pipe.duct, Driven(t_wall), partial(driven, pipe, Driven(t_wall)), t_out, length)
        return pipe.duct.t_in - trial.rise / expm1(-need(trial.units, _BALANCE)), trial

    (film, rise, _, capacity, units, _, _), settled = fixed_point(step, t_out, 1e-9)
    t_wall, rate = possible_wall(film.t_wall, wall.cause), capacity * rise
    flux = rate / (pipe.duct.section.perimeter * length)
    return Solution(film, Driven(t_wall), length, t_out, rate, flux, t_wall, capacity, units, rise / units, settled)
