"""What a user gave for one input, as a checked SI value."""

import re
from collections.abc import Collection

from convcalc.base.errors import InputError, did_you_mean, listed, option, quoted
from convcalc.model.inputs import Value
from convcalc.model.numbers import read_number
from convcalc.model.quantities import QUANTITIES, Quantity
from convcalc.units import dimensions as dim
from convcalc.units.convert import MAX_VALUE_LENGTH

_TRUE, _FALSE = ("true", "yes", "y", "on", "1", "x"), ("false", "no", "n", "off", "0")
_THICKNESS = Quantity("wall_layer", dim.LENGTH, "", usual=(0, 0.9))
_LAYER_CONDUCTIVITY = Quantity("wall_layer", dim.CONDUCTIVITY, "")
_CONSTANT = Quantity("correlation", dim.NUMBER, "", bounds=(-1e3, 1e3))


def read_value(
    name: str, raw: object, unit: str = "", decimal_mark: str | None = None, siblings: Collection[str] = ()
) -> Value:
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


def _wall_layers(raw: object) -> tuple[tuple[float, float], ...]:
    entries = re.split(r"[;|]|\+(?<![eE]\+)", raw) if isinstance(raw, str) else raw
    layers = []
    for entry in entries if isinstance(entries, list | tuple) else [entries]:
        pair = entry.split(":") if isinstance(entry, str) else entry
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError("needs a thickness and a conductivity. Write it like 2mm:16W/mK.")
        layers.append((read_number(_THICKNESS, pair[0]), read_number(_LAYER_CONDUCTIVITY, pair[1])))
    return tuple(layers)


def _correlation(raw: object) -> tuple[float, ...]:
    parts = raw.split(";" if ";" in raw else ",") if isinstance(raw, str) else raw
    if not isinstance(parts, list | tuple) or len(parts) != 3:
        raise InputError("needs three numbers, C,m,n. Write it like 0.04,0.85,0.333.")
    C, m, n = (read_number(_CONSTANT, part) for part in parts)
    if C <= 0 or not 0.2 <= m < 1.5:
        raise InputError("needs C above zero and m from 0.2 to 1.5. Check the order: C,m,n.")
    return C, m, n
