"""Analogies on a plate and in a pipe."""

from math import exp, expm1, log, log1p, sqrt

from convcalc.base.errors import InputError, NoSolutionError, figure
from convcalc.base.numerics import fixed_point
from convcalc.correlations.analogy.classical import analogy_method
from convcalc.correlations.plate.station import Station
from convcalc.model.inputs import missing
from convcalc.model.problem import Problem
from convcalc.model.result import product
from convcalc.model.working import (
    Section,
    equations,
    properties_section,
    property_symbols,
)
from convcalc.physics.duct.flow import SECTION_NAMES, Duct, surface_of
from convcalc.physics.fluid import check_speed, describe_fluid, film_state, fluid_for, state_at
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import (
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
from convcalc.problems.analogy.solution import Analogy, AnalogyInputs, AnalogyResult, Setting
from convcalc.problems.pipe import working as pipe_views


class _OnPlate(Analogy):
    def solve(self) -> None:
        inputs, result, t_fluid, t_wall = self.inputs, self.result, self.inputs.t_fluid, self.inputs.t_wall
        pipe_only = ("core_diameter", "heated", "perimeter", "schedule", "mass_flow", "volume_flow", "pressure_drop")
        inputs.refuse((*pipe_only, "t_bulk", "t_in", "t_out", "friction"), "is for a pipe, which needs --diameter")
        if inputs.velocity == 0:
            raise InputError("--velocity must be above zero for an analogy. For still fluid, use plate --orientation.")
        fluid = fluid_for(inputs, t_fluid, "t_fluid")
        difference = None if t_wall is None or t_fluid is None else t_wall - t_fluid
        state = film_state(fluid, t_fluid, t_wall)
        self.setting = setting = Setting(fluid, state, False, velocity=inputs.velocity)
        if self.known == "drag" and inputs.length is None:
            self._find_length()
            result.notes.append(f"The length is that of a {'square ' * (inputs.width is None)}plate with this drag.")
        elif inputs.length or inputs.reynolds or self.known is None:
            self._lay_plate(inputs.length)
        elif inputs.velocity is None and self.known not in ("cf", "f_darcy"):
            raise missing("velocity")
        self.transfer(difference)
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

    def opening(self) -> list[Section]:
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


class _InPipe(Analogy):
    def solve(self) -> None:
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
        self.setting = Setting(
            duct.fluid, state, True, flow.Re, duct.velocity(state), diameter, length, wetted, law, cf, (cf, cf), symbols
        )
        self.transfer(None if t_bulk is None or self.inputs.t_wall is None else self.inputs.t_wall - t_bulk)

    def finish(self) -> AnalogyResult:
        result = super().finish()
        self.duct.check(result, self.flow, self.t_out, self.inputs.t_wall)
        return result

    def opening(self) -> list[Section]:
        return pipe_views.opening_sections(self.duct, self.setting.state, self.t_out, self.setting.Re, self.flow.regime)


def compute(inputs: AnalogyInputs) -> AnalogyResult:
    analogy = _InPipe(inputs) if any(name in inputs.given for name in SECTION_NAMES) else _OnPlate(inputs)
    analogy.solve()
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
