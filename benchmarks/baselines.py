"""A water pipe with a given wall temperature, by hand. As a program: baselines.py propssi|state IN.csv OUT.csv."""

import csv
import sys
import time
from math import exp, log10, pi

from CoolProp import CoolProp
from ht import turbulent_Gnielinski

PRESSURE = 101325.0
WATER = CoolProp.AbstractState("HEOS", "Water")


def by_propssi(temperature):
    return [CoolProp.PropsSI(key, "T", temperature, "P", PRESSURE, "Water") for key in "DVLC"]


def by_state(temperature):
    WATER.update(CoolProp.PT_INPUTS, PRESSURE, temperature)
    return WATER.rhomass(), WATER.viscosity(), WATER.conductivity(), WATER.cpmass()


def outlet(properties, diameter, length, mass_flow, t_in, t_wall):
    t_out = t_in
    for _ in range(50):
        density, viscosity, conductivity, specific_heat = properties((t_in + t_out) / 2)
        reynolds = 4 * mass_flow / (pi * diameter * viscosity)
        friction = (1.8 * log10(reynolds) - 1.5) ** -2
        h = turbulent_Gnielinski(reynolds, viscosity * specific_heat / conductivity, friction) * conductivity / diameter
        previous, t_out = t_out, t_wall - (t_wall - t_in) * exp(-h * pi * diameter * length / mass_flow / specific_heat)
        if abs(t_out - previous) < 1e-3:
            break
    velocity = 4 * mass_flow / (density * pi * diameter**2)
    pressure_drop = friction * length / diameter * density * velocity**2 / 2
    return h, t_out, mass_flow * specific_heat * (t_out - t_in), pressure_drop


def outlet_by_propssi(*job):
    return outlet(by_propssi, *job)


if __name__ == "__main__":
    source = by_propssi if sys.argv[1] == "propssi" else by_state
    start = time.perf_counter()
    with open(sys.argv[2], newline="") as cases, open(sys.argv[3], "w", newline="") as answers:
        rows, writer = csv.reader(cases), csv.writer(answers)
        writer.writerow([*next(rows), "h", "t_out", "heat_rate", "pressure_drop"])
        for row in rows:
            diameter, length, mass_flow, t_in, t_wall = map(float, row)
            writer.writerow([*row, *outlet(source, diameter / 1000, length, mass_flow, t_in + 273.15, t_wall + 273.15)])
    print(time.perf_counter() - start)
