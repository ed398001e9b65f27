"""The command line: declares options, calls one function, and sets the exit code."""
