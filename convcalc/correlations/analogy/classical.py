"""Stanton numbers from friction. Each analogy is also a method for the pipe and, where it applies, the plate."""

from collections.abc import Callable
from dataclasses import dataclass
from math import log, pow, sqrt
from typing import Any

from convcalc.correlations.catalogue import Family, Flow, Law, Symbols
from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.heat import pipe_method
from convcalc.correlations.plate.heat import plate_method, white_friction
from convcalc.correlations.plate.station import Station


@dataclass
class Friction(Flow):
    s: float  # Cf/2, which is f/8
    Pr: float
    Re: float
    is_pipe: bool
    buoyancy: float = 0.0  # Gr/Re^3

    def symbols(self) -> Symbols:
        Re, geometry = self.Re, "pipe" if self.is_pipe else "plate"
        return {"s": self.s, "Pr": self.Pr, "Re": Re, "pipe Re": Re if self.is_pipe else None, "geometry": geometry}


Analogy = Callable[[Friction], float]

analogy_method: Family[Law[Friction, float]] = Family("analogy", "Analogies between friction and heat transfer")

_TURBULENT = {"regime": ("turbulent", "mixed"), "surface": ("smooth",)}


def _stanton(analogy: Analogy, friction: Friction, flow: Flow) -> float:
    St = analogy(friction)
    flow.note(**friction.noted, s=friction.s, St=St)
    return St


def _inherited(name: str, before: str, after: str) -> dict[str, Any]:
    method = analogy_method[name]
    return {
        "formula": f"{before}\n{method.formula}\n{after}",
        "valid": {symbol: allowed for symbol, allowed in method.valid.items() if symbol not in ("geometry", "Sc")},
        "accuracy": method.accuracy,
        "source": method.source,
        "remark": method.remark,
    }


def also_for_pipe(name: str) -> None:
    analogy, facts = analogy_method[name].function, _inherited(name, "s = f/8", "Nu = St Re Pr")
    facts["valid"] |= {"regime": ("turbulent",), "surface": ("smooth",)}

    @pipe_method(name, needs=("friction",), **facts)
    def nusselt(flow: DuctFlow) -> float:
        friction = Friction(flow.f / 8, flow.Pr, flow.Re, True, flow.Gr / flow.Re**3)
        return _stanton(analogy, friction, flow) * flow.Re * flow.Pr


def also_for_plate(name: str, turbulent_law: str = "0.0296 Re^-0.2") -> None:
    analogy, with_white = analogy_method[name].function, "ln" in turbulent_law
    laminar_too = analogy_method[name].covers("laminar")
    friction_text = f"s = {'0.332 Re^-0.5 when laminar, else ' if laminar_too else ''}{turbulent_law}"
    facts = _inherited(name, friction_text, "Nu_x = St Re Pr W  W is 1 unless a laminar wall is not isothermal")
    facts["valid"].pop("pipe Re", None)

    @plate_method(name, layer="white" if with_white else "textbook", **facts)
    def nusselt(station: Station) -> float:
        Re, Pr = station.Re, station.Pr
        if station.turbulent:
            # These laws have poles near the leading edge, where the layer carries little of the heat.
            Re_law = max(Re, 10.0)
            s, W = white_friction(Re_law) / 2 if with_white else 0.0296 * pow(Re_law, -0.2), 1.0
        else:
            Re_law, s, W = Re, 0.332 / sqrt(Re), station.laminar_wall_factor
        St = _stanton(analogy, Friction(s, Pr, Re_law, False, station.buoyancy), station)
        if St <= 0:
            raise ArithmeticError("the analogy has passed its pole")
        station.note(W=W, Nu_x=St * Re * Pr * W)
        return St * Re * Pr * W


@analogy_method(
    "reynolds",
    formula="St = s",
    valid={"Pr": (0.7, 1.4), "surface": ("smooth",)},
    source="Reynolds (1874)",
    remark="The source says only that Pr is near 1. The limits are convcalc's reading of that.",
)
def reynolds(friction: Friction) -> float:
    return friction.s


@analogy_method(
    "colburn",
    formula="St = s Pr^(-2/3)",
    valid={"Pr": (0.6, 60), "Sc": (0.6, 3000), "surface": ("smooth",)},
    source="Colburn (1933); for mass transfer, Chilton & Colburn (1934)",
)
def colburn(friction: Friction) -> float:
    return friction.s * pow(friction.Pr, -2 / 3)


@analogy_method(
    "prandtl-taylor",
    formula="r = C Re^p  C, p: 2.12, -0.1 on a plate; 2.44, -1/8 in a pipe\nSt = s/(1 + r (Pr - 1))",
    valid=_TURBULENT | {"Pr": (0.5, 5), "Sc": (0.5, 5)},
    needs=("reynolds",),
    source="Prandtl (1910); Taylor (1916)",
)
def prandtl_taylor(friction: Friction) -> float:
    C, p = (2.44, -1 / 8) if friction.is_pipe else (2.12, -0.1)
    r = C * pow(friction.Re, p)
    friction.note(C=C, p=p, r=r)
    return friction.s / (1 + r * (friction.Pr - 1))


@analogy_method(
    "hoffman",
    formula="r = 1.5 Pr^(-1/6) Re^(-1/8)\nSt = s/(1 + r (Pr - 1))",
    valid=_TURBULENT | {"geometry": ("pipe",), "Pr": (0.5, 2), "Sc": (0.5, 2)},
    needs=("reynolds",),
    source="Hoffman's form of the Prandtl-Taylor analogy",
    remark="The source says only that Pr is near 1. The limits are convcalc's reading of that.",
)
def hoffman(friction: Friction) -> float:
    r = 1.5 * pow(friction.Pr, -1 / 6) * pow(friction.Re, -1 / 8)
    friction.note(r=r)
    return friction.s / (1 + r * (friction.Pr - 1))


@analogy_method(
    "von-karman",
    formula="St = s/(1 + 5 sqrt(s) (Pr - 1 + ln((5 Pr + 1)/6)))",
    valid=_TURBULENT | {"Pr": (0.5, 3), "Sc": (0.5, 3), "pipe Re": (1e4, 1e5)},
    source="von Kármán, Trans. ASME 61 (1939) 705; the range is from the ht package",
)
def von_karman(friction: Friction) -> float:
    s, Pr = friction.s, friction.Pr
    return s / (1 + 5 * sqrt(s) * (Pr - 1 + log((5 * Pr + 1) / 6)))


@analogy_method(
    "petukhov",
    formula="St = s/(1.07 + 12.7 sqrt(s) (Pr^(2/3) - 1))",
    valid=_TURBULENT | {"geometry": ("pipe",), "Re": (1e4, 5e6), "Pr": (0.5, 2000), "Sc": (0.5, 2000)},
    accuracy=[(0.05, {"Pr": (2, 140)}), (0.1, {})],
    source="Petukhov, Adv. Heat Transfer 6 (1970)",
)
def petukhov(friction: Friction) -> float:
    return friction.s / (1.07 + 12.7 * sqrt(friction.s) * (pow(friction.Pr, 2 / 3) - 1))


_petukhov = _inherited(
    "petukhov", "s = f/8", "Nu = St Re Pr (mu/mu_w)^n  n: 0.11 heated liquid, 0.25 cooled liquid, 0 gas"
)
_petukhov["valid"] |= {"regime": ("turbulent",), "mu/mu_w": (1 / 40, 1 / 0.08)}


@pipe_method("petukhov", needs=("friction",), **_petukhov)
def petukhov_pipe(flow: DuctFlow) -> float:
    n = 0.0 if flow.gas else 0.11 if flow.heating else 0.25
    flow.note(n=n)
    St = _stanton(petukhov, Friction(flow.f / 8, flow.Pr, flow.Re, True), flow)
    return St * flow.Re * flow.Pr * pow(flow.viscosity_ratio, n)


for _name in ("reynolds", "prandtl-taylor", "hoffman", "von-karman"):
    also_for_pipe(_name)
for _name in ("reynolds", "colburn", "prandtl-taylor"):
    also_for_plate(_name)
also_for_plate("von-karman", "0.2275/ln(0.06 Re)^2")
