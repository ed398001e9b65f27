"""Viscosity that varies across a layer."""

import numpy as np
import pytest
from conftest import codes
from scipy.integrate import solve_bvp

from convcalc import analogy, bl_thickness, cylinder, plate, sphere
from convcalc.correlations.plate.variable import wall_gradients

OIL = {"fluid": "T66", "velocity": 2, "t_fluid": "100C", "t_wall": "20C"}


@pytest.mark.parametrize(("Pr", "ratio"), [(0.02, 1), (0.7, 1), (5, 0.2), (60, 40)])
def test_the_similarity_solution_against_scipy(Pr, ratio):
    def slopes(eta, y):
        f, u, shear, t, flux = y
        C = ratio ** (1 - np.clip(t, 0, 1))
        return np.array([u, shear / C, -f * shear / (2 * C), flux, -Pr * f * flux / 2])

    eta = np.linspace(0, 15 / min(Pr, 1) ** 0.5, 400)
    start = np.array([eta, np.tanh(eta / 3), np.exp(-eta) / 3, np.tanh(eta * Pr**0.33 / 3), np.exp(-eta)])
    solved = solve_bvp(slopes, lambda a, b: [a[0], a[1], a[3], b[1] - 1, b[3] - 1], eta, start, max_nodes=20000)
    assert solved.success
    assert wall_gradients(Pr, lambda t: (ratio ** (1 - t), 1, 1)) == pytest.approx(solved.y[[2, 4], 0], rel=3e-3)


@pytest.mark.parametrize(
    ("inputs", "h", "drag"),
    [
        (OIL | {"length": 0.3}, 215.7, 1.965),
        ({"fluid": "water", "velocity": 0.5, "length": 0.2, "t_fluid": "10C", "t_wall": "90C"}, 1630, 0.08899),
    ],
)
def test_real_fluids_against_a_separate_solution(inputs, h, drag):
    result = plate(method="variable-properties", **inputs)
    assert [result.h, result.drag] == pytest.approx([h, drag], rel=0.01)
    assert (result.method, "out-of-range" in codes(result)) == ("variable-properties", False)
    assert "variable-properties" in str(plate(**inputs).warnings)


def test_a_turbulent_liquid_takes_the_streams_properties_and_a_ratio():
    water = {"fluid": "water", "velocity": 3, "length": 2, "tripped": True}
    cold, hot = plate(t_fluid="10C", **water), plate(t_fluid="90C", **water)
    result = plate(t_fluid="10C", t_wall="90C", method="variable-properties", **water)
    assert result.h_x == pytest.approx(cold.h_x * (cold.prandtl / hot.prandtl) ** 0.25)


@pytest.mark.parametrize(
    ("command", "size"), [(analogy, "length"), (bl_thickness, "x"), (cylinder, "diameter"), (sphere, "diameter")]
)
def test_every_surface_warns(command, size):
    found = command(**OIL | {size: 0.05, "t_fluid": "150C"}).warnings
    assert any("viscosity" in message or "mu/mu_w" in message for _, message in found)
