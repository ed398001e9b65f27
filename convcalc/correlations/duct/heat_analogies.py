"""The analogies as methods for a duct."""

from math import pow

from convcalc.correlations.analogy.classical import Friction, analogy_method, inherited, noted_stanton, petukhov
from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.heat import pipe_method


def _declare(name: str) -> None:
    analogy, facts = analogy_method[name].function, inherited(name, "s = f/8", "Nu = St Re Pr")
    facts["valid"] |= {"regime": ("turbulent",), "surface": ("smooth",)}

    @pipe_method(name, needs=("friction",), **facts)
    def nusselt(flow: DuctFlow) -> float:
        friction = Friction(flow.f / 8, flow.Pr, flow.Re, True, flow.Gr / flow.Re**3)
        return noted_stanton(analogy, friction, flow) * flow.Re * flow.Pr


_petukhov = inherited(
    "petukhov", "s = f/8", "Nu = St Re Pr (mu/mu_w)^n  n: 0.11 heated liquid, 0.25 cooled liquid, 0 gas"
)
_petukhov["valid"] |= {"regime": ("turbulent",), "mu/mu_w": (1 / 40, 1 / 0.08)}


@pipe_method("petukhov", needs=("friction",), **_petukhov)
def petukhov_pipe(flow: DuctFlow) -> float:
    n = 0.0 if flow.gas else 0.11 if flow.heating else 0.25
    flow.note(n=n)
    St = noted_stanton(petukhov, Friction(flow.f / 8, flow.Pr, flow.Re, True), flow)
    return St * flow.Re * flow.Pr * pow(flow.viscosity_ratio, n)


for _name in ("reynolds", "prandtl-taylor", "hoffman", "von-karman", "chang"):
    _declare(_name)
