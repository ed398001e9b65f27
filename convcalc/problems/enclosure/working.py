"""The working and the curve."""

from convcalc.base.numerics import spaced
from convcalc.correlations.bodies.enclosures import enclosure_method
from convcalc.model.result import Axis, Panel, Result, Series
from convcalc.model.working import Section, equations, sources_section
from convcalc.physics.working import properties_section
from convcalc.problems.enclosure.given import Box
from convcalc.problems.enclosure.solution import Solution, at_excess
from convcalc.units import dimensions as dim


def working(box: Box, solution: Solution, result: Result) -> list[Section]:
    method, sections = enclosure_method["face-by-face"], [properties_section(box.outside.fluid, result.state)]
    formulas = f"""A = its inside area  [m^2]
T_w = its inner wall, where the fluxes on both sides agree  [K]
h_i = the inside film, with any radiation  [W/(m^2*K)]
h_out = the outside film, with any radiation  [W/(m^2*K)]
{method.formula}"""
    for face, film, path, outer, _ in solution.passages:
        symbols = {**path.noted, "A": face.area, "T_w": film.t_wall, "h_out": outer.h}
        laws = [side.mixed.method.name for side in (film, outer.film) if side and side.mixed]
        sections.append(
            Section(f"The {face.name}", [f"By {' within, and '.join(laws)} outside.", *equations(formulas, symbols)])
        )
    symbols = {"UA": solution.conductance, "T_i": result.value("t_inside"), "T_inf": box.outside.temperature}
    balance = "UA = the sum of U_face A  [W/K]\nQ = UA (T_i - T_inf)  [W]"
    return [
        *sections,
        Section("Heat rate", equations(balance, symbols | {"Q": result.value("heat_rate")})),
        sources_section(method),
    ]


def curves(box: Box, result: Result) -> list[Panel]:
    """The inside temperature against the heat, up to this case."""
    ambient = box.outside.temperature
    excesses = spaced(0.0, result.value("t_inside") - ambient, 25)
    rates = [at_excess(box, excess).conductance * excess for excess in excesses]
    line = Series("t_inside", rates, [ambient + excess for excess in excesses])
    return [Panel(Axis("heat_rate", dim.HEAT_RATE), Axis("t_inside", dim.TEMPERATURE), [line])]
