"""Friction, the entrance and the velocity profile."""

from math import sqrt
from typing import NamedTuple

from convcalc.base.unknown import known
from convcalc.correlations.catalogue import Law
from convcalc.correlations.duct.entry import default_entry, entry_method
from convcalc.correlations.duct.flow import LAMINAR_LIMIT, DuctFlow
from convcalc.correlations.duct.velocity import default_profile, profile_method
from convcalc.correlations.profiles import Profile
from convcalc.model.methods import chosen
from convcalc.physics.duct.flow import Duct, Friction
from convcalc.problems.pipe.given import PipeInputs
from convcalc.problems.pipe.inside import Inside


class Hydraulics(NamedTuple):
    friction: Friction
    flow: DuctFlow  # with its friction factor
    velocity: float
    entry: Law[DuctFlow, float]
    profile: Law[DuctFlow, Profile] | None  # where the section has one

    @property
    def friction_ratio(self) -> float:
        """u_tau over the mean velocity."""
        return sqrt(self.flow.f / 8)


def hydraulics(inputs: PipeInputs, duct: Duct, film: Inside) -> Hydraulics:
    friction, velocity = duct.friction(film.flow), duct.velocity(film.state)
    flow = film.flow
    flow.f = friction.f
    if not known(duct.section.diameter):
        inputs.refuse(("y", "y_plus"), "needs --diameter")
    profile = None
    if flow.shape.kind in ("round", "plates"):
        is_textbook = inputs.method == "textbook" and flow.Re > LAMINAR_LIMIT
        usual = profile_method["one-seventh"] if is_textbook else default_profile(flow)
        profile = chosen(profile_method, inputs.velocity_profile) or usual
    elif known(velocity):
        inputs.refuse(("y", "velocity_profile"), "is for a round pipe or parallel plates")
    return Hydraulics(friction, flow, velocity, chosen(entry_method, inputs.entry) or default_entry(flow), profile)
