"""A profile's value and slope at the wall, by least squares over as many points as its noise calls for."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

Points = Sequence[tuple[float, float]]


class Fit(NamedTuple):
    value: float
    slope: float
    scatter: float  # of the points about the curve
    slope_error: float


def fit(points: Points, degree: int) -> Fit:
    y, values = np.array(points).T
    powers = np.vander(y / y[-1], degree + 1, increasing=True)
    inverse = np.linalg.pinv(powers)
    coefficients = inverse @ values
    scatter = np.sqrt(np.sum((values - powers @ coefficients) ** 2) / max(len(y) - degree - 1, 1))
    error = scatter * np.linalg.norm(inverse[1]) / y[-1]
    return Fit(float(coefficients[0]), float(coefficients[1] / y[-1]), float(scatter), float(error))


def wall_fit(points: Points) -> Fit:
    """The widest cubic that strays from the points by no more than they stray from their neighbours."""
    if len(points) < 8:
        return fit(points[:4], min(len(points) - 1, 3))
    noise = np.sqrt(np.mean([fit(points[i : i + 5], 3).scatter ** 2 for i in range(min(len(points) - 4, 30))]))
    counts = np.unique(np.geomspace(5, len(points), 12).astype(int))[::-1]
    fits = (fit(points[:count], 3) for count in counts)
    return next((found for found in fits if found.scatter <= 1.5 * noise), fit(points[:4], 3))
