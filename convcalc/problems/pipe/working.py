"""The working and the curves."""

from math import exp

from convcalc.base.numerics import spaced
from convcalc.base.unknown import first_known, known
from convcalc.model.result import Axis, Panel, Result, Series
from convcalc.model.working import Section, equations, method_section, sources_section
from convcalc.physics.duct.flow import duct_symbols
from convcalc.physics.duct.working import opening_sections
from convcalc.physics.wall import Driven, Heated
from convcalc.physics.working import property_symbols
from convcalc.problems.pipe.given import Pipe
from convcalc.problems.pipe.hydraulics import Hydraulics
from convcalc.problems.pipe.inside import inside, local_wall
from convcalc.problems.pipe.solution import Solution
from convcalc.units import dimensions as dim

_FRICTION = """dp = f (L/D) rho U^2/2  [Pa]
tau_w = f rho U^2/8  [Pa]"""
_OUTSIDE = """R_out = the wall's layers and the outside film, per inner area  [m^2*K/W]
U_o = 1/(1/h + R_out)  [W/(m^2*K)]"""
_CAPACITY = "C = the mass flow times the rise in enthalpy, over the rise in temperature  [W/K]"


def working(pipe: Pipe, solution: Solution, hydraulics: Hydraulics, result: Result) -> list[Section]:
    film, flow, (law, f, friction_noted) = solution.film, hydraulics.flow, hydraulics.friction
    symbols = {**duct_symbols(flow), "Nu": film.nusselt}
    sizes = {
        **property_symbols(film.state),
        "D": pipe.duct.section.diameter,
        "L": solution.length,
        "U": hydraulics.velocity,
    }
    sections = opening_sections(pipe.duct, film.state, flow, solution.t_out)
    if known(film.nusselt):
        noted = {**symbols, **film.flow.noted, "Gr": flow.Gr}
        if not known(first_known(film.t_wall, pipe.wall_viscosity)):
            noted = {key: value for key, value in noted.items() if not key.startswith("K_") or key == "K_lam"}
        heat = method_section("Heat transfer", film.method, film.reason, noted)
        heat.lines.extend(equations("h = Nu k/D  [W/(m^2*K)]", {**sizes, "Nu": film.nusselt, "h": film.h}))
        balance = equations(_balance_formulas(pipe, solution), _balance_symbols(pipe, solution, result))
        sections += [heat, Section("Energy balance", balance)]
    friction = method_section("Friction", law, "", symbols | friction_noted)
    losses = {"f": f, "L/D": symbols["L/D"], "dp": result.value("pressure_drop"), "tau_w": result.value("wall_shear")}
    friction.lines.extend(equations(_FRICTION, sizes | losses))
    return [*sections, friction, sources_section(film.method if known(film.nusselt) else None, law)]


def _balance_symbols(pipe: Pipe, solution: Solution, result: Result) -> dict[str, float]:
    names = {"h": "h", "U_o": "h_overall", "h_meas": "h_measured", "L": "length", "Q": "heat_rate", "q": "heat_flux"}
    names |= {"T_out": "t_out", "T_b": "t_bulk", "T_w": "t_wall", "T_w_out": "t_wall_out", "LMTD": "lmtd"}
    symbols = {symbol: result.value(name) for symbol, name in names.items()}
    if isinstance(pipe.wall, Driven) and pipe.wall.resistance:
        symbols["T_amb"], symbols["R_out"] = pipe.wall
    return symbols | {"T_in": pipe.duct.t_in, "P": pipe.duct.section.perimeter, "C": solution.capacity}


def _balance_formulas(pipe: Pipe, solution: Solution) -> str:
    duct, is_driven = pipe.duct, isinstance(pipe.wall, Driven)
    is_layered = isinstance(pipe.wall, Driven) and pipe.wall.resistance
    h, drive = ("U_o", "T_amb") if is_layered else ("h", "T_w")
    flux_wall = "T_w = T_b + q times the mean of 1/h_x  [K]"
    if not known(solution.t_out):
        heat = f"q = {h} ({drive} - T_b)  [W/m^2]" if is_driven else flux_wall
        return f"{_OUTSIDE}\n{heat}\nQ = q P L  [W] P is the heated perimeter"
    rate = "Q = C (T_out - T_in)  [W]"
    if not is_driven:
        first = rate if known(duct.t_out) else "T_out = T_in + Q/C  [K]"
        second = "L = Q/(q P)  [m]" if not known(duct.length) else "q = Q/(P L)  [W/m^2]"
        wall = f"{flux_wall}\nT_w_out = T_out + q over the local h, with the outlet's properties  [K]"
        if not pipe.uniform_flux:
            wall = "T_w = T_in + (T_out - T_in)/(1 - exp(-h P L/C))  [K]"
        return f"{_CAPACITY}\n{first}\n{second} P is the heated perimeter\n{wall}"
    units = f"ln(({drive} - T_in)/({drive} - T_out))"
    if not known(duct.t_out):
        unknown = f"T_out = {drive} - ({drive} - T_in) exp(-{h} P L/C)  [K] P is the heated perimeter"
    elif not known(duct.length):
        unknown = f"L = C {units}/({h} P)  [m] P is the heated perimeter"
    else:
        unknown = "" if is_layered else f"h_meas = C {units}/(P L)  [W/(m^2*K)] P is the heated perimeter"
    return f"{_OUTSIDE}\n{_CAPACITY}\n{unknown}\n{rate}\nLMTD = the log-mean temperature difference  [K]"


def curves(pipe: Pipe, solution: Solution, hydraulics: Hydraulics, result: Result) -> list[Panel]:
    """Bulk and wall temperature along the pipe; for one cross-section, the velocity profile."""
    t_in, t_out, length, wall = pipe.duct.t_in, solution.t_out, solution.length, solution.wall
    if not known(t_out, length, solution.film.t_wall):
        return _profile(pipe.duct.section.diameter, hydraulics)

    def temperatures(share: float) -> tuple[float, float]:
        if isinstance(wall, Heated):
            t_bulk = t_in + (t_out - t_in) * share
            return t_bulk, local_wall(pipe, solution.heat_flux, t_bulk, length, max(share, 1e-4))
        t_bulk = wall.temperature - (wall.temperature - t_in) * exp(-solution.units * share)
        return t_bulk, wall.wall_temperature(
            t_bulk, inside(pipe, t_bulk, solution.film.t_wall, length, max(share, 1e-4)).h
        )

    shares = spaced(0.0, 1.0, 81)
    (bulk, inner), positions = zip(*map(temperatures, shares), strict=True), [length * share for share in shares]
    series = [Series("t_bulk", positions, bulk), Series("t_wall", positions, inner)]
    return [Panel(Axis("x", dim.LENGTH), Axis("temperature", dim.TEMPERATURE), series)]


def _profile(diameter: float, hydraulics: Hydraulics) -> list[Panel]:
    velocity, middle = hydraulics.velocity, diameter * hydraulics.flow.shape.middle
    if not hydraulics.profile or not known(velocity):
        return []
    profile = hydraulics.profile.function(hydraulics.flow)
    half = [s * s for s in spaced(0.0, 1.0, 40)]
    heights = [middle * s for s in half] + [middle * (2 - s) for s in half[-2::-1]]
    speeds = [velocity * profile(s) for s in (*half, *half[-2::-1])]
    return [Panel(Axis("y", dim.LENGTH), Axis("u", dim.VELOCITY), [Series("u", heights, speeds)])]
