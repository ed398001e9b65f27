"""Inputs that are files: a fluid's data sheet, an edge velocity, a wall's heating, a measured profile."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from convcalc.base.errors import InputError, listed, option, quoted
from convcalc.model.inputs import DataFile
from convcalc.model.numbers import Suspect, read_number
from convcalc.model.quantities import NON_NEGATIVE, QUANTITIES, SIGNED
from convcalc.properties.given import PROPERTY_NAMES
from convcalc.tables.columns import Column, near_miss, not_understood, unscaled
from convcalc.tables.phrases import everyday
from convcalc.tables.reader import Row, open_table


@dataclass(frozen=True)
class _Layout:
    position: str
    values: tuple[str, ...]
    aliases: dict[str, str]
    fewest: int
    most: int
    gaps: bool = False  # a row may lack some of the values


_LAYOUTS = {
    "fluid_table": _Layout(
        "temperature",
        (*PROPERTY_NAMES, "expansion"),
        {
            **dict.fromkeys(("t", "temp"), "temperature"),
            **dict.fromkeys(("rho", "ρ"), "density"),
            **dict.fromkeys(("mu", "μ", "dynamic_viscosity"), "viscosity"),
            **dict.fromkeys(("nu", "ν"), "kinematic_viscosity"),
            **dict.fromkeys(("k", "λ", "thermal_conductivity"), "conductivity"),
            **dict.fromkeys(("cp", "c_p", "heat_capacity", "specific_heat_capacity"), "specific_heat"),
            **dict.fromkeys(("pr", "prandtl_number"), "prandtl"),
            **dict.fromkeys(("beta", "β"), "expansion"),
        },
        2,
        100_000,
        gaps=True,
    ),
    "edge_velocity": _Layout(
        "x", ("velocity",), dict.fromkeys(("u", "ue", "u_e", "edge_velocity"), "velocity"), 2, 20_000
    ),
    "wall_profile": _Layout(
        "x",
        ("t_wall", "heat_flux"),
        {"t": "t_wall", "tw": "t_wall", "temperature": "t_wall", "q": "heat_flux"},
        2,
        2000,
    ),
    "fan_curve": _Layout(
        "volume_flow",
        ("pressure_drop",),
        {
            **dict.fromkeys(("q", "flow", "airflow", "air_flow", "flow_rate"), "volume_flow"),
            **dict.fromkeys(("p", "dp", "ps", "pressure", "static_pressure", "pressure_rise"), "pressure_drop"),
        },
        2,
        2000,
    ),
    "profile": _Layout("y", ("velocity", "temperature"), {"u": "velocity", "t": "temperature"}, 3, 100_000),
}


def load(name: str, path: str, headers: str | None = None) -> DataFile:
    try:
        status = os.stat(path)
        stamp = (status.st_ino, status.st_mtime_ns, status.st_size)
    except (OSError, ValueError):
        stamp = (0, 0, 0)  # the reader will say what is wrong
    return _load(name, path, headers, stamp)


@lru_cache(maxsize=16)
def _load(name: str, path: str, headers: str | None, stamp: tuple[int, int, int]) -> DataFile:
    layout, subject = _LAYOUTS[name], f"{option(name)} {quoted(path)}"
    names = {known: known for known in (layout.position, *layout.values)} | layout.aliases
    remarks: list[str] = []
    points: list[tuple[int, dict[str, float]]] = []
    with open_table(path, option(name), names, remarks.append, headers=headers) as table:
        understood = _understood(table.columns, names)
        for own, column in zip(table.columns, understood, strict=True):
            if column.name and not own.name:
                remarks.append(f"{subject}: the column {quoted(own.header)} is taken as {column.name}.")
            elif not own.name and (meant := near_miss(own.header, names)):
                remarks.append(f"{subject}: the column {quoted(own.header)} is not used. Is it {names[meant]}?")
        for needed in ((layout.position,), layout.values):
            if not any(column.name in needed for column in understood):
                raise InputError(
                    f"{subject}: the header on line {table.line} lacks a column {listed(needed)}. "
                    f"Add one, or name them all with --columns.{not_understood(understood)}"
                )
        for row in table.rows:
            try:
                named = understood if row.columns is table.columns else _understood(row.columns, names)
                points.append((row.line, _read_row(row._replace(columns=named), layout)))
            except InputError as error:
                raise InputError(f"{subject}, line {row.line}: {error}") from None
            if len(points) > layout.most:
                raise InputError(f"{subject} has over {layout.most} rows at line {row.line}. Thin them out.")
    if len(points) < layout.fewest:
        last = points[-1][0] if points else table.line
        raise InputError(f"{subject} ends at line {last} with too few points. Give at least {layout.fewest} rows.")
    points.sort(key=lambda point: point[1][layout.position])
    for (first, a), (second, b) in pairwise(points):
        if b[layout.position] - a[layout.position] <= 1e-13 * abs(b[layout.position]):
            step = " For a step, use two positions a hair apart." if name == "wall_profile" else ""
            raise InputError(
                f"{subject}, line {second}: it repeats the {layout.position} of line {first}. Keep one.{step}"
            )
    columns = {key: [(row[layout.position], row[key]) for _, row in points if key in row] for key in layout.values}
    if all(len(column) < 2 for column in columns.values()):
        raise InputError(f"{subject} has too few points: no column has two values. Add a row.")
    if constants := [key for key, column in columns.items() if len(column) == 1]:
        remarks.append(f"{subject} has one value of {listed(constants, 'and')}, which is used at every temperature.")
    suspects = (f"{subject}, line {line}: {key}" for line, row in points for key in row if type(row[key]) is Suspect)
    return DataFile(
        path, {key: column for key, column in columns.items() if column}, tuple(remarks), next(suspects, "")
    )


def _understood(columns: Sequence[Column], names: Mapping[str, str]) -> list[Column]:
    """With the headers in everyday words named too, unless two of them mean the same."""
    found = [column if column.name else everyday(column.header, names) for column in columns]
    found = [_of_its_unit(column._replace(name=names[column.name])) if column.name else column for column in found]
    meanings = [column.name for column in found]
    return [new if own.name or meanings.count(new.name) == 1 else own for own, new in zip(columns, found, strict=True)]


def _of_its_unit(column: Column) -> Column:
    is_kinematic = column.unit.lower().replace("²", "2").endswith(("st", "m2/s", "m^2/s"))  # as oil data sheets have it
    return column._replace(name="kinematic_viscosity") if column.name == "viscosity" and is_kinematic else column


def _read_row(row: Row, layout: _Layout) -> dict[str, float]:
    if row.fault:
        raise InputError(row.fault)
    values = {}
    for column, cell in zip(row.columns, row.cells, strict=True):
        if column.name is None:
            continue
        if cell is None or str(cell).strip().lower() in ("", "-", "–", "n/a"):
            if layout.gaps and column.name != layout.position:
                continue
            raise InputError(f"{column.name} is empty. Fill it in, or remove the row.")
        quantity = QUANTITIES[column.name]
        if column.name in ("x", "volume_flow", "pressure_drop"):
            quantity = quantity._replace(bounds=NON_NEGATIVE)
        elif column.name == "velocity" and layout.position == "y":  # a separated layer runs backwards
            quantity = quantity._replace(bounds=SIGNED, usual=(-350, 350))
        try:
            values[column.name] = read_number(quantity, *unscaled(cell, column.unit), row.decimal_mark)
        except InputError as error:
            where = " A unit may also go in the header, in brackets." if "needs a unit" in str(error) else ""
            raise InputError(f"{column.name} {quoted(cell)} {error}{where}") from None
    if layout.position not in values:
        raise InputError(f"{layout.position} is missing. Add it.")
    return values
