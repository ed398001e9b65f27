"""Warnings on the flow in a duct, and on its balance."""

from convcalc.base.errors import celsius, figure
from convcalc.base.unknown import known, unknown
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, TURBULENT_LIMIT, DuctFlow
from convcalc.model.result import Result
from convcalc.physics.duct.flow import Duct
from convcalc.physics.inputs import DuctInputs
from convcalc.physics.warnings import LEAST_HEATING, check_speed


def check_duct(result: Result, inputs: DuctInputs, duct: Duct, flow: DuctFlow, t_wall: float) -> None:
    """Warn of the regime, the section and the speed, once the results are in."""
    if LAMINAR_LIMIT < flow.Re < TURBULENT_LIMIT:
        result.warn(
            "transition",
            f"Re = {figure(flow.Re)} is between 2300 and 4000, where the flow may be laminar, turbulent or both by "
            "turns. Design for both, or change the flow.",
        )
    if flow.shape.kind == "general" and flow.Re < TURBULENT_LIMIT:
        result.warn(
            "out-of-range",
            "Laminar flow depends on the shape, which --area and --perimeter do not fix. The nearest rectangle is "
            "used; with sharp corners, as in a triangle, h can be 40 % lower. Give the true section if you can.",
        )
    if known(inputs.gap, inputs.width) and inputs.width < 10 * inputs.gap:
        message = "--width is under ten gaps, but parallel plates have no side walls. Give --height for --gap."
        result.warn("out-of-range", message)
    state, t_out, drop = result.state, result.value("t_out"), result.value("pressure_drop")
    if duct.fluid.is_gas(state):
        if known(t_out):  # a gas runs fastest at its hot end
            state = duct.fluid.at(max(t_out, duct.t_in))
        # A long pipe ends at the wall's temperature, so its difference is judged at the inlet.
        check_speed(result, duct.fluid, state.temperature, duct.velocity(state), t_wall - duct.t_stream)
        if known(drop) and drop >= 0.1 * inputs.pressure:
            result.warn(
                "compressible",
                f"The gas loses {figure(100 * drop / inputs.pressure, 3)} % of its pressure, over 10 %, so its density "
                "is not constant and the true loss is higher. Split the pipe into lengths, or check --pressure.",
            )
        return
    check_speed(result, duct.fluid, state.temperature, duct.velocity(state), unknown())
    heating = drop / (state.density * state.specific_heat)
    if known(heating, t_out) and heating > max(0.1 * abs(t_out - duct.t_in), LEAST_HEATING):
        result.warn(
            "out-of-range",
            f"Friction warms the liquid by up to {figure(heating, 2)} K, over 10 % of its change, and this is "
            "left out of the balance. Allow for the pumping power as heat.",
        )


def check_one_temperature(result: Result, duct: Duct, h: float) -> None:
    """A heat rate from one bulk temperature holds only while the fluid's own temperature changes little."""
    t_bulk = result.state.temperature
    units = h * duct.section.perimeter * duct.length / duct.capacity(result.state, t_bulk, t_bulk)
    if known(t_bulk, units) and units > 1:
        result.warn(
            "out-of-range",
            f"This length has {figure(units, 3)} transfer units, above 1, so one bulk temperature cannot "
            "stand for it and the heat rate is too high. Give --t-in in place of --t-bulk.",
        )


def check_ends(result: Result, duct: Duct, Re: float, settled: bool, other_outlet: float) -> None:
    """One mean temperature cannot stand for a duct whose regime changes along it."""
    t_out = result.value("t_out")
    if known(other_outlet):
        result.warn(
            "transition",
            f"The balance also holds with an outlet of {celsius(other_outlet)}, where the warmer fluid is thin "
            "enough to be turbulent. The truth lies between; split the pipe into shorter lengths.",
        )
    elif known(t_out) and 100 < Re < 2e4:
        low, high = sorted(duct.reynolds(duct.fluid.at(t)) for t in (duct.t_in, t_out))
        changes = high > LAMINAR_LIMIT if Re <= LAMINAR_LIMIT else Re >= TURBULENT_LIMIT and low < LAMINAR_LIMIT
        if changes or not settled:
            result.warn(
                "transition",
                f"Re runs from {figure(low)} to {figure(high)} along the pipe, across 2300, so one regime does "
                "not hold throughout. Split the pipe into shorter lengths.",
            )
