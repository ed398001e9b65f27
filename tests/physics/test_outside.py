"""Bodies, natural convection and radiation."""

from itertools import pairwise
from math import sqrt

import fluids
import ht
import pytest
from conftest import codes
from CoolProp.CoolProp import PropsSI

from convcalc import cylinder, plate, sphere
from convcalc.base.numerics import spaced

STILL = {"fluid": "air", "velocity": 0, "t_fluid": "30C", "t_wall": "90C"}


def test_cross_flow_against_ht_and_fluids():
    assert cylinder(reynolds=6071, prandtl=0.7).nusselt == pytest.approx(ht.Nu_cylinder_Churchill_Bernstein(6071, 0.7))
    assert cylinder(reynolds=1e3, prandtl=32, method="whitaker").nusselt == pytest.approx((0.4 * sqrt(1e3) + 6) * 4)
    assert sphere(reynolds=100, prandtl=0.7).drag_coefficient == pytest.approx(fluids.drag_sphere(100), rel=0.03)
    # Wieselsberger's cylinders
    assert [cylinder(reynolds=Re).drag_coefficient for Re in (10, 1e3, 1e5)] == pytest.approx([2.8, 1.0, 1.2], rel=0.06)
    assert codes(cylinder(reynolds=5e5, prandtl=0.7)) == ["out-of-range"]


def test_each_method_has_its_own_reference_temperature():
    inputs = {"fluid": "water", "diameter": 0.02, "velocity": 2, "t_fluid": 290, "t_wall": 350}
    assert cylinder(**inputs).properties["temperature"] == 320
    result = cylinder(method="zukauskas", **inputs)
    stream, wall = (PropsSI("Prandtl", "T", t, "P", 101325, "Water") for t in (290, 350))
    assert result.nusselt == pytest.approx(ht.Nu_cylinder_Zukauskas(result.reynolds, stream, wall), rel=1e-4)


def test_still_fluid_against_ht():
    for result, law in (
        (cylinder(diameter=0.08, **STILL), ht.Nu_horizontal_cylinder_Churchill_Chu),
        (sphere(diameter=0.08, **STILL), ht.Nu_sphere_Churchill),
        (plate(length=0.6, orientation="vertical", **STILL), ht.Nu_vertical_plate_Churchill),
    ):
        assert result.nusselt == pytest.approx(law(result.prandtl, result.grashof))
        assert (result.regime, result.warnings) == ("natural", [])


@pytest.mark.parametrize(
    ("t_wall", "orientation", "lifts"), [(350, "up", True), (350, "down", False), (250, "down", True)]
)
@pytest.mark.parametrize("side", [0.3, 2.0])
def test_horizontal_plates_against_ht(t_wall, orientation, lifts, side):
    result = plate(**STILL | {"t_wall": t_wall}, length=side, width=side, orientation=orientation)
    assert result.nusselt / 4 == pytest.approx(ht.Nu_horizontal_plate_McAdams(result.prandtl, result.grashof, lifts))


def test_a_hot_water_pipe_in_a_room():
    """Çengel, Heat and Mass Transfer, example 9-1: 443 W by convection and 553 W by radiation."""
    result = cylinder(fluid="air", diameter="8cm", length=6, velocity=0, t_fluid="20C", t_wall="70C", emissivity=1)
    assert [result.heat_rate, result.heat_rate_radiation] == pytest.approx([443, 553], rel=0.025)
    found = cylinder(
        fluid="air", diameter="8cm", length=6, velocity=0, t_fluid="20C", heat_rate=result.heat_rate_total, emissivity=1
    )
    assert found.t_wall == pytest.approx(343.15)


def test_a_night_sky_cools_an_unheated_surface_below_the_air():
    roof = plate(
        fluid="air",
        velocity=1,
        length=2,
        t_fluid=280,
        heat_flux=0,
        emissivity=0.9,
        t_surroundings=250,
        orientation="up",
    )
    assert roof.t_wall < 275
    assert roof.h * (280 - roof.t_wall) == pytest.approx(0.9 * 5.670374e-8 * (roof.t_wall**4 - 250**4), rel=1e-6)


@pytest.mark.parametrize("buoyancy", ["aiding", "opposing", "transverse"])
@pytest.mark.parametrize(
    ("function", "size"),
    [(cylinder, {"diameter": 0.1}), (sphere, {"diameter": 0.1}), (plate, {"length": 0.3, "orientation": "vertical"})],
)
def test_h_passes_from_still_fluid_to_forced_flow(function, size, buoyancy):
    speeds = [0, *spaced(1e-7, 30, 600, logarithmic=True)]
    h = [function(**STILL | {"velocity": speed}, buoyancy=buoyancy, **size).h for speed in speeds]
    assert all(0.96 < after / before < 1.06 for before, after in pairwise(h))
    assert min(h) >= 0.78 * h[0] if buoyancy == "opposing" else min(h) > 0.999 * h[0]
    assert h[-1] == pytest.approx(function(**STILL | {"velocity": 30}, **size).h, rel=3e-3)


def test_an_evenly_heated_upright_plate_is_hottest_at_the_top():
    """Sparrow and Gregg: the excess goes as x^0.2, so its peak is 1.2 times its mean."""
    result = plate(fluid="air", velocity=0, orientation="vertical", length=0.1, t_fluid=300, heat_flux=200)
    assert (result.t_wall_max - 300) / (result.t_wall - 300) == pytest.approx(1.2, rel=0.01)


def test_water_near_its_density_maximum_warns():
    assert "buoyancy" in codes(cylinder(fluid="water", diameter=0.05, velocity=0, t_fluid="1C", t_wall="8C"))
    assert not cylinder(fluid="water", diameter=0.05, velocity=0, t_fluid="15C", t_wall="25C").warnings
