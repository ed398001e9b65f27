"""A folder a command. None imports another."""
