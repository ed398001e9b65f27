"""Flow in a pipe or duct: its results and its warnings."""

from functools import partial
from math import sqrt
from typing import Any

from convcalc.base.errors import InputError, celsius, figure
from convcalc.correlations.duct.entry import (
    default_entry,
    entrance_loss,
    entry_method,
    hydrodynamic_entry,
    thermal_entry,
)
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, TURBULENT_LIMIT
from convcalc.correlations.duct.friction import viscosity_effect
from convcalc.correlations.duct.heat import pipe_method
from convcalc.correlations.duct.velocity import default_profile, profile_method
from convcalc.correlations.natural.surfaces import buoyancy_number
from convcalc.model.methods import judge, lacks_wall_viscosity, named, plain_name, put_film
from convcalc.model.problem import Problem
from convcalc.model.result import Result, product
from convcalc.physics.duct.flow import surface_of
from convcalc.physics.fluid import describe_fluid, knows_wall_viscosity
from convcalc.physics.outside.film import grashof
from convcalc.problems.pipe import working as pipe_views
from convcalc.problems.pipe.solution import PipeInputs, PipeSolver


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


def compute(inputs: PipeInputs) -> PipeResult:
    solver, result = PipeSolver(inputs), PipeResult()
    duct, flow, state, method = solver.duct, solver.flow, solver.state, solver.method
    law, law_working = duct.add_friction(flow)
    result.put(
        h=solver.h,
        h_measured=solver.h_measured,
        heat_rate=solver.heat_rate,
        heat_flux=solver.heat_flux,
        length=solver.length,
        t_out=solver.t_out,
        t_bulk=solver.t_bulk if solver.t_out is None else ((inputs.t_in or 0.0) + solver.t_out) / 2,
        t_wall=solver.t_wall,
        t_wall_out=solver.t_wall_out,
        lmtd=solver.lmtd,
        reynolds=flow.Re,
        prandtl=state.prandtl,
        nusselt=solver.nusselt,
        f_darcy=flow.f,
    )
    temperatures = [duct.t_stream, solver.t_out, solver.t_wall, solver.t_wall_out]
    if solver.resistance and solver.h:
        result.put(h_overall=solver.h_overall)
        if inputs.t_in is not None and inputs.t_ambient is not None:  # the wall at the inlet may be the extreme
            temperatures.append(solver.inner_wall(inputs.t_in, inputs.t_ambient, solver.h))
        if flow.shape.kind == "annular" and flow.shape.heated == "inner":
            result.notes.append("The outside fluid is within the core. For one around the pipe, give --heated outer.")
    describe_fluid(result, duct.fluid, state, temperatures)

    symbols = flow.symbols()
    symbols["surface"], symbols["Nu"] = surface_of(flow), solver.nusselt
    if solver.t_wall is not None and solver.t_bulk is not None:
        is_gas = duct.fluid.is_gas if duct.fluid.is_gas is not None else flow.Pr < 1.2
        symbols["gas |Tw-Tb|" if is_gas else "liquid |Tw-Tb|"] = abs(solver.t_wall - solver.t_bulk)
    result.regime, result.method = symbols["regime"], law.name
    if solver.nusselt is not None:
        judge(result, method, symbols)
        if "wall viscosity" in method.needs and not knows_wall_viscosity(inputs, solver.t_wall):
            lacks_wall_viscosity(result, method, inputs.reynolds is not None)
    if duct.friction or flow.roughness:  # on a smooth wall the default law is in range by its choice
        judge(result, law, symbols | law_working, main=False)
    if duct.section.diameter is not None:
        _put_hydraulics(result, solver, duct.section.diameter, symbols)
    else:
        inputs.refuse(("y", "y_plus"), "needs --diameter")
    duct.check(result, flow, solver.t_out, solver.t_wall)
    _check_balance(result, solver)
    _check_buoyancy(result, solver)
    result.explainer = partial(pipe_views.working, solver, symbols, law, law_working)
    result.plotter = partial(pipe_views.curves, solver)
    return result


def _put_hydraulics(result: PipeResult, solver: PipeSolver, diameter: float, symbols: dict[str, Any]) -> None:
    inputs, duct, flow, state, found = solver.inputs, solver.duct, solver.flow, solver.state, result.results
    velocity, mass_flux, area = duct.velocity(state), duct.mass_flux(state), duct.section.area or 0.0
    entry = default_entry(flow)
    if inputs.entry != "auto" and plain_name(inputs.entry) != "auto":
        entry = named(entry_method, inputs.entry)
        judge(result, entry, symbols, main=False)
    found["hydraulic_diameter"], found["entry_length"] = diameter, hydrodynamic_entry(entry, flow) * diameter
    if state.prandtl is not None:
        found["thermal_entry_length"] = thermal_entry(flow) * diameter
    if flow.Re <= LAMINAR_LIMIT and flow.shape.kind not in ("round", "plates"):
        result.notes.append("Entry lengths are those of a round pipe; a flat duct develops up to five times sooner.")
    if mass_flux is not None:
        found["mass_flow"] = mass_flux * area
    viscous_length = diameter / (flow.Re * sqrt(flow.f / 8))
    if inputs.y_plus is not None:
        found["y_at_y_plus"] = inputs.y_plus * viscous_length
    if "friction" in solver.method.needs:
        put_film(result, flow.noted, viscous_length, product(state.kinematic_viscosity, over=state.prandtl))
    if velocity is None:
        return
    found["velocity"], found["friction_velocity"] = velocity, velocity * sqrt(flow.f / 8)
    _put_profile(result, solver, diameter, velocity, symbols)
    if state.density is not None:
        dynamic_pressure = state.density * velocity * velocity / 2
        found["wall_shear"] = flow.f / 4 * dynamic_pressure
        found["pressure_gradient"] = gradient = flow.f / diameter * dynamic_pressure
        if solver.length is not None:
            found["pressure_drop"] = drop = gradient * solver.length
            found["pumping_power"] = drop * velocity * area
            found["pressure_drop_entrance"] = entrance_loss(flow) * dynamic_pressure


def _put_profile(
    result: PipeResult, solver: PipeSolver, diameter: float, velocity: float, symbols: dict[str, Any]
) -> None:
    inputs, flow = solver.inputs, solver.flow
    if flow.shape.kind not in ("round", "plates"):
        inputs.refuse(("y", "velocity_profile"), "is for a round pipe or parallel plates")
        return
    method = default_profile(flow)
    if inputs.velocity_profile != "auto" and plain_name(inputs.velocity_profile) != "auto":
        method = named(profile_method, inputs.velocity_profile)
        judge(result, method, symbols, main=False)
    elif inputs.method == "textbook" and flow.Re > LAMINAR_LIMIT:
        method = profile_method["one-seventh"]
    solver.profile = profile = method.function(flow)
    result.results["centerline_velocity"] = velocity * profile(1.0)
    if inputs.y is not None:
        middle = diameter * flow.shape.middle
        if inputs.y > 2 * middle * (1 + 1e-9):
            raise InputError(
                f"--y is outside the duct, which is {figure(2 * middle)} m across. Measure it from the wall."
            )
        result.results["u_y"] = velocity * profile(max(1 - abs(1 - inputs.y / middle), 0.0))


def _check_balance(result: PipeResult, solver: PipeSolver) -> None:
    inputs, flow = solver.inputs, solver.flow
    if solver.disagreement:
        result.warn("inconsistent", f"{solver.disagreement}. Leave out one of them.")
    if solver.other_outlet is not None:
        result.warn(
            "transition",
            f"The balance also holds with an outlet of {celsius(solver.other_outlet)}, where the warmer fluid is thin "
            "enough to be turbulent. The truth lies between; split the pipe into shorter lengths.",
        )
    elif solver.t_out is None and solver.t_drive is not None and solver.length and solver.h_overall:
        solver.duct.check_one_temperature(result, solver.state, solver.h_overall, solver.length)
    if inputs.t_in is not None and solver.t_out is None and solver.heat_flux is not None:
        result.notes.append("There is no --length or --t-out, so this is the developed flow at --t-in.")
    if inputs.t_in is not None and solver.t_out is not None and 100 < flow.Re < 2e4 and not solver.other_outlet:
        ends = sorted(solver.duct.reynolds(solver.duct.fluid.at(t)) for t in (inputs.t_in, solver.t_out))
        changes = (
            ends[1] > LAMINAR_LIMIT
            if flow.Re <= LAMINAR_LIMIT
            else flow.Re >= TURBULENT_LIMIT and ends[0] < LAMINAR_LIMIT
        )
        if changes or not solver.converged:
            result.warn(
                "transition",
                f"Re runs from {figure(ends[0])} to {figure(ends[1])} along the pipe, across 2300, so one regime does "
                "not hold throughout. Split the pipe into shorter lengths.",
            )
    if flow.viscosity_ratio != 1 and not 1 / 1.75 < (effect := viscosity_effect(flow)) < 1.75:
        result.warn(
            "out-of-range",
            f"The viscosity at the wall is {figure(1 / flow.viscosity_ratio, 3)} times the bulk's, but friction is for "
            f"a uniform temperature. Multiply f_darcy and the pressure drop by about {figure(effect, 2)}.",
        )
    if solver.nusselt is not None and flow.Re * flow.Pr < 10 and flow.Re <= LAMINAR_LIMIT:
        result.warn(
            "out-of-range",
            f"Pe = {figure(flow.Re * flow.Pr)} is below 10, so conduction along the pipe matters, and it is left out. "
            "Treat the temperatures as rough.",
        )


def _check_buoyancy(result: PipeResult, solver: PipeSolver) -> None:
    flow, Nu, diameter = solver.flow, solver.nusselt, solver.duct.section.diameter
    if solver.t_wall is None or solver.t_bulk is None or Nu is None or diameter is None:
        return
    Gr = abs(grashof(solver.duct.fluid, solver.state, solver.t_wall - solver.t_bulk, diameter) or 0.0)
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


PIPE = Problem(
    "pipe",
    "Heat transfer, energy balance and pressure drop in a pipe or duct.",
    PipeInputs,
    PipeResult,
    compute,
    pipe_method,
    headline=("h", "nusselt", "t_out", "heat_rate", "pressure_drop", "reynolds", "t_wall_out", "f_darcy"),
    examples=(
        "--fluid water --diameter 25mm --length 4m --mass-flow 0.5kg/s --t-in 20C --t-wall 80C",
        "--fluid water --diameter 60mm --velocity 12m/s --t-in 15C --t-out 45C --t-wall 70C",
        "--fluid air --width 12in --height 8in --length 50ft --volume-flow 600cfm --t-in 55F --t-ambient 95F "
        "--h-outside 1.5Btu/hr-ft2-F --wall-layer 1in:0.04W/mK --units us",
        "--fluid MEG-30% --nps 2 --length 30m --volume-flow 60gpm --t-bulk 5C --roughness 0.045mm "
        "--get pressure_drop:psi",
        "--fluid water --diameter 25mm --t-bulk 40C --sweep velocity=0.5m/s..3m/s:6",
    ),
    helps={
        "velocity": "Mean velocity, at --t-in or else at --t-bulk",
        "volume_flow": "Volume flow, at --t-in or else at --t-bulk",
        "width": "Width of a rectangular duct, or of parallel plates (1 m)",
        "length": "Heated length; without it the flow is fully developed",
        "t_bulk": "Bulk temperature, for one cross-section",
        "t_wall": "Uniform wall temperature",
        "heat_flux": "Uniform heat flux from the wall into the fluid",
        "heat_rate": "Heat rate into the fluid, spread evenly",
    },
)
