"""The calculations: validated SI inputs in, a result with its warnings out."""
