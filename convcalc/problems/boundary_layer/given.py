"""Inputs and results of bl-thickness, which its three ways of working share."""

from math import sqrt
from typing import TYPE_CHECKING

from convcalc.model.inputs import FlowInputs, TransitionInputs
from convcalc.model.result import Result, product
from convcalc.properties.source import Properties

if TYPE_CHECKING:
    from convcalc.model.data_files import DataFile

USUAL_EDGE = 0.99


class LayerInputs(FlowInputs, TransitionInputs):
    x: float | None = None
    t_fluid: float | None = None
    edge: float = USUAL_EDGE
    y: float | None = None
    y_plus: float | None = None
    unheated_length: float = 0.0
    wedge_angle: float = 0.0
    edge_velocity: "DataFile | None" = None
    profile: "DataFile | None" = None


class LayerResult(Result):
    delta: float | None
    delta_t: float | None
    displacement_thickness: float | None
    momentum_thickness: float | None
    shape_factor: float | None
    x_transition: float | None
    x_separation: float | None
    reynolds_x: float | None
    cf_x: float | None
    wall_shear_x: float | None
    heat_flux_x: float | None
    h_x: float | None
    friction_velocity: float | None
    layer_mass_flow: float | None
    sublayer_thickness: float | None
    sublayer_velocity: float | None
    u_y: float | None
    v_y: float | None
    t_y: float | None
    y_at_y_plus: float | None


def put_friction(
    result: Result, inputs: LayerInputs, cf: float, state: Properties, velocity: float | None, nu_over_U: float | None
) -> None:
    ratio = sqrt(abs(cf) / 2)
    result.put(cf_x=cf, wall_shear_x=product(cf, state.density, velocity, velocity, over=2))
    result.put(friction_velocity=product(velocity, ratio), y_at_y_plus=product(inputs.y_plus, nu_over_U, over=ratio))
