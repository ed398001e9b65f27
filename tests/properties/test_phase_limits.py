"""Where fluids freeze and boil. Values are from the NIST WebBook and the makers' data sheets."""

import pytest

from convcalc import NoSolutionError, props


@pytest.mark.parametrize(("fluid", "triple_point"), [("hydrogen", 13.96), ("krypton", 115.77), ("isopentane", 112.65)])
def test_below_its_melting_line_a_fluid_freezes_at_its_triple_point(fluid, triple_point):
    assert props(fluid=fluid, temperature="20C").t_freezing == pytest.approx(triple_point, abs=0.02)


def test_the_melting_line_holds_within_its_range():
    """IAPWS R14-08: ice Ih melts at 260 K under 138.268 MPa."""
    assert props(fluid="water", temperature="20C", pressure="138.268MPa").t_freezing == pytest.approx(260, abs=0.01)


@pytest.mark.parametrize(("fluid", "pressure"), [("helium", 1e5), ("helium", 1e6), ("R410A", 1e5), ("oxygen", 1e8)])
def test_the_end_of_a_model_is_no_freezing_point(fluid, pressure):
    assert props(fluid=fluid, temperature="20C", pressure=pressure).t_freezing is None


def test_a_fluid_without_a_freezing_point_is_still_a_liquid_above_its_critical_pressure():
    assert "The fluid is a liquid here." in props(fluid="R410A", temperature="20C", pressure="60bar").notes
    with pytest.raises(NoSolutionError, match="has data only"):
        props(fluid="R410A", temperature="190K", pressure="60bar")
