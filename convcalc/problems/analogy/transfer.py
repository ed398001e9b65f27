"""From friction to heat transfer, and back, whatever the geometry."""

from math import exp, log
from types import MappingProxyType
from typing import NamedTuple

from convcalc.base.errors import option
from convcalc.base.numerics import fixed_point
from convcalc.base.unknown import first_known, known, need, unknown
from convcalc.correlations.analogy.classical import Friction, analogy_method
from convcalc.correlations.catalogue import Method, Symbols
from convcalc.model.methods import meaningless, require
from convcalc.physics.duct.flow import Duct
from convcalc.problems.analogy.given import Analogy
from convcalc.properties.source import Properties


class Setting(NamedTuple):
    """A plate or a pipe, reduced to what an analogy needs."""

    state: Properties
    velocity: float
    Re: float = unknown("length")
    scale: float = unknown("length")  # the length in Re and Nu
    length: float = unknown("length")
    wetted_area: float = unknown("length")
    law: Method | None = None  # of friction
    law_cf: float = unknown("length")
    usual_cf: tuple[float, float] = (unknown(), unknown())  # the least and the most skin friction on a smooth wall
    symbols: Symbols = MappingProxyType({})
    Gr: float = 0.0  # where buoyancy is known to stir the film

    @property
    def dynamic_pressure(self) -> float:
        return self.state.density * self.velocity**2 / 2

    @property
    def heat_capacity_flux(self) -> float:
        """rho cp U, by whichever properties there are."""
        state = self.state
        return first_known(
            state.density * state.specific_heat * self.velocity,
            self.Re * state.prandtl * state.conductivity / self.scale,
            state.conductivity * state.prandtl * self.velocity / state.kinematic_viscosity,
        )


class Transfer(NamedTuple):
    cf: float
    stanton: float
    h: float
    friction: Friction  # with the analogy's working


def stanton(analogy: Analogy, setting: Setting, s: float, Pr: float) -> tuple[float, Friction]:
    buoyancy = setting.Gr / setting.Re**3 if setting.Gr else 0.0
    friction = Friction(s, Pr, setting.Re, isinstance(analogy.geometry, Duct), buoyancy)
    St = analogy.method.function(friction) if known(Pr) else Pr
    if known(St) and not St > 0:
        raise meaningless(analogy_method, analogy.method, setting.Re, Pr)
    return St, friction


def transfer(analogy: Analogy, setting: Setting) -> Transfer:
    require(analogy_method, analogy.method, reynolds=known(setting.Re))
    cf = _friction_for_h(analogy, setting) if analogy.stated == "h" else _friction(analogy, setting)
    St, friction = stanton(analogy, setting, cf / 2, setting.state.prandtl)
    return Transfer(cf, St, analogy.value if analogy.stated == "h" else St * setting.heat_capacity_flux, friction)


def _friction(analogy: Analogy, setting: Setting) -> float:
    """The mean cf."""
    value, pressure = analogy.value, setting.dynamic_pressure
    cf = {
        "": setting.law_cf,
        "cf": value,
        "f_darcy": value / 4,
        "wall_shear": value / pressure,
        "drag": value / setting.wetted_area / pressure,
        "pressure_drop": value * setting.scale / (4 * setting.length) / pressure,
    }[analogy.stated]
    return need(cf, f"{option(analogy.stated)} needs it")


def _friction_for_h(analogy: Analogy, setting: Setting) -> float:
    wanted, Pr = analogy.value / setting.heat_capacity_flux, setting.state.prandtl
    need(wanted * Pr, "--h needs Pr and the fluid's heat capacity")

    def step(log_s: float) -> tuple[float, float]:
        return log_s + log(wanted / stanton(analogy, setting, exp(log_s), Pr)[0]), 2 * exp(log_s)

    return fixed_point(step, log(wanted * Pr ** (2 / 3)), 1e-11)[0]
