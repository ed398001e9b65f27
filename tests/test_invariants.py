"""What must hold for any input."""

from math import isfinite, log, pi

import pytest
from conftest import codes
from CoolProp.CoolProp import PropsSI
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import convcalc
from convcalc import pipe, plate
from convcalc.correlations.families import FAMILIES
from convcalc.model.quantities import QUANTITIES
from convcalc.problems.commands import PROBLEMS
from convcalc.units import dimensions as dim


def logarithmic(low, high):
    return st.floats(0, 1).map(lambda share: low * (high / low) ** share)


liquid_range = st.floats(280, 365)
tubes = st.fixed_dictionaries(
    {
        "fluid": st.sampled_from(["water", "air", "MEG-30%"]),
        "diameter": logarithmic(0.003, 0.2),
        "velocity": logarithmic(0.05, 20),
        "t_in": liquid_range,
    }
)


@given(logarithmic(0.1, 50), logarithmic(0.01, 5), liquid_range, liquid_range)
def test_other_units_give_the_same_answer(velocity, length, t_fluid, t_wall):
    metric = plate(fluid="water", velocity=velocity, length=length, t_fluid=t_fluid, t_wall=t_wall)
    us = plate(
        fluid="water",
        velocity=f"{velocity * 60 / 0.3048!r} fpm",
        length=f"{length / 0.0254!r} in",
        t_fluid=f"{t_fluid * 1.8 - 459.67!r} F",
        t_wall=f"{t_wall * 1.8!r} R",
    )
    assume(abs(metric.reynolds / 5e5 - 1) > 1e-6)
    assert us.results == pytest.approx(metric.results, rel=1e-8, abs=1e-4)


@given(tubes, logarithmic(0.05, 20), liquid_range)
def test_the_energy_balance_closes(tube, length, t_wall):
    result = pipe(length=length, t_wall=t_wall, **tube)
    assume(abs(result.t_out - tube["t_in"]) > 0.02 and abs(result.t_out - t_wall) > 1e-3)
    name = {"MEG-30%": "INCOMP::MEG-30%"}.get(tube["fluid"], tube["fluid"])
    inlet, outlet = (PropsSI("H", "T", t, "P", 101325, name) for t in (tube["t_in"], result.t_out))
    assert result.heat_rate == pytest.approx(result.mass_flow * (outlet - inlet), rel=1e-5)
    ends = t_wall - tube["t_in"], t_wall - result.t_out
    log_mean = (ends[0] - ends[1]) / log(ends[0] / ends[1])
    assert result.heat_rate == pytest.approx(result.h * pi * tube["diameter"] * length * log_mean, rel=1e-6)


@given(tubes, liquid_range, st.floats(0.02, 0.95), st.booleans())
def test_length_and_outlet_temperature_are_inverses(tube, t_drive, share, outside):
    assume(abs(t_drive - tube["t_in"]) > 1)
    wall = {"t_ambient": t_drive, "h_outside": 300, "wall_layer": "2mm:0.5"} if outside else {"t_wall": t_drive}
    t_out = tube["t_in"] + share * (t_drive - tube["t_in"])
    sized = pipe(t_out=t_out, **wall, **tube)
    assume("transition" not in codes(sized))  # a change of regime along the pipe can allow two answers
    assert pipe(length=sized.length, **wall, **tube).t_out == pytest.approx(t_out, abs=1e-4)


@given(tubes, st.floats(-5, 5), logarithmic(0.2, 10))
def test_heat_rate_and_outlet_temperature_are_inverses(tube, rise, length):
    try:
        found = pipe(t_out=tube["t_in"] + rise, length=length, **tube)
    except convcalc.NoSolutionError:
        assume(False)
    back = pipe(heat_rate=found.heat_rate, length=length, **tube)
    assert [back.t_out, back.t_wall_out] == pytest.approx([tube["t_in"] + rise, found.t_wall_out], rel=1e-6)


@given(
    logarithmic(0.1, 30), logarithmic(0.02, 2), st.floats(260, 500), st.sampled_from([None, "vertical", "up", "down"])
)
def test_a_plates_wall_temperature_and_heat_rate_are_inverses(velocity, length, t_wall, orientation):
    inputs = {"fluid": "air", "velocity": velocity, "length": length, "t_fluid": 300, "emissivity": 0.8}
    inputs |= {"orientation": orientation, "wall": "temperature"}
    total = plate(t_wall=t_wall, **inputs).heat_rate_total
    assert plate(heat_rate=total, **inputs).t_wall == pytest.approx(t_wall, abs=1e-5)


SECTIONS = [{"diameter": 1}, {"diameter": 1, "roughness": "2mm"}, {"diameter": 2, "core_diameter": 1}, {"gap": 0.5}]


@given(
    st.sampled_from([2300, 4000, 1e4]) | logarithmic(100, 1e6),
    logarithmic(0.005, 1000),
    logarithmic(10, 1e4),
    st.sampled_from(SECTIONS),
    st.sampled_from(["flux", "temperature"]),
)
def test_a_pipes_h_is_continuous_and_rises_with_the_flow(Re, Pr, length, section, wall):
    assume(Pr > 0.6 or section == SECTIONS[0])
    slower, faster = (
        pipe(reynolds=Re * step, prandtl=Pr, length=length, wall=wall, **section) for step in (1 - 1e-6, 1 + 1e-6)
    )
    assert slower.nusselt <= faster.nusselt <= slower.nusselt * (1 + 3e-4)
    assert faster.f_darcy == pytest.approx(slower.f_darcy, rel=1e-4)


PLATES = [{}, {"tripped": True}, {"turbulence": 2}, {"roughness": "0.1mm"}, {"unheated_length": 0.3}, {"wall": "flux"}]


@given(st.sampled_from([5e5, 1e3, 2e4]) | logarithmic(100, 1e9), logarithmic(0.005, 1000), st.sampled_from(PLATES))
def test_a_plates_h_is_continuous_and_rises_with_the_flow(Re, Pr, others):
    slower, faster = (plate(reynolds=Re * step, prandtl=Pr, length=1, **others) for step in (1 - 1e-4, 1 + 1e-4))
    assert slower.nusselt < faster.nusselt < slower.nusselt * 1.003


STARTS = {
    "plate": {"fluid": "air", "velocity": 5.0, "length": 0.5, "t_fluid": 300.0},
    "pipe": {"fluid": "water", "velocity": 1.0, "diameter": 0.02, "length": 2.0, "t_in": 300.0},
    "analogy": {"fluid": "air", "velocity": 5.0, "length": 0.5, "t_fluid": 300.0},
    "bl-thickness": {"fluid": "air", "velocity": 5.0, "x": 0.5, "t_fluid": 300.0},
    "cylinder": {"fluid": "air", "velocity": 5.0, "diameter": 0.05, "t_fluid": 300.0},
    "sphere": {"fluid": "water", "velocity": 0.0, "diameter": 0.05, "t_fluid": 300.0, "heat_rate": 5.0},
}


def values_of(problem, name):
    quantity = QUANTITIES[name]
    family = next((family for family in FAMILIES.values() if family.option == name), None)
    if name == "method" or family:
        return st.sampled_from(["textbook", *(problem.family if name == "method" else family).names()])
    if quantity.dimension is dim.TEMPERATURE:
        return st.sampled_from([300.0, 273.15, 373.15]) | st.floats(250, 450) | logarithmic(1, 1e5)
    if quantity.dimension:
        return st.sampled_from([0.0, 1.0, 2.0, 0.5, -0.5, -300.0]) | logarithmic(1e-4, 1e4) | logarithmic(1e-15, 1e15)
    words = {
        "fluid": ["co2", "sodium", "MEG-30%", "steam"],
        "wall_layer": ["1mm:16"],
        "correlation": ["0.04,0.85,0.33"],
    }
    return st.sampled_from(words.get(name) or quantity.choices or [True])


@st.composite
def anything(draw):
    problem = PROBLEMS[draw(st.sampled_from(list(STARTS)))]
    inputs = dict(STARTS[problem.command])
    for name in draw(st.lists(st.sampled_from(list(inputs)), max_size=2)):
        inputs.pop(name, None)
    likely = ["t_wall", "method", "method", "reynolds", "prandtl", *({"heat_flux", "t_out"} & set(problem.inputs))]
    for name in draw(st.lists(st.sampled_from(sorted(likely)) | st.sampled_from(problem.inputs), max_size=5)):
        inputs[name] = draw(values_of(problem, name))
    return problem, inputs


@settings(max_examples=settings.default.max_examples * 10)
@given(anything())
def test_any_input_gives_a_finite_answer_or_a_clear_error(case):
    problem, inputs = case
    try:
        result = problem.solve(problem.read(inputs))
        result.working(), result.curves()
    except convcalc.ConvcalcError as error:
        assert "--" in str(error) or "temperature" in str(error)
        return
    assert all(isinstance(value, float) and isfinite(value) for value in result.results.values())
    assert set(result.results) <= set(result.names)
    assert all(
        result.results.get(name, 1) >= 0 for name in ("h", "nusselt", "delta", "f_darcy", "cf", "t_wall", "length")
    )
