"""A duct's section, and the flow through it."""

from math import log, pi
from typing import NamedTuple

from convcalc.base.errors import InputError, did_you_mean, figure, option, quoted
from convcalc.correlations.catalogue import Law
from convcalc.correlations.duct import shapes
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, TURBULENT_LIMIT, DuctFlow
from convcalc.correlations.duct.friction import default_friction, friction_method, roughness_gain
from convcalc.correlations.duct.shapes import Shape
from convcalc.model.inputs import DuctInputs, SectionInputs, missing
from convcalc.model.methods import meaningless, named, plain_name, require
from convcalc.model.result import Result, product
from convcalc.physics.fluid import GAS_DENSITY, LEAST_HEATING, check_speed, fluid_for, no_viscosity, state_at
from convcalc.properties.source import Properties

SECTION_NAMES = ("diameter", "nps", "height", "gap", "area")
_QUALIFIERS = frozenset(("width", "core_diameter", "heated", "perimeter", "schedule"))
_ROUGH_GAIN = 1.1  # a wall with less friction than this over a smooth one's counts as smooth


class Section(NamedTuple):
    """The sizes are None in dimensionless use."""

    shape: Shape
    diameter: float | None = None  # hydraulic
    area: float | None = None
    perimeter: float | None = None  # heated


def read_section(inputs: SectionInputs) -> Section:
    kind = inputs.one_of(*SECTION_NAMES)
    if not _QUALIFIERS.isdisjoint(inputs.given):
        _check_qualifiers(inputs, kind)
    bore = inputs.diameter if inputs.nps is None else _bore(inputs, inputs.nps)
    if bore is not None:
        if inputs.core_diameter is None:
            return Section(shapes.ROUND, bore, pi / 4 * bore * bore, pi * bore)
        core, heated = inputs.core_diameter, inputs.heated or "inner"
        if core >= bore:
            raise InputError(f"--core-diameter must be less than the bore, {figure(bore)} m. Check both.")
        if heated == "one":
            raise InputError("--heated one does not say which wall of the annulus. Give inner or outer.")
        perimeter = pi * (core * (heated != "outer") + bore * (heated != "inner"))
        return Section(shapes.annulus(core / bore, heated), bore - core, pi / 4 * (bore**2 - core**2), perimeter)
    if inputs.gap is not None:
        if inputs.width is None:
            inputs.width = 1.0
            inputs.assume("width")
        heated = "both" if inputs.heated in (None, "both") else "one"
        return Section(
            shapes.plates(heated), 2 * inputs.gap, inputs.gap * inputs.width, inputs.width * (1 + (heated == "both"))
        )
    if inputs.height is not None:
        if inputs.width is None:
            raise missing("width", why=", and --height needs it")
        short, long = sorted((inputs.width, inputs.height))
        return Section(
            shapes.rectangle(short / long), 2 * short * long / (short + long), short * long, 2 * (short + long)
        )
    if inputs.area is not None:
        area, perimeter = inputs.area, inputs.perimeter or 0.0
        if not perimeter:
            raise missing("perimeter", why=", and --area needs it")
        if perimeter**2 < 0.98 * 4 * pi * area:
            raise InputError(
                "--perimeter is shorter than that of a circle of this --area. Check both, and their units."
            )
        return Section(shapes.general(area, perimeter), 4 * area / perimeter, area, perimeter)
    return Section(shapes.ROUND)


def _check_qualifiers(inputs: SectionInputs, kind: str | None) -> None:
    partners = {
        "width": ("height", "gap"),
        "core_diameter": ("diameter", "nps"),
        "perimeter": ("area",),
        "schedule": ("nps",),
    }
    for name, kinds in partners.items():
        if name in inputs.given and kind not in kinds:
            if kind is None:
                raise missing(*kinds, why=f", and {option(name)} needs it")
            inputs.one_of(kind, name)
    if inputs.core_diameter is None and kind != "gap":
        inputs.refuse(("heated",), "is for an annulus or for parallel plates")


def _bore(inputs: SectionInputs, nps: float) -> float:
    from fluids.piping import schedule_lookup

    name = inputs.schedule.upper().removeprefix("SCH").strip(" .")
    if name not in schedule_lookup:
        hint = did_you_mean(name, schedule_lookup)
        raise InputError(f"--schedule {quoted(inputs.schedule)} is not known.{hint} Try 40, 80, 10S, STD or XS.")
    sizes, bores = schedule_lookup[name][:2]
    if nps not in sizes:
        nearest = sorted(sorted(sizes, key=lambda size: abs(log(size / nps)))[:2])
        raise InputError(
            f"--nps {nps:g} does not exist in schedule {name}. The nearest are {nearest[0]:g} and {nearest[-1]:g}."
        )
    inputs.assume("schedule")
    return float(bores[list(sizes).index(nps)]) / 1000


class Duct:
    """A section with a fluid flowing through it."""

    def __init__(self, inputs: DuctInputs) -> None:
        self.inputs = inputs
        self.section = section = read_section(inputs)
        stated = inputs.one_of("velocity", "mass_flow", "volume_flow", "reynolds")
        if stated is None:
            raise missing("velocity", "mass_flow", "volume_flow", "reynolds")
        if inputs.velocity == 0:
            raise InputError("--velocity must be above zero in a pipe. Give the mean velocity.")
        if section.diameter is None and (stated != "reynolds" or inputs.length or inputs.roughness):
            raise InputError(
                "--diameter is missing. Give it, or --nps, --width and --height, --gap, or --area and --perimeter."
            )
        self.roughness = inputs.roughness / (section.diameter or 1.0)
        if self.roughness >= 0.5:
            raise InputError("--roughness would fill the duct. Check its unit: commercial steel is about 0.045mm.")
        if inputs.t_in is not None:
            inputs.one_of("t_in", "t_bulk")
            self.t_stream: float | None = inputs.t_in
            self.fluid = fluid_for(inputs, inputs.t_in, "t_in")
        elif inputs.t_out is not None:
            raise missing("t_in", why=", and --t-out needs it")
        else:
            self.t_stream = inputs.t_bulk
            self.fluid = fluid_for(inputs, inputs.t_bulk, "t_bulk t_in", "--t-bulk")
        if inputs.t_out is not None:
            self.fluid.check_stream(inputs.t_out, "--t-out")
        self.friction: Law[DuctFlow, float] | None = None
        if inputs.friction != "auto" and plain_name(inputs.friction) not in ("auto", "textbook"):
            self.friction = named(friction_method, inputs.friction)
            require(friction_method, self.friction, roughness=inputs.roughness)
        self._velocity = inputs.velocity or product(inputs.volume_flow, over=section.area)
        self._mass_flux = inputs.mass_flow / (section.area or 1.0) if inputs.mass_flow else None
        if self._velocity:
            self._mass_flux = product(self._velocity, state_at(self.fluid, self.t_stream).density)

    def reynolds(self, state: Properties) -> float:
        diameter = self.section.diameter or 0.0
        if self._mass_flux and state.viscosity:
            return self._mass_flux * diameter / state.viscosity
        if self._velocity and state.kinematic_viscosity:
            return self._velocity * diameter / state.kinematic_viscosity
        if self.inputs.reynolds:
            return self.inputs.reynolds
        if state.viscosity or state.kinematic_viscosity:
            raise missing("density", why=", and the Reynolds number needs it")
        raise no_viscosity()

    def mass_flux(self, state: Properties) -> float | None:
        return self._mass_flux or product(self.inputs.reynolds, state.viscosity, over=self.section.diameter)

    def velocity(self, state: Properties) -> float | None:
        if self._mass_flux and state.density:
            return self._mass_flux / state.density
        return self._velocity or product(self.inputs.reynolds, state.kinematic_viscosity, over=self.section.diameter)

    def capacity(self, state: Properties, t_in: float, t_out: float) -> float | None:
        """Mass flow times the mean specific heat between two temperatures."""
        mass_flux, specific_heat = self._mass_flux or self.mass_flux(state), self.fluid.mean_specific_heat(t_in, t_out)
        if mass_flux and specific_heat and self.section.area:
            return mass_flux * specific_heat * self.section.area
        # rho cp is k Pr/nu, which books often give without the density.
        return product(
            self.velocity(state), self.section.area, state.conductivity, state.prandtl, over=state.kinematic_viscosity
        )

    def flow(self, state: Properties) -> DuctFlow:
        return DuctFlow(self.reynolds(state), state.prandtl or 1.0, self.section.shape, self.roughness)

    def add_friction(self, flow: DuctFlow) -> tuple[Law[DuctFlow, float], dict[str, float]]:
        """Set the flow's friction factor. Returns the law, and its working."""
        law, working = self.friction or default_friction(flow), flow.noted
        flow.noted = {}
        try:
            flow.f = law.function(flow)
        except (ArithmeticError, ValueError, TypeError):  # a library's law may turn complex
            flow.f = 0.0
        noted, flow.noted = flow.noted, working
        if not flow.f > 0:
            raise meaningless(friction_method, law, flow.Re, flow.Pr)
        return law, noted

    def check(self, result: Result, flow: DuctFlow, t_out: float | None, t_wall: float | None) -> None:
        """Warn of the regime, the section and the speed, once the hydraulic results are in."""
        inputs, fluid, state = self.inputs, self.fluid, result.state
        _check_regime(result, flow)
        if inputs.gap and "width" in inputs.stated and (inputs.width or 0.0) < 10 * inputs.gap:
            message = "--width is under ten gaps, but parallel plates have no side walls. Give --height for --gap."
            result.warn("out-of-range", message)
        t_fastest, drop = state.temperature, result.results.get("pressure_drop", 0.0)
        if fluid.is_gas and t_out is not None:  # a gas runs fastest at its hot end
            t_fastest = max(t_out, inputs.t_in or 0.0)
            state = fluid.at(t_fastest)
        is_gas = fluid.is_gas or (fluid.is_gas is None and (state.density or GAS_DENSITY) < GAS_DENSITY)
        # A long pipe ends at the wall's temperature, so its difference is judged at the inlet.
        wall = t_fastest + t_wall - self.t_stream if is_gas and t_fastest and t_wall and self.t_stream else None
        check_speed(result, fluid, t_fastest, self.velocity(state), wall)
        if is_gas and drop >= 0.1 * inputs.pressure:
            result.warn(
                "compressible",
                f"The gas loses {figure(100 * drop / inputs.pressure, 3)} % of its pressure, over 10 %, so its density "
                "is not constant and the true loss is higher. Split the pipe into lengths, or check --pressure.",
            )
        elif not is_gas and t_out is not None and state.density and state.specific_heat:
            heating = drop / (state.density * state.specific_heat)
            if heating > max(0.1 * abs(t_out - (inputs.t_in or 0.0)), LEAST_HEATING):
                result.warn(
                    "out-of-range",
                    f"Friction warms the liquid by up to {figure(heating, 2)} K, over 10 % of its change, and this is "
                    "left out of the balance. Allow for the pumping power as heat.",
                )

    def check_one_temperature(self, result: Result, state: Properties, h: float, length: float) -> None:
        """A heat rate from one bulk temperature holds only while the fluid's own temperature changes little."""
        if state.temperature is not None:
            capacity = self.capacity(state, state.temperature, state.temperature)
            units = product(h, self.section.perimeter, length, over=capacity) or 0.0
            if units > 1:
                result.warn(
                    "out-of-range",
                    f"This length has {figure(units, 3)} transfer units, above 1, so one bulk temperature cannot "
                    "stand for it and the heat rate is too high. Give --t-in in place of --t-bulk.",
                )


def surface_of(flow: DuctFlow) -> str:
    is_rough = flow.roughness and flow.Re > LAMINAR_LIMIT and roughness_gain(flow, flow.Re) > _ROUGH_GAIN
    return "rough" if is_rough else "smooth"


def _check_regime(result: Result, flow: DuctFlow) -> None:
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
