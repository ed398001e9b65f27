"""A flat plate or a wedge in a stream: its inputs, its results and how they are gathered."""

from functools import partial

from convcalc.base.errors import figure
from convcalc.correlations.plate.heat import plate_method
from convcalc.correlations.plate.layers import Layer
from convcalc.correlations.plate.station import Station
from convcalc.model.methods import judge, lacks_wall_viscosity, put_film
from convcalc.model.problem import Problem
from convcalc.model.result import Result, product
from convcalc.physics.fluid import check_speed, describe_fluid, knows_wall_viscosity
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import (
    check_thin_layer,
    check_transition,
    friction_velocity,
    layer_at,
    plate_regime,
    station_symbols,
    transition_position,
)
from convcalc.problems.plate import working as plate_views
from convcalc.problems.plate.solution import PlateInputs, PlateSolver


class SurfaceResult(Result):
    heat_rate_radiation: float | None
    heat_rate_total: float | None
    h_forced: float | None
    h_natural: float | None
    grashof: float | None
    rayleigh: float | None
    richardson: float | None


class PlateResult(SurfaceResult):
    h: float | None
    h_low: float | None
    h_high: float | None
    heat_rate: float | None
    heat_flux: float | None
    t_wall: float | None
    t_wall_max: float | None
    t_wall_min: float | None
    x_hottest: float | None
    t_film: float | None
    reynolds: float | None
    prandtl: float | None
    nusselt: float | None
    cf: float | None
    drag: float | None
    x_transition: float | None
    h_x: float | None
    heat_flux_x: float | None
    t_wall_x: float | None
    reynolds_x: float | None
    nusselt_x: float | None
    cf_x: float | None
    wall_shear_x: float | None
    delta: float | None
    delta_t: float | None
    film_thickness: float | None
    roll_frequency: float | None


def compute(inputs: PlateInputs) -> PlateResult:
    solver = PlateSolver(inputs)
    result = PlateResult()
    state, mixed, t_wall = solver.state, solver.mixed, solver.t_wall
    flux = solver.mean_flux
    result.put(h=solver.h, heat_flux=flux, heat_rate=product(flux, solver.area), t_wall=t_wall)
    result.put(nusselt=solver.nusselt, prandtl=state.prandtl, reynolds=solver.Re)
    if t_wall is not None and inputs.t_fluid is not None:
        result.put(t_film=((solver.t_heated or t_wall) + inputs.t_fluid) / 2)
    coldest, hottest, x_hottest = solver.extremes()
    result.put(t_wall_min=coldest, t_wall_max=hottest, x_hottest=product(x_hottest, solver.length))
    describe_fluid(result, solver.fluid, state, [inputs.t_fluid, inputs.t_wall, t_wall, coldest, hottest])
    share = mixed.share if mixed else 0.0
    if solver.Re:
        _put_forced(result, solver, share)
    if mixed:
        surface.put_mixed(result, inputs, solver.fluid, mixed, solver.velocity)
    elif inputs.orientation:
        result.notes.append("Natural convection is left out: it needs the temperatures and --expansion.")
    elif t_wall is not None and inputs.t_fluid is not None and solver.length and state.prandtl and solver.nusselt:
        Gr = surface.grashof(solver.fluid, state, t_wall - inputs.t_fluid, solver.length)
        surface.check_forced(
            result, Gr, solver.Re, state.prandtl, abs(solver.nusselt), "Give --orientation to include it."
        )
    surface.put_radiation(result, inputs, solver.fluid, solver.radiated_flux(), solver.area or 0.0)
    result.explainer, result.plotter = partial(plate_views.working, solver), partial(plate_views.curves, solver)
    return result


def _put_forced(result: PlateResult, solver: PlateSolver, natural_share: float) -> None:
    """Friction, local values and the warnings that concern the forced flow."""
    inputs, state, run, length, velocity = solver.inputs, solver.state, solver.run, solver.length, solver.velocity
    end, method = run.end, run.method
    result.regime, result.method = plate_regime(end), method.name
    dynamic_pressure = product(state.density, velocity, velocity, over=2)
    solver.layer_station = end.moved()
    solver.layer_method, layer = layer_at(solver.layer_station, method.layer)
    solver.layer = layer
    wetted = product(length, inputs.width, inputs.sides)
    result.put(cf=layer.cf_mean, drag=product(layer.cf_mean, dynamic_pressure, wetted))
    result.put(x_transition=transition_position(end, length))

    here = end.moved(solver.x)
    if natural_share <= surface.NEGLIGIBLE_SHARE:
        _put_local(result, solver, here, layer if solver.x == 1 else layer_at(here, method.layer)[1])
    else:
        result.notes.append("Local values are left out, since natural convection changes them.")
    if natural_share > 1 - surface.NEGLIGIBLE_SHARE:
        return
    if state.prandtl is not None:
        symbols = station_symbols(end, result.regime) | ({} if method.mean_only else run.station(1.0).noted)
        judge(result, method, symbols)
        _check_heating(result, solver)
        if "wall viscosity" in method.needs and not knows_wall_viscosity(inputs, solver.t_wall):
            lacks_wall_viscosity(result, method, inputs.reynolds is not None)
    check_thin_layer(result, here.Re, state.prandtl)
    if not method.mean_only and inputs.correlation is None:
        check_transition(result, inputs, end, here.Re)
    check_speed(result, solver.fluid, inputs.t_fluid, velocity, solver.t_wall)


def _put_local(result: PlateResult, solver: PlateSolver, here: Station, layer: Layer) -> None:
    state, x, start = solver.state, solver.x, solver.heating.start
    distance, velocity = product(solver.length, x), product(solver.velocity, x**here.m)
    result.put(reynolds_x=here.Re, cf_x=layer.cf, delta=product(layer.delta, distance))
    result.put(wall_shear_x=product(layer.cf, state.density, velocity, velocity, over=2))
    if state.prandtl is None or solver.run.method.mean_only:
        return
    nusselt, flux, t_wall = solver.local(x)
    result.put(nusselt_x=nusselt, h_x=product(nusselt, state.conductivity, over=distance))
    result.put(heat_flux_x=flux, t_wall_x=t_wall)
    if x > start and solver.inputs.wall_profile is None:
        result.put(delta_t=product(layer.thermal_thickness(start / x, here.m), distance))
    viscous_length = product(state.kinematic_viscosity, over=friction_velocity(velocity, layer.cf))
    put_film(
        result, solver.run.station(x).noted, viscous_length, product(state.kinematic_viscosity, over=state.prandtl)
    )


def _check_heating(result: PlateResult, solver: PlateSolver) -> None:
    """Superposition rests on a thin thermal layer in one regime."""
    heating, run, Pr = solver.heating, solver.run, solver.state.prandtl or 1.0
    if heating.is_power_law:
        return
    faults = []
    if Pr < 0.6:
        faults.append(f"Pr = {figure(Pr)} is below 0.6")
    if heating.start < run.transition < 1:
        faults.append("transition falls within the heated part")
    if faults:
        message = f"The law for uneven heating is out of its range: {'; '.join(faults)}. Treat local values as rough."
        result.warn("out-of-range", message)


PLATE = Problem(
    "plate",
    "Heat transfer and drag of a flat plate or a wedge.",
    PlateInputs,
    PlateResult,
    compute,
    plate_method,
    headline=("h", "nusselt", "heat_rate", "t_wall_max", "reynolds", "drag", "cf"),
    examples=(
        "--fluid air --velocity 5m/s --length 30cm --t-fluid 20C --t-wall 60C",
        "--fluid air --velocity 600fpm --length 4in --width 6in --t-fluid 95F --heat-rate 12W --units us",
        "--fluid air --velocity 0 --orientation vertical --length 20cm --width 30cm --t-fluid 25C --heat-rate 20W "
        "--emissivity 0.9",
        "--fluid air --length 10cm --width 15cm --t-fluid 35C --heat-rate 10W --solve velocity --target t_wall_max=85C",
        "--reynolds 1e6 --prandtl 0.7 --tripped --compare",
    ),
    helps={
        "width": "Width across the flow; 1 m by default",
        "x": "Station for the local values; the trailing edge by default",
        "velocity": "Velocity of the stream; on a wedge, at the trailing edge",
        "t_wall": "Wall temperature; with --wall-exponent, at the trailing edge",
        "heat_flux": "Uniform heat flux from the wall, radiation included",
        "heat_rate": "Heat rate from the wall, spread evenly, radiation included",
    },
)
