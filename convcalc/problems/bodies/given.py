"""What is given."""

from math import pi
from typing import NamedTuple

from convcalc.base.unknown import known
from convcalc.model.methods import chosen
from convcalc.physics.inputs import SurfaceInputs
from convcalc.physics.outside.bodies import RoundBody, Shape, round_body
from convcalc.physics.outside.stream import Stream, read_surroundings, read_wall
from convcalc.physics.wall import Wall


class SphereInputs(SurfaceInputs):
    diameter: float


class CylinderInputs(SphereInputs):
    length: float = 1.0


class Given(NamedTuple):
    shape: Shape
    surface: RoundBody
    is_default: bool  # of the method
    area: float
    stream: Stream
    wall: Wall


def read(shape: Shape, inputs: SphereInputs) -> Given:
    diameter = inputs.diameter
    area = pi * diameter * (inputs.length if isinstance(inputs, CylinderInputs) else diameter)
    if not known(diameter):
        inputs.refuse(("heat_rate", "emissivity"), "needs --diameter")
    elif isinstance(inputs, CylinderInputs):
        inputs.assume(length=inputs.length)
    wall, method = read_wall(inputs, area), chosen(shape.family, inputs.method, ("auto", "textbook"))
    stream = read_surroundings(inputs)
    return Given(shape, round_body(shape, diameter, stream, method), method is None, area, stream, wall)
