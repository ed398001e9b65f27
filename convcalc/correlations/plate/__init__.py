"""Heat transfer and the boundary layer on a plate or a wedge."""
