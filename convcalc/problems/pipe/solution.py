"""The pipe's energy balance, solved for whichever of outlet temperature, length and wall condition is missing."""

from math import exp, expm1, log, log1p, pi

from convcalc.base.errors import InputError, NoSolutionError, celsius, figure, option
from convcalc.base.numerics import fixed_point, gauss
from convcalc.correlations.duct.flow import TURBULENT_LIMIT, DuctFlow
from convcalc.correlations.duct.heat import DuctLaw, default_method, local_nusselt, pipe_method
from convcalc.correlations.duct.heat_classical import textbook_method
from convcalc.correlations.profiles import Profile
from convcalc.model.inputs import DuctInputs, missing
from convcalc.model.methods import BY_NAME, meaningless, named, plain_name, require
from convcalc.model.result import product
from convcalc.physics.duct.flow import Duct
from convcalc.physics.fluid import state_at, wall_ratios
from convcalc.physics.outside.film import check_direction, check_wall, grashof
from convcalc.properties.source import Properties


class PipeInputs(DuctInputs):
    inlet: str = "developed"
    heat_flux: float | None = None
    heat_rate: float | None = None
    t_ambient: float | None = None
    h_outside: float | None = None
    wall_layer: tuple[tuple[float, float], ...] = ()
    y: float | None = None
    y_plus: float | None = None
    entry: str = "auto"
    velocity_profile: str = "auto"


class PipeSolver:
    """Solves on construction. What the inputs do not determine stays None."""

    state: Properties
    flow: DuctFlow
    method: DuctLaw
    reason = BY_NAME
    profile: Profile | None = None  # of velocity, where the section has one
    nusselt: float | None = None
    h: float | None = None
    h_measured: float | None = None
    t_bulk: float | None = None
    t_wall: float | None = None
    t_wall_out: float | None = None
    heat_rate: float | None = None
    heat_flux: float | None = None
    lmtd: float | None = None
    capacity: float | None = None
    resistance = 0.0  # from the inner wall to the outside fluid, times the inner area
    converged = True
    other_outlet: float | None = None
    disagreement = ""  # between inputs that fix the same thing twice
    _wall: tuple[float | None, Properties | None] = (None, None)

    def __init__(self, inputs: PipeInputs) -> None:
        self.inputs = inputs
        self.duct = Duct(inputs)
        self.length, self.t_out = inputs.length, inputs.t_out
        self._read_wall()
        self.flow, self._uniform_inlet = self._new_flow(), inputs.inlet == "uniform"
        self._choose = default_method
        if inputs.method != "auto":
            self._read_method(plain_name(inputs.method))
        t_in = inputs.t_in
        if t_in is None or (
            self.t_out is None and (self._given is None or not (self.length or inputs.heat_rate is not None))
        ):
            self._solve_section(self.duct.t_stream)
        elif self.t_drive is not None:
            self._solve_driven(t_in, self.t_drive)
        else:
            self._solve_heated(t_in)

    def _read_wall(self) -> None:
        inputs = self.inputs
        self._given = given = inputs.one_of("t_wall", "heat_flux", "heat_rate", "t_ambient")
        self.t_drive = inputs.t_wall or inputs.t_ambient
        if given == "t_ambient":
            self.resistance = self._outer_resistance()
        elif inputs.h_outside or inputs.wall_layer:
            raise missing(
                "t_ambient", why=", and --h-outside and --wall-layer go with it in place of any other wall input"
            )
        if inputs.wall is None:
            self.flux = self.t_drive is None and (given is not None or self.t_out is not None)
        else:
            self.flux = inputs.wall == "flux"
            if self.flux and self.t_drive is not None and inputs.t_in is not None:
                raise InputError(f"--wall flux contradicts {option(given or '')} along a pipe. Leave one out.")
        t_stream, target = self.duct.t_stream, self.t_drive or self.t_out
        gain = inputs.heat_flux or inputs.heat_rate or (target - t_stream if target and t_stream else None)
        check_direction(inputs, gain)
        self._heating = gain > 0 if gain else not inputs.cooling

    def _outer_resistance(self) -> float:
        inputs, section = self.inputs, self.duct.section
        if inputs.h_outside is None:
            raise missing("h_outside", why=", and --t-ambient needs it")
        if section.perimeter is None:
            raise missing("diameter", why=", and --t-ambient needs it")
        kind, heated = section.shape.kind, section.shape.heated
        if kind == "annular" and heated == "both":
            raise InputError("--t-ambient is behind one wall of an annulus. Give --heated inner or outer.")
        # Each layer's perimeter grows by 2 pi times its thickness; behind the core of an annulus, it shrinks.
        growth = 0.0 if kind == "plates" else -2 * pi if kind == "annular" and heated == "inner" else 2 * pi
        perimeter, total = section.perimeter, 0.0
        for thickness, conductivity in inputs.wall_layer:
            if perimeter + growth * thickness <= 0:
                raise InputError(
                    "--wall-layer is thicker than the core of the annulus. Give --heated outer, or check it."
                )
            total += (
                log1p(growth * thickness / perimeter) / growth if growth else thickness / perimeter
            ) / conductivity
            perimeter += growth * thickness
        return section.perimeter * (total + 1 / (inputs.h_outside * perimeter))

    def _read_method(self, name: str) -> None:
        if name == "textbook":
            self._choose = textbook_method
        elif name != "auto":
            method = named(pipe_method, name)
            require(pipe_method, method, roughness=self.inputs.roughness, annulus=self.inputs.core_diameter)
            self._choose = lambda flow: (method, BY_NAME)

    def _new_flow(self) -> DuctFlow:
        """With what stays the same from pass to pass."""
        flow = DuctFlow(0.0, 1.0, self.duct.section.shape, self.duct.roughness)
        flow.flux, flow.heating, flow.gas = self.flux, self._heating, bool(self.duct.fluid.is_gas)
        return flow

    def _set_flow(self, flow: DuctFlow, state: Properties, t_wall: float | None) -> None:
        duct, t_bulk = self.duct, state.temperature
        flow.Re, flow.Pr, flow.noted = duct.reynolds(state), state.prandtl or 1.0, {}
        if self.length:
            flow.D_over_L, flow.uniform_inlet = (duct.section.diameter or 0.0) / self.length, self._uniform_inlet
        wall, flow.temperature_ratio = None, 1.0
        if t_wall is not None and t_bulk is not None:
            t_wall = t_wall if t_wall > 1 else 1.0  # a trial value may be anything
            if t_wall != self._wall[0]:
                self._wall = t_wall, duct.fluid.at(t_wall)
            wall, flow.temperature_ratio = self._wall[1], t_bulk / t_wall
        flow.viscosity_ratio, flow.prandtl_ratio = wall_ratios(self.inputs, state, wall)

    def _supply(self, method: DuctLaw, flow: DuctFlow, state: Properties, t_wall: float | None) -> None:
        """Give a method what it needs beyond the usual."""
        require(pipe_method, method, length=self.length)
        if "friction" in method.needs:
            self.duct.add_friction(flow)
            if t_wall is not None and state.temperature is not None:
                Gr = grashof(self.duct.fluid, state, t_wall - state.temperature, self.duct.section.diameter or 0.0)
                flow.Gr = abs(Gr or 0.0)

    def _evaluate(self, t_bulk: float | None, t_wall: float | None) -> float | None:
        """The mean h at these temperatures, over the present length."""
        self.t_bulk, self.t_wall = t_bulk, t_wall
        self.state = state = self.duct.fluid.at(t_bulk) if t_bulk else state_at(self.duct.fluid, None)
        flow = self.flow
        self._set_flow(flow, state, t_wall)
        method, self.reason = self._choose(flow)
        self.method = method
        if method.needs:
            self._supply(method, flow, state, t_wall)
        if state.prandtl is None:
            return None
        self.nusselt = Nu = method.function(flow)
        if not Nu > 0:
            raise meaningless(pipe_method, method, flow.Re, flow.Pr)
        diameter = self.duct.section.diameter
        self.h = h = Nu * state.conductivity / diameter if state.conductivity and diameter else None
        return h

    def _evaluate_driven(self, t_bulk: float | None, t_drive: float) -> float | None:
        """The overall coefficient, with the inner wall's temperature found if there is an outside fluid."""
        if not self.resistance:
            return self._evaluate(t_bulk, t_drive)
        if self._evaluate(t_bulk, None) is not None and t_bulk is not None:
            fixed_point(lambda t: self.inner_wall(t_bulk, t_drive, self._evaluate(t_bulk, t) or 0.0), t_bulk)
        return self.h_overall

    @property
    def h_overall(self) -> float | None:
        return self.h and 1 / (1 / self.h + self.resistance)

    def inner_wall(self, t_bulk: float, t_drive: float, h: float) -> float:
        """The wall's temperature, where it divides the difference between the two fluids."""
        return t_bulk + (t_drive - t_bulk) / (1 + self.resistance * h)

    def _solve_section(self, t_bulk: float | None) -> None:
        """One bulk temperature stands for the whole pipe."""
        inputs, area = self.inputs, product(self.duct.section.perimeter, self.length)
        if self.t_drive is not None:
            overall = self._evaluate_driven(t_bulk, self.t_drive)
            self.heat_flux = None if t_bulk is None else product(overall, self.t_drive - t_bulk)
        else:
            if inputs.heat_rate is not None and area is None:
                raise missing("length", "t_in", why=", and --heat-rate needs one")
            self.heat_flux = inputs.heat_flux if inputs.heat_rate is None else product(inputs.heat_rate, over=area)
            self._find_wall(t_bulk)
        self.heat_rate = product(self.heat_flux, area)

    def _find_wall(self, t_bulk: float | None) -> None:
        """The mean wall temperature under a known flux."""
        flux = self.heat_flux
        if self._evaluate(t_bulk, None) is None or flux is None or t_bulk is None:
            return

        def wall(t_wall: float) -> float:
            h = self._evaluate(t_bulk, t_wall) or 0.0
            if not self.flux or not self.length:
                return min(t_bulk + flux / h, 2e5)
            # The mean h is the mean of the local ones, but the mean difference needs the mean of their inverses.
            inverse = sum([weight / local_nusselt(self.method, self.flow, x) for x, weight in gauss(6, 3)])
            return min(t_bulk + flux / h * (self.nusselt or 0.0) * inverse, 2e5)

        self.converged &= fixed_point(wall, t_bulk)
        check_wall(self.inputs, self.t_wall or 0.0)

    def _balance(self, t_in: float, t_out: float) -> float:
        """The capacity rate between two temperatures, at the present properties."""
        self.capacity = capacity = self.duct.capacity(self.state, t_in, t_out)
        if capacity is None:
            raise missing("specific_heat", "density", "diameter", why=", and the energy balance needs it")
        return capacity

    def _conductance(self, t_in: float, t_out: float, t_drive: float) -> float:
        """Transfer units per metre."""
        overall = self._evaluate_driven((t_in + t_out) / 2, t_drive)
        if overall is None:
            raise missing("conductivity", "prandtl", "diameter", why=", and the energy balance needs h")
        return overall * (self.duct.section.perimeter or 0.0) / self._balance(t_in, t_out)

    def _solve_driven(self, t_in: float, t_drive: float) -> None:
        """The wall, or the fluid outside it, is at one temperature."""
        gap, t_out, length = t_drive - t_in, self.t_out, self.length
        units = 0.0
        if t_out is None:

            def outlet(t_out: float) -> float:
                nonlocal units
                units = self._conductance(t_in, t_out, t_drive) * (length or 0.0)
                return t_in - gap * expm1(-units)

            self.converged = fixed_point(outlet, t_in)
            if self.flow.Re < TURBULENT_LIMIT and self.flow.viscosity_ratio > 1.5:
                # A liquid that thins as it warms can balance twice: cool and laminar, or hot and turbulent.
                first = -gap * expm1(-units)
                fixed_point(outlet, t_drive)
                if abs(gap * expm1(-units) + first) > 0.01 * abs(gap):
                    self.other_outlet = t_in - gap * expm1(-units)
                fixed_point(outlet, t_in)
            rise = -gap * expm1(-units)
            self.t_out = t_out = t_in + rise
            self.duct.fluid.check_stream(t_out, "The outlet temperature")
        else:
            rise = t_out - t_in
            units = self._needed_units(t_in, t_out, t_drive)
            if length is None:
                self._find_length(t_in, t_out, t_drive, units)
            else:
                self._compare_measured(self._conductance(t_in, t_out, t_drive) * length, units)
        self.heat_rate = (self.capacity or 0.0) * rise
        self.heat_flux = self.heat_rate / ((self.duct.section.perimeter or 0.0) * (self.length or 0.0))
        self.lmtd = rise / units if units else gap
        self.t_wall_out = t_drive
        if self.resistance:
            self.t_wall_out = self.inner_wall(t_out, t_drive, self.local_h(t_out, self.t_wall))

    def _needed_units(self, t_in: float, t_out: float, t_drive: float) -> float:
        drive = "the outside fluid (--t-ambient)" if self.resistance else "the wall (--t-wall)"
        if t_out == t_in and self.length is None:
            raise NoSolutionError("--t-out equals --t-in, so no length follows from them. Give --length instead.")
        if t_out != t_in and (t_drive == t_in or not 0 < (t_out - t_in) / (t_drive - t_in) < 1):
            raise NoSolutionError(
                f"--t-out {celsius(t_out)} cannot be reached: the fluid only moves from {celsius(t_in)} towards "
                f"{drive} at {celsius(t_drive)}. Choose an outlet between the two."
            )
        return -log1p(-(t_out - t_in) / (t_drive - t_in)) if t_out != t_in else 0.0

    def _find_length(self, t_in: float, t_out: float, t_drive: float, units: float) -> None:
        def needed(log_length: float) -> float:
            self.length = exp(log_length)
            return log(units / self._conductance(t_in, t_out, t_drive))

        fixed_point(needed, log(100 * (self.duct.section.diameter or 1.0)), 1e-10)

    def _compare_measured(self, predicted: float, units: float) -> None:
        """Length and both end temperatures are given, so they say what h was."""
        overall = units * (self.capacity or 0.0) / ((self.duct.section.perimeter or 0.0) * (self.length or 0.0))
        if overall * self.resistance < 1 and self.t_drive != self.inputs.t_in:
            self.h_measured = overall / (1 - overall * self.resistance)
        elif self.resistance and abs(units - predicted) > 0.05 * predicted:
            self.disagreement = "The wall and --h-outside alone pass less heat than --t-in and --t-out imply"

    def _solve_heated(self, t_in: float) -> None:
        """The heat that the fluid takes up is known, from the wall's heating or from the outlet temperature."""
        inputs, perimeter, fluid = self.inputs, self.duct.section.perimeter, self.duct.fluid
        stated = inputs.heat_rate if inputs.heat_flux is None else product(inputs.heat_flux, perimeter, self.length)

        def capacity(t_out: float) -> float:
            self.state = fluid.at(max((t_in + t_out) / 2, 1.0))
            return self._balance(t_in, t_out)

        if self.t_out is None:
            assert stated is not None

            def outlet(t_out: float) -> float:
                self.t_out = t_in + stated / capacity(t_out)
                return self.t_out

            fixed_point(outlet, t_in, 1e-10)
            self.heat_rate = stated
        t_out = self.t_out or 0.0
        if inputs.t_out is None:
            fluid.check_stream(t_out, f"With this {option(self._given or '')} the outlet temperature")
            check_wall(inputs, t_out)
        elif self._given is None and self.duct.capacity(fluid.at((t_in + t_out) / 2), t_in, t_out) is None:
            self._evaluate((t_in + t_out) / 2, None)
            return
        else:
            self.heat_rate = capacity(t_out) * (t_out - t_in)
        self._reconcile(stated)
        self.heat_flux = product(self.heat_rate, over=product(perimeter, self.length))
        if self.flux or not self.length:
            self._find_wall((t_in + t_out) / 2)
            self._find_outlet_wall(t_out)
        else:
            self._find_uniform_wall(t_in, t_out, self.length)

    def _reconcile(self, stated: float | None) -> None:
        """Find the length from a flux, or check a heat rate that the temperatures fix as well."""
        flux, heat_rate = self.inputs.heat_flux, self.heat_rate or 0.0
        if self.inputs.t_out is None or self._given is None:
            return
        if (flux or stated or 0.0) * heat_rate <= 0 and (stated is None or stated or heat_rate):
            raise NoSolutionError(
                f"{option(self._given)} cannot take the fluid from --t-in to --t-out. It is positive into the fluid; "
                "check its sign."
            )
        if stated is None:
            self.length = heat_rate / ((flux or 0.0) * (self.duct.section.perimeter or 0.0))
        elif abs(stated - heat_rate) > 0.05 * abs(heat_rate):
            self.disagreement = (
                f"{option(self._given)} gives {figure(stated)} W, but --t-in and --t-out give {figure(heat_rate)} W, "
                "which is what is used"
            )

    def _find_uniform_wall(self, t_in: float, t_out: float, length: float) -> None:
        units = 0.0

        def wall(t_wall: float) -> float:
            nonlocal units
            units = self._conductance(t_in, t_out, t_wall) * length
            return t_in - (t_out - t_in) / expm1(-units)

        self.converged &= fixed_point(wall, t_out, 1e-9)
        self.t_wall_out = self.t_drive = check_wall(self.inputs, self.t_wall or 0.0)
        self.lmtd = (t_out - t_in) / units

    def _find_outlet_wall(self, t_out: float) -> None:
        if self.t_wall is not None:
            self.t_wall_out = check_wall(self.inputs, self.heated_wall(t_out))

    def heated_wall(self, t_bulk: float, share: float = 1.0) -> float:
        """The wall temperature under the uniform flux, where the bulk has reached this temperature."""
        flux, found = self.heat_flux or 0.0, t_bulk

        def wall(t_wall: float) -> float:
            nonlocal found
            found = min(t_bulk + flux / self.local_h(t_bulk, t_wall, share), 2e5)
            return found

        fixed_point(wall, t_bulk)
        return found

    def local_h(self, t_bulk: float, t_wall: float | None, share: float = 1.0) -> float:
        """h at this share of the length, with the properties there."""
        state = self.duct.fluid.at(t_bulk)
        flow = self._new_flow()
        self._set_flow(flow, state, t_wall)
        method = self._choose(flow)[0]
        self._supply(method, flow, state, t_wall)
        Nu = local_nusselt(method, flow, share)
        if not Nu > 0:
            raise meaningless(pipe_method, method, flow.Re, flow.Pr)
        return Nu * (state.conductivity or 0.0) / (self.duct.section.diameter or 1.0)
