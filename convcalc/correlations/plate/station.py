"""A position on a plate, as the plate's laws see it."""

from math import gamma

from convcalc.correlations.catalogue import Flow, Symbols

USUAL_RE_CRITICAL = 5e5
LOWEST_TURBULENT_RE = 1000.0  # the logarithmic laws have poles not far below this


class Station(Flow):
    __slots__ = (
        "Pr",
        "Re",
        "Re_critical",
        "Re_roughness",
        "buoyancy",
        "flux",
        "gradual",
        "m",
        "n",
        "turbulent",
        "viscosity_ratio",
    )

    def __init__(
        self,
        Re: float,
        Pr: float = 1.0,
        Re_critical: float = USUAL_RE_CRITICAL,
        *,
        gradual: bool = False,
        flux: bool = False,
        m: float = 0.0,
        n: float = 0.0,
        Re_roughness: float = 0.0,
        buoyancy: float = 0.0,
        viscosity_ratio: float = 1.0,
    ) -> None:
        self.noted = {}
        self.Re, self.Pr = Re, Pr
        self.Re_critical = Re_critical  # where transition starts; 0 when tripped
        self.turbulent = Re > Re_critical
        self.gradual = gradual
        self.flux = flux  # the wall is uniformly heated
        self.m = m  # edge velocity ~ x^m
        self.n = (1 - m) / 2 if flux else n  # wall excess temperature ~ x^n in laminar flow
        self.Re_roughness = Re_roughness  # U ks/nu
        self.buoyancy = buoyancy  # Gr_x/Re_x^3, where it stirs the layer
        self.viscosity_ratio = viscosity_ratio  # stream over wall

    def moved(self, share: float = 1.0) -> "Station":
        """The same flow at this share of the distance from the leading edge, with nothing noted."""
        station = Station(self.Re * share ** (self.m + 1))
        station.Pr, station.Re_critical, station.turbulent = self.Pr, self.Re_critical, station.Re > self.Re_critical
        station.gradual, station.flux, station.m, station.n = self.gradual, self.flux, self.m, self.n
        station.Re_roughness, station.buoyancy = self.Re_roughness, self.buoyancy
        station.viscosity_ratio = self.viscosity_ratio
        return station

    def symbols(self) -> Symbols:
        return {
            "Re": self.Re,
            "Pr": self.Pr,
            "Pe": self.Re * self.Pr,
            "Re_c": self.Re_critical,
            "m": self.m,
            "n": self.n,
            "mu/mu_w": self.viscosity_ratio,
            "turbulent Re": self.Re if self.turbulent else None,
            "turbulent Pr": self.Pr if self.turbulent else None,
            "non-metal Pr": self.Pr if self.Pr >= 0.05 else None,
            "gradual Re_c": self.Re_critical or None,
            "wall": "uniform-flux" if self.flux else "isothermal",
        }

    @property
    def laminar_wall_factor(self) -> float:
        """Nu_x over that of an isothermal wall, for a law that has no form of its own for this wall."""
        return power_law_factor(self.n, *step_exponents(False))


def step_exponents(turbulent: bool, m: float = 0.0) -> tuple[float, float]:
    """c and a of [1 - (x0/x)^c]^-a, the factor on h behind a step in wall temperature at x0."""
    return (0.9, 1 / 9) if turbulent else (0.75 * (m + 1), 1 / 3)


def power_law_factor(n: float, c: float, a: float) -> float:
    """The sum of such steps for a wall excess temperature ~ x^n."""
    return gamma(1 + n / c) * gamma(1 - a) / gamma(1 + n / c - a) if n else 1.0
