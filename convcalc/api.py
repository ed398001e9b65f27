"""The Python functions, made from the same problems as the commands."""

from inspect import Parameter, Signature
from typing import Any, Protocol, TypeVar, cast

from convcalc.model.problem import Problem
from convcalc.model.result import Notice as Notice
from convcalc.model.result import Result as Result
from convcalc.problems.analogy import ANALOGY
from convcalc.problems.analogy.results import AnalogyResult as AnalogyResult
from convcalc.problems.bodies import CYLINDER, SPHERE
from convcalc.problems.bodies.results import BodyResult as BodyResult
from convcalc.problems.boundary_layer import BL_THICKNESS
from convcalc.problems.boundary_layer.results import LayerResult as LayerResult
from convcalc.problems.pipe import PIPE
from convcalc.problems.pipe.results import PipeResult as PipeResult
from convcalc.problems.plate import PLATE
from convcalc.problems.plate.results import PlateResult as PlateResult
from convcalc.problems.props import PROPS
from convcalc.problems.props.results import PropsResult as PropsResult

R_co = TypeVar("R_co", bound=Result, covariant=True)


class Calculation(Protocol[R_co]):
    def __call__(self, **inputs: object) -> R_co: ...


def _function(problem: Problem, result_type: type[R_co]) -> Calculation[R_co]:
    def calculate(**inputs: object) -> R_co:
        return cast(R_co, problem.solve(problem.read(inputs)))

    function: Any = calculate
    function.__name__ = function.__qualname__ = problem.command.replace("-", "_")
    function.__doc__ = "\n".join([problem.summary, "", *(f"{name}: {problem.help(name)}" for name in problem.inputs)])
    keywords = [Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in problem.inputs]
    function.__signature__ = Signature(keywords, return_annotation=result_type)
    return calculate


plate = _function(PLATE, PlateResult)
pipe = _function(PIPE, PipeResult)
analogy = _function(ANALOGY, AnalogyResult)
bl_thickness = _function(BL_THICKNESS, LayerResult)
cylinder = _function(CYLINDER, BodyResult)
sphere = _function(SPHERE, BodyResult)
props = _function(PROPS, PropsResult)
