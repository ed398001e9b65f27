"""The losses of fittings, in dynamic pressures, by Darby's three constants. Expect 30 % either way for each."""

from math import pow

from convcalc.correlations.duct.flow import DuctFlow

# K1, Ki and Kd of K = K1/Re + Ki (1 + Kd/NPS^0.3). Elbows and tees are threaded, and the check valve swings.
_CONSTANTS = {
    "elbow": (800, 0.14, 4.0),
    "elbow-long": (800, 0.071, 4.2),
    "elbow-45": (500, 0.071, 4.2),
    "tee-run": (200, 0.091, 4.0),
    "tee-branch": (500, 0.274, 4.0),
    "gate-valve": (300, 0.037, 3.9),
    "ball-valve": (300, 0.017, 3.5),
    "globe-valve": (1500, 1.7, 3.6),
    "check-valve": (1500, 0.46, 4.0),
    "entrance": (160, 0.5, 0.0),  # the 160 is unconfirmed
}
FITTINGS = (*_CONSTANTS, "exit")


def loss_coefficient(name: str, flow: DuctFlow, inches: float) -> float:
    """`inches` is the nominal size, or else the bore."""
    if name == "exit":  # all the kinetic energy is lost, and a parabolic profile has twice as much
        return 2 - flow.turbulent_share
    K1, Ki, Kd = _CONSTANTS[name]
    return K1 / flow.Re + Ki * (1 + Kd / pow(inches, 0.3))
