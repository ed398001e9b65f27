"""The flow in a duct, as the laws of heat transfer and friction see it."""

from dataclasses import dataclass, field

from convcalc.base.unknown import unknown
from convcalc.correlations.catalogue import Flow, Symbols
from convcalc.correlations.duct.shapes import ROUND, Shape

LAMINAR_LIMIT, TURBULENT_LIMIT = 2300.0, 4000.0


@dataclass
class DuctFlow(Flow):
    """Lengths are in hydraulic diameters."""

    Re: float
    Pr: float
    shape: Shape = ROUND
    roughness: float = 0.0
    D_over_L: float = 0.0  # 0 in fully developed flow
    flux: bool = False  # the wall is uniformly heated
    heating: bool = True
    uniform_inlet: bool = False
    gas: bool = False
    viscosity_ratio: float = 1.0  # bulk over wall, as are the next two
    prandtl_ratio: float = 1.0
    temperature_ratio: float = 1.0
    local: bool = False  # Nu is wanted at the end of the length, not as the mean over it
    Gr: float = 0.0
    f: float = field(default=unknown("friction"))  # Darcy's factor, for a method that needs it

    @property
    def regime(self) -> str:
        return "laminar" if self.Re <= LAMINAR_LIMIT else "transitional" if self.Re < TURBULENT_LIMIT else "turbulent"

    @property
    def Gz(self) -> float:
        return self.Re * self.Pr * self.D_over_L

    def symbols(self) -> Symbols:
        Re, Pr, Gz = self.Re, self.Pr, self.Gz
        past_laminar = Re > LAMINAR_LIMIT
        return {
            "Re": Re,
            "pipe Re": Re,
            "Pr": Pr,
            "Pe": Re * Pr,
            "Gz": Gz,
            "D/L": self.D_over_L,
            "L/D": 1 / self.D_over_L if self.D_over_L else None,
            "1/Gz": 1 / Gz if self.D_over_L else None,
            "e/D": self.roughness,
            "f": self.f,
            "mu/mu_w": self.viscosity_ratio,
            "Pr/Pr_w": self.prandtl_ratio,
            "T/T_w": self.temperature_ratio,
            "gas T/T_w": self.temperature_ratio if self.gas and past_laminar else None,
            "turbulent Re": Re if past_laminar else None,
            "turbulent Pr": Pr if past_laminar else None,
            "regime": self.regime,
            "wall": "uniform-flux" if self.flux else "isothermal",
            "inlet": "uniform" if self.uniform_inlet else "developed",
            "section": self.shape.kind,
        }
