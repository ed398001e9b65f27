"""What every surface in a stream shares: its heat balance, radiation, and natural convection."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from convcalc.base.errors import InputError, NoSolutionError, celsius, figure, option
from convcalc.base.numerics import fixed_point
from convcalc.correlations.catalogue import Law
from convcalc.correlations.natural.surfaces import GRAVITY, UNSTABLE_RATIO, StillFluid, combined, vertical_plate
from convcalc.model.inputs import FlowInputs, SurfaceInputs, missing
from convcalc.model.methods import judge
from convcalc.model.result import Result
from convcalc.model.working import Section, equations, method_section
from convcalc.properties.source import Properties, Source

STEFAN_BOLTZMANN = 5.670374419e-8
NEGLIGIBLE_SHARE = 0.06  # a flow with less than this share of Nu^3 changes h by under 2 %

_COLDEST, _HOTTEST = 1e-3, 1e5


def check_direction(inputs: FlowInputs, gain: float | None) -> None:
    """`gain` has the sign of the heat that the fluid takes up."""
    if inputs.cooling and gain is not None and gain > 0:
        raise InputError("--cooling contradicts the other inputs, which heat the fluid. Leave it out.")


def check_surface(inputs: SurfaceInputs) -> None:
    if inputs.emissivity is None:
        inputs.refuse(("t_surroundings",), "has no effect without --emissivity")
    elif inputs.t_fluid is None:
        raise missing("t_fluid", why=", and --emissivity needs it")
    if inputs.t_wall is not None and inputs.t_fluid is not None:
        check_direction(inputs, inputs.t_wall - inputs.t_fluid)
    check_direction(inputs, inputs.heat_flux or inputs.heat_rate)


def _radiation(inputs: SurfaceInputs, t_wall: float) -> tuple[float, float]:
    """The coefficient of grey-body radiation to large surroundings, and their temperature."""
    around = inputs.t_surroundings or inputs.t_fluid or 0.0
    return (inputs.emissivity or 0.0) * STEFAN_BOLTZMANN * (t_wall + around) * (t_wall**2 + around**2), around


def radiated_flux(inputs: SurfaceInputs, t_wall: float) -> float:
    coefficient, around = _radiation(inputs, t_wall)
    return coefficient * (t_wall - around)


def balance(inputs: SurfaceInputs, flux: float, h_at: Callable[[float], float]) -> float:
    """The wall temperature at which convection and radiation together carry this flux."""
    t_fluid = inputs.t_fluid
    assert t_fluid is not None
    found = t_fluid

    def carrying(t_wall: float) -> float:
        nonlocal found
        t_wall = min(max(t_wall, _COLDEST), _HOTTEST)
        h = max(h_at(t_wall), 1e-12)
        h_radiation, around = _radiation(inputs, t_wall)
        found = t_fluid + (flux + h_radiation * (around - t_fluid)) / (h + h_radiation)
        return min(max(found, _COLDEST), _HOTTEST)

    # Natural convection carries nothing at no temperature difference, so the search starts away from that.
    fixed_point(carrying, t_fluid + (flux > 0) - (flux < 0), 1e-10)
    return check_wall(inputs, found)


def check_wall(inputs: FlowInputs, temperature: float) -> float:
    if _COLDEST < temperature < _HOTTEST:
        return temperature
    cause = next(
        (name for name in ("heat_rate", "heat_flux", "wall_profile", "t_out") if name in inputs.given), "t_wall"
    )
    limit = "below absolute zero" if temperature <= _COLDEST else f"above {figure(_HOTTEST)} K"
    raise NoSolutionError(f"{option(cause)} would need a wall {limit}. Ask for less heat, or raise the flow.")


def put_radiation(result: Result, inputs: SurfaceInputs, fluid: Source, flux: float | None, area: float) -> None:
    """`flux` is the mean radiated flux."""
    if inputs.emissivity is None:
        return
    if flux is None:
        raise missing("t_wall", "heat_flux", "heat_rate", why=", and --emissivity needs the wall's temperature")
    convected = result.results.get("heat_rate")
    result.put(heat_rate_radiation=flux * area, heat_rate_total=None if convected is None else convected + flux * area)
    if inputs.emissivity and (fluid.is_gas is False or (result.state.density or 0) > 400):
        message = "Radiation is reckoned through a clear gas, but liquids absorb it. Leave out --emissivity."
        result.warn("out-of-range", message)


def grashof(fluid: Source, state: Properties, difference: float, length: float) -> float | None:
    """Signed: positive where the fluid at the wall rises."""
    expansion = fluid.expansion(state.temperature or 0.0)
    if expansion is None or state.kinematic_viscosity is None:
        return None
    return GRAVITY * expansion * difference * length**3 / state.kinematic_viscosity**2


def check_density_maximum(result: Result, fluid: Source, t_fluid: float, t_wall: float) -> None:
    ends = fluid.expansion(min(t_fluid, t_wall) - 0.5), fluid.expansion(max(t_fluid, t_wall) + 0.5)
    if ends[0] is not None and ends[1] is not None and ends[0] < 0 < ends[1]:
        result.warn(
            "buoyancy",
            f"Between {celsius(t_fluid)} and {celsius(t_wall)} the expansion coefficient changes sign, as water's does "
            "at 4 °C. The laws of natural convection do not hold there; treat h as rough.",
        )


def check_forced(result: Result, Gr: float | None, Re: float, Pr: float, Nu: float, remedy: str) -> None:
    """Warn if a plate that was treated as purely forced is not."""
    if (
        Gr is not None
        and abs(Gr) > 0.1 * Re**2
        and (vertical_plate(StillFluid(abs(Gr) * Pr, Pr)) / Nu) ** 3 > NEGLIGIBLE_SHARE
    ):
        message = f"Gr/Re² = {figure(abs(Gr) / Re**2, 3)} is above 0.1, so natural convection matters. {remedy}"
        result.warn("buoyancy", message)


class Body(NamedTuple):
    """A surface as natural convection sees it."""

    law: Callable[[bool], Law[StillFluid, float]]  # given whether the fluid at the wall rises
    length: float
    direction: str  # of buoyancy against the stream, unless the user says otherwise
    transverse_exponent: float
    conduction: float = 0.0  # the Nusselt number with no flow of either kind, which must not count twice


@dataclass
class Mixed:
    """Forced and natural convection together."""

    method: Law[StillFluid, float]
    still: StillFluid
    Gr: float
    length: float
    h_forced: float
    h_natural: float
    h: float
    share: float  # of natural convection in the sum of powers
    exponent: float
    direction: str


def mix(
    inputs: SurfaceInputs,
    body: Body,
    fluid: Source,
    t_wall: float | None,
    h_forced: float | None,
    k_forced: float | None,
) -> Mixed | None:
    """None where the inputs do not tell the buoyancy, which is an error if there is no stream either."""
    Gr = None
    if t_wall is not None and inputs.t_fluid is not None:
        film = fluid.at((t_wall + inputs.t_fluid) / 2)
        Gr = grashof(fluid, film, t_wall - inputs.t_fluid, body.length)
    if Gr is None or not film.prandtl or not film.conductivity or h_forced is None or k_forced is None:
        if inputs.velocity != 0:
            return None
        if t_wall is None or inputs.t_fluid is None:
            raise InputError("Still fluid needs --t-fluid and one of --t-wall, --heat-flux or --heat-rate. Give them.")
        raise InputError("Still fluid needs --expansion, --conductivity and --prandtl. Give them, or name a --fluid.")
    method, still = body.law(Gr > 0), StillFluid(abs(Gr) * film.prandtl, film.prandtl)
    Nu = still.noted["Nu"] = method.function(still)
    h_natural = Nu * film.conductivity / body.length
    direction = inputs.buoyancy or body.direction
    exponent = body.transverse_exponent if direction == "transverse" else 3.0
    bases = [
        min(body.conduction * k / body.length, h) for k, h in ((k_forced, h_forced), (film.conductivity, h_natural))
    ]
    forced, natural = h_forced - bases[0], h_natural - bases[1]
    share = natural**exponent / (natural**exponent + forced**exponent) if forced else 1.0
    h = bases[0] + share * (bases[1] - bases[0]) + combined(forced, natural, exponent, direction == "opposing")
    return Mixed(method, still, abs(Gr), body.length, h_forced, h_natural, h, share, exponent, direction)


def put_mixed(result: Result, inputs: SurfaceInputs, fluid: Source, mixed: Mixed, velocity: float | None) -> None:
    viscosity, share = fluid.at(result.results["t_film"]).kinematic_viscosity, mixed.share
    result.put(grashof=mixed.Gr, rayleigh=mixed.still.Ra)
    if velocity and viscosity:
        result.put(richardson=mixed.Gr / (velocity * mixed.length / viscosity) ** 2)
    if share <= NEGLIGIBLE_SHARE:
        return
    assert inputs.t_fluid is not None
    check_density_maximum(result, fluid, inputs.t_fluid, result.results["t_wall"])
    if mixed.Gr:
        judge(result, mixed.method, mixed.still.symbols(), main=False)
    if not velocity:
        result.regime, result.method = "natural", mixed.method.name
        return
    result.put(h_forced=mixed.h_forced, h_natural=mixed.h_natural)
    result.results.pop("h_low", None)
    result.results.pop("h_high", None)
    result.notes.append(f"Natural convection ({mixed.method.name}, {mixed.direction}) is included in h.")
    weaker = min(share, 1 - share)
    if mixed.direction == "opposing" and weaker / (1 - weaker) > UNSTABLE_RATIO**3:
        message = "Buoyancy and the stream nearly cancel, so the flow is unsteady and h uncertain. Change the velocity."
        result.warn("buoyancy", message)
    elif inputs.buoyancy is None and mixed.direction == "aiding" and weaker > NEGLIGIBLE_SHARE:
        message = "Natural convection matters, and is assumed to aid the stream. Say how it acts with --buoyancy."
        result.warn("buoyancy", message)


def mixed_sections(mixed: Mixed | None, fluid: Source, t_fluid: float | None, t_wall: float | None) -> list[Section]:
    if mixed is None or t_fluid is None or t_wall is None:
        return []
    film = fluid.at((t_fluid + t_wall) / 2)
    symbols = {
        **mixed.still.symbols(),
        **mixed.still.noted,
        "g": GRAVITY,
        "beta": abs(fluid.expansion(film.temperature or 0.0) or 0.0),
        "dT": abs(t_wall - t_fluid),
        "L": mixed.length,
        "nu": film.kinematic_viscosity,
        "k": film.conductivity,
        "Gr": mixed.Gr,
        "h_natural": mixed.h_natural,
        "h": mixed.h,
    }
    section = method_section("Natural convection", mixed.method, "", symbols)
    section.lines[1:1] = equations("Gr = g beta dT L^3/nu^2\nRa = Gr Pr", symbols)
    sign = "difference" if mixed.direction == "opposing" else "sum"
    formulas = f"""h_natural = Nu k/L  [W/(m^2*K)]
h = the {sign} of the forced and natural values, each to the power {mixed.exponent:g}  [W/(m^2*K)] {mixed.direction}"""
    section.lines.extend(equations(formulas, symbols))
    return [section]


def heat_section(result: Result, inputs: SurfaceInputs, area: float | None) -> Section:
    found = result.results
    symbols = {
        "q": found.get("heat_flux"),
        "h": found.get("h"),
        "T_w": found.get("t_wall"),
        "T_inf": inputs.t_fluid,
        "Q": found.get("heat_rate"),
        "A": area,
        "Q_rad": found.get("heat_rate_radiation"),
        "sigma": STEFAN_BOLTZMANN,
        "e": inputs.emissivity,
        "T_s": inputs.t_surroundings or inputs.t_fluid,
        "Q_total": found.get("heat_rate_total"),
    }
    formulas = """q = h (T_w - T_inf)  [W/m^2]
Q = q A  [W]
Q_rad = e sigma A (T_w^4 - T_s^4)  [W]
Q_total = Q + Q_rad  [W]"""
    return Section("Heat rate", equations(formulas, symbols))


def reference_section(
    state: Properties, t_fluid: float | None, t_wall: float | None, iterated: bool, at_stream: bool
) -> Section:
    if state.temperature is None:
        return Section("Reference temperature", ["The properties are given, so none is needed."])
    symbols = {"T_ref": state.temperature, "T_inf": t_fluid, "T_w": t_wall}
    if at_stream or t_wall is None or t_fluid is None:
        formula = "T_ref = T_inf  [K] the stream's temperature"
    elif abs((t_fluid + t_wall) / 2 - state.temperature) > 1e-3:
        formula = "T_ref = the film temperature, held at the limit of the fluid's phase or data  [K]"
    else:
        formula = "T_ref = (T_w + T_inf)/2  [K] the film temperature"
    lines = equations(formula, symbols)
    if iterated:
        lines.append("The wall temperature is unknown, so this was iterated; the last pass is shown.")
    return Section("Reference temperature", lines)
