"""What is given."""

from convcalc.physics.inputs import NamedFluid


class PropsInputs(NamedFluid):
    temperature: float
