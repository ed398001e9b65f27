"""Blocks laid out for a terminal, by rich."""

import io
from collections.abc import Sequence
from itertools import zip_longest
from textwrap import wrap

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from convcalc.model.working import Section
from convcalc.report.blocks import Block, Fact, Grid, Numbers
from convcalc.report.markdown import equation_lines
from convcalc.report.text import Style

_TONES = {"": "dim", "good": "green", "caution": "yellow", "bad": "bold red"}
_LONG_NAME = 20  # letters, from which a name leaves out the start that it shares with the one above
_LABEL_WIDTH = 9
_ASCII_RULES = box.Box("----\n    \n----\n    \n----\n----\n    \n----\n", ascii=True)


def render(blocks: Sequence[Block], style: Style) -> str:
    """Every cell is a Text, so nothing that a user wrote is read as markup."""
    buffer = io.StringIO()
    console = Console(
        file=buffer,
        width=style.width,
        color_system="standard" if style.colour else None,
        force_terminal=style.colour,
        legacy_windows=False,
    )
    for previous, block in zip([None, *blocks], blocks, strict=False):
        if previous is not None and (isinstance(block, Section | Grid) or isinstance(previous, Section | Grid)):
            console.line()
        if isinstance(block, Numbers):
            console.print(_numbers(block, style))
        elif isinstance(block, Fact):
            console.print(_fact(block, style), soft_wrap=True)
        elif isinstance(block, Grid):
            console.print(_grid(block, style))
            if block.footer:
                console.print(Text(style.plain(block.footer)))
        else:
            console.print(_section(block, style), soft_wrap=True)
    return "".join(line.rstrip() + "\n" for line in buffer.getvalue().splitlines())


def _table(style: Style, show_header: bool) -> Table:
    return Table(
        box=_ASCII_RULES if style.ascii else box.HORIZONTALS, show_header=show_header, padding=0, border_style="dim"
    )


def _width(groups: Sequence[Sequence[Sequence[str]]]) -> int:
    return 4 + sum(max(cell_len(row[i]) for row in group) + 1 for group in groups for i in range(3))


def _numbers(block: Numbers, style: Style) -> Table:
    """Two columns of results where they fit, read downwards."""
    rows, whole = [], ""
    for name, value, unit in block.rows:
        is_long_part = len(name) >= _LONG_NAME and name.startswith(f"{whole}_")
        whole = whole if is_long_part else name
        rows.append((style.plain(name.replace(whole, "…") if is_long_part else name), value, style.plain(unit)))
    half = (len(rows) + 1) // 2
    splits = ([rows[: half + shift], rows[half + shift :]] for shift in (0, 1, -1, 2, -2, 3, -3) if len(rows) >= 8)
    groups = next((split for split in splits if _width(split) <= style.width), [rows])
    table = _table(style, False)
    for _ in groups:
        table.add_column(overflow="fold")
        table.add_column(justify="right", no_wrap=True)
        table.add_column(style="dim", overflow="fold")
    for index, pair in enumerate(zip_longest(*groups, fillvalue=("", "", ""))):
        cells = [Text(cell) for row in pair for cell in row]
        if len(groups) > 1:
            cells[3].pad_left(3)
        if index == 0:
            cells[0].stylize("bold")
            cells[1].stylize("bold")
        table.add_row(*cells)
    return table


def _fact(block: Fact, style: Style) -> Text:
    room = max(style.width - _LABEL_WIDTH - 1, 20)
    items = [style.plain(item) for item in block.items if item]
    lines: list[str] = []
    for item in [*(f"{item}," for item in items[:-1]), *items[-1:]]:
        if lines and len(lines[-1]) + 1 + len(item) <= room:
            lines[-1] += f" {item}"
        else:
            lines += wrap(item, room, break_on_hyphens=False)
    indent = "\n" + " " * (_LABEL_WIDTH + 1)
    return Text.assemble((f" {block.label:<{_LABEL_WIDTH}}", _TONES[block.tone]), indent.join(lines))


def _grid(block: Grid, style: Style) -> Table:
    table = _table(style, True)
    table.title, table.title_justify = Text(style.plain(block.title), "bold") if block.title else None, "left"
    last = len(block.headers) - 1
    for i, header in enumerate(block.headers):
        table.add_column(
            Text(style.plain(header)),
            justify="right" if i in block.numeric else "left",
            no_wrap=i < last and style.width >= 70,
            overflow="fold",
        )
    for row in block.rows:
        table.add_row(*(Text(style.plain(cell)) for cell in row))
    table.padding = (0, 1, 0, 0)
    return table


def _section(block: Section, style: Style) -> Text:
    lines: list[str] = []
    for formula in block.formulas.splitlines():
        lines += wrap(
            style.plain(formula), style.width, initial_indent="    ", subsequent_indent=" " * 8, break_on_hyphens=False
        )
    for line in block.lines:
        for text in [line] if isinstance(line, str) else equation_lines(line):
            hanging = " " * (4 if isinstance(line, str) else len(line.symbol) + 7)
            lines += wrap(
                style.plain(text), style.width, initial_indent="  ", subsequent_indent=hanging, break_on_hyphens=False
            )
    return Text.assemble((style.plain(block.title), "bold"), *(f"\n{line}" for line in lines))
