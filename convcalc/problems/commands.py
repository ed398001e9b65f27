"""Every problem, by the name of its command."""

from convcalc.model.problem import Problem
from convcalc.problems.analogy import ANALOGY
from convcalc.problems.bodies import CYLINDER, SPHERE
from convcalc.problems.boundary_layer import BL_THICKNESS
from convcalc.problems.pipe import PIPE
from convcalc.problems.plate import PLATE
from convcalc.problems.props import PROPS

_ALL: tuple[Problem, ...] = (PLATE, PIPE, ANALOGY, BL_THICKNESS, CYLINDER, SPHERE, PROPS)
PROBLEMS = {problem.command: problem for problem in _ALL}
