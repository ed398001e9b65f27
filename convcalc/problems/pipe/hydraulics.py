"""The entrance and the velocity profile, at the mean bulk temperature."""

from typing import NamedTuple

from convcalc.base.unknown import known
from convcalc.correlations.catalogue import Law
from convcalc.correlations.duct.entry import default_entry, entry_method
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.duct.velocity import default_profile, profile_method
from convcalc.correlations.profiles import Profile
from convcalc.model.methods import chosen
from convcalc.problems.pipe.inputs import PipeInputs
from convcalc.problems.pipe.solution import Solution


class Hydraulics(NamedTuple):
    flow: DuctFlow  # with its friction factor
    velocity: float
    entry: Law[DuctFlow, float] | None  # each where the pipe has one
    profile: Law[DuctFlow, Profile] | None


def hydraulics(inputs: PipeInputs, solution: Solution) -> Hydraulics:
    duct, flow = solution.pipe.duct, solution.balance.film.flow
    velocity, entry, profile = duct.velocity(solution.balance.film.state), None, None
    if not known(duct.section.diameter):
        inputs.refuse(("y", "y_plus"), "needs --diameter")
    if not solution.losses:
        return Hydraulics(flow, velocity, None, None)
    flow.f = solution.losses.f
    if flow.curvature:
        inputs.refuse(("y", "velocity_profile", "entry"), "is for a straight pipe")
        return Hydraulics(flow, velocity, None, None)
    entry = chosen(entry_method, inputs.entry) or default_entry(flow)
    if flow.shape.kind in ("round", "plates"):
        is_textbook = inputs.method == "textbook" and flow.Re > LAMINAR_LIMIT
        usual = profile_method["one-seventh"] if is_textbook else default_profile(flow)
        profile = chosen(profile_method, inputs.velocity_profile) or usual
    elif known(velocity):
        inputs.refuse(("y", "velocity_profile"), "is for a round pipe or parallel plates")
    return Hydraulics(flow, velocity, entry, profile)
