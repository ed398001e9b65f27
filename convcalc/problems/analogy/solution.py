"""From friction to heat and mass transfer, and back, whatever the geometry."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from functools import partial
from math import exp, log, sqrt
from typing import Any

from convcalc.base.errors import figure, option
from convcalc.base.numerics import fixed_point
from convcalc.correlations.analogy.classical import Friction, analogy_method
from convcalc.correlations.catalogue import Method
from convcalc.model.inputs import DuctInputs, TransitionInputs, missing
from convcalc.model.methods import BY_NAME, judge, meaningless, named, plain_name, put_film, require
from convcalc.model.result import Result, product
from convcalc.model.working import (
    Section,
    equations,
    method_section,
    property_symbols,
    sources_section,
)
from convcalc.physics.outside import film as surface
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
class Setting:
    """A plate or a pipe, reduced to what an analogy needs."""

    fluid: Source
    state: Properties
    is_pipe: bool
    Re: float = 0.0  # 0 where there is no length
    velocity: float | None = None
    scale: float | None = None  # the length in Re and Nu
    length: float | None = None
    wetted_area: float | None = None
    law: Method | None = None  # of friction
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


class Analogy(ABC):
    """A subclass lays out the setting and calls `transfer`; `finish` then gathers the results."""

    setting: Setting

    def __init__(self, inputs: AnalogyInputs) -> None:
        self.inputs, self.result = inputs, AnalogyResult()
        self.known = inputs.one_of(*_KNOWN)
        inputs.one_of("diffusivity", "schmidt")
        name = plain_name(inputs.method)
        self.is_default, self.is_textbook = name in ("auto", "textbook"), name == "textbook"
        self.method = named(analogy_method, "colburn" if self.is_default else name)

    @abstractmethod
    def solve(self) -> None: ...

    @abstractmethod
    def opening(self) -> list[Section]:
        """The working up to the regime."""

    def _stanton(self, s: float, Pr: float) -> tuple[float, Friction]:
        friction = Friction(s, Pr, self.setting.Re, self.setting.is_pipe, self.Gr / (self.setting.Re or 1.0) ** 3)
        St = self.method.function(friction)
        if not St > 0:
            raise meaningless(analogy_method, self.method, self.setting.Re, Pr)
        return St, friction

    def transfer(self, difference: float | None) -> None:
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
        return [*self.opening(), friction, heat, sources_section(self.method, law)]
