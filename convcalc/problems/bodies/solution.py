"""The film on the body, and its drag."""

from typing import NamedTuple

from convcalc.base.unknown import first_known, unknown
from convcalc.correlations.bodies.cross_flow import CrossFlow
from convcalc.physics.outside.film import Film, film_on
from convcalc.problems.bodies.given import Given


class Solution(NamedTuple):
    film: Film[CrossFlow]
    drag_reynolds: float
    drag_coefficient: float
    drag: float


def solve(given: Given) -> Solution:
    film = film_on(given.stream, given.surface, given.wall)
    if not film.Re:
        return Solution(film, 0.0, unknown(), unknown())
    state = given.stream.fluid.at(given.stream.temperature)  # drag is mostly pressure, so it takes the stream's
    Re = first_known(film.velocity * given.surface.length / state.kinematic_viscosity, film.Re)
    coefficient, frontal_area = given.shape.drag(Re), given.area * given.shape.frontal_share
    return Solution(film, Re, coefficient, coefficient * state.density * film.velocity**2 / 2 * frontal_area)
