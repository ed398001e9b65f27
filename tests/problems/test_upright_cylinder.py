"""A cylinder that stands on end, and one of a nominal size."""

import ht
import pytest

from convcalc import cylinder

WARM = {"fluid": "air", "velocity": 0, "t_fluid": "20C", "t_wall": "70C"}


@pytest.mark.parametrize("diameter", [0.006, 0.05, 2])
def test_against_popiel_and_churchill(diameter):
    result = cylinder(diameter=diameter, length=0.5, orientation="vertical", **WARM)
    wanted = ht.Nu_vertical_cylinder_Popiel_Churchill(result.prandtl, result.grashof, 0.5, diameter)
    assert result.nusselt * 0.5 / diameter == pytest.approx(wanted, rel=0.09)


def test_a_nominal_size_gives_the_outside_diameter():
    assert cylinder(nps=2, **WARM).heat_rate == pytest.approx(cylinder(diameter="2.375in", **WARM).heat_rate, rel=1e-3)
