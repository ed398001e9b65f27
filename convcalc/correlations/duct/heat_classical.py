"""Nusselt numbers in a duct, as textbooks give them."""

from math import cbrt, inf, pow

from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.duct.heat import DuctLaw, pipe_method

_ENTRY_LAW = {"regime": ("laminar",), "wall": ("isothermal",), "section": ("round",)}
POWER_LAW_RANGE = {
    "Re": (1e4, inf),
    "Pr": (0.7, 160),
    "L/D": (60, inf),
    "liquid |Tw-Tb|": (0, 6),
    "gas |Tw-Tb|": (0, 60),
    "surface": ("smooth",),
}


def textbook_method(flow: DuctFlow) -> tuple[DuctLaw, str]:
    """The method of `textbook`, and the reason for it."""
    if flow.Re >= LAMINAR_LIMIT:
        return pipe_method["dittus-boelter"], "textbooks use it from Re 2300"
    if flow.D_over_L and not flow.flux:
        return pipe_method["hausen"], "textbooks use it for laminar flow past an isothermal wall of known length"
    return pipe_method["fully-developed"], "textbooks use it for laminar flow with a uniform flux or no length"


@pipe_method(
    "fully-developed",
    formula="Nu = N1  3.657 in a round pipe, or 4.364 with a uniform flux; other sections have their own",
    valid={"regime": ("laminar",), "1/Gz": (0.0335, inf)},
    source="Shah & London, Laminar Flow Forced Convection in Ducts (1978)",
)
def fully_developed(flow: DuctFlow) -> float:
    Nu = flow.shape.Nu_flux if flow.flux else flow.shape.Nu_temperature
    flow.note(N1=Nu)
    return Nu


@pipe_method(
    "hausen",
    formula="Nu = 3.66 + 0.0668 Gz/(1 + 0.04 Gz^(2/3))",
    valid=_ENTRY_LAW | {"inlet": ("developed",)},
    needs=("length",),
    source="Hausen (1943)",
    remark="The mean over a thermal entrance, with the velocity profile developed.",
)
def hausen(flow: DuctFlow) -> float:
    return 3.66 + 0.0668 * flow.Gz / (1 + 0.04 * pow(flow.Gz, 2 / 3))


@pipe_method(
    "sieder-tate-laminar",
    formula="Nu = 1.86 Gz^(1/3) (mu/mu_w)^0.14",
    valid=_ENTRY_LAW | {"Pr": (0.48, 16700), "mu/mu_w": (0.0044, 9.75), "Nu": (3.72, inf)},
    needs=("length", "wall viscosity"),
    source="Sieder & Tate (1936)",
)
def sieder_tate_laminar(flow: DuctFlow) -> float:
    return 1.86 * cbrt(flow.Gz) * pow(flow.viscosity_ratio, 0.14)


@pipe_method(
    "dittus-boelter",
    formula="Nu = 0.023 Re^0.8 Pr^n  n is 0.4 when the fluid is heated, 0.3 when it is cooled",
    valid=POWER_LAW_RANGE,
    accuracy=0.25,
    source="Dittus & Boelter (1930)",
)
def dittus_boelter(flow: DuctFlow) -> float:
    n = 0.4 if flow.heating else 0.3
    flow.note(n=n)
    return 0.023 * pow(flow.Re, 0.8) * pow(flow.Pr, n)


@pipe_method(
    "colburn",
    formula="Nu = 0.023 Re^0.8 Pr^(1/3)",
    valid=POWER_LAW_RANGE,
    accuracy=0.25,
    source="Colburn (1933)",
)
def colburn(flow: DuctFlow) -> float:
    return 0.023 * pow(flow.Re, 0.8) * cbrt(flow.Pr)


@pipe_method(
    "sieder-tate",
    formula="Nu = 0.027 Re^0.8 Pr^(1/3) (mu/mu_w)^0.14",
    valid={"Re": (1e4, inf), "Pr": (0.7, 16700), "L/D": (60, inf), "surface": ("smooth",)},
    accuracy=0.25,
    needs=("wall viscosity",),
    source="Sieder & Tate (1936)",
)
def sieder_tate(flow: DuctFlow) -> float:
    return 0.027 * pow(flow.Re, 0.8) * cbrt(flow.Pr) * pow(flow.viscosity_ratio, 0.14)
