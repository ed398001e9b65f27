"""What is given."""

from typing import NamedTuple

from convcalc.base.errors import InputError
from convcalc.base.unknown import known
from convcalc.correlations.catalogue import Law
from convcalc.correlations.plate.layers import Layer, layer_method
from convcalc.correlations.plate.station import Station
from convcalc.model.inputs import DataFile
from convcalc.model.methods import chosen, plain_name, require
from convcalc.physics.inputs import StreamInputs, TransitionInputs
from convcalc.physics.outside.plate import Transition, read_transition, wedge_exponent
from convcalc.physics.outside.stream import Stream, read_stream

USUAL_EDGE = 0.99


class LayerInputs(StreamInputs, TransitionInputs):
    x: float
    edge: float = USUAL_EDGE
    y: float
    y_plus: float
    unheated_length: float = 0.0
    wedge_angle: float = 0.0
    edge_velocity: DataFile | None = None
    profile: DataFile | None = None


class Growth(NamedTuple):
    """A layer on a plate or a wedge."""

    stream: Stream
    t_wall: float
    flux: bool  # the wall is uniformly heated
    x: float
    m: float  # edge velocity ~ x^m
    unheated: float  # over x
    transition: Transition
    edge: float
    method: Law[Station, Layer] | None  # where one is named


def read(inputs: LayerInputs) -> Growth:
    if method := chosen(layer_method, inputs.method):
        require(layer_method, method, roughness=inputs.roughness > 0)
    if inputs.velocity == 0:
        raise InputError("--velocity must be above zero for a boundary layer. Give the stream's velocity.")
    if not known(inputs.x) and known(inputs.reynolds):
        inputs.refuse(("y", "y_plus", "unheated_length"), "needs --x")
    m = wedge_exponent(inputs, inputs.wedge_angle, plain_name(inputs.method))
    unheated = inputs.unheated_length / inputs.x if inputs.unheated_length else 0.0
    stream, transition = read_stream(inputs), read_transition(inputs)
    return Growth(stream, inputs.t_wall, inputs.wall == "flux", inputs.x, m, unheated, transition, inputs.edge, method)
