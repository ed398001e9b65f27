"""The momentum integral equation, marched through a pressure gradient: Thwaites's closure, then Head's."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import inf, pow, sqrt
from typing import NamedTuple

from convcalc.base.numerics import find_root
from convcalc.base.unknown import unknown
from convcalc.correlations.catalogue import Family, Flow, Law
from convcalc.correlations.plate.layers import laminar_Re_theta, log_law_friction, smooth_friction, turbulent_share
from convcalc.correlations.plate.station import Station

Curve = Callable[[float], float]

_LAMINAR_SEPARATION = -0.09
_TURBULENT_SEPARATION = 2.4
_LOWEST_RE_THETA = 30.0  # a trip takes effect here, since the turbulent closure has no meaning before
_STATIONS = 1500
_BLASIUS_H = 2.59


@dataclass
class EdgeFlow(Flow):
    """Positions run from the leading edge, in any units that agree with the velocities and the viscosity."""

    positions: Sequence[float]
    velocities: Sequence[float]
    viscosity: float  # kinematic
    end: float
    Re_critical: float  # of the flat plate whose momentum thickness marks transition
    gradual: bool = False

    def flat_plate(self, Re: float) -> Station:
        return Station(Re, unknown(), self.Re_critical, Re > self.Re_critical, self.gradual)


class Point(NamedTuple):
    x: float
    velocity: float
    delta: float
    momentum: float
    shape_factor: float
    cf: float
    turbulent_share: float = 0.0


@dataclass
class March:
    points: list[Point]
    transition: float | None = None
    separation: float | None = None


march_method: Family[Law[EdgeFlow, March]] = Family("edge-velocity", "Boundary layer in a pressure gradient", option="")


@march_method(
    "thwaites-head",
    formula="""theta^2 = 0.45 nu U^-6 times the integral of U^5  laminar; it separates at lambda = -0.09
lambda = theta^2 (dU/dx)/nu
Re_theta_c = 0.671 Re_c^0.5  transition comes at the momentum thickness that it has on a flat plate
dtheta/dx = Cf/2 - (2 + H) (theta/U) dU/dx  turbulent; it separates at H = 2.4
d(U theta H1)/dx = 0.0306 U (H1 - 3)^-0.6169, with H1 a function of H
Cf = the flat plate's log law at this Re_theta, times 10^(-0.678 (H - H_flat))""",
    valid={"lambda": (-inf, 0.25), "K": (0, 3e-6)},
    source="Thwaites (1949); Head (1958); the fits of Cebeci & Bradshaw (1977); Ludwieg & Tillmann (1950)",
    remark="Ludwieg and Tillmann's dependence on H is kept, but convcalc scales their friction law to its own flat "
    "plate, so that a constant velocity gives the same layer as without a file. K = nu (dU/dx)/U^2 is the "
    "acceleration past which a turbulent layer turns laminar again; the first tenth of the run is not judged. With "
    "--turbulence, transition is as gradual as on the flat plate.",
)
def thwaites_head(flow: EdgeFlow) -> March:
    import numpy as np
    from scipy.integrate import cumulative_simpson
    from scipy.interpolate import PchipInterpolator

    positions, velocities = list(flow.positions), list(flow.velocities)
    if positions[0] > 0:
        positions, velocities = [0.0, *positions], [velocities[0], *velocities]
    edge = PchipInterpolator(positions, velocities)
    slope = edge.derivative()
    x = np.unique([*(flow.end * np.linspace(0, 1, _STATIONS) ** 2), *(p for p in positions if p < flow.end)])
    x = x[np.append(np.diff(x) > 1e-12 * flow.end, True)]
    fifth = PchipInterpolator(x, np.maximum(cumulative_simpson(edge(x) ** 5, x=x, initial=0), 0))

    def laminar(at: float) -> tuple[Point, float]:
        U, gradient = max(float(edge(at)), 1e-9 * max(velocities)), float(slope(at))
        if not velocities[0] and at < 0.01 * positions[1]:  # the limit at a stagnation point
            theta = sqrt(0.075 * flow.viscosity * at / U)
        else:
            theta = sqrt(0.45 * flow.viscosity * max(float(fifth(at)), 1e-300) / U**6)
        lam = theta**2 * gradient / flow.viscosity
        shear, H = _thwaites_closure(min(max(lam, _LAMINAR_SEPARATION), 0.25))
        cf, Re = 2 * shear * flow.viscosity / (U * theta), (U * theta / flow.viscosity) ** 2 / 0.45
        if flow.gradual and Re > 1:  # its friction starts to rise before the onset
            cf *= smooth_friction(flow.flat_plate(Re)) * Re / laminar_Re_theta(Re)
        return Point(at, U, theta * _laminar_thickness(H), theta, H, cf), lam

    limit = max(sqrt(0.45 * flow.Re_critical), _LOWEST_RE_THETA)

    def past_transition(at: float) -> float:
        point = laminar(at)[0]
        return point.velocity * point.momentum / flow.viscosity - limit

    def past_separation(at: float) -> float:
        return _LAMINAR_SEPARATION - laminar(at)[1]

    march, before = March([]), float(x[1]) * 1e-6
    flow.note(Re_c=flow.Re_critical, Re_theta_c=limit)
    for at in x[1:].tolist():
        events = [
            (find_root(past, before, at) if past(before) < 0 else before, past)
            for past in (past_separation, past_transition)
            if past(at) >= 0
        ]
        where, event = min(events, key=lambda found: found[0], default=(at, None))
        point, flow.noted["lambda"] = laminar(where)
        march.points.append(point)
        if event is past_separation:
            march.separation = where
        elif event is past_transition and where < flow.end:
            march.transition = where
            del flow.noted["lambda"]
            _march_turbulent(flow, march, edge, slope, x[x > where].tolist())
        if event:
            break
        before = at
    return march


def _thwaites_closure(lam: float) -> tuple[float, float]:
    """The wall shear, tau theta/(mu U), and the shape factor."""
    if lam >= 0:
        return 0.22 + 1.57 * lam - 1.8 * lam**2, 2.61 - 3.75 * lam + 5.24 * lam**2
    return max(0.22 + 1.402 * lam + 0.018 * lam / (lam + 0.107), 0.0), 2.088 + 0.0731 / (lam + 0.14)


def _laminar_thickness(H: float) -> float:
    """delta_99/theta, as a line through the exact wedge flows: 8.14 at stagnation, 7.39 on the flat plate."""
    return 7.39 + 1.9 * (2.61 - H) if H < 2.61 else 7.39 + 0.5 * (H - 2.61)


def _entrainment_shape(H: float) -> float:
    return 3.3 + 0.8234 * pow(H - 1.1, -1.287) if H <= 1.6 else 3.3225 + 1.5501 * pow(H - 0.6778, -3.064)


def _shape_factor(H1: float) -> float:
    if _entrainment_shape(1.6) <= H1:
        return 1.1 + pow((H1 - 3.3) / 0.8234, -1 / 1.287)
    return 0.6778 + pow(max(H1 - 3.3225, 0.01) / 1.5501, -1 / 3.064)


def _entrainment(H1: float) -> float:
    return 0.0306 * pow(max(H1 - 3, 0.1), -0.6169)


def _flat_shape_factor(Re_theta: float) -> float:
    """The H to which Head's equations settle on a flat plate, where entrainment just keeps pace with growth."""
    growth = log_law_friction(Re_theta) / 2

    def balance(H1: float) -> float:
        return _entrainment(H1) - H1 * growth

    # H1 itself grows slowly along the plate, by this much for each factor e in Re_theta.
    return _shape_factor(find_root(lambda H1: balance(H1) - 0.6 * growth, 3.0, 60.0, 1e-9))


def _march_turbulent(flow: EdgeFlow, march: March, edge: Curve, slope: Curve, x: Sequence[float]) -> None:
    import numpy as np
    from scipy.integrate import solve_ivp

    start = march.points[-1]

    def point(at: float, state: Sequence[float]) -> tuple[Point, float, float]:
        """Also the friction of a fully turbulent layer, and that of a flat plate as far past transition."""
        U, theta = max(float(edge(at)), 1e-9 * start.velocity), max(float(state[0]), 1e-6 * start.momentum)
        H1, H, Re_theta = float(state[1]), _shape_factor(state[1]), max(U * theta / flow.viscosity, _LOWEST_RE_THETA)
        cf = log_law_friction(Re_theta) * pow(10, -0.678 * (H - _flat_shape_factor(Re_theta)))
        if not flow.gradual:
            return Point(float(at), U, theta * (H1 + H), theta, H, cf, 1.0), cf, 0.0
        # The friction is that plate's, times what the pressure gradient does to a turbulent layer's.
        flat = flow.flat_plate(max(float(state[2]), 1.0))
        share, flat_cf = turbulent_share(flat), smooth_friction(flat)
        mixed_H, thickness = _BLASIUS_H + share * (H - _BLASIUS_H), 7.39 + share * (H1 + H - 7.39)
        mixed_cf = flat_cf * cf / log_law_friction(max(float(state[3]), _LOWEST_RE_THETA))
        return Point(float(at), U, theta * thickness, theta, mixed_H, mixed_cf, share), cf, flat_cf

    def rates(at: float, state: Sequence[float]) -> list[float]:
        """Of theta and H1, and of the flat plate's Re and Re_theta."""
        (_, U, _, theta, H, cf, _), turbulent_cf, flat_cf = point(at, state)
        acceleration = theta / U * float(slope(at))
        turbulent_growth = turbulent_cf / 2 - (2 + _shape_factor(state[1])) * acceleration
        entrained = (_entrainment(state[1]) - state[1] * (turbulent_growth + acceleration)) / theta
        return [cf / 2 - (2 + H) * acceleration, entrained, U / flow.viscosity, flat_cf / 2 * U / flow.viscosity]

    def separates(at: float, state: Sequence[float]) -> float:
        return state[1] - _entrainment_shape(_TURBULENT_SEPARATION)

    separates.terminal = True  # type: ignore[attr-defined]
    H1 = _entrainment_shape(min(_flat_shape_factor(start.velocity * start.momentum / flow.viscosity), 2.0))
    solution = solve_ivp(
        rates,
        (start.x, flow.end),
        [start.momentum, H1, flow.Re_critical, start.velocity * start.momentum / flow.viscosity],
        t_eval=x,
        events=separates,
        rtol=1e-7,
        atol=[1e-9 * start.momentum, 1e-9, inf, inf],
        max_step=flow.end / max(200, 2 * len(flow.positions)),
    )
    if not solution.success:
        raise ArithmeticError(solution.message)
    if len(solution.t):
        # Round a nose the acceleration is always strong, and what the young layer does there is soon forgotten.
        x_judged = solution.t[solution.t >= 0.1 * solution.t[-1]]
        flow.note(K=float(np.max(flow.viscosity * slope(x_judged) / edge(x_judged) ** 2, initial=0.0)))
        march.points += [point(at, state)[0] for at, state in zip(solution.t, solution.y.T, strict=True)]
    if solution.status == 1:
        march.points.append(point(solution.t_events[0][0], solution.y_events[0][0])[0])
        march.separation = march.points[-1].x
