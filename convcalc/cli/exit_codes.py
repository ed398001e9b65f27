"""The exit codes beyond 0 and 1, of which 1 is kept for a failed check."""

BAD_INPUT, OWN_FAULT, INTERRUPTED, CLOSED_PIPE = 2, 3, 130, 141
