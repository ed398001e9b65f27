"""From friction to heat and mass transfer. These laws serve the duct and the plate too."""
