"""A result that is left out names the inputs that would give it."""

import pytest

LAYER = "bl-thickness --kinematic-viscosity 1e-6 --velocity 2 --x 1"


@pytest.mark.parametrize(
    ("arguments", "name", "reason", "remedy"),
    [
        ("pipe --reynolds 1e5 --prandtl 5 --diameter 1in", "h", "--conductivity;", "--conductivity 0.6"),
        ("pipe --reynolds 1e5 --prandtl 5", "h", "--conductivity and --diameter", "--conductivity 0.6 --diameter 1in"),
        ("pipe --fluid water --t-bulk 20C --diameter 1in --velocity 2", "pressure_drop", "--length.", "--length 2"),
        (
            "plate --fluid air --t-fluid 20C --length 1 --velocity 2",
            "heat_rate",
            "--t-wall, --heat-flux or",
            "--t-wall 50C",
        ),
        (
            "cylinder --fluid air --t-fluid 20C --t-wall 50C --diameter 1 --velocity 2",
            "heat_rate_total",
            "--emissivity",
            "--emissivity 1",
        ),
        ("analogy --reynolds 1e5", "sherwood", "--diffusivity or --schmidt", "--schmidt 2"),
        (LAYER, "u_y", "--y.", "--y 1mm"),
        (LAYER, "wall_shear_x", "--density", "--density 1000"),
    ],
)
def test_get_names_what_is_lacking(cli, arguments, name, reason, remedy):
    assert f"It needs {reason}" in cli(f"{arguments} --get {name}").refusal()
    assert float(cli(f"{arguments} {remedy} --get {name}").out) > 0


def test_a_wall_under_a_flux_has_no_extremes_without_the_flux(cli):
    found = cli("plate --reynolds 1e5 --prandtl 5 --length 1 --t-fluid 20C --t-wall 60C --wall flux --json").json[
        "results"
    ]
    assert "t_wall_max" not in found
