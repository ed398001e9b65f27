"""The plate's heat balance: the film temperature, the mean and local coefficients, and the wall's temperatures."""

from itertools import pairwise
from typing import TYPE_CHECKING

from convcalc.base.errors import InputError, figure
from convcalc.base.numerics import between, find_peak, fixed_point, integrate, spaced
from convcalc.correlations.catalogue import Law
from convcalc.correlations.natural.surfaces import StillFluid, natural_method
from convcalc.correlations.plate.heat import PlateLaw, default_method, own_correlation, plate_method
from convcalc.correlations.plate.heating import Heating, TabulatedHeating
from convcalc.correlations.plate.layers import Layer
from convcalc.correlations.plate.run import PlateRun
from convcalc.correlations.plate.station import Station
from convcalc.model.inputs import SurfaceInputs, TransitionInputs, missing
from convcalc.model.methods import BY_NAME, meaningless, named, plain_name, require
from convcalc.model.result import product
from convcalc.physics.fluid import film_state, fluid_for, wall_ratios
from convcalc.physics.outside import film as surface
from convcalc.physics.outside.plate import critical_reynolds, reynolds_and_velocity, roughness_reynolds, wedge_exponent

if TYPE_CHECKING:
    from convcalc.model.data_files import DataFile


class PlateInputs(SurfaceInputs, TransitionInputs):
    length: float | None = None
    width: float = 1.0
    sides: float = 1.0
    x: float | None = None
    unheated_length: float = 0.0
    wedge_angle: float = 0.0
    wall_exponent: float = 0.0
    wall_profile: "DataFile | None" = None
    orientation: str | None = None
    correlation: tuple[float, float, float] | None = None


class PlateSolver:
    """Solves on construction. Positions are fractions of the length."""

    run: PlateRun
    layer: Layer
    layer_method: Law[Station, Layer]
    layer_station: Station
    t_heated: float | None = None  # with a profile, the wall temperature that the film takes

    def __init__(self, inputs: PlateInputs) -> None:
        self.inputs = inputs
        self._wall_input = inputs.one_of("t_wall", "heat_flux", "heat_rate", "wall_profile")
        surface.check_surface(inputs)
        self._read_geometry()
        self._read_method()
        self._read_heating()
        self.fluid = fluid_for(inputs, inputs.t_fluid, "t_fluid")
        self._body = self._natural_body()
        self._solve()

    def _read_geometry(self) -> None:
        inputs = self.inputs
        self.length = length = inputs.length or inputs.x
        if inputs.wall_profile is not None:
            last = next(iter(inputs.wall_profile.columns.values()))[-1][0]
            self.length = length = inputs.length or last
            if length > last * (1 + 1e-9):
                raise InputError(
                    f"--wall-profile ends at {figure(last)} m, before --length. Add a row at the trailing edge."
                )
        if length is None:
            inputs.refuse(("unheated_length", "heat_rate", "orientation", "emissivity"), "needs --length")
        else:
            inputs.assume("width", "sides")
            if (inputs.x or 0) > length * (1 + 1e-9):
                raise InputError(f"--x {figure(inputs.x or 0)} m is past the trailing edge. Keep it within --length.")
            if inputs.unheated_length >= length:
                raise InputError("--unheated-length leaves nothing heated. Make it shorter than --length.")
        self.x = min(inputs.x / length, 1.0) if inputs.x and length else 1.0
        if inputs.velocity == 0 and inputs.orientation is None:
            raise InputError("--velocity 0 is still fluid, which needs --orientation vertical, up or down. Give one.")
        if inputs.orientation is None:
            inputs.refuse(("buoyancy",), "has no effect without --orientation")
        elif inputs.wedge_angle or inputs.wall_exponent or inputs.wall_profile:
            raise InputError(
                "--orientation is for an evenly heated flat plate. Leave it out with --wedge-angle, --wall-exponent "
                "or --wall-profile."
            )

    def _read_method(self) -> None:
        inputs, name = self.inputs, plain_name(self.inputs.method)
        self._method: PlateLaw | None = None
        self.reason = BY_NAME
        if inputs.correlation is not None:
            if name != "auto":
                inputs.one_of("correlation", "method")
            self._method = own_correlation(*inputs.correlation)
        elif name != "auto":
            self._method = named(plate_method, name)
            require(plate_method, self._method, roughness=inputs.roughness)
        self._Re_critical = critical_reynolds(inputs)
        self._m = wedge_exponent(inputs, inputs.wedge_angle, self._method.name if self._method else "auto")

    def _read_heating(self) -> None:
        inputs, length, n = self.inputs, self.length or 1.0, self.inputs.wall_exponent
        flux = inputs.wall == "flux" or (inputs.wall is None and self._wall_input in ("heat_flux", "heat_rate"))
        if n:
            if flux or inputs.unheated_length or inputs.wall_profile:
                raise InputError(
                    "--wall-exponent sets the wall temperature all along, so it goes with --t-wall and no other "
                    "heating. Leave out one of them."
                )
            lowest = -(self._m + 1) / 2
            if n < lowest - 1e-9 or n <= -1:
                raise InputError(f"--wall-exponent below {figure(lowest)} needs an infinite heat rate. Raise it.")
            n = max(n, lowest + 1e-12)
        if inputs.wall_profile is not None:
            self.heating: Heating = self._tabulated(inputs.wall_profile, length)
        else:
            is_textbook = self._method is not None and self._method.name in ("textbook", "integral")
            self.heating = Heating(flux, n, inputs.unheated_length / length, self._m, is_textbook)
        if self._method and self._method.mean_only and (n or not self.heating.is_power_law):
            raise InputError(f"--method {self._method.name} is a mean for an evenly heated plate. Use --method auto.")
        self.area = product(self.length, 1 - self.heating.start, inputs.width, inputs.sides)

    def _tabulated(self, profile: "DataFile", length: float) -> Heating:
        inputs = self.inputs
        inputs.refuse(("unheated_length", "wedge_angle", "wall"), "does not go with --wall-profile")
        if len(profile.columns) > 1:
            raise InputError("--wall-profile has both t_wall and heat_flux. Keep one of the two columns.")
        ((name, points),) = profile.columns.items()
        if name == "heat_flux":
            inputs.refuse(("emissivity",), "is not modelled with a --wall-profile of heat flux")
        elif inputs.t_fluid is None:
            raise missing("t_fluid", why=", and --wall-profile needs it")
        offset = 0.0 if name == "heat_flux" else inputs.t_fluid or 0.0
        if points[0][0] >= length:
            raise InputError("--wall-profile starts past the trailing edge. Raise --length.")
        return TabulatedHeating(name == "heat_flux", [x / length for x, _ in points], [y - offset for _, y in points])

    def _natural_body(self) -> surface.Body | None:
        inputs = self.inputs
        if inputs.orientation is None or self.length is None:
            return None
        heated = self.length - inputs.unheated_length
        if inputs.orientation == "vertical":
            return surface.Body(lambda rises: natural_method["churchill-chu-plate"], heated, "aiding", 3.0)
        inputs.refuse(("buoyancy",), "is always transverse on a horizontal plate")

        def law(rises: bool) -> Law[StillFluid, float]:
            unstable = rises == (inputs.orientation == "up")
            return natural_method["mcadams-both-faces" if inputs.sides == 2 else f"mcadams-{'un' * unstable}stable"]

        return surface.Body(law, heated * inputs.width / (2 * (heated + inputs.width)), "transverse", 3.5)

    def _solve(self) -> None:
        inputs, heating, t_fluid = self.inputs, self.heating, self.inputs.t_fluid
        self.t_wall: float | None = None
        self.mean_flux: float | None = None
        self._total_flux = product(inputs.heat_rate, over=self.area) if inputs.heat_flux is None else inputs.heat_flux
        if inputs.wall_profile is not None:
            return self._solve_tabulated()
        self.iterated = self._total_flux is not None and t_fluid is not None
        if inputs.t_wall is not None:
            self.t_wall = (
                inputs.t_wall if t_fluid is None else t_fluid + (inputs.t_wall - t_fluid) * heating.mean_level()
            )
            self._evaluate(surface.check_wall(inputs, self.t_wall))
        elif self._total_flux is not None and t_fluid is not None and self._evaluate(t_fluid + 1) is not None:
            self.t_wall = surface.balance(inputs, self._total_flux, lambda t_wall: self._evaluate(t_wall) or 0.0)
        else:
            self._evaluate(None)
        if self.t_wall is not None and t_fluid is not None:
            self.mean_flux = product(self.h, self.t_wall - t_fluid)
        if self._total_flux is not None and not inputs.emissivity:
            self.mean_flux = self._total_flux
        # `level` times this is the prescribed quantity, in W/m² or in kelvin.
        excess = None if self.t_wall is None or t_fluid is None else self.t_wall - t_fluid
        self._scale = product(self.mean_flux if heating.flux else excess, over=heating.mean_level())
        return None

    def _solve_tabulated(self) -> None:
        heating, t_fluid = self.heating, self.inputs.t_fluid
        self._scale, self.iterated = 1.0, heating.flux
        self._evaluate(t_fluid)
        if self.state.prandtl is None or self.state.conductivity is None or self.length is None:
            raise missing("fluid", "conductivity", "prandtl", why=", and --wall-profile needs all the properties")

        def resistance() -> float:
            return (self.length or 0.0) / (self.state.conductivity or 1.0)

        def heated_wall(t_wall: float) -> float:
            self._evaluate(max(t_wall, 1.0))
            self.t_heated = t_wall
            return (t_fluid or 0.0) + self.run.heated_excess() * (resistance() if heating.flux else 1.0)

        if t_fluid is not None:
            fixed_point(heated_wall, t_fluid)
            surface.check_wall(self.inputs, self.t_heated or 0.0)
            self.t_wall = t_fluid + (self._found * resistance() if heating.flux else heating.mean_level())
        self.mean_flux = heating.mean_level() if heating.flux else self._found / resistance()

    def _evaluate(self, t_wall: float | None) -> float | None:
        """h at this mean wall temperature."""
        inputs, heating, t_fluid, method = self.inputs, self.heating, self.inputs.t_fluid, self._method
        at_stream = method is not None and method.at_stream
        self.state = state = film_state(self.fluid, t_fluid, None if at_stream else t_wall)
        self.Re, self.velocity = reynolds_and_velocity(inputs, state, self.length)
        self.nusselt: float | None = None
        if self.Re:
            end = Station(
                self.Re,
                state.prandtl or 1.0,
                self._Re_critical,
                gradual=inputs.turbulence is not None,
                flux=heating.flux,
                m=self._m,
                n=heating.exponent,
                Re_roughness=roughness_reynolds(inputs, self.Re, self.length),
                buoyancy=self._stirring(t_wall),
            )
            if at_stream:
                end.viscosity_ratio = wall_ratios(inputs, state, None if t_wall is None else self.fluid.at(t_wall))[0]
            if method is None:
                method, self.reason = default_method(end)
            self.run = PlateRun(method, end, heating)
            if state.prandtl is not None:
                self._found, level = self.run.mean_found(), heating.mean_level()
                if self._found <= 0 and inputs.wall_profile is None:
                    raise meaningless(plate_method, method, self.Re, state.prandtl)
                if self._found * level > 0:  # heating and cooling that cancel have no mean coefficient
                    self.nusselt = level / self._found if heating.flux else self._found / level
        self.h_forced = self.h = product(self.nusselt, state.conductivity, over=self.length) if self.Re else 0.0
        self.mixed = self._body and surface.mix(inputs, self._body, self.fluid, t_wall, self.h, state.conductivity)
        if self.mixed:
            self.h = self.mixed.h
            self.nusselt = product(self.h, self.length, over=state.conductivity)
        return self.h

    def _stirring(self, t_wall: float | None) -> float:
        """Gr/Re³ where buoyancy lifts fluid off the wall."""
        inputs = self.inputs
        if inputs.orientation not in ("up", "down") or t_wall is None or inputs.t_fluid is None or not self.length:
            return 0.0
        Gr = surface.grashof(self.fluid, self.state, t_wall - inputs.t_fluid, self.length) or 0.0
        return max(Gr if inputs.orientation == "up" else -Gr, 0.0) / self.Re**3

    def local(self, x: float) -> tuple[float | None, float | None, float | None]:
        """Nu_x, the convected flux and the wall temperature of the forced flow."""
        inputs, heating, t_fluid = self.inputs, self.heating, self.inputs.t_fluid
        if x <= heating.start:
            return None, 0.0, t_fluid
        level, found = heating.level(x), self.run.found(x)
        flux, excess = (level, found) if heating.flux else (found, level)
        nusselt = flux / excess * x if excess and abs(excess) > 1e-9 * abs(flux) else None
        conductance = product(self.state.conductivity, over=self.length)
        if self.mixed and self.h_forced:  # what little natural convection there is, spread evenly
            gain = self.mixed.h / self.h_forced
            nusselt, conductance = product(nusselt, gain), product(conductance, gain)
        if not heating.flux:
            rise = product(self._scale, excess)
            return nusselt, product(self._scale, flux, conductance), None if rise is None else (t_fluid or 0.0) + rise
        if inputs.emissivity and conductance and self._total_flux is not None and t_fluid is not None:
            h = conductance / excess
            t_wall = surface.balance(inputs, self._total_flux, lambda t_wall: h)
            return nusselt, h * (t_wall - t_fluid), t_wall
        rise = product(self._scale, excess, over=conductance)
        t_local = None if rise is None or t_fluid is None else surface.check_wall(inputs, t_fluid + rise)
        return nusselt, product(self._scale, flux), t_local

    def extremes(self) -> tuple[float | None, float | None, float | None]:
        """The lowest and highest temperatures of the heated wall, and where the highest is if it has a place."""
        heating, t_fluid, t_wall = self.heating, self.inputs.t_fluid, self.t_wall
        if t_wall is None or t_fluid is None:
            return t_wall, t_wall, None
        if not heating.flux and self.inputs.wall_profile is None:
            if not heating.exponent:
                return t_wall, t_wall, None
            ends = [t_fluid + (self._scale or 0.0), t_fluid if heating.exponent > 0 else None]
            if ends[1] is None:  # the excess is unbounded at the leading edge
                return (ends[0], None, None) if t_wall > t_fluid else (None, ends[0], None)
            return min(t_fluid, ends[0] or 0.0), max(t_fluid, ends[0] or 0.0), float(t_wall > t_fluid)
        if not heating.flux:
            points = [(t_fluid + heating.level(max(x, heating.start + 1e-15)), x) for x in heating.knots()]
            return min(points)[0], *max(points)
        points = [(t_fluid, heating.start), *self._forced_peaks()]
        if self.mixed and self.mixed.share > surface.NEGLIGIBLE_SHARE:
            if self.inputs.orientation != "vertical":
                return None, None, None
            forced = (max if t_wall > t_fluid else min)(points)[0]
            peak = forced + between(self.mixed.share, surface.NEGLIGIBLE_SHARE, 1) * (
                self._natural_peak(self.mixed) - forced
            )
            return min(t_fluid, peak), max(t_fluid, peak), None
        return (None, None, None) if self.run.method.mean_only else (min(points)[0], *max(points))

    def _forced_peaks(self) -> list[tuple[float, float]]:
        """The wall temperature at each place where a heated wall can have an extreme."""
        if not self.Re or self.run.method.mean_only:
            return [(self.t_wall or 0.0, 1.0)]
        knots = self.run.knots()
        places = knots[1:]
        if self.run.method.blended or self.inputs.wall_profile is not None:
            found, count = self.run.found, 12 if len(knots) < 100 else 3
            grid = sorted({x for a, b in pairwise(knots) for x in spaced(a, b, count)[1:]})
            values = [found(x) for x in grid]
            for sign in (1, -1):
                i = max(range(len(grid)), key=lambda i: sign * values[i])
                low, high = grid[max(i - 1, 0)], grid[min(i + 1, len(grid) - 1)]
                places += [grid[i], find_peak(lambda x: sign * found(x), low, high)]  # noqa: B023
            places = places[-4:]
        return [(self.local(x)[2] or 0.0, x) for x in places]

    def _natural_peak(self, mixed: surface.Mixed) -> float:
        """The end of an evenly heated vertical plate, where the excess goes as x^0.2 (Sparrow and Gregg)."""
        flux = (self.mean_flux or 0.0) + surface.radiated_flux(self.inputs, self.t_wall or 0.0)
        return surface.balance(self.inputs, flux, lambda t_wall: mixed.h / 1.2)

    def radiated_flux(self) -> float | None:
        inputs, heating = self.inputs, self.heating
        if inputs.emissivity is None or self.t_wall is None:
            return None
        if heating.flux or not (heating.exponent or inputs.wall_profile):
            return surface.radiated_flux(inputs, self.t_wall)
        if heating.exponent < 0 or self._total_flux is not None:
            raise InputError("--emissivity is not modelled with this --wall-exponent. Leave one out.")

        def radiated(x: float) -> float:
            return surface.radiated_flux(inputs, (inputs.t_fluid or 0.0) + (self._scale or 0.0) * heating.level(x))

        return sum(integrate(radiated, a, b, heating.rule()) for a, b in pairwise(heating.knots())) / (
            1 - heating.start
        )
