"""The plate's working and its curves."""

from convcalc.base.numerics import spaced
from convcalc.correlations.plate.heat import plate_method
from convcalc.model.result import Axis, Panel, Result, Series, product
from convcalc.model.working import (
    Section,
    equations,
    method_section,
    properties_section,
    property_symbols,
    sources_section,
)
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import regime_text, station_symbols
from convcalc.problems.plate.solution import PlateSolver
from convcalc.units import dimensions as dim


def working(solver: PlateSolver, result: Result) -> list[Section]:
    inputs, state, mixed = solver.inputs, solver.state, solver.mixed
    at_stream = bool(solver.Re) and solver.run.method.at_stream
    sections = [
        surface.reference_section(state, inputs.t_fluid, solver.t_heated or solver.t_wall, solver.iterated, at_stream),
        properties_section(solver.fluid, state),
        *(_forced_sections(solver, result) if solver.Re else ()),
        *surface.mixed_sections(mixed, solver.fluid, inputs.t_fluid, solver.t_wall),
        surface.heat_section(result, inputs, solver.area),
    ]
    forced = (solver.run.method, solver.layer_method) if solver.Re else ()
    return [*sections, sources_section(*forced, mixed.method if mixed else None)]


def _forced_sections(solver: PlateSolver, result: Result) -> list[Section]:
    run, state, found, regime = solver.run, solver.state, result.results, result.regime or ""
    common = {**property_symbols(state), "U": solver.velocity, "L": solver.length, "Re": solver.Re}
    given = solver.inputs.reynolds is not None
    flow = equations("Re = the given value" if given else "Re = U L/nu", common)
    sections = [Section("Reynolds number and regime", [*flow, regime_text(run.end, regime)])]
    if state.prandtl is not None:
        sections += _heat_transfer(solver, result, common)
    layer = solver.layer
    symbols = station_symbols(solver.layer_station, regime) | {"Cf": layer.cf, "delta/x": layer.delta}
    friction = method_section("Friction at the trailing edge", solver.layer_method, "", symbols)
    wetted = product(solver.length, solver.inputs.width, solver.inputs.sides)
    formulas = "cf = the mean of Cf over the length\nF = cf rho U^2 A/2  [N] drag"
    friction.lines.extend(equations(formulas, common | {"cf": layer.cf_mean, "F": found.get("drag"), "A": wetted}))
    return [*sections, friction]


def _heat_transfer(solver: PlateSolver, result: Result, common: dict[str, float | None]) -> list[Section]:
    run, heating, method, found = solver.run, solver.heating, solver.run.method, result.results
    regime = result.regime or ""
    here = run.end if method.mean_only else run.station(solver.x)
    laminar_run = not method.mean_only and not here.turbulent and not method.covers("laminar")
    symbols = station_symbols(here, regime)
    section = method_section("Heat transfer", method, solver.reason, {} if laminar_run else symbols)
    if not method.mean_only:
        where = "the trailing edge" if solver.x == 1 else f"x = {solver.x:.4g} L"
        section.lines.insert(2, f"Local value at {where}{', in the laminar run' if laminar_run else ''}:")
        section.lines.extend(equations(plate_method["exact"].formula, symbols) if laminar_run else ())
    Nu = product(solver.h_forced, solver.length, over=solver.state.conductivity) or solver.nusselt
    h_name = "h_forced" if solver.mixed else "h"
    values = common | {"Nu": Nu, h_name: solver.h_forced, "x": product(solver.length, solver.x)}
    local = (
        "" if heating.is_power_law and not heating.exponent else "Nu_x = that value, with upstream heating superposed"
    )
    lines = equations(
        f"{local}\nh_x = Nu_x k/x  [W/(m^2*K)]", values | {"Nu_x": found.get("nusselt_x"), "h_x": found.get("h_x")}
    )
    section.lines.extend(lines)

    mean = [] if method.mean_only else equations(method.formula, station_symbols(run.end, regime))
    mean = [line for line in mean if not isinstance(line, str) and line.symbol.startswith(("A", "Nu_mean"))]
    if mean or method.mean_only or method.rough_estimate:
        how = "the method's own mean"
    elif heating.flux:
        how = "the flux over the mean of the local temperature differences, times L/k"
    else:
        how = "the integral of the local flux over the mean temperature difference, times L/k"
    closing = equations(f"Nu = {how}\n{h_name} = Nu k/L  [W/(m^2*K)]", values)
    return [section, Section("Mean over the heated part", [*mean, *closing])]


def curves(solver: PlateSolver, result: Result) -> list[Panel]:
    """h and the wall's temperature or flux along the plate."""
    if "nusselt_x" not in result.results and "heat_flux_x" not in result.results:
        return []
    heating, run, length, k = solver.heating, solver.run, solver.length, solver.state.conductivity
    first = heating.start + 0.01 * (1 - heating.start)  # h is unbounded where heating starts
    inner = [knot + step for knot in run.knots()[1:-1][:200] for step in (0.0, 1e-9)]
    places = sorted(x for x in {*spaced(first, 1.0, 120), *inner} if x >= first)
    nusselts, fluxes, temperatures = zip(*(solver.local(x) for x in places), strict=True)
    x_axis = Axis("x", dim.LENGTH) if length else Axis("x/L", dim.NUMBER)
    positions = [x * (length or 1.0) for x in places]
    marks = [("transition", run.transition * (length or 1.0))] if 0 < run.transition < 1 else []

    def panel(name: str, dimension: dim.Dimension, values: list[float | None]) -> list[Panel]:
        if all(value is None for value in values):
            return []
        return [Panel(x_axis, Axis(name, dimension), [Series(name, positions, values)], marks)]

    coefficients = [product(Nu, k, over=product(x, length)) for Nu, x in zip(nusselts, places, strict=True)]
    transfer = panel("h_x", dim.COEFFICIENT, coefficients) or panel("nusselt_x", dim.NUMBER, list(nusselts))
    wall = panel("t_wall_x", dim.TEMPERATURE, list(temperatures))
    if solver.inputs.wall_profile is not None:  # between heaters h says little, and is unbounded
        return wall + panel("heat_flux_x", dim.HEAT_FLUX, list(fluxes))
    return transfer + wall
