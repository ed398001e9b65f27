"""What a user gave for one input, as a checked SI value."""

import re
from collections.abc import Collection
from math import isfinite
from numbers import Real
from typing import Any

from convcalc.base.errors import InputError, did_you_mean, figure, listed, option, quoted
from convcalc.model.quantities import QUANTITIES, Quantity
from convcalc.units import dimensions as dim
from convcalc.units.convert import MAX_VALUE_LENGTH, pint_to_si, to_si
from convcalc.units.spelling import WrongDimension

_TRUE, _FALSE = ("true", "yes", "y", "on", "1", "x"), ("false", "no", "n", "off", "0")
_THICKNESS = Quantity("wall_layer", dim.LENGTH, "", usual=(0, 0.9))
_LAYER_CONDUCTIVITY = Quantity("wall_layer", dim.CONDUCTIVITY, "")
_CONSTANT = Quantity("correlation", dim.NUMBER, "", bounds=(-1e3, 1e3))


class Suspect(float):
    """A bare number so unusual in SI that its unit was probably forgotten."""


def read_number(
    quantity: Quantity, raw: Any, unit: str = "", decimal_mark: str | None = None, siblings: Collection[str] = ()
) -> float:
    """Raises InputError with the end of a sentence whose subject is the value.

    `unit` is that of the value's column. `siblings` are the inputs to suggest for a value of another dimension.
    """
    dimension = quantity.dimension
    assert dimension is not None
    try:
        if isinstance(raw, str):
            text = re.sub(r'(?i) ?("|in|inch)$', "", raw) if quantity.name == "nps" else raw
            value, bare = to_si(text, dimension, "" if quantity.name == "nps" else unit, decimal_mark)
        elif hasattr(raw, "magnitude"):
            value, bare = pint_to_si(raw, dimension), False
        elif isinstance(raw, Real) and not isinstance(raw, bool) and raw < 1e300 and not raw < -1e300:
            value, bare = to_si(repr(float(raw)), dimension, unit, ".") if unit else (float(raw), True)
        else:
            raise InputError("is not a finite number")
    except InputError as error:
        if isinstance(error, WrongDimension) and error.found:
            meant = [option(name) for name in siblings if QUANTITIES[name].dimension is error.found]
            if 0 < len(meant) < 3:
                raise InputError(f"{error}. Did you mean {listed(meant)}?") from None
        remedy = "" if ". " in str(error) else f" Write it like {dimension.example}."
        raise InputError(f"{error}.{remedy}") from None
    _check_bounds(quantity, value, bare)
    forgot_degrees = dimension is dim.ANGLE and value != 0 and value.is_integer()
    return Suspect(value) if bare and (forgot_degrees or not quantity.usual[0] <= value <= quantity.usual[1]) else value


def _check_bounds(quantity: Quantity, value: float, bare: bool) -> None:
    low, high = quantity.bounds
    if quantity.name == "sides" and value not in (1, 2):
        raise InputError("must be 1 or 2.")
    if isfinite(value) and low - 1e-12 * abs(low) <= value <= high + 1e-12 * abs(high):
        return
    if quantity.dimension is dim.ANGLE:
        raise InputError("must be within 180 deg." + (" A bare number is in radians: write 90deg." if bare else ""))
    if quantity.dimension is dim.TEMPERATURE and value < low:
        raise InputError("is at or below absolute zero. Check its sign and its unit.")
    if value <= 0 <= low < 0.01:
        raise InputError(f"must {'be above zero' if low else 'not be negative'}. Check its sign.")
    if high - low <= 100:
        raise InputError(f"must be from {low:g} to {high:g}.")
    assert quantity.dimension is not None
    unit = quantity.dimension.si.removesuffix("1")
    raise InputError(
        f"is outside {figure(low)} to {figure(high)} {unit}".rstrip() + ". Check its exponent and its unit."
    )


def read_value(
    name: str, raw: Any, unit: str = "", decimal_mark: str | None = None, siblings: Collection[str] = ()
) -> Any:
    quantity = QUANTITIES[name]
    if quantity.kind == "file":
        from convcalc.model.data_files import load

        return load(name, str(raw))
    try:
        if quantity.kind == "number":
            return read_number(quantity, raw, unit, decimal_mark, siblings)
        if quantity.kind == "list":
            return _wall_layers(raw) if name == "wall_layer" else _correlation(raw)
        return _word(quantity, str(raw).strip())
    except InputError as error:
        raise InputError(f"{option(name)} {quoted(raw)} {error}") from None


def _word(quantity: Quantity, text: str) -> str | bool:
    if len(text) > MAX_VALUE_LENGTH:
        raise InputError(f"is longer than {MAX_VALUE_LENGTH} characters. Give a name.")
    if quantity.kind == "name":
        return text
    word = text.lower()
    if quantity.kind == "flag":
        if word not in _TRUE + _FALSE:
            raise InputError("must be true or false.")
        return word in _TRUE
    if word not in quantity.choices:
        raise InputError(f"must be {listed(quantity.choices)}.{did_you_mean(word, quantity.choices)}")
    return word


def _wall_layers(raw: Any) -> tuple[tuple[float, float], ...]:
    entries = re.split(r"[;|]|\+(?<![eE]\+)", raw) if isinstance(raw, str) else raw
    layers = []
    for entry in entries if isinstance(entries, list | tuple) else [entries]:
        pair = entry.split(":") if isinstance(entry, str) else entry
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError("needs a thickness and a conductivity. Write it like 2mm:16W/mK.")
        layers.append((read_number(_THICKNESS, pair[0]), read_number(_LAYER_CONDUCTIVITY, pair[1])))
    return tuple(layers)


def _correlation(raw: Any) -> tuple[float, ...]:
    parts = raw.split(";" if ";" in raw else ",") if isinstance(raw, str) else raw
    if not isinstance(parts, list | tuple) or len(parts) != 3:
        raise InputError("needs three numbers, C,m,n. Write it like 0.04,0.85,0.333.")
    C, m, n = (read_number(_CONSTANT, part) for part in parts)
    if C <= 0 or not 0.2 <= m < 1.5:
        raise InputError("needs C above zero and m from 0.2 to 1.5. Check the order: C,m,n.")
    return C, m, n
