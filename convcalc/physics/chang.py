"""The results that only Chang's model gives."""

from convcalc.model.result import Result
from convcalc.properties.source import Properties


def put_rolls(result: Result, noted: dict[str, float], viscous_length: float, state: Properties) -> None:
    """The film and its rolls, if the method noted them. The viscous length is nu/u_tau."""
    if "d" in noted:
        thickness, diffusivity = noted["d"] * viscous_length, state.kinematic_viscosity / state.prandtl
        result.put(film_thickness=thickness, roll_frequency=4 * diffusivity / thickness**2)
