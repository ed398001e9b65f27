"""What a table's headers mean."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from convcalc.units.numbers import tidy

_BRACKETED = re.compile(r"([^\[(]+?) ?(?:\[(.*)\]|\((.*)\))")


class Column(NamedTuple):
    header: str  # as the user wrote it
    name: str | None = None  # the quantity that it holds, if it is one that was asked for
    unit: str = ""


@lru_cache(maxsize=1024)
def split_header(header: str) -> tuple[str, str]:
    """'Mass Flow (kg/s)' as ('mass_flow', 'kg/s')."""
    name, unit = tidy(header).removeprefix("#").strip(), ""
    if bracketed := _BRACKETED.fullmatch(name):
        name, unit = bracketed[1], bracketed[2] or bracketed[3] or ""
    return re.sub(r"[ _-]+", "_", name).strip("_").lower(), unit.strip()


def column(header: str, names: Mapping[str, str]) -> Column:
    name, unit = split_header(header)
    return Column(header.strip(), names[name], unit) if name in names else Column(header.strip())


def near_miss(header: str, names: Collection[str]) -> str | None:
    """The name that an unknown header was probably meant to be."""
    from difflib import get_close_matches

    word = split_header(header)[0]
    parts = re.split(r"[_,/ ]+", word)
    for name in sorted(names, key=len, reverse=True):
        own = name.split("_")
        if len(name) > 1 and (parts[: len(own)] == own or parts[-len(own) :] == own or sorted(parts) == sorted(own)):
            return name
    spelt_out = "_".join(sorted("t" if part in ("temp", "temperature") else part.removesuffix("let") for part in parts))
    for name in names:
        if spelt_out == "_".join(sorted(name.split("_"))):
            return name
    return next(iter(get_close_matches(word, names, n=1, cutoff=0.8)), None)
