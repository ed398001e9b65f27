"""Quantities, inputs, results and problems, and the reading of them. There is no heat transfer here."""
