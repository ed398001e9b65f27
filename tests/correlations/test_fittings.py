"""Fittings, against fluids."""

import fluids
import pytest

from convcalc.correlations.duct.fittings import loss_coefficient
from convcalc.correlations.duct.flow import DuctFlow


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("elbow", "Elbow, 90°, threaded, standard, (r/D = 1)"),
        ("elbow-long", "Elbow, 90°, threaded, long radius, (r/D = 1.5)"),
        ("elbow-45", "Elbow, 45°, threaded standard, (r/D = 1)"),
        ("tee-run", "Tee, Run-through, threaded, (r/D = 1)"),
        ("tee-branch", "Tee, Through-branch, (as elbow), threaded, (r/D = 1)"),
        ("gate-valve", "Valve, Gate valve, standard, β = 1"),
        ("ball-valve", "Valve, Ball valve, standard, β = 1"),
        ("globe-valve", "Valve, Globe valve, standard, β = 1"),
        ("check-valve", "Valve, Swing check"),
    ],
)
def test_fittings(ours, theirs):
    assert loss_coefficient(ours, DuctFlow(800, 1), 2) == pytest.approx(fluids.Darby3K(2, 800, theirs))


def test_an_exit_loses_the_kinetic_energy():
    assert [loss_coefficient("exit", DuctFlow(Re, 1), 2) for Re in (500, 5e4)] == [2, 1]
