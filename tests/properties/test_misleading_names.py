"""The meanings are those of CoolProp's own list of incompressible fluids."""

import pytest

from convcalc import InputError, props


@pytest.mark.parametrize(
    ("name", "meaning"),
    [("MEA-30%", "ethanol"), ("INCOMP::MEA[0.3]", "ethanol"), ("mma 20%", "methanol"), ("HC30", "potassium formate")],
)
def test_a_misleading_name_says_what_it_is(name, meaning):
    assert any(f"is {meaning} in water" in note for note in props(fluid=name, temperature="10C").notes)


def test_so_does_its_error():
    with pytest.raises(InputError, match="not monoethanolamine"):
        props(fluid="MEA", temperature="10C")


def test_a_plain_name_needs_no_such_note():
    assert not any("amine" in note for note in props(fluid="ethanol 30%", temperature="10C").notes)
