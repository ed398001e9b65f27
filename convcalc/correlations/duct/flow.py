"""The flow in a duct, as the laws of heat transfer and friction see it."""

from typing import Any

from convcalc.correlations.catalogue import Flow
from convcalc.correlations.duct.shapes import ROUND, Shape

LAMINAR_LIMIT, TURBULENT_LIMIT = 2300.0, 4000.0


class DuctFlow(Flow):
    """Lengths are in hydraulic diameters."""

    __slots__ = (
        "D_over_L",
        "Gr",
        "Pr",
        "Re",
        "f",
        "flux",
        "gas",
        "heating",
        "local",
        "prandtl_ratio",
        "roughness",
        "shape",
        "temperature_ratio",
        "uniform_inlet",
        "viscosity_ratio",
    )

    def __init__(self, Re: float, Pr: float = 1.0, shape: Shape = ROUND, roughness: float = 0.0) -> None:
        self.noted = {}
        self.Re, self.Pr = Re, Pr
        self.shape, self.roughness = shape, roughness
        self.D_over_L = 0.0  # 0 in fully developed flow
        self.flux = False  # the wall is uniformly heated
        self.heating = True
        self.uniform_inlet = self.gas = False
        self.local = False  # Nu is wanted at the end of the length, not as the mean over it
        self.viscosity_ratio = self.prandtl_ratio = self.temperature_ratio = 1.0  # bulk over wall
        self.Gr = 0.0
        self.f = 0.0  # Darcy's factor, where a method needs it

    def at(self, share: float) -> "DuctFlow":
        """The same flow, for the local value at this share of the length."""
        local = DuctFlow(self.Re)
        for name in self.__slots__:
            setattr(local, name, getattr(self, name))
        local.local, local.D_over_L = True, self.D_over_L / share
        return local

    @property
    def regime(self) -> str:
        return "laminar" if self.Re <= LAMINAR_LIMIT else "transitional" if self.Re < TURBULENT_LIMIT else "turbulent"

    @property
    def Gz(self) -> float:
        return self.Re * self.Pr * self.D_over_L

    def symbols(self) -> dict[str, Any]:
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
            "1/Gz": 1 / Gz if Gz else None,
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
