"""The results."""

from convcalc.base.errors import InputError, figure
from convcalc.base.unknown import known
from convcalc.correlations.duct.entry import entrance_loss, hydrodynamic_entry, thermal_entry
from convcalc.model.result import Result
from convcalc.physics.chang import put_rolls
from convcalc.physics.duct.balance import overall
from convcalc.physics.duct.flow import Duct
from convcalc.physics.wall import Driven
from convcalc.problems.pipe.given import Pipe, PipeInputs
from convcalc.problems.pipe.hydraulics import Hydraulics
from convcalc.problems.pipe.solution import Solution


class PipeResult(Result):
    h: float | None
    h_low: float | None
    h_high: float | None
    h_measured: float | None
    h_overall: float | None
    heat_rate: float | None
    heat_flux: float | None
    length: float | None
    t_out: float | None
    t_bulk: float | None
    t_wall: float | None
    t_wall_out: float | None
    lmtd: float | None
    reynolds: float | None
    prandtl: float | None
    nusselt: float | None
    pressure_drop: float | None
    pressure_drop_entrance: float | None
    pressure_gradient: float | None
    f_darcy: float | None
    pumping_power: float | None
    velocity: float | None
    mass_flow: float | None
    hydraulic_diameter: float | None
    entry_length: float | None
    thermal_entry_length: float | None
    wall_shear: float | None
    friction_velocity: float | None
    centerline_velocity: float | None
    u_y: float | None
    y_at_y_plus: float | None
    film_thickness: float | None
    roll_frequency: float | None


def gather(inputs: PipeInputs, pipe: Pipe, solution: Solution, hydraulics: Hydraulics) -> PipeResult:
    result, duct, film, wall = PipeResult(), pipe.duct, solution.film, pipe.wall
    result.put(h=film.h, nusselt=film.nusselt, reynolds=film.flow.Re, prandtl=film.state.prandtl)
    result.put(heat_rate=solution.heat_rate, heat_flux=solution.heat_flux, length=solution.length, lmtd=solution.lmtd)
    result.put(
        t_out=solution.t_out, t_bulk=(duct.t_in + solution.t_out) / 2 if known(solution.t_out) else duct.t_stream
    )
    result.put(t_wall=film.t_wall, t_wall_out=solution.t_wall_out)
    result.put(h_overall=overall(film.h, wall) if isinstance(wall, Driven) and wall.resistance else inputs.t_ambient)
    implied = implied_overall(duct, solution)
    if isinstance(wall, Driven) and known(implied) and implied * wall.resistance < 1 and wall.temperature != duct.t_in:
        result.put(h_measured=implied / (1 - implied * wall.resistance))
    elif not known(implied):
        result.put(h_measured=implied)
    result.regime, result.method = film.flow.regime, hydraulics.friction.law.name
    _put_hydraulics(result, inputs, duct, solution, hydraulics)
    return result


def implied_overall(duct: Duct, solution: Solution) -> float:
    """The overall coefficient, where the length and both end temperatures say what it was."""
    return (
        solution.units * solution.capacity / (duct.section.perimeter * duct.length) if known(duct.t_out) else duct.t_out
    )


def _put_hydraulics(result: Result, inputs: PipeInputs, duct: Duct, solution: Solution, hydraulics: Hydraulics) -> None:
    state, flow, velocity, (_, diameter, area, _) = (
        solution.film.state,
        hydraulics.flow,
        hydraulics.velocity,
        duct.section,
    )
    result.put(f_darcy=flow.f, hydraulic_diameter=diameter, velocity=velocity, mass_flow=duct.mass_flux(state) * area)
    result.put(
        entry_length=hydrodynamic_entry(hydraulics.entry, flow) * diameter,
        thermal_entry_length=thermal_entry(flow) * diameter,
    )
    viscous_length = diameter / (flow.Re * hydraulics.friction_ratio)
    result.put(friction_velocity=velocity * hydraulics.friction_ratio, y_at_y_plus=inputs.y_plus * viscous_length)
    put_rolls(result, solution.film.flow.noted, viscous_length, state)
    dynamic_pressure = state.density * velocity * velocity / 2
    gradient = flow.f / diameter * dynamic_pressure
    drop = gradient * solution.length
    result.put(wall_shear=flow.f / 4 * dynamic_pressure, pressure_gradient=gradient, pressure_drop=drop)
    entrance = entrance_loss(flow) * dynamic_pressure if known(drop) else drop
    result.put(pumping_power=drop * velocity * area, pressure_drop_entrance=entrance)
    if hydraulics.profile:
        profile, middle = hydraulics.profile.function(flow), diameter * flow.shape.middle
        if known(velocity, inputs.y) and inputs.y > 2 * middle * (1 + 1e-9):
            raise InputError(
                f"--y is outside the duct, which is {figure(2 * middle)} m across. Measure it from the wall."
            )
        share = 1 - abs(1 - inputs.y / middle)
        result.put(
            centerline_velocity=velocity * profile(1.0),
            u_y=velocity * (profile(max(share, 0.0)) if known(share) else share),
        )
