"""Answers that would be plausible and wrong without a correction or a warning."""

import random
from math import tanh

import pytest
from conftest import write

from convcalc import bl_thickness

AIR = {"fluid": "air", "t_fluid": "20C"}


@pytest.mark.parametrize("seed", range(4))
def test_a_noisy_profile_keeps_its_wall_gradient(seed):
    noise = random.Random(seed)
    rows = [f"{i / 2e4},{5 * tanh(i / 40) + noise.gauss(0, 0.025) * bool(i)}" for i in range(160)]
    result = bl_thickness(viscosity=1e-5, density=1, velocity=5, profile=write("noisy.csv", "\n".join(["y,u", *rows])))
    assert result.wall_shear_x == pytest.approx(1e-5 * 5 / 2e-3, rel=0.08)
