"""From friction to heat and mass transfer, and back, on a plate or in a pipe."""

from dataclasses import dataclass, field
from functools import partial
from math import exp, expm1, log, log1p, sqrt
from typing import Any

from convcalc.base.errors import InputError, NoSolutionError, figure, option
from convcalc.base.numerics import fixed_point
from convcalc.correlations.analogies import Friction, analogy_method
from convcalc.correlations.catalogue import Method
from convcalc.correlations.station import Station
from convcalc.problems import pipe_views, surface
from convcalc.problems.duct import SECTION_NAMES, Duct, surface_of
from convcalc.problems.fluid import check_speed, describe_fluid, fluid_for, state_at
from convcalc.problems.inputs import DuctInputs, TransitionInputs, missing
from convcalc.problems.methods import BY_NAME, judge, meaningless, named, plain_name, put_film, require
from convcalc.problems.problem import Problem
from convcalc.problems.result import Result, product
from convcalc.problems.stream import (
    check_thin_layer,
    check_transition,
    critical_reynolds,
    layer_at,
    plate_regime,
    regime_text,
    reynolds_and_velocity,
    roughness_reynolds,
    station_symbols,
)
from convcalc.problems.working import (
    Section,
    equations,
    method_section,
    properties_section,
    property_symbols,
    sources_section,
)
from convcalc.properties.source import Properties, Source

_KNOWN = ("drag", "cf", "f_darcy", "wall_shear", "pressure_drop", "h")


class AnalogyInputs(DuctInputs, TransitionInputs):
    sides: float = 1.0
    t_fluid: float | None = None
    drag: float | None = None
    cf: float | None = None
    f_darcy: float | None = None
    wall_shear: float | None = None
    pressure_drop: float | None = None
    h: float | None = None
    diffusivity: float | None = None
    schmidt: float | None = None


class AnalogyResult(Result):
    h: float | None
    h_low: float | None
    h_high: float | None
    heat_rate: float | None
    length: float | None
    t_out: float | None
    stanton: float | None
    j_factor: float | None
    nusselt: float | None
    reynolds: float | None
    prandtl: float | None
    cf: float | None
    f_darcy: float | None
    drag: float | None
    wall_shear: float | None
    pressure_drop: float | None
    schmidt: float | None
    sherwood: float | None
    h_mass: float | None
    film_thickness: float | None
    roll_frequency: float | None


@dataclass
class _Setting:
    """A plate or a pipe, reduced to what an analogy needs."""

    fluid: Source
    state: Properties
    is_pipe: bool
    Re: float = 0.0  # 0 where there is no length
    velocity: float | None = None
    scale: float | None = None  # the length in Re and Nu
    length: float | None = None
    wetted_area: float | None = None
    law: Method[Any, Any] | None = None  # of friction
    law_cf: float | None = None
    usual_cf: tuple[float, float] | None = None  # the least and the most that skin friction on a smooth wall can be
    symbols: dict[str, Any] = field(default_factory=dict)

    @property
    def dynamic_pressure(self) -> float | None:
        return product(self.state.density, self.velocity, self.velocity, over=2)

    @property
    def heat_capacity_flux(self) -> float | None:
        """rho cp U, by whichever properties there are."""
        state = self.state
        from_reynolds = product(self.Re or None, state.prandtl, state.conductivity, over=self.scale)
        from_diffusivity = product(state.conductivity, state.prandtl, self.velocity, over=state.kinematic_viscosity)
        return product(state.density, state.specific_heat, self.velocity) or from_reynolds or from_diffusivity


class _Analogy:
    def __init__(self, inputs: AnalogyInputs) -> None:
        self.inputs, self.result = inputs, AnalogyResult()
        self.known = inputs.one_of(*_KNOWN)
        inputs.one_of("diffusivity", "schmidt")
        name = plain_name(inputs.method)
        self.is_default, self.is_textbook = name in ("auto", "textbook"), name == "textbook"
        self.method = named(analogy_method, "colburn" if self.is_default else name)
        self.opening: list[Section] = []

    def solve_plate(self) -> None:
        inputs, result, t_fluid, t_wall = self.inputs, self.result, self.inputs.t_fluid, self.inputs.t_wall
        pipe_only = ("core_diameter", "heated", "perimeter", "schedule", "mass_flow", "volume_flow", "pressure_drop")
        inputs.refuse((*pipe_only, "t_bulk", "t_in", "t_out", "friction"), "is for a pipe, which needs --diameter")
        if inputs.velocity == 0:
            raise InputError("--velocity must be above zero for an analogy. For still fluid, use plate --orientation.")
        fluid = fluid_for(inputs, t_fluid, "t_fluid")
        difference = None if t_wall is None or t_fluid is None else t_wall - t_fluid
        state = state_at(fluid, t_fluid if t_fluid is None else t_fluid + (difference or 0.0) / 2)
        self.setting = setting = _Setting(fluid, state, False, velocity=inputs.velocity)
        if self.known == "drag" and inputs.length is None:
            self._find_length()
            result.notes.append(f"The length is that of a {'square ' * (inputs.width is None)}plate with this drag.")
        elif inputs.length or inputs.reynolds or self.known is None:
            self._lay_plate(inputs.length)
        elif inputs.velocity is None and self.known not in ("cf", "f_darcy"):
            raise missing("velocity")
        self._transfer(difference)
        result.put(heat_rate=product(self.h, setting.wetted_area, difference))
        describe_fluid(result, fluid, state, [t_fluid, t_wall])
        if setting.Re:
            check_thin_layer(result, setting.Re, state.prandtl)
            if self.known is None or (self.known == "drag" and inputs.length is None):
                check_transition(result, inputs, self.end)
            if difference and setting.length and state.prandtl and self.St:
                Gr, Nu = surface.grashof(fluid, state, difference, setting.length), self.St * setting.Re * state.prandtl
                surface.check_forced(
                    result, Gr, setting.Re, state.prandtl, Nu, "Use plate --orientation to include it."
                )
        check_speed(result, fluid, t_fluid, setting.velocity, t_wall)

    def plate_opening(self) -> list[Section]:
        inputs, setting = self.inputs, self.setting
        sections = [
            surface.reference_section(setting.state, inputs.t_fluid, inputs.t_wall, False, False),
            properties_section(setting.fluid, setting.state),
        ]
        if setting.Re:
            symbols = {**property_symbols(setting.state), "Re": setting.Re, "U": setting.velocity, "L": setting.length}
            flow = equations("Re = the given value" if inputs.reynolds else "Re = U L/nu", symbols)
            sections.append(
                Section("Reynolds number and regime", [*flow, regime_text(self.end, plate_regime(self.end))])
            )
        return sections

    def _lay_plate(self, length: float | None) -> None:
        inputs, setting = self.inputs, self.setting
        setting.Re, setting.velocity = reynolds_and_velocity(inputs, setting.state, length)
        setting.scale = setting.length = length
        width = inputs.width or (length if inputs.length is None else 1.0)
        setting.wetted_area = product(length, width, inputs.sides)
        roughness = roughness_reynolds(inputs, setting.Re, length)
        gradual = inputs.turbulence is not None
        self.end = end = Station(setting.Re, 1.0, critical_reynolds(inputs), gradual=gradual, Re_roughness=roughness)
        setting.law, layer = layer_at(end, "textbook" if self.is_textbook else "auto")
        setting.law_cf, laminar = layer.cf_mean, 1.328 / sqrt(setting.Re)
        setting.usual_cf = laminar, max(laminar, layer_at(Station(setting.Re, 1.0, 0.0), "auto")[1].cf_mean)
        setting.symbols = station_symbols(end, plate_regime(end)) | {"Cf": layer.cf, "delta/x": layer.delta}

    def _find_length(self) -> None:
        setting, drag = self.setting, self.inputs.drag or 0.0
        if setting.dynamic_pressure is None or self.inputs.reynolds:
            raise missing("length", why=": without it, --drag needs --velocity and the fluid's density")

        def needed(log_length: float) -> float:
            self._lay_plate(exp(log_length))
            found = product(setting.law_cf, setting.dynamic_pressure, setting.wetted_area) or 0.0
            return log_length + log(drag / found) / 2

        fixed_point(needed, 0.0, 1e-11)

    def solve_pipe(self) -> None:
        inputs, result = self.inputs, self.result
        inputs.refuse(("sides", "re_critical", "turbulence", "tripped"), "is for a plate, not a pipe")
        if inputs.one_of("t_fluid", "t_bulk", "t_in") == "t_fluid":
            inputs.t_bulk = inputs.t_fluid
        self.duct = duct = Duct(inputs)
        t_in, t_wall, self.t_out = inputs.t_in, inputs.t_wall, inputs.t_out
        area = product(duct.section.perimeter, inputs.length)
        if t_in is not None and self.t_out is None and t_wall is not None and area:

            def outlet(t_out: float) -> float:
                self._lay_pipe((t_in + t_out) / 2)
                units = product(self.h, area, over=duct.capacity(self.setting.state, t_in, t_out))
                self.t_out = None if units is None else t_in - (t_wall - t_in) * expm1(-units)
                return self.t_out or t_in

            fixed_point(outlet, t_in)
            duct.fluid.check_stream(self.t_out or t_in, "The outlet temperature")
        else:
            self._lay_pipe(duct.t_stream if t_in is None or self.t_out is None else (t_in + self.t_out) / 2)
        self._put_pipe_heat(area)
        describe_fluid(result, duct.fluid, self.setting.state, [duct.t_stream, self.t_out, t_wall])

    def _put_pipe_heat(self, area: float | None) -> None:
        inputs, setting, duct = self.inputs, self.setting, self.duct
        t_in, t_out, t_wall = inputs.t_in, self.t_out, inputs.t_wall
        if t_in is None or t_out is None:
            if t_wall is not None and duct.t_stream is not None:
                self.result.put(heat_rate=product(self.h, area, t_wall - duct.t_stream))
                duct.check_one_temperature(self.result, setting.state, self.h or 0.0, inputs.length or 0.0)
            return
        capacity = duct.capacity(setting.state, t_in, t_out)
        self.result.put(t_out=t_out, heat_rate=product(capacity, t_out - t_in))
        if t_wall is not None and inputs.t_out is not None:
            if t_wall == t_in or not 0 < (t_out - t_in) / (t_wall - t_in) < 1:
                raise NoSolutionError(
                    "--t-out must lie between --t-in and the wall's temperature, --t-wall. Check them."
                )
            units = -log1p(-(t_out - t_in) / (t_wall - t_in))
            measured = product(units, capacity, over=area)
            if measured and self.h and abs(measured / self.h - 1) > 0.05:
                message = f"The temperatures imply h = {figure(measured)} W/(m²·K), over 5 % from the analogy's"
                self.result.warn(
                    "inconsistent", f"{message}. The heat rate is theirs; leave out --t-out to predict it."
                )
            if inputs.length is None:
                setting.length = product(units, capacity, over=product(self.h, duct.section.perimeter))
                setting.wetted_area = product(4, duct.section.area, setting.length, over=setting.scale)

    def _lay_pipe(self, t_bulk: float | None) -> None:
        duct, length = self.duct, self.inputs.length
        state = state_at(duct.fluid, t_bulk)
        self.flow = flow = duct.flow(state)
        law, noted = duct.add_friction(flow)
        diameter, cf = duct.section.diameter, flow.f / 4
        wetted = product(4, duct.section.area, length, over=diameter)
        symbols = flow.symbols() | noted | {"surface": surface_of(flow)}
        self.setting = _Setting(
            duct.fluid, state, True, flow.Re, duct.velocity(state), diameter, length, wetted, law, cf, (cf, cf), symbols
        )
        self._transfer(None if t_bulk is None or self.inputs.t_wall is None else self.inputs.t_wall - t_bulk)

    def _stanton(self, s: float, Pr: float) -> tuple[float, Friction]:
        friction = Friction(s, Pr, self.setting.Re, self.setting.is_pipe, self.Gr / (self.setting.Re or 1.0) ** 3)
        St = self.method.function(friction)
        if not St > 0:
            raise meaningless(analogy_method, self.method, self.setting.Re, Pr)
        return St, friction

    def _transfer(self, difference: float | None) -> None:
        setting, Pr = self.setting, self.setting.state.prandtl
        surface.check_direction(self.inputs, difference)
        require(analogy_method, self.method, reynolds=setting.Re)
        self.Gr = 0.0
        if setting.is_pipe and difference and setting.scale:
            self.Gr = abs(surface.grashof(setting.fluid, setting.state, difference, setting.scale) or 0.0)
        self.cf = self._friction()
        self.St: float | None = None
        self.friction = Friction(self.cf / 2, 1.0, setting.Re, setting.is_pipe)
        if Pr is not None:
            self.St, self.friction = self._stanton(self.cf / 2, Pr)
        self.h = self.inputs.h or product(self.St, setting.heat_capacity_flux)

    def _friction(self) -> float:
        """The mean cf, from whatever is known."""
        inputs, setting, Pr = self.inputs, self.setting, self.setting.state.prandtl
        if self.known is None:
            return setting.law_cf or 0.0
        if inputs.h is not None:
            wanted = product(inputs.h, over=setting.heat_capacity_flux)
            if wanted is None or Pr is None:
                raise missing(
                    "fluid", "prandtl", "specific_heat", why=", and --h needs Pr and the fluid's heat capacity"
                )
            found = 0.0

            def needed(log_s: float) -> float:
                nonlocal found
                found = exp(log_s)
                return log_s + log(wanted / self._stanton(found, Pr)[0])

            fixed_point(needed, log(wanted * Pr ** (2 / 3)), 1e-11)
            return 2 * found
        shear = (
            inputs.wall_shear
            or product(inputs.drag, over=setting.wetted_area)
            or product(inputs.pressure_drop, setting.scale, over=product(4, setting.length))
        )
        cf = inputs.cf or product(inputs.f_darcy, over=4) or product(shear, over=setting.dynamic_pressure)
        if cf is None:
            raise missing(
                *(("density", "velocity") if shear else ("length",)), why=f", and {option(self.known)} needs it"
            )
        return cf

    def finish(self) -> AnalogyResult:
        inputs, result, setting, St, cf = self.inputs, self.result, self.setting, self.St, self.cf
        state, Re, shear = setting.state, setting.Re or None, product(cf, setting.dynamic_pressure)
        result.put(
            h=self.h, length=setting.length, stanton=St, reynolds=Re, prandtl=state.prandtl, cf=cf, f_darcy=4 * cf
        )
        result.put(
            j_factor=product(St, state.prandtl and state.prandtl ** (2 / 3)), nusselt=product(St, Re, state.prandtl)
        )
        result.put(wall_shear=shear, drag=product(shear, setting.wetted_area))
        if setting.is_pipe:
            result.put(pressure_drop=product(4, shear, setting.length, over=setting.scale))
            self.duct.check(result, self.flow, self.t_out, inputs.t_wall)
        Sc = inputs.schmidt or product(state.kinematic_viscosity, over=inputs.diffusivity)
        if inputs.diffusivity and Sc is None:
            raise missing("fluid", "kinematic_viscosity", why=", and --diffusivity needs the viscosity")
        if Sc is not None:
            St_mass = self._stanton(cf / 2, Sc)[0]
            result.put(schmidt=Sc, sherwood=product(St_mass, Re, Sc), h_mass=product(St_mass, setting.velocity))
        viscous_length = product(setting.scale, over=product(Re, sqrt(cf / 2)))
        put_film(result, self.friction.noted, viscous_length, product(state.kinematic_viscosity, over=state.prandtl))
        result.regime = setting.symbols.get("regime")
        symbols = {**self.friction.symbols(), "Pr": state.prandtl, "Sc": Sc}
        judge(result, self.method, symbols | {"regime": result.regime, "surface": setting.symbols.get("surface")})
        self._check_friction()
        result.explainer = partial(self._working, symbols)
        return result

    def _check_friction(self) -> None:
        result, setting, cf = self.result, self.setting, self.cf
        if setting.is_pipe and result.regime == "laminar":
            result.range_faults = [*result.range_faults, "no analogy holds in a laminar pipe"]
            message = (
                f"No analogy holds in a laminar pipe, and Re = {figure(setting.Re)} is below 2300. Use pipe instead."
            )
            result.warn("out-of-range", message)
        if self.known is None:
            if setting.is_pipe and setting.law is not None:
                judge(result, setting.law, setting.symbols, main=False)
        elif setting.usual_cf is not None:
            least, most = setting.usual_cf
            comparison = f"{option(self.known)} means cf = {figure(cf)}, but this flow has"
            mix_up = "f_darcy is four times cf; check which you have."
            if cf > 1.3 * most:
                cause = "Analogies hold for skin friction only, not for form drag, fittings or roughness."
                result.warn("out-of-range", f"{comparison} at most about {figure(most, 3)}. {cause} {mix_up}")
            elif cf < 0.7 * least and result.regime != "transitional":
                result.warn("inconsistent", f"{comparison} at least about {figure(least, 3)}. {mix_up}")

    def _working(self, symbols: dict[str, Any], result: Result) -> list[Section]:
        setting, found = self.setting, result.results
        if setting.is_pipe:
            opening = pipe_views.opening_sections(self.duct, setting.state, self.t_out, setting.Re, result.regime)
        else:
            opening = self.plate_opening()
        values = {**property_symbols(setting.state), **symbols, **self.friction.noted, "Gr": self.Gr, "St": self.St}
        values |= {
            "cf": self.cf,
            "U": setting.velocity,
            "h": self.h,
            "Nu": found.get("nusselt"),
            "Sh": found.get("sherwood"),
        }
        values |= {
            "F": found.get("drag"),
            "A": setting.wetted_area,
            "tau": found.get("wall_shear"),
            "L": setting.length,
        }
        values |= {"D": setting.scale, "dp": found.get("pressure_drop"), "f": 4 * self.cf}
        origin = {
            "drag": "2 F/(rho U^2 A)",
            "wall_shear": "2 tau/(rho U^2)",
            "pressure_drop": "dp D/(2 L rho U^2)",
            "f_darcy": "f/4",
            "cf": "the given value",
            "h": "the value for which the analogy gives this h",
        }
        law = setting.law if self.known is None or (self.known == "drag" and not self.inputs.length) else None
        friction = method_section("Friction", law, "", setting.symbols) if law else Section("Friction", [])
        friction.lines.extend(
            equations(f"cf = {origin.get(self.known or '', 'the mean by that law')}\ns = cf/2", values)
        )
        heat = method_section("Analogy", self.method, "it is the usual one" if self.is_default else BY_NAME, values)
        formulas = "Nu = St Re Pr\nh = St rho cp U  [W/(m^2*K)]\nSh = the same analogy, with Sc for Pr"
        heat.lines.extend(equations(formulas, values))
        return [*opening, friction, heat, sources_section(self.method, law)]


def compute(inputs: AnalogyInputs) -> AnalogyResult:
    analogy = _Analogy(inputs)
    if any(name in inputs.given for name in SECTION_NAMES):
        analogy.solve_pipe()
    else:
        analogy.solve_plate()
    return analogy.finish()


ANALOGY = Problem(
    "analogy",
    "From friction to heat and mass transfer, and back. A pipe if it has a diameter, else a plate.",
    AnalogyInputs,
    AnalogyResult,
    compute,
    analogy_method,
    headline=("h", "nusselt", "stanton", "sherwood", "cf", "heat_rate", "drag", "reynolds"),
    examples=(
        "--fluid air --velocity 30m/s --t-fluid 25C --t-wall 95C --drag 10.5N --tripped",
        "--fluid water --t-bulk 40C --diameter 25mm --length 10m --velocity 2m/s --pressure-drop 15kPa",
        "--fluid air --velocity 3m/s --length 0.5m --t-fluid 25C --h 9.5W/m2K --diffusivity 2.5e-5m2/s",
    ),
    helps={
        "width": "Width of a plate (1 m, or square if the length is found) or of a duct",
        "drag": "Drag by skin friction; without --length, that is found from it",
        "schmidt": "Schmidt number; adds mass transfer",
    },
    shows_all_methods=True,
)
