import pytest
from conftest import codes, installed

import convcalc
from convcalc import pipe, props


@pytest.mark.parametrize("name", ["ISO VG 46", "iso-vg-46", "VG46", "ISO 46 oil"])
def test_an_iso_grade_is_its_viscosity_at_40_c(name):
    result = props(fluid=name, temperature="40C")
    assert (result.fluid, result.kinematic_viscosity) == ("ISO VG 46", pytest.approx(46e-6))
    assert "typical" in result.notes[0]
    assert not result.warnings


def test_between_the_rated_temperatures():
    """Walther's law worked by hand, and the engine oil of Incropera's table A.5, whose viscosities are SAE 50's."""
    assert props(fluid="ISO VG 46", temperature="60C").kinematic_viscosity == pytest.approx(20.6e-6, rel=2e-3)
    oil = props(fluid="SAE 50", temperature=340)
    assert [oil.kinematic_viscosity, oil.density, oil.specific_heat] == pytest.approx([61.7e-6, 859.9, 2076], rel=0.035)
    assert oil.conductivity == pytest.approx(0.139, rel=0.11)


def test_grades_and_their_limits():
    assert props(fluid="10w40", temperature="20C").fluid == "SAE 10W-40"
    assert codes(props(fluid="SAE 30", temperature="-30C")) == ["property-range"]
    with pytest.raises(convcalc.InputError, match="32, 46, 68"):
        props(fluid="ISO VG 45", temperature="20C")


def test_natural_gas_says_what_stands_for_it():
    assert "methane" in props(fluid="natural gas", temperature="20C").notes[-1]


def test_specific_gravity_and_saybolt_seconds():
    """ASTM D2161 has 214.2 s for 46 cSt."""
    state = pipe(specific_gravity=0.87, kinematic_viscosity="214.2 SUS", diameter=0.02, velocity=1).properties
    assert [state["density"], state["kinematic_viscosity"]] == pytest.approx([869.1, 46e-6], rel=5e-4)
    table = "kinematic_viscosity [SSU],velocity\n214.2,1\n"
    assert float(installed("pipe --diameter 46mm --batch - --get reynolds", table).out) == pytest.approx(1000, rel=5e-4)
    with pytest.raises(convcalc.InputError, match="not for a gas"):
        pipe(fluid="natural gas", t_bulk="15C", specific_gravity=0.6, diameter=0.02, velocity=1)


def test_a_search_for_oil_lists_the_grades(cli):
    assert "SAE-30" in cli("fluids oil").out
