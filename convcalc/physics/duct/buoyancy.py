"""Which law of buoyancy applies in a laminar tube."""

from math import cbrt

from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.natural import tubes

_LOCAL_GRAETZ = 0.306  # the share of Gz that turns Depew and August's mean term into its local value


def is_aiding(orientation: str, Gr: float) -> bool:
    return (Gr > 0) == (orientation == "upward")


def buoyant_nusselt(forced: float, flow: DuctFlow, Gr: float, orientation: str, isothermal: bool, local: bool) -> float:
    """Gr is positive where the fluid at the wall rises. `local` says that `forced` is at the end of the length."""
    if orientation == "horizontal":
        if isothermal and flow.Gz:
            return tubes.horizontal_isothermal(forced, abs(Gr), flow.Pr, flow.Gz * (_LOCAL_GRAETZ if local else 1))
        return tubes.horizontal_flux(forced, abs(Gr), flow.Pr, flow.Gz * (1 if local else 2))
    # The vertical laws are for developed flow. Joined by cubes, they fade where the entrance rules.
    developed = min(forced, developed_nusselt(flow))
    mixed = tubes.vertical(developed, abs(Gr), min(flow.Re, LAMINAR_LIMIT), is_aiding(orientation, Gr))
    return cbrt(forced**3 - developed**3 + mixed**3)


def developed_nusselt(flow: DuctFlow) -> float:
    """With the wall's properties, as the default law has them."""
    constant = flow.shape.Nu_flux if flow.flux else flow.shape.Nu_temperature
    return constant if flow.gas else constant * flow.prandtl_ratio**0.11
