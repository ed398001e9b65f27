"""Analogies, both ways, and where they do not hold."""

from math import sqrt

import pytest
from conftest import codes

from convcalc import analogy


@pytest.mark.parametrize(
    "method", ["reynolds", "colburn", "prandtl-taylor", "hoffman", "von-karman", "petukhov", "chang"]
)
def test_analogies_run_both_ways(method):
    inputs = {"fluid": "water", "t_bulk": "60C", "diameter": "25mm", "length": 3, "velocity": 2, "method": method}
    there = analogy(pressure_drop="5kPa", **inputs)
    assert analogy(h=there.h, **inputs).pressure_drop == pytest.approx(5000, rel=1e-8)


def test_mass_transfer_by_chilton_and_colburn():
    result = analogy(kinematic_viscosity=1.5e-5, velocity=3, length=0.5, diffusivity=2.5e-5)
    assert result.sherwood == pytest.approx(0.664115 * sqrt(1e5) * 0.6 ** (1 / 3), rel=1e-5)
    assert result.h_mass == pytest.approx(result.sherwood * 2.5e-5 / 0.5)


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"reynolds": 1000, "diameter": 0.02}, "out-of-range"),
        ({"reynolds": 5e4, "diameter": 0.02, "cf": 0.021}, "out-of-range"),
        ({"reynolds": 5e4, "diameter": 0.02, "f_darcy": 0.0052}, "inconsistent"),
        ({"reynolds": 5e4, "diameter": 0.02, "roughness": "0.5mm"}, "out-of-range"),
        ({"fluid": "air", "velocity": 60, "diameter": 0.01, "length": 20, "t_bulk": 300}, "compressible"),
        (
            {"fluid": "water", "velocity": 2, "diameter": 0.025, "length": 1, "t_in": 293, "t_out": 343, "t_wall": 353},
            "inconsistent",
        ),
        ({"reynolds": 1e5, "cf": 0.4}, "out-of-range"),
    ],
)
def test_analogies_warn_where_they_do_not_hold(inputs, code):
    assert codes(analogy(prandtl=None if "fluid" in inputs else 2, **{"method": "colburn"} | inputs)) == [code]


def test_an_analogy_warns_as_a_pipe_does_when_the_regime_changes_along_it():
    oil = {"fluid": "T66", "diameter": "25mm", "mass_flow": 0.3, "t_in": "200C", "t_out": "45C"}
    assert any("across 2300" in warning.message for warning in analogy(**oil).warnings)
