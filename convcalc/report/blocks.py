"""A report for people as plain blocks, which the terminal and Markdown each lay out in their own way."""

from collections.abc import Sequence
from typing import NamedTuple

from convcalc.base.errors import figure
from convcalc.model.quantities import dimension_of
from convcalc.model.result import Result
from convcalc.model.working import Section
from convcalc.report.text import Style, percent, shown_results
from convcalc.studies.compare import Comparison
from convcalc.studies.study import Outcome
from convcalc.units import dimensions as dim
from convcalc.units.convert import for_display, from_si

TEXTBOOK_GAP = 0.05
_REGIMES = {None: "", "mixed": "mixed flow (laminar then turbulent)", "natural": "natural convection"}


class Numbers(NamedTuple):
    rows: list[tuple[str, str, str]]  # name, value, unit


class Fact(NamedTuple):
    label: str
    items: Sequence[str]  # phrases, which are not broken across lines if that can be helped
    tone: str = ""  # good, caution or bad


class Grid(NamedTuple):
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[int] = ()  # columns that align right
    footer: str = ""


Block = Numbers | Fact | Grid | Section


def case_blocks(outcome: Outcome, style: Style, explain: bool, aside: Comparison | None = None) -> list[Block]:
    """`aside` holds other methods that were not asked for, but are worth a line."""
    result = outcome.result
    assert result is not None
    numbers = Numbers(
        [(name, *style.parts(value, dimension_of(name))) for name, value in shown_results(result).items()]
    )
    blocks: list[Block] = [numbers, *_facts(result, style)]
    if aside is not None:
        blocks += _aside(aside, result, style)
    blocks += [Fact("Note", [style.message(note)]) for note in result.notes]
    blocks += [Fact("Warning", [f"{code}: {style.message(message)}"], "caution") for code, message in result.warnings]
    for verdict in outcome.verdicts:
        label, tone = ("Pass", "good") if verdict.passed else ("FAIL", "bad")
        blocks.append(Fact(label, [style.verdict_text(verdict)], tone))
    if outcome.failed and all(verdict.passed for verdict in outcome.verdicts):
        blocks.append(Fact("FAIL", ["--strict allows no warnings."], "bad"))
    if outcome.comparison is not None:
        blocks.append(comparison_grid(outcome.comparison, style))
    if explain:
        working = [section for section in result.working() if section.lines]
        if style.system != "si":
            working.insert(0, Section("Units", ["The formulas need coherent units, so the working is in SI."]))
        sources = [section for section in working if section.title == "Sources"]
        steps: list[Block] = []
        for section in (section for section in working if section not in sources):
            steps.append(section)
            if section.table:
                steps.append(Grid("", section.table[0], section.table[1:], range(len(section.table[0]))))
        return [*steps, *blocks, *sources]
    return blocks


def _facts(result: Result, style: Style) -> list[Block]:
    properties = result.properties
    temperature = properties.pop("temperature", None)
    fluid = result.fluid + (f" at {style.amount(temperature, dim.TEMPERATURE)}" if temperature is not None else "")
    values = [
        f"{name} {style.amount(value, dimension_of(name))}"
        for name, value in properties.items()
        if name not in result.results
    ]
    if "viscosity" in properties and "density" in properties:
        values = [value for value in values if not value.startswith("kinematic")]
    inputs = [
        f"{name} {style.input_text(name, value)}"
        for name, value in result.inputs.items()
        if name != result.solved or name == "wall_layer"
    ]
    regime = _REGIMES.get(result.regime, f"{result.regime} flow")
    facts: list[Block] = [Fact("Method", [regime, result.method])]
    if temperature is not None or values:
        facts.append(Fact("Fluid", [fluid, *values]))
    return [*facts, Fact("Inputs", inputs)]


def _aside(aside: Comparison, result: Result, style: Style) -> list[Block]:
    dimension, own = dimension_of(aside.name), result.results.get(aside.name)
    others = [entry for entry in aside.entries[1:] if entry.value is not None and entry.method != result.method]
    if not own or not others:
        return []
    if [entry.method for entry in aside.entries] != ["auto", "textbook"]:
        unit = for_display(own, dimension, style.system)[1]
        items = [
            f"{e.method} {figure(from_si(e.value, unit, dimension))}{'' if e.in_range else '*'}"
            for e in others
            if e.value is not None
        ]
        starred = " (* out of range)" * (not all(entry.in_range for entry in others))
        return [Fact("Others", [f"{aside.name} by {items[0]}", *items[1:-1], f"{items[-1]} {unit}".strip() + starred])]
    textbook = others[0]
    if textbook.difference is None or abs(textbook.difference) <= TEXTBOOK_GAP:
        return []
    value = style.amount(textbook.value, dimension)
    return [Fact("Textbook", [f"{aside.name} = {value} ({percent(textbook.difference)}) by --method textbook"])]


def comparison_grid(comparison: Comparison, style: Style) -> Grid:
    dimension, spread = dimension_of(comparison.name), comparison.spread()
    known = [entry.value for entry in comparison.entries if entry.value is not None]
    unit = for_display(known[0] if known else 1.0, dimension, style.system)[1]

    def number(value: float | None) -> str:
        return "" if value is None else figure(from_si(value, unit, dimension))

    default, *others = comparison.entries
    others.sort(
        key=lambda entry: (entry.method != "textbook", entry.value is None, not entry.in_range, entry.value or 0)
    )
    rows = [
        [
            entry.method,
            number(entry.value),
            "" if entry.difference is None else percent(entry.difference),
            (f"is {entry.uses}; " if entry.uses else "") + (style.message(entry.reason) or "in range"),
        ]
        for entry in (default, *others)
    ]
    footer = "No method is in range."
    if spread:
        low, high, count = spread
        footer = f"Spread of the {count} in range: {number(low)} to {number(high)} {unit}".strip()
        if default.value:
            footer += f", {percent(low / default.value - 1)} to {percent(high / default.value - 1)}"
    return Grid(
        "Every method", ["method", f"{comparison.name} {unit}".strip(), "vs auto", "range"], rows, (1, 2), footer
    )
