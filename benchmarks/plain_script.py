"""The job as an engineer would script it: pint for units, PropsSI for properties, ht for the correlation."""

import sys

import pint
from baselines import outlet_by_propssi

units = pint.UnitRegistry()
diameter, length, mass_flow = (units.Quantity(text).to_base_units().magnitude for text in sys.argv[1:4])
t_in, t_wall = (units.Quantity(float(text), "degC").to("K").magnitude for text in sys.argv[4:6])
print(*outlet_by_propssi(diameter, length, mass_flow, t_in, t_wall))
