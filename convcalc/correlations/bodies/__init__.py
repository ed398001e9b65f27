"""Bodies in a stream."""
