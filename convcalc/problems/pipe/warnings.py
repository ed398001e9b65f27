"""The warnings."""

from convcalc.base.errors import figure, option
from convcalc.base.unknown import known
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.duct.friction import wall_effect
from convcalc.correlations.natural.surfaces import buoyancy_number
from convcalc.model.methods import judge
from convcalc.model.result import Result
from convcalc.physics.duct.balance import overall
from convcalc.physics.duct.flow import Duct, duct_symbols
from convcalc.physics.duct.warnings import check_duct, check_ends, check_one_temperature
from convcalc.physics.fluid import grashof
from convcalc.physics.wall import Driven, Heated
from convcalc.physics.warnings import check_fluid, check_wall_viscosity
from convcalc.problems.pipe.given import Pipe, PipeInputs
from convcalc.problems.pipe.hydraulics import Hydraulics
from convcalc.problems.pipe.inside import Inside
from convcalc.problems.pipe.results import implied_overall
from convcalc.problems.pipe.solution import Solution


def warn(result: Result, inputs: PipeInputs, pipe: Pipe, solution: Solution, hydraulics: Hydraulics) -> None:
    duct, wall, film, flow = pipe.duct, pipe.wall, solution.film, hydraulics.flow
    temperatures = [duct.t_stream, solution.t_out, film.t_wall, solution.t_wall_out]
    if isinstance(wall, Driven) and wall.resistance and known(film.h):
        temperatures.append(wall.wall_temperature(duct.t_in, film.h))  # the wall at the inlet may be the extreme
        if flow.shape.kind == "annular" and flow.shape.heated == "inner":
            result.notes.append("The outside fluid is within the core. For one around the pipe, give --heated outer.")
    check_fluid(result, duct.fluid, film.state, *temperatures)
    _judge_laws(result, inputs, duct, film, hydraulics)
    check_duct(result, inputs, duct, flow, film.t_wall)
    _check_agreement(result, pipe, solution)
    if isinstance(wall, Driven) and not known(solution.t_out):
        check_one_temperature(result, duct, overall(film.h, wall))
    if known(duct.t_in, solution.heat_flux) and not known(solution.t_out):
        result.notes.append("There is no --length or --t-out, so this is the developed flow at --t-in.")
    check_ends(result, duct, flow.Re, solution.settled, solution.other_outlet)
    _check_assumptions(result, flow)
    _check_buoyancy(result, duct, film)


def _judge_laws(result: Result, inputs: PipeInputs, duct: Duct, film: Inside, hydraulics: Hydraulics) -> None:
    flow, difference = hydraulics.flow, "gas |Tw-Tb|" if duct.fluid.is_gas(film.state) else "liquid |Tw-Tb|"
    symbols = {**duct_symbols(flow), "Nu": film.nusselt, difference: abs(film.t_wall - film.state.temperature)}
    if known(film.nusselt):
        judge(result, film.method, symbols)
        check_wall_viscosity(result, inputs, film.method, film.t_wall)
    if duct.friction_law or flow.roughness:  # on a smooth wall the default law is in range by its choice
        judge(result, hydraulics.friction.law, symbols | hydraulics.friction.noted, main=False)
    if known(duct.section.diameter):
        if inputs.has("entry"):
            judge(result, hydraulics.entry, symbols, main=False)
        if flow.Re <= LAMINAR_LIMIT and not hydraulics.profile:
            result.notes.append(
                "Entry lengths are those of a round pipe; a flat duct develops up to five times sooner."
            )
    if inputs.has("velocity_profile") and hydraulics.profile and known(hydraulics.velocity):
        judge(result, hydraulics.profile, symbols, main=False)


def _check_agreement(result: Result, pipe: Pipe, solution: Solution) -> None:
    """Of inputs that fix the same thing twice."""
    wall, rate, implied = pipe.wall, solution.heat_rate, implied_overall(pipe.duct, solution)
    if isinstance(wall, Heated):
        if known(wall.rate, rate) and abs(wall.rate - rate) > 0.05 * abs(rate):
            message = f"{option(wall.cause)} gives {figure(wall.rate)} W, but --t-in and --t-out give {figure(rate)} W"
            result.warn("inconsistent", f"{message}, which is what is used. Leave out one of them.")
    elif (
        wall.resistance
        and known(implied)
        and "h_measured" not in result.results
        and abs(implied / overall(solution.film.h, wall) - 1) > 0.05
    ):
        message = "The wall and --h-outside alone pass less heat than --t-in and --t-out imply"
        result.warn("inconsistent", f"{message}. Leave out one of them.")


def _check_assumptions(result: Result, flow: DuctFlow) -> None:
    if flow.viscosity_ratio != 1 and not 1 / 1.75 < (effect := wall_effect(flow, False)) < 1.75:
        result.warn(
            "out-of-range",
            f"The viscosity at the wall is {figure(1 / flow.viscosity_ratio, 3)} times the bulk's, but friction is for "
            f"a uniform temperature. Multiply f_darcy and the pressure drop by about {figure(effect, 2)}.",
        )
    if known(flow.Pr) and flow.Re * flow.Pr < 10 and flow.Re <= LAMINAR_LIMIT:
        result.warn(
            "out-of-range",
            f"Pe = {figure(flow.Re * flow.Pr)} is below 10, so conduction along the pipe matters, and it is left out. "
            "Treat the temperatures as rough.",
        )


def _check_buoyancy(result: Result, duct: Duct, film: Inside) -> None:
    flow, Nu = film.flow, film.nusselt
    Gr = abs(grashof(duct.fluid, film.state, film.t_wall - film.state.temperature, duct.section.diameter))
    if not known(Gr, Nu):
        return
    if flow.Re > LAMINAR_LIMIT:
        symbol, value, limit = "The buoyancy number Bo", buoyancy_number(Gr * Nu, flow.Re, flow.Pr), 6e-7
        matters = value > limit and flow.Pr > 0.1
    else:
        symbol, value, limit = "Gr/Re²", Gr / flow.Re**2, 0.1
        strong = Gr * flow.Pr * Nu > 1e5 if flow.flux else Gr * flow.Pr > 8e5
        matters = (value > limit and strong) or (value > 1 and Gr * flow.Pr > 1e4)
    if matters:
        result.warn(
            "buoyancy",
            f"{symbol} = {figure(value, 3)} is above {figure(limit)}, so natural convection matters, and it is left "
            "out. It raises h in a horizontal pipe and may lower it in a vertical one; allow a margin.",
        )
