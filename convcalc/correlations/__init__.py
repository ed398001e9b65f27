"""Dimensionless laws and their catalogue. Importing a module declares its methods."""

from convcalc.correlations import (  # noqa: F401
    analogies,
    bodies,
    chang,
    duct_profiles,
    entry,
    friction,
    friction_library,
    layers,
    layers_classical,
    marching,
    natural,
    pipe,
    pipe_classical,
    pipe_library,
    plate,
    plate_classical,
)
