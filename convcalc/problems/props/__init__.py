"""A fluid's properties at one temperature."""

from convcalc.model.inputs import NamedFluid, missing
from convcalc.model.problem import Problem
from convcalc.model.result import Result, product
from convcalc.model.working import properties_section
from convcalc.physics.fluid import describe_fluid, named_fluid
from convcalc.properties.real import RealFluid


class PropsInputs(NamedFluid):
    temperature: float | None = None


class PropsResult(Result):
    density: float | None
    viscosity: float | None
    kinematic_viscosity: float | None
    conductivity: float | None
    specific_heat: float | None
    prandtl: float | None
    thermal_diffusivity: float | None
    expansion: float | None
    speed_of_sound: float | None
    t_saturation: float | None
    t_freezing: float | None


def compute(inputs: PropsInputs) -> PropsResult:
    if inputs.one_of("fluid", "fluid_table") is None:
        raise missing("fluid", "fluid_table")
    fluid, result = named_fluid(inputs, inputs.temperature, "temperature"), PropsResult()
    temperature = inputs.temperature or 0.0
    state = fluid.at(temperature)
    result.put(**{name: value for name, value in state._asdict().items() if name != "temperature"})
    result.put(thermal_diffusivity=product(state.kinematic_viscosity, over=state.prandtl))
    result.put(expansion=fluid.expansion(temperature), speed_of_sound=fluid.speed_of_sound(temperature))
    if isinstance(fluid, RealFluid):
        limits = fluid.limits
        result.put(t_freezing=limits.freezing)
        if not fluid.is_solution:  # whose boiling point is mostly just that of water
            result.put(t_saturation=limits.dew if fluid.is_gas else limits.bubble)
        result.notes.append(f"The fluid is a {'gas' if fluid.is_gas else 'liquid'} here.")
    result.method = fluid.origin
    describe_fluid(result, fluid, state, [temperature])
    result.explainer = lambda result: [properties_section(fluid, state)]
    return result


PROPS = Problem(
    "props",
    "A fluid's properties at a temperature and a pressure.",
    PropsInputs,
    PropsResult,
    compute,
    None,
    headline=("density", "viscosity", "conductivity", "specific_heat", "prandtl"),
    examples=(
        "--fluid water --temperature 60C",
        "--fluid 'propylene glycol 40%' --sweep temperature=-10C..50C:7",
    ),
)
