"""Flow through a pipe or a duct."""
