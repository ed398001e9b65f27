"""What several commands share, in SI."""
