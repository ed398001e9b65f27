"""Text to SI floats, and back."""
