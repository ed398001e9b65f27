"""Dimensionless laws, by subject. Importing a subject declares its methods."""
