"""The film inside the pipe, at one bulk temperature."""

from collections.abc import Callable
from typing import NamedTuple

from convcalc.base.numerics import fixed_point, gauss
from convcalc.base.unknown import first_known, known
from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.heat import DuctLaw, local_nusselt, pipe_method
from convcalc.model.methods import meaningless, require
from convcalc.physics.fluid import grashof, wall_ratios
from convcalc.physics.wall import HOTTEST, Driven
from convcalc.problems.pipe.given import Pipe
from convcalc.properties.source import Properties


class Inside(NamedTuple):
    t_wall: float
    state: Properties
    flow: DuctFlow
    method: DuctLaw
    reason: str
    nusselt: float
    h: float


def inside(pipe: Pipe, t_bulk: float, t_wall: float, length: float, share: float | None = None) -> Inside:
    """The mean over this length, or with `share` the local value at that share of it."""
    duct, state = pipe.duct, pipe.duct.fluid.at(t_bulk)
    flow = _flow(pipe, state, max(t_wall, 1.0) if known(t_wall) else t_wall, length)  # a trial value may be anything
    method, reason = pipe.choose(flow)
    if method.needs:
        require(pipe_method, method, length=known(length))
    if "friction" in method.needs:
        Gr = abs(grashof(duct.fluid, state, t_wall - t_bulk, duct.section.diameter))
        flow.f, flow.Gr = duct.friction(flow).f, Gr if known(Gr) else flow.Gr
    Nu = state.prandtl
    if known(state.prandtl):
        Nu = method.function(flow) if share is None else local_nusselt(method, flow, share)
        if not Nu > 0:
            raise meaningless(pipe_method, method, flow.Re, flow.Pr)
    return Inside(t_wall, state, flow, method, reason, Nu, Nu * state.conductivity / duct.section.diameter)


def _flow(pipe: Pipe, state: Properties, t_wall: float, length: float) -> DuctFlow:
    duct, has_length = pipe.duct, known(length)
    return DuctFlow(
        duct.reynolds(state),
        state.prandtl,
        duct.section.shape,
        duct.roughness,
        duct.section.diameter / length if has_length else 0.0,
        pipe.uniform_flux,
        pipe.heating,
        pipe.uniform_inlet and has_length,
        duct.fluid.phase == "gas",
        *wall_ratios(duct.fluid, state, t_wall, pipe.wall_viscosity),
        first_known(state.temperature / t_wall, 1.0),
    )


def driven(pipe: Pipe, wall: Driven, t_bulk: float, length: float) -> Inside:
    """With the inner wall's temperature found, if there is an outside fluid."""
    if not wall.resistance:
        return inside(pipe, t_bulk, wall.temperature, length)
    return _settled(pipe, t_bulk, length, None, lambda film: wall.wall_temperature(t_bulk, film.h))[0]


def heated(pipe: Pipe, flux: float, t_bulk: float, length: float) -> tuple[Inside, bool]:
    """With the mean wall temperature found, and whether that settled."""

    def mean_wall(film: Inside) -> float:
        excess = flux / film.h
        if pipe.uniform_flux and known(length, excess):
            # The mean h is the mean of the local ones, but the mean difference needs the mean of their inverses.
            excess *= film.nusselt * sum(weight / local_nusselt(film.method, film.flow, x) for x, weight in gauss(6, 3))
        return t_bulk + excess

    return _settled(pipe, t_bulk, length, None, mean_wall)


def local_wall(pipe: Pipe, flux: float, t_bulk: float, length: float, share: float = 1.0) -> float:
    """The wall temperature under a uniform flux, where the bulk has reached this temperature."""
    return t_bulk + flux / _settled(pipe, t_bulk, length, share, lambda film: t_bulk + flux / film.h)[0].h


def _settled(
    pipe: Pipe, t_bulk: float, length: float, share: float | None, wall_of: Callable[[Inside], float]
) -> tuple[Inside, bool]:
    def step(t_wall: float) -> tuple[float, Inside]:
        film = inside(pipe, t_bulk, t_wall, length, share)
        found = wall_of(film)
        return (min(found, 2 * HOTTEST), film) if known(found) else (found, film._replace(t_wall=found))

    return fixed_point(step, t_bulk)
