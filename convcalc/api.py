"""The Python functions, made from the same problems as the commands."""

from inspect import Parameter, Signature
from typing import Protocol, TypeVar, cast

from convcalc.model.result import Notice as Notice
from convcalc.model.result import Result as Result
from convcalc.problems.analogy.results import AnalogyResult as AnalogyResult
from convcalc.problems.bodies.results import BodyResult as BodyResult
from convcalc.problems.boundary_layer.results import LayerResult as LayerResult
from convcalc.problems.commands import PROBLEMS
from convcalc.problems.enclosure.results import EnclosureResult as EnclosureResult
from convcalc.problems.heat_sink.results import SinkResult as SinkResult
from convcalc.problems.pipe.results import PipeResult as PipeResult
from convcalc.problems.plate.results import PlateResult as PlateResult
from convcalc.problems.props.results import PropsResult as PropsResult
from convcalc.problems.tube_bank.results import BankResult as BankResult

R_co = TypeVar("R_co", bound=Result, covariant=True)


class Calculation(Protocol[R_co]):
    def __call__(self, **inputs: object) -> R_co: ...


def _function(command: str, result_type: type[R_co]) -> Calculation[R_co]:
    problem = PROBLEMS[command]

    def calculate(**inputs: object) -> R_co:
        return cast(R_co, problem.solve(problem.read(inputs)))

    calculate.__name__ = calculate.__qualname__ = command.replace("-", "_")
    calculate.__doc__ = "\n".join([problem.summary, "", *(f"{name}: {problem.help(name)}" for name in problem.inputs)])
    keywords = [Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in problem.inputs]
    calculate.__signature__ = Signature(keywords, return_annotation=result_type)  # type: ignore[attr-defined]
    return calculate


plate = _function("plate", PlateResult)
pipe = _function("pipe", PipeResult)
analogy = _function("analogy", AnalogyResult)
bl_thickness = _function("bl-thickness", LayerResult)
cylinder = _function("cylinder", BodyResult)
sphere = _function("sphere", BodyResult)
tube_bank = _function("tube-bank", BankResult)
enclosure = _function("enclosure", EnclosureResult)
heat_sink = _function("heat-sink", SinkResult)
props = _function("props", PropsResult)
