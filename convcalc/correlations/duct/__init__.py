"""Heat transfer, friction and velocity in pipes and ducts."""

from convcalc.correlations.duct import coil, friction_library, heat_analogies, heat_classical, heat_library  # noqa: F401
