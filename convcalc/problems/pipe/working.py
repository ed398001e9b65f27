"""The pipe's working and its curves."""

from collections.abc import Mapping
from math import exp
from typing import Any

from convcalc.base.numerics import spaced
from convcalc.correlations.catalogue import Method
from convcalc.model.result import Axis, Panel, Result, Series, product
from convcalc.model.working import (
    Section,
    equations,
    method_section,
    properties_section,
    property_symbols,
    sources_section,
)
from convcalc.physics.duct.flow import Duct
from convcalc.problems.pipe.solution import PipeSolver
from convcalc.properties.source import Properties
from convcalc.units import dimensions as dim

_FRICTION = """dp = f (L/D) rho U^2/2  [Pa]
tau_w = f rho U^2/8  [Pa]"""
_OUTSIDE = """R_out = the wall's layers and the outside film, per inner area  [m^2*K/W]
U_o = 1/(1/h + R_out)  [W/(m^2*K)]"""
_CAPACITY = "C = the mass flow times the rise in enthalpy, over the rise in temperature  [W/K]"


def opening_sections(
    duct: Duct, state: Properties, t_out: float | None, Re: float, regime: str | None
) -> list[Section]:
    """The reference temperature, the properties and the Reynolds number."""
    inputs = duct.inputs
    symbols = {**property_symbols(state), "T_b": state.temperature, "T_in": inputs.t_in, "T_out": t_out}
    symbols |= {"Re": Re, "U": duct.velocity(state), "D": duct.section.diameter}
    symbols |= {"G": duct.mass_flux(state), "A": duct.section.area}
    reference = equations(
        "T_b = the bulk temperature  [K]" if t_out is None else "T_b = (T_in + T_out)/2  [K]", symbols
    )
    if t_out is not None and inputs.t_out is None:
        reference.append("The outlet temperature is unknown, so this was iterated; the last pass is shown.")
    formula = "the given value" if inputs.reynolds else "U D/nu" if symbols["U"] and symbols["nu"] else "G D/mu"
    flow = equations(f"D = the hydraulic diameter  [m]\nU = the mean velocity at T_b  [m/s]\nRe = {formula}", symbols)
    return [
        Section("Reference temperature", reference or ["The properties are given, so none is needed."]),
        properties_section(duct.fluid, state),
        Section(
            "Reynolds number and regime",
            [*flow, f"Flow is laminar to 2300 and turbulent from 4000, so it is {regime}."],
        ),
    ]


def working(
    solver: PipeSolver,
    symbols: Mapping[str, Any],
    law: Method,
    law_working: Mapping[str, float],
    result: Result,
) -> list[Section]:
    found, flow, section = result.results, solver.flow, solver.duct.section
    sizes = {**property_symbols(solver.state), "D": section.diameter, "L": solver.length, "U": found.get("velocity")}
    sections = opening_sections(solver.duct, solver.state, solver.t_out, flow.Re, result.regime)
    if solver.nusselt is not None:
        noted = {**symbols, **flow.noted, "Gr": flow.Gr}
        if solver.t_wall is None and not solver.inputs.wall_viscosity:
            noted = {key: value for key, value in noted.items() if not key.startswith("K_") or key == "K_lam"}
        heat = method_section("Heat transfer", solver.method, solver.reason, noted)
        heat.lines.extend(equations("h = Nu k/D  [W/(m^2*K)]", {**sizes, "Nu": solver.nusselt, "h": solver.h}))
        sections += [
            heat,
            Section("Energy balance", equations(_balance_formulas(solver), _balance_symbols(solver, result))),
        ]
    friction = method_section("Friction", law, "", {**symbols, **law_working})
    losses = {"f": flow.f, "L/D": symbols["L/D"], "dp": found.get("pressure_drop"), "tau_w": found.get("wall_shear")}
    friction.lines.extend(equations(_FRICTION, sizes | losses))
    return [*sections, friction, sources_section(solver.method if solver.nusselt else None, law)]


def _balance_symbols(solver: PipeSolver, result: Result) -> dict[str, float | None]:
    inputs = solver.inputs
    return {
        "h": solver.h,
        "U_o": result.results.get("h_overall"),
        "R_out": solver.resistance or None,
        "T_in": inputs.t_in,
        "T_out": solver.t_out,
        "T_b": solver.t_bulk,
        "T_w": solver.t_wall,
        "T_amb": inputs.t_ambient,
        "T_w_out": solver.t_wall_out,
        "LMTD": solver.lmtd,
        "h_meas": solver.h_measured,
        "P": solver.duct.section.perimeter,
        "L": solver.length,
        "C": solver.capacity,
        "Q": solver.heat_rate,
        "q": solver.heat_flux,
    }


def _balance_formulas(solver: PipeSolver) -> str:
    inputs = solver.inputs
    h, drive = ("U_o", "T_amb") if solver.resistance else ("h", "T_w")
    flux_wall = "T_w = T_b + q times the mean of 1/h_x  [K]"
    if solver.t_out is None:
        heat = f"q = {h} ({drive} - T_b)  [W/m^2]" if solver.t_drive else flux_wall
        return f"{_OUTSIDE}\n{heat}\nQ = q P L  [W] P is the heated perimeter"
    rate = "Q = C (T_out - T_in)  [W]"
    if inputs.t_wall is None and inputs.t_ambient is None:
        first = rate if inputs.t_out else "T_out = T_in + Q/C  [K]"
        second = "L = Q/(q P)  [m]" if inputs.length is None else "q = Q/(P L)  [W/m^2]"
        wall = f"{flux_wall}\nT_w_out = T_out + q over the local h, with the outlet's properties  [K]"
        if not solver.flux:
            wall = "T_w = T_in + (T_out - T_in)/(1 - exp(-h P L/C))  [K]"
        return f"{_CAPACITY}\n{first}\n{second} P is the heated perimeter\n{wall}"
    units = f"ln(({drive} - T_in)/({drive} - T_out))"
    if inputs.t_out is None:
        unknown = f"T_out = {drive} - ({drive} - T_in) exp(-{h} P L/C)  [K] P is the heated perimeter"
    elif inputs.length is None:
        unknown = f"L = C {units}/({h} P)  [m] P is the heated perimeter"
    else:
        unknown = "" if solver.resistance else f"h_meas = C {units}/(P L)  [W/(m^2*K)] P is the heated perimeter"
    return f"{_OUTSIDE}\n{_CAPACITY}\n{unknown}\n{rate}\nLMTD = the log-mean temperature difference  [K]"


def curves(solver: PipeSolver, result: Result) -> list[Panel]:
    """Bulk and wall temperature along the pipe; for one cross-section, the velocity profile."""
    t_in, t_out, length = solver.inputs.t_in, solver.t_out, solver.length
    if t_in is None or t_out is None or length is None or solver.t_wall is None:
        return _profile(solver, result)
    shares = spaced(0.0, 1.0, 81)
    if solver.t_drive is None:
        bulk = [t_in + (t_out - t_in) * share for share in shares]
        wall = [solver.heated_wall(t, max(share, 1e-4)) for t, share in zip(bulk, shares, strict=True)]
    else:
        drive, units = solver.t_drive, product(t_out - t_in, over=solver.lmtd) or 0.0
        bulk = [drive - (drive - t_in) * exp(-units * share) for share in shares]
        wall = [
            solver.inner_wall(t, drive, solver.local_h(t, solver.t_wall, max(share, 1e-4)))
            for t, share in zip(bulk, shares, strict=True)
        ]
    positions = [length * share for share in shares]
    series = [Series("t_bulk", positions, bulk), Series("t_wall", positions, wall)]
    return [Panel(Axis("x", dim.LENGTH), Axis("temperature", dim.TEMPERATURE), series)]


def _profile(solver: PipeSolver, result: Result) -> list[Panel]:
    profile, velocity, diameter = solver.profile, result.results.get("velocity"), solver.duct.section.diameter
    if profile is None or velocity is None or diameter is None:
        return []
    middle = diameter * solver.flow.shape.middle
    half = [s * s for s in spaced(0.0, 1.0, 40)]
    heights = [middle * s for s in half] + [middle * (2 - s) for s in half[-2::-1]]
    speeds = [velocity * profile(s) for s in (*half, *half[-2::-1])]
    return [Panel(Axis("y", dim.LENGTH), Axis("u", dim.VELOCITY), [Series("u", heights, speeds)])]
