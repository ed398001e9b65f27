"""A cylinder or a sphere in a stream, in still fluid, or anything between."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import pi

from convcalc.base.errors import figure
from convcalc.correlations.bodies.cross_flow import (
    DRAG_CRISIS_RE,
    CrossFlow,
    cylinder_drag,
    cylinder_method,
    sphere_drag,
    sphere_method,
)
from convcalc.correlations.catalogue import Family, Law
from convcalc.correlations.natural.surfaces import natural_method
from convcalc.model.inputs import SurfaceInputs
from convcalc.model.methods import BY_NAME, judge, lacks_wall_viscosity, named, plain_name
from convcalc.model.problem import Problem
from convcalc.model.result import product
from convcalc.model.working import (
    Section,
    equations,
    method_section,
    properties_section,
    property_symbols,
    sources_section,
)
from convcalc.physics.fluid import (
    check_speed,
    describe_fluid,
    film_state,
    fluid_for,
    knows_wall_viscosity,
    state_at,
    wall_ratios,
)
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import reynolds_and_velocity
from convcalc.problems.plate import SurfaceResult


class SphereInputs(SurfaceInputs):
    diameter: float | None = None


class CylinderInputs(SphereInputs):
    length: float = 1.0


class BodyResult(SurfaceResult):
    h: float | None
    h_low: float | None
    h_high: float | None
    heat_rate: float | None
    heat_flux: float | None
    t_wall: float | None
    t_film: float | None
    reynolds: float | None
    prandtl: float | None
    nusselt: float | None
    drag: float | None
    drag_coefficient: float | None


@dataclass(frozen=True)
class _Shape:
    family: Family[Law[CrossFlow, float]]
    default: str
    natural: str
    conduction: float
    drag: Callable[[float], float]
    frontal_share: float  # of the surface area


_CYLINDER = _Shape(cylinder_method, "churchill-bernstein", "churchill-chu-cylinder", 0.3, cylinder_drag, 1 / pi)
_SPHERE = _Shape(sphere_method, "whitaker", "churchill-sphere", 2.0, sphere_drag, 1 / 4)


class _Solver:
    def __init__(self, shape: _Shape, inputs: SphereInputs) -> None:
        self.shape, self.inputs, diameter, t_fluid = shape, inputs, inputs.diameter, inputs.t_fluid
        inputs.one_of("t_wall", "heat_flux", "heat_rate")
        surface.check_surface(inputs)
        if diameter is None:
            inputs.refuse(("heat_rate", "emissivity"), "needs --diameter")
        elif isinstance(inputs, CylinderInputs):
            inputs.assume("length")
        self.area = product(pi, diameter, inputs.length if isinstance(inputs, CylinderInputs) else diameter)
        self.is_default = plain_name(inputs.method) in ("auto", "textbook")
        self.method = named(shape.family, shape.default if self.is_default else inputs.method)
        self.fluid = fluid_for(inputs, t_fluid, "t_fluid")
        self.flux = product(inputs.heat_rate, over=self.area) if inputs.heat_flux is None else inputs.heat_flux
        self.t_wall = inputs.t_wall
        if self.flux is not None and t_fluid is not None and self._evaluate(t_fluid + 1) is not None:
            self.t_wall = surface.balance(inputs, self.flux, lambda t_wall: self._evaluate(t_wall) or 0.0)
        else:
            self._evaluate(self.t_wall)

    def _evaluate(self, t_wall: float | None) -> float | None:
        inputs, t_fluid, diameter = self.inputs, self.inputs.t_fluid, self.inputs.diameter
        self.at_stream = self.method.at_stream and inputs.velocity != 0
        self.state = state = film_state(self.fluid, t_fluid, None if self.at_stream else t_wall)
        Re, self.velocity = reynolds_and_velocity(inputs, state, diameter, "diameter")
        wall = self.fluid.at(t_wall) if self.at_stream and t_wall is not None else None
        self.flow = CrossFlow(Re, state.prandtl or 1.0, *wall_ratios(inputs, state, wall))
        self.nusselt = None
        if state.prandtl is not None:
            self.nusselt = self.flow.noted["Nu"] = self.method.function(self.flow) if Re else 0.0
        self.h_forced = self.h = product(self.nusselt, state.conductivity, over=diameter)
        self.mixed = None
        if diameter is not None:
            law = natural_method[self.shape.natural]
            body = surface.Body(lambda rises: law, diameter, "transverse", 4.0, self.shape.conduction)
            self.mixed = surface.mix(inputs, body, self.fluid, t_wall, self.h, state.conductivity)
        if self.mixed:
            self.h = self.mixed.h
            self.nusselt = product(self.h, diameter, over=state.conductivity)
        return self.h


def _compute(shape: _Shape, inputs: SphereInputs) -> BodyResult:
    solver, result = _Solver(shape, inputs), BodyResult()
    state, flow, t_wall, t_fluid, mixed = solver.state, solver.flow, solver.t_wall, inputs.t_fluid, solver.mixed
    flux = None if inputs.emissivity else solver.flux
    if t_wall is not None and t_fluid is not None:
        result.put(t_film=(t_wall + t_fluid) / 2)
        flux = product(solver.h, t_wall - t_fluid) if flux is None else flux
    result.put(h=solver.h, heat_flux=flux, heat_rate=product(flux, solver.area), t_wall=t_wall)
    result.put(reynolds=flow.Re, prandtl=state.prandtl, nusselt=solver.nusselt)
    describe_fluid(result, solver.fluid, state, [t_fluid, t_wall])
    result.regime, result.method = "laminar" if flow.Re < DRAG_CRISIS_RE else "turbulent", solver.method.name
    if flow.Re:
        _put_drag(result, solver)
        if state.prandtl is not None and (not mixed or mixed.share < 1 - surface.NEGLIGIBLE_SHARE):
            judge(result, solver.method, flow.symbols())
            if "wall viscosity" in solver.method.needs and not knows_wall_viscosity(inputs, t_wall):
                lacks_wall_viscosity(result, solver.method, inputs.reynolds is not None)
    if isinstance(inputs, CylinderInputs) and "length" in inputs.stated and inputs.length < 2 * (inputs.diameter or 0):
        message = "--length is under two diameters, but these laws are for a long cylinder and leave out its ends."
        result.warn("out-of-range", f"{message} Compare with a sphere of the same area.")
    if mixed:
        surface.put_mixed(result, inputs, solver.fluid, mixed, solver.velocity)
    radiated = None if t_wall is None else surface.radiated_flux(inputs, t_wall)
    surface.put_radiation(result, inputs, solver.fluid, radiated, solver.area or 0.0)
    result.explainer = partial(_working, solver)
    return result


def _put_drag(result: BodyResult, solver: _Solver) -> None:
    """Drag is mostly pressure, so it takes the stream's properties."""
    inputs, shape = solver.inputs, solver.shape
    stream = state_at(solver.fluid, inputs.t_fluid)
    Re = product(solver.velocity, inputs.diameter, over=stream.kinematic_viscosity) or solver.flow.Re
    coefficient = shape.drag(Re)
    force = product(
        coefficient, stream.density, solver.velocity, solver.velocity, solver.area, shape.frontal_share, over=2
    )
    result.put(drag_coefficient=coefficient, drag=force)
    if Re > DRAG_CRISIS_RE:
        result.warn(
            "out-of-range",
            f"Re = {figure(Re)} is above {figure(DRAG_CRISIS_RE)}, where drag may fall to a quarter, as the surface's "
            "finish decides. Take this drag as an upper bound.",
        )
    check_speed(result, solver.fluid, inputs.t_fluid, solver.velocity, solver.t_wall)


def _working(solver: _Solver, result: BodyResult) -> list[Section]:
    inputs, state, flow, mixed = solver.inputs, solver.state, solver.flow, solver.mixed
    h_name = "h_forced" if mixed else "h"
    symbols = {**property_symbols(state), **flow.symbols(), **flow.noted}
    symbols |= {"U": solver.velocity, "D": inputs.diameter, h_name: solver.h_forced}
    iterated = solver.flux is not None and solver.t_wall is not None
    sections = [
        surface.reference_section(state, inputs.t_fluid, solver.t_wall, iterated, solver.at_stream),
        properties_section(solver.fluid, state),
    ]
    if flow.Re:
        reynolds = equations("Re = the given value" if inputs.reynolds else "Re = U D/nu", symbols)
        regime = f"The boundary layer turns turbulent near Re = {figure(DRAG_CRISIS_RE)}, so it is {result.regime}."
        forced = method_section(
            "Heat transfer", solver.method, "it is the standard law" if solver.is_default else BY_NAME, symbols
        )
        forced.lines.extend(equations(f"{h_name} = Nu k/D  [W/(m^2*K)]", symbols))
        sections += [Section("Reynolds number and regime", [*reynolds, regime]), forced]
    return [
        *sections,
        *surface.mixed_sections(mixed, solver.fluid, inputs.t_fluid, solver.t_wall),
        surface.heat_section(result, inputs, solver.area),
        sources_section(solver.method if flow.Re else None, mixed.method if mixed else None),
    ]


_HEADLINE = ("h", "nusselt", "heat_rate", "t_wall", "reynolds", "drag", "drag_coefficient")
_HELPS = {
    "diameter": "Outside diameter",
    "velocity": "Velocity of the stream; 0 for still fluid",
    "length": "Length of the cylinder; 1 m by default",
    "heat_flux": "Mean heat flux from the wall, radiation included",
    "heat_rate": "Heat rate from the wall, radiation included",
}

CYLINDER = Problem(
    "cylinder",
    "Heat transfer and drag of a horizontal cylinder in cross-flow or still fluid.",
    CylinderInputs,
    BodyResult,
    partial(_compute, _CYLINDER),
    cylinder_method,
    _HEADLINE,
    (
        "--fluid air --diameter 10cm --velocity 8m/s --t-fluid 10C --t-wall 110C",
        "--fluid air --diameter 2.375in --length 20ft --velocity 0 --t-fluid 70F --t-wall 180F --emissivity 0.9",
    ),
    _HELPS,
)
SPHERE = Problem(
    "sphere",
    "Heat transfer and drag of a sphere in a stream or still fluid.",
    SphereInputs,
    BodyResult,
    partial(_compute, _SPHERE),
    sphere_method,
    _HEADLINE,
    (
        "--fluid air --diameter 12mm --velocity 4m/s --t-fluid 27C --t-wall 77C",
        "--fluid water --diameter 20mm --velocity 0 --t-fluid 20C --heat-rate 15W",
    ),
    _HELPS,
)
