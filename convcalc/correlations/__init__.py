"""Dimensionless laws and their catalogue. Importing a module declares its methods."""

import convcalc.correlations.analogy.chang
import convcalc.correlations.bodies.cross_flow
import convcalc.correlations.duct.entry
import convcalc.correlations.duct.friction_library
import convcalc.correlations.duct.heat_classical
import convcalc.correlations.duct.heat_library
import convcalc.correlations.duct.velocity
import convcalc.correlations.natural.surfaces
import convcalc.correlations.plate.layers_classical
import convcalc.correlations.plate.marching  # noqa: F401
