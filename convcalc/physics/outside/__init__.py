"""A surface in a stream or in still fluid."""
