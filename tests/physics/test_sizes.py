"""Nominal sizes, over every table that the fluids package has."""

from contextlib import suppress

import pytest
from fluids.piping import schedule_lookup

from convcalc import InputError
from convcalc.physics.duct.sizes import nominal_pipe


@pytest.mark.parametrize("schedule", ["BS1387LIGHT", "BS1387MEDIUM", "BS1387HEAVY", "S40F441SI", "S80F441SI"])
def test_a_table_in_millimetres_has_no_nps(schedule):
    with pytest.raises(InputError, match="Give --dn"):
        nominal_pipe("nps", 10, schedule)


@pytest.mark.parametrize(("kind", "size"), [("nps", 10), ("dn", 250)])
def test_a_ten_inch_pipe_is_near_ten_inches_in_every_table(kind, size):
    bores = []
    for schedule in schedule_lookup:
        with suppress(InputError):
            bores.append(nominal_pipe(kind, size, schedule).bore)
    assert len(bores) > 40
    assert bores == pytest.approx([0.254] * len(bores), rel=0.3)
