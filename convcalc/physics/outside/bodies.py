"""A cylinder or a sphere, as a surface in a stream."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from convcalc.base.unknown import attempt, unknown
from convcalc.correlations.bodies.cross_flow import (
    CrossFlow,
    cylinder_drag,
    cylinder_method,
    sphere_drag,
    sphere_method,
)
from convcalc.correlations.catalogue import Family, Law
from convcalc.correlations.natural.surfaces import natural_method
from convcalc.physics.fluid import wall_ratios
from convcalc.physics.outside.natural import Body
from convcalc.physics.outside.stream import Stream
from convcalc.properties.source import Properties


class Shape(NamedTuple):
    family: Family[Law[CrossFlow, float]]
    default: str
    natural: str
    conduction: float
    drag: Callable[[float], float]
    frontal_share: float  # of the surface area


CYLINDER = Shape(cylinder_method, "churchill-bernstein", "churchill-chu-cylinder", 0.3, cylinder_drag, 1 / pi)
SPHERE = Shape(sphere_method, "whitaker", "churchill-sphere", 2.0, sphere_drag, 1 / 4)


class RoundBody(NamedTuple):
    length: float  # the diameter
    method: Law[CrossFlow, float]
    at_stream: bool
    body: Body

    def forced(self, stream: Stream, state: Properties, Re: float, t_wall: float) -> tuple[float, CrossFlow]:
        ratios = wall_ratios(stream.fluid, state, t_wall if self.at_stream else unknown(), stream.wall_viscosity)
        flow = CrossFlow(Re, state.prandtl, *ratios)
        Nu = flow.noted["Nu"] = attempt(lambda: self.method.function(flow)) if Re else 0.0
        return Nu, flow


def round_body(shape: Shape, diameter: float, stream: Stream, method: Law[CrossFlow, float] | None = None) -> RoundBody:
    method, natural = method or shape.family[shape.default], natural_method[shape.natural]
    body = Body(lambda rises: natural, diameter, "transverse", 4.0, shape.conduction)
    return RoundBody(diameter, method, method.at_stream and stream.velocity != 0, body)


def upright(height: float, diameter: float, exponent: float = 4.0) -> Body:
    return Body(
        lambda rises: natural_method["upright-cylinder"], height, "transverse", exponent, 0.0, height / diameter
    )
