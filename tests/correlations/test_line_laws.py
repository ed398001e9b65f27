"""Coils and the wall's effects, against fluids, ht and their formulas worked by hand."""

import fluids
import ht
import pytest

from convcalc.correlations.duct.flow import DuctFlow
from convcalc.correlations.duct.friction import friction_method, wall_effect
from convcalc.correlations.duct.heat import pipe_method


@pytest.mark.parametrize(("Re", "Nu"), [(5000, 44.3), (12000, None), (30000, 229)])
def test_a_coil(Re, Nu):
    flow = DuctFlow(Re, 5, curvature=0.05)
    assert flow.transition[0] == pytest.approx(fluids.helical_transition_Re_Schmidt(1, 20))
    assert friction_method["schmidt"].function(flow) == pytest.approx(
        fluids.friction_factor_curved(Re, 1, 20), rel=1e-6
    )
    assert Nu is None or pipe_method["schmidt"].function(flow) == pytest.approx(Nu, rel=2e-3)


def test_a_very_rough_wall_is_held_to_the_fully_rough_law():
    def Nu(Re, capped):
        return pipe_method["gnielinski"].function(DuctFlow(Re, 6, roughness=0.01, caps_roughness=capped))

    assert Nu(5e5, True) == pytest.approx(ht.turbulent_Bhatti_Shah(5e5, 6, fluids.Colebrook(5e5, 0.01), 0.01))
    assert Nu(5e5, False) == pytest.approx(6465, rel=1e-3)
    assert Nu(1e4, True) == Nu(1e4, False)


@pytest.mark.parametrize(("Re", "ratio"), [(1000, 3), (1000, 0.25), (1e5, 8 / 3), (1e5, 0.5)])
def test_the_walls_viscosity_and_a_liquids_friction(Re, ratio):
    wanted = ht.wall_factor_fd(ratio, 1, turbulent=Re > 4000, liquid=True)
    assert wall_effect(DuctFlow(Re, 5, viscosity_ratio=ratio), False) == pytest.approx(wanted)


def test_a_hot_wall_and_a_gas():
    flows = [DuctFlow(Re, 0.7, viscosity_ratio=0.6, temperature_ratio=0.5) for Re in (1000, 1e5)]
    assert [wall_effect(flow, True) for flow in flows] == pytest.approx([2, 2**-0.1])
