"""From friction to heat and mass transfer. These laws serve the duct and the plate too."""

from convcalc.correlations.analogy import chang  # noqa: F401
