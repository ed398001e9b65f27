"""A duct with a fluid flowing through it."""

from typing import NamedTuple

from convcalc.base.errors import InputError
from convcalc.base.unknown import first_known, known, missing, need, unknown
from convcalc.correlations.catalogue import Law, Symbols
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.duct.friction import default_friction, friction_method, roughness_gain
from convcalc.model.methods import chosen, meaningless, require
from convcalc.physics.duct.section import CrossSection, read_section
from convcalc.physics.fluid import fluid_for, no_viscosity
from convcalc.physics.inputs import DuctInputs
from convcalc.properties.source import Properties, Source

_ROUGH_GAIN = 1.1  # a wall with less friction than this over a smooth one's counts as smooth


class Friction(NamedTuple):
    law: Law[DuctFlow, float]
    f: float
    noted: dict[str, float]


class Duct(NamedTuple):
    section: CrossSection
    length: float
    roughness: float  # over the diameter
    fluid: Source
    t_stream: float  # at the inlet, or throughout
    t_in: float
    t_out: float
    given_mass_flux: float
    given_velocity: float
    given_reynolds: float
    friction_law: Law[DuctFlow, float] | None  # where one is named

    def reynolds(self, state: Properties) -> float:
        diameter = self.section.diameter
        if known(self.given_mass_flux, state.viscosity):
            return self.given_mass_flux * diameter / state.viscosity
        Re = first_known(self.given_reynolds, self.given_velocity * diameter / state.kinematic_viscosity)
        if known(Re):
            return Re
        if known(state.viscosity) or known(state.kinematic_viscosity):
            raise missing("density", why="the Reynolds number needs it")
        raise no_viscosity()

    def mass_flux(self, state: Properties) -> float:
        if known(self.given_reynolds):
            return self.given_reynolds * state.viscosity / self.section.diameter
        return self.given_mass_flux

    def velocity(self, state: Properties) -> float:
        if known(self.given_reynolds):
            return self.given_reynolds * state.kinematic_viscosity / self.section.diameter
        return first_known(self.given_mass_flux / state.density, self.given_velocity)

    def capacity(self, state: Properties, t_in: float, t_out: float) -> float:
        """Mass flow times the mean specific heat between two temperatures."""
        per_area = self.mass_flux(state) * self.fluid.mean_specific_heat(t_in, t_out)
        if not known(per_area):  # rho cp is k Pr/nu, which books often give without the density
            implied = self.velocity(state) * state.conductivity * state.prandtl / state.kinematic_viscosity
            per_area = first_known(per_area, implied)
        return per_area * self.section.area

    def friction(self, flow: DuctFlow) -> Friction:
        law, fresh = self.friction_law or default_friction(flow), DuctFlow(flow.Re, flow.Pr, flow.shape, flow.roughness)
        try:
            if (f := law.function(fresh)) > 0:
                return Friction(law, f, fresh.noted)
        except (ArithmeticError, ValueError, TypeError):  # a library's law may turn complex
            pass
        raise meaningless(friction_method, law, flow.Re, flow.Pr)


def read_duct(inputs: DuctInputs, t_bulk: float) -> Duct:
    section, stated = read_section(inputs), inputs.one_of("velocity", "mass_flow", "volume_flow", "reynolds")
    if not stated:
        raise missing("velocity", "mass_flow", "volume_flow", "reynolds")
    if inputs.velocity == 0:
        raise InputError("--velocity must be above zero in a pipe. Give the mean velocity.")
    if not known(section.diameter) and (stated != "reynolds" or known(inputs.length) or inputs.roughness):
        raise InputError(
            "--diameter is missing. Give it, or --nps, --width and --height, --gap, or --area and --perimeter."
        )
    roughness = inputs.roughness / section.diameter if inputs.roughness else 0.0
    if roughness >= 0.5:
        raise InputError("--roughness would fill the duct. Check its unit: commercial steel is about 0.045mm.")
    inputs.one_of("t_in", "t_bulk")
    if known(inputs.t_out):
        need(inputs.t_in, "--t-out needs it")
    t_stream = first_known(unknown("t_bulk", "t_in"), inputs.t_in, t_bulk)
    fluid = fluid_for(inputs, t_stream, "--t-in" if known(inputs.t_in) else "--t-bulk")
    if known(inputs.t_out):
        fluid.check_stream(inputs.t_out, "--t-out")
    if law := chosen(friction_method, inputs.friction, ("auto", "textbook")):
        require(friction_method, law, roughness=roughness > 0)
    velocity = first_known(inputs.velocity, inputs.volume_flow / section.area)
    mass_flux = velocity * fluid.at(t_stream).density if known(velocity) else inputs.mass_flow / section.area
    ends = t_stream, inputs.t_in, inputs.t_out
    return Duct(section, inputs.length, roughness, fluid, *ends, mass_flux, velocity, inputs.reynolds, law)


def duct_symbols(flow: DuctFlow) -> Symbols:
    is_rough = flow.roughness and flow.Re > LAMINAR_LIMIT and roughness_gain(flow, flow.Re) > _ROUGH_GAIN
    return {**flow.symbols(), "surface": "rough" if is_rough else "smooth"}
