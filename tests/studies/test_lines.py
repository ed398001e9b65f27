"""A line's layers and fittings in batches, sweeps, targets and design files."""

import csv
import io
from math import exp, pi

import pytest
from conftest import write

LINE = "pipe --fluid water --diameter 50mm --velocity 1 --t-bulk 80C --t-ambient 20C"


def rows(ran):
    assert ran.code == 0, ran.err
    return list(csv.DictReader(io.StringIO(ran.out)))


def test_the_outer_layers_thickness_is_found(cli):
    """With both films made negligible, the layers alone set the loss."""
    layers = "--h 1e9W/m2K --h-outside 1e9W/m2K --wall-layer 5mm:1e9W/mK --wall-layer 1mm:0.04W/mK"
    found = cli(f"{LINE} {layers} --solve wall-layer --target heat_rate_per_length=-15W/m --get wall_layer:mm")
    assert float(found.out) == pytest.approx(30 * (exp(2 * pi * 0.04 * 60 / 15) - 1), rel=1e-5)


def test_a_sweep_of_the_thickness_is_its_single_cases(cli):
    swept = cli(f"{LINE} --wall-layer mineral-wool --sweep wall-layer=10mm..30mm:2 --json").lines
    singles = [cli(f"{LINE} --wall-layer {size}:mineral-wool --json").json for size in ("10mm", "30mm")]
    assert [case["results"] for case in swept] == [case["results"] for case in singles]


def test_a_batch_and_a_design_file_take_a_whole_line(cli):
    options = "--length 9m --wind 3 --fitting elbow:4 --fitting exit --wall-layer 2mm:steel --wall-layer R-4"
    wanted = cli(f"{LINE} {options} --json").json["results"]
    table = write("lines.csv", "length,wind [km/h],fitting,wall_layer\n9,10.8,elbow:4;exit,2mm:steel;R-4\n")
    assert cli(f"{LINE} --batch {table} --json").lines[0]["results"] == pytest.approx(wanted)
    design = f"""[defaults]
    command = "pipe"
    wind = 3
    [[case]]
    fluid = "water"
    diameter = 0.05
    velocity = 1
    length = 9
    t_bulk = "80C"
    t_ambient = "20C"
    fitting = ["elbow:4", "exit"]
    wall_layer = ["2mm:steel", "R-4"]
    checks = ["pressure_drop = {wanted["pressure_drop"]} Pa +- 0.001%", "heat_rate = {wanted["heat_rate"]} W +- 0.001%"]
    """
    assert cli(f"check {write('design.toml', design)}").out.endswith("1 case: 1 passed, 0 failed\n")


def test_a_header_can_hold_a_standard_volume(cli):
    table = write("air.csv", "volume_flow [scfm]\n100\n")
    ran = cli(f"pipe --fluid air --pressure 7bar --t-bulk 20C --nps 1 --batch {table} --json")
    assert ran.lines[0]["results"]["mass_flow"] == pytest.approx(0.05773, rel=2e-4)


@pytest.mark.parametrize("sizes", ["0mm..25mm:2", "0,25mm"])
def test_a_sweep_can_start_from_a_bare_pipe(cli, sizes):
    bare, lagged = cli(f"{LINE} --wall-layer mineral-wool --sweep wall-layer={sizes} --json").lines
    assert bare["results"] == pytest.approx(cli(f"{LINE} --json").json["results"])
    assert lagged["inputs"]["wall_layer"] == [[0.025, "mineral-wool"]]


def test_solving_for_a_metal_jacket_is_doubted(cli):
    found = cli(
        f"{LINE} --wall-layer 30mm:mineral-wool --wall-layer 1mm:aluminium --solve wall-layer --target t_surface=24C "
        "--json"
    )
    assert [warning["code"] for warning in found.json["warnings"]] == ["implausible"]
