"""Friction and heat transfer in a helical coil."""

from math import cbrt, pow, sqrt

from convcalc.base.numerics import between
from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.friction import colebrook_root, friction_method
from convcalc.correlations.duct.heat import pipe_method

_SOURCE = "Schmidt, Chem. Ing. Tech. 39 (1967) 781, and VDI Heat Atlas, chapter Gc"
_RANGE = {"Re": (100, 1.5e5), "c": (0, 0.14)}
_CRITICAL = "Re_c = 2300 (1 + 8.6 c^0.45)  c is the bore over the coil's diameter"


@friction_method(
    "schmidt",
    formula=f"""{_CRITICAL}
f_lam = (64/Re) (1 + 0.14 c^0.97 Re^(1 - 0.644 c^0.312))
f_turb = f_straight (1 + max(28800 c^0.62/Re, 0.0823 (1 + c) c^0.53 Re^0.25))  f_straight is Colebrook's
f = f_lam up to Re_c and f_turb from 1.1 Re_c, joined between""",
    valid=_RANGE,
    needs=("coil",),
    source=_SOURCE,
    remark="The published laws step by up to 11 % at Re_c, and by 1 % at Re 22000. The joins are convcalc's own.",
)
def schmidt_friction(flow: DuctFlow) -> float:
    Re, c, Re_c = flow.Re, flow.curvature, flow.transition[0]
    share, f = between(Re, Re_c, 1.1 * Re_c), 0.0
    flow.note(Re_c=Re_c)
    if share < 1:
        flow.noted["f_lam"] = laminar = 64 / Re * (1 + 0.14 * pow(c, 0.97) * pow(Re, 1 - 0.644 * pow(c, 0.312)))
        f += (1 - share) * laminar
    if share > 0:
        straight = colebrook_root(Re, flow.roughness)
        turbulent = straight * (1 + max(2.88e4 * pow(c, 0.62) / Re, 0.0823 * (1 + c) * pow(c, 0.53) * pow(Re, 0.25)))
        flow.note(f_straight=straight, f_turb=turbulent)
        f += share * turbulent
    return f


@pipe_method(
    "schmidt",
    formula=f"""{_CRITICAL}
Nu_lam = 3.66 + 0.08 (1 + 0.8 c^0.9) min(Re, Re_c)^(0.5 + 0.2903 c^0.194) Pr^(1/3)
Re_2 = max(Re, 22000)
xi = 0.3164 Re_2^-0.25 + 0.03 sqrt(c)
Nu_turb = (xi/8) Re_2 Pr/(1 + 12.7 sqrt(xi/8) (Pr^(2/3) - 1))
K = (Pr/Pr_w)^0.14
Nu = K times Nu_lam up to Re_c, Nu_turb from Re 22000, and a straight line between""",
    valid=_RANGE | {"Pr": (0.6, 1000), "Pr/Pr_w": (0.1, 10), "surface": ("smooth",)},
    needs=("coil",),
    source=_SOURCE,
    remark="Developed flow. The line through transition and the factor K were not checked against a source, and the "
    "limits on Pr are convcalc's own. Other laws for coils give up to a fifth less in laminar flow.",
)
def schmidt(flow: DuctFlow) -> float:
    Re, Pr, c, share, (Re_c, start) = flow.Re, flow.Pr, flow.curvature, flow.turbulent_share, flow.transition
    K, Nu = pow(flow.prandtl_ratio, 0.14), 0.0
    flow.note(Re_c=Re_c, K=K)
    if share < 1:
        laminar = 3.66 + 0.08 * (1 + 0.8 * pow(c, 0.9)) * pow(min(Re, Re_c), 0.5 + 0.2903 * pow(c, 0.194)) * cbrt(Pr)
        flow.note(Nu_lam=laminar)
        Nu += (1 - share) * laminar
    if share > 0:
        Re_2 = max(Re, start)
        xi = 0.3164 * pow(Re_2, -0.25) + 0.03 * sqrt(c)
        turbulent = xi / 8 * Re_2 * Pr / (1 + 12.7 * sqrt(xi / 8) * (pow(Pr, 2 / 3) - 1))
        flow.note(Re_2=Re_2, xi=xi, Nu_turb=turbulent)
        Nu += share * turbulent
    return K * Nu
