"""Buoyancy in laminar tubes, against the formulas worked by hand."""

import pytest

from convcalc.correlations.natural import tubes


def test_buoyancy_in_laminar_tubes():
    assert tubes.horizontal_flux(4.364, 1e6 / 6 / 8.99, 6, 0) == pytest.approx(8.99, rel=1e-3)
    assert tubes.horizontal_isothermal(6.10, 1e5, 5, 60) == pytest.approx(10.50, rel=1e-3)
    assert tubes.vertical(4.364, 1000 * 500 / 6.80, 500, True) == pytest.approx(6.80, rel=1e-3)
    assert tubes.vertical(4.364, 1e9, 500, False) == pytest.approx(4.364 * (1 - 420 / 1550))
