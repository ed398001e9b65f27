"""The boundary layer on a plate or a wedge: its thicknesses, and velocity and temperature within it."""

from collections.abc import Callable
from functools import partial
from math import sqrt
from typing import Any

from convcalc.base.errors import InputError, NoSolutionError
from convcalc.base.numerics import find_root, gauss, integrate, spaced
from convcalc.correlations.catalogue import Law
from convcalc.correlations.plate import similarity
from convcalc.correlations.plate.layers import Layer, default_layer, layer_method
from convcalc.correlations.plate.station import Station
from convcalc.model.inputs import missing
from convcalc.model.methods import BY_NAME, judge, named, plain_name, require
from convcalc.model.problem import Problem
from convcalc.model.result import Axis, Panel, Series, product
from convcalc.model.working import (
    Section,
    equations,
    method_section,
    properties_section,
    property_symbols,
    sources_section,
)
from convcalc.physics.fluid import check_speed, describe_fluid, film_state, fluid_for
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import (
    check_thin_layer,
    check_transition,
    critical_reynolds,
    regime_text,
    reynolds_and_velocity,
    roughness_reynolds,
    station_symbols,
    transition_position,
    wedge_exponent,
)
from convcalc.problems.boundary_layer.given import USUAL_EDGE, LayerInputs, LayerResult, put_friction
from convcalc.units import dimensions as dim


class _Solver:
    def __init__(self, inputs: LayerInputs) -> None:
        self.inputs, t_fluid, t_wall, x = inputs, inputs.t_fluid, inputs.t_wall, inputs.x
        name = plain_name(inputs.method)
        self._named = None if name == "auto" else named(layer_method, name)
        if self._named:
            require(layer_method, self._named, roughness=inputs.roughness)
        if inputs.velocity == 0:
            raise InputError("--velocity must be above zero for a boundary layer. Give the stream's velocity.")
        if x is None and inputs.reynolds:
            inputs.refuse(("y", "y_plus", "unheated_length"), "needs --x")
        self.fluid = fluid_for(inputs, t_fluid, "t_fluid")
        self.state = film_state(self.fluid, t_fluid, t_wall)
        Re, self.velocity = reynolds_and_velocity(inputs, self.state, x, "x")
        self.station = Station(
            Re,
            self.state.prandtl or 1.0,
            critical_reynolds(inputs),
            gradual=inputs.turbulence is not None,
            flux=inputs.wall == "flux",
            m=wedge_exponent(inputs, inputs.wedge_angle, name),
            Re_roughness=roughness_reynolds(inputs, Re, x),
        )
        self.method, self.reason = self.choose(self.station)
        self.layer = self.method.function(self.station)
        self.unheated = inputs.unheated_length / (x or 1.0)

    def choose(self, station: Station) -> tuple[Law[Station, Layer], str]:
        return (self._named, BY_NAME) if self._named else default_layer(station)

    def upstream(self, share: float) -> Layer:
        station = self.station.moved(share)
        method = self.choose(station)[0]
        if self.station.turbulent and not station.turbulent and not method.covers("laminar"):
            method = layer_method["exact"]
        return method.function(station)

    def edge_share(self, profile: Callable[[float], float]) -> float:
        """The height at which a profile reaches --edge, over the method's own thickness."""
        edge = self.inputs.edge
        return 1.0 if edge == USUAL_EDGE else find_root(lambda s: profile(s) - edge, 0.0, 10.0)

    def thicknesses(self, layer: Layer, share: float = 1.0) -> tuple[float, float | None]:
        """delta and delta_t over the distance from the leading edge, at this share of x."""
        delta = layer.delta * self.edge_share(layer.velocity)
        if self.state.prandtl is None or self.unheated >= share:
            return delta, None
        return delta, layer.thermal_thickness(self.unheated / share, self.station.m) * self.edge_share(
            layer.temperature_behind(self.unheated / share)
        )

    def temperature(self, height: float) -> float | None:
        """At this height over x."""
        t_fluid, t_wall = self.inputs.t_fluid, self.inputs.t_wall
        if t_fluid is None or t_wall is None or self.state.prandtl is None:
            return None
        if self.unheated >= 1:
            return t_fluid
        thickness = self.layer.thermal_thickness(self.unheated, self.station.m)
        return t_wall + (t_fluid - t_wall) * self.layer.temperature_behind(self.unheated)(height / thickness)

    def normal_velocity(self, height: float) -> float:
        """v/U at this height over x."""
        station = self.station
        if self.method.name == "exact":
            eta = height * sqrt(station.Re)
            F, u = similarity.velocity_layer(station.m).at(eta)
            return ((1 - station.m) * eta * u - (1 + station.m) * F) / (2 * sqrt(station.Re))
        # By continuity, v is the rate at which the layer below this height falls further behind the stream.
        share = 1 - 1e-5
        if station.turbulent and station.Re * share <= station.Re_critical:
            share = 1 + 1e-5
        other = self.method.function(station.moved(share))
        return (_deficit(self.layer, height) - share * _deficit(other, height / share)) / (1 - share)


def _deficit(layer: Layer, height: float) -> float:
    """The integral of 1 - u/U up to this height; both over x."""
    top = height / layer.delta
    inner = integrate(lambda s: 1 - layer.velocity(s), 0.0, min(top, 1.0), gauss(40, 4))
    outer = integrate(lambda s: 1 - layer.velocity(s), 1.0, min(top, 3.0), gauss(20)) if top > 1 else 0.0
    return layer.delta * (inner + outer)


def compute(inputs: LayerInputs) -> LayerResult:
    if inputs.t_wall is not None and inputs.t_fluid is not None:
        surface.check_direction(inputs, inputs.t_wall - inputs.t_fluid)
    if inputs.one_of("edge_velocity", "profile"):
        from convcalc.problems.boundary_layer import marched as layer_marched
        from convcalc.problems.boundary_layer import measured as layer_measured

        return layer_measured.compute(inputs) if inputs.profile else layer_marched.compute(inputs)
    solver, result = _Solver(inputs), LayerResult()
    layer, station, state, velocity, x = solver.layer, solver.station, solver.state, solver.velocity, inputs.x
    delta, delta_t = solver.thicknesses(layer)
    if delta <= 0:
        raise NoSolutionError(f"--method {solver.method.name} gives no thickness at this Reynolds number. Use auto.")
    result.put(reynolds_x=station.Re, delta=product(delta, x), delta_t=product(delta_t, x))
    result.put(displacement_thickness=product(layer.displacement, x), momentum_thickness=product(layer.momentum, x))
    result.put(shape_factor=layer.displacement / layer.momentum, x_transition=transition_position(station, x))
    put_friction(result, inputs, layer.cf, state, velocity, product(x, over=station.Re))
    result.put(layer_mass_flow=product(state.density, velocity, x, delta - _deficit(layer, delta)))
    if layer.sublayer:
        result.put(
            sublayer_thickness=product(layer.sublayer[0], x), sublayer_velocity=product(layer.sublayer[1], velocity)
        )
    if inputs.y is not None and x is not None:
        height = inputs.y / x
        result.put(u_y=product(velocity, layer.velocity(height / layer.delta)), t_y=solver.temperature(height))
        result.put(v_y=product(velocity, solver.normal_velocity(height)))
        if velocity is None:
            raise missing("velocity", "kinematic_viscosity", why=", and --y needs one")

    share = layer.turbulent_share if station.gradual else float(station.turbulent)
    result.regime = "laminar" if share < 0.05 else "turbulent" if share > 0.95 else "transitional"
    describe_fluid(result, solver.fluid, state, [inputs.t_fluid, inputs.t_wall])
    symbols = station_symbols(station, result.regime, state.prandtl is not None)
    judge(result, solver.method, symbols)
    check_thin_layer(result, station.Re, state.prandtl)
    check_transition(result, inputs, station)
    check_speed(result, solver.fluid, inputs.t_fluid, velocity, inputs.t_wall)
    if inputs.t_wall is not None and inputs.t_fluid is not None and x is not None and state.prandtl:
        Gr = surface.grashof(solver.fluid, state, inputs.t_wall - inputs.t_fluid, x)
        Nu = layer.cf_mean / 2 * station.Re * state.prandtl ** (1 / 3)
        surface.check_forced(result, Gr, station.Re, state.prandtl, Nu, "It is left out; treat the profiles as rough.")
    result.explainer, result.plotter = partial(_working, solver, symbols), partial(_curves, solver)
    return result


def _working(solver: _Solver, symbols: dict[str, Any], result: LayerResult) -> list[Section]:
    inputs, layer, found = solver.inputs, solver.layer, result.results
    values = {**property_symbols(solver.state), **symbols, "U": solver.velocity, "x": inputs.x}
    values |= {"Cf": layer.cf, "delta/x": layer.delta, "tau_w": found.get("wall_shear_x")}
    values |= {"u_tau": found.get("friction_velocity"), "delta": found.get("delta"), "delta_t": found.get("delta_t")}
    flow = equations("Re = the given value" if inputs.reynolds else "Re = U x/nu", values)
    thickness = (
        "(delta/x) x" if inputs.edge == USUAL_EDGE and "delta/x" in solver.method.formula else "read from the profile"
    )
    formulas = f"""delta = {thickness}  [m]
delta_t = where the temperature has made the same share of its change  [m]
tau_w = Cf rho U^2/2  [Pa]
u_tau = U sqrt(Cf/2)  [m/s]"""
    return [
        surface.reference_section(solver.state, inputs.t_fluid, inputs.t_wall, False, False),
        properties_section(solver.fluid, solver.state),
        Section("Reynolds number and regime", [*flow, regime_text(solver.station, result.regime or "")]),
        method_section("Boundary layer", solver.method, solver.reason, values),
        Section("At this station", equations(formulas, values)),
        sources_section(solver.method),
    ]


def _curves(solver: _Solver, result: LayerResult) -> list[Panel]:
    """The layer's growth, then the profiles at x."""
    x, layer = solver.inputs.x, solver.layer
    length = partial(Axis, dimension=dim.LENGTH if x else dim.NUMBER)
    suffix, scale = ("", x) if x else ("/L", 1.0)
    shares = [s * s for s in spaced(0.05, 1.0, 60)]
    deltas, thermals = zip(*(solver.thicknesses(solver.upstream(share), share) for share in shares), strict=True)
    growth = [
        Series(
            name,
            [share * scale for share in shares],
            [product(t, s, scale) for t, s in zip(values, shares, strict=True)],
        )
        for name, values in (("delta", deltas), ("delta_t", thermals))
        if values[-1] is not None
    ]
    transition = transition_position(solver.station, scale) or 0.0
    marks = [("transition", transition)] if 0 < transition < scale else []
    panels = [Panel(length(f"x{suffix}"), length(f"thickness{suffix}"), growth, marks)]

    def profile(name: str, dimension: dim.Dimension, top: float, value: Callable[[float], float | None]) -> Panel:
        heights = [1.3 * top * s * s for s in spaced(0.0, 1.0, 60)]
        series = Series(name, [value(height) for height in heights], [height * scale for height in heights])
        return Panel(Axis(name, dimension), length(f"y{suffix}"), [series])

    name, dimension = ("u", dim.VELOCITY) if solver.velocity else ("u/U", dim.NUMBER)
    panels.append(
        profile(name, dimension, layer.delta, lambda y: (solver.velocity or 1.0) * layer.velocity(y / layer.delta))
    )
    if thermals[-1] is not None and solver.temperature(0.0) is not None:
        panels.append(profile("temperature", dim.TEMPERATURE, thermals[-1], solver.temperature))
    return panels


BL_THICKNESS = Problem(
    "bl-thickness",
    "Thicknesses and profiles of a boundary layer, and the wall distance for a y+.",
    LayerInputs,
    LayerResult,
    compute,
    layer_method,
    headline=("delta", "delta_t", "cf_x", "reynolds_x", "momentum_thickness", "y_at_y_plus"),
    examples=(
        "--fluid air --velocity 4m/s --x 150mm --t-fluid 30C --y 2mm",
        "--fluid water --velocity 3m/s --x 2m --t-fluid 20C --tripped --y-plus 1 --get y_at_y_plus:um",
        "--fluid air --velocity 15m/s --x 1m --t-fluid 20C --t-wall 60C --turbulence 2% --plot",
    ),
    helps={"velocity": "Velocity at the edge of the layer", "reynolds": "Reynolds number on x"},
)
