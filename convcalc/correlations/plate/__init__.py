"""Heat transfer and the boundary layer on a plate or a wedge."""

from convcalc.correlations.plate import heat_analogies, layers_classical  # noqa: F401
