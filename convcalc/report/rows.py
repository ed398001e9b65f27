"""Many cases as a table for people, a row each, written as they come."""

from textwrap import fill
from typing import Any

from convcalc.base.errors import figure
from convcalc.problems.quantities import QUANTITIES
from convcalc.report import markdown
from convcalc.report.machine import Writer, key_dimension
from convcalc.report.text import percent
from convcalc.studies.keys import Wanted, known_values
from convcalc.studies.study import Outcome
from convcalc.units.convert import for_display, from_si

_LOOK_AHEAD = 200


class RowWriter(Writer):
    """The first rows settle the columns and their widths; the rest are not kept."""

    is_markdown = False
    _widths: list[int] | None = None

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._waiting: list[Outcome] = []

    def write(self, outcome: Outcome) -> None:
        self._waiting.append(outcome)
        if self._widths is not None or len(self._waiting) >= (1 if self.is_stream else _LOOK_AHEAD):
            self.close()

    def close(self) -> None:
        if self._widths is None:
            self._start()
        for outcome in self._waiting:
            for row in self._rows(outcome):
                self._put(row)
            self._put_remarks(outcome)
        self._waiting.clear()

    def _start(self) -> None:
        study, results = self.study, [outcome.result for outcome in self._waiting if outcome.result]
        asked = [*([study.goal.unknown] if study.goal else []), *(check.name for check in study.checks)]
        given = {*self.swept, *(results[0].inputs if results else ())}
        usual = [
            name
            for name in study.problem.headline
            if name not in given and (not results or any(name in r.results for r in results))
        ]
        if "h" in usual and "nusselt" in usual:
            usual.remove("nusselt")
        names = [name for name in dict.fromkeys([*asked, *usual[: 1 if study.compare else None]]) if name != "regime"]
        self._swept = [
            self._column(Wanted(name, ""), [o.case.values[name] for o in self._waiting]) for name in self.swept
        ]
        self._shown = [
            self._column(wanted, [result.results.get(wanted.name) for result in results])
            for wanted in study.wanted or [Wanted(name, "") for name in names]
        ]
        self._has_regime = any(result.regime for result in results) and not study.wanted and not study.compare
        while True:
            headers, units = self._headers()
            rows = [headers, units, *(row for outcome in self._waiting for row in self._rows(outcome))]
            self._widths = [max(len(self.style.plain(row[i])) for row in rows) for i in range(len(headers))]
            fits = sum(self._widths[:-1]) + 2 * len(headers) + min(self._widths[-1], 12) <= self.style.width + 2
            if fits or self.is_markdown or study.wanted or len(self._shown) <= len(set(asked)) + 2:
                break
            self._shown.pop()
        first = len(self.columns)
        numbers = enumerate([*self._swept, *self._shown], first)
        self._numeric = [i for i, wanted in numbers if key_dimension(wanted.name)]
        if self.is_markdown:
            titles = [f"{name} ({unit})" if unit else name for name, unit in zip(headers, units, strict=True)]
            self.out.write("\n".join(markdown.table_head(titles, self._numeric)) + "\n")
        else:
            rule = "-" if self.style.ascii else "─"
            for row in (
                headers,
                *[units] * any(units),
                [rule * min(width, 8 if i == len(headers) - 1 else width) for i, width in enumerate(self._widths)],
            ):
                self._put(row)

    def _column(self, wanted: Wanted, values: list[Any]) -> Wanted:
        """With one unit for the whole column."""
        dimension = key_dimension(wanted.name)
        if wanted.unit or dimension is None:
            return wanted
        sizes = sorted(abs(value) for value in values if value is not None) or [1.0]
        return Wanted(wanted.name, for_display(sizes[len(sizes) // 2], dimension, self.style.system)[1])

    def _headers(self) -> tuple[list[str], list[str]]:
        ours = [*self._swept, *self._shown]
        last = [
            *["regime"] * self._has_regime,
            *(["method", "value", "vs auto"] if self.study.compare else []),
            "remarks",
        ]
        headers = [*(column.header for column in self.columns), *(wanted.name for wanted in ours), *last]
        return headers, [*[""] * len(self.columns), *(wanted.unit for wanted in ours), *[""] * len(last)]

    def _number(self, wanted: Wanted, value: Any) -> str:
        dimension = key_dimension(wanted.name)
        if value is None or dimension is None:
            return (
                ""
                if value is None
                else self.style.input_text(wanted.name, value)
                if wanted.name in QUANTITIES
                else value
            )
        return figure(round(from_si(value, wanted.unit, dimension), 9 if dimension.si == "K" else 300))

    def _rows(self, outcome: Outcome) -> list[list[str]]:
        result, comparison = outcome.result, outcome.comparison
        row = ["" if cell is None else str(cell) for cell in self.own_cells(outcome)[0]]
        row += [self._number(wanted, outcome.case.values[wanted.name]) for wanted in self._swept]
        if result is None:
            blanks = [""] * (len(self._shown) + self._has_regime + 3 * self.study.compare)
            return [[*row, *blanks, self._error(outcome) if self.is_markdown else "error"]]
        known = known_values(result)
        row += [self._number(wanted, known.get(wanted.name)) for wanted in self._shown]
        row += [result.regime or ""] * self._has_regime
        remarks = ["FAIL" if outcome.failed else "pass"] * bool(outcome.verdicts or outcome.failed)
        remarks += dict.fromkeys(warning.code for warning in result.warnings)
        if self.is_markdown:
            remarks += map(self.style.verdict_text, outcome.verdicts)
        if comparison is None:
            return [[*row, ", ".join(remarks)]]
        compared = next(
            (w for w in self._shown if w.name == comparison.name), self._column(Wanted(comparison.name, ""), [])
        )
        return [
            [
                *(row if i == 0 else [""] * len(row)),
                *(
                    entry.method,
                    self._number(compared, entry.value),
                    "" if entry.difference is None else percent(entry.difference),
                ),
                ", ".join([*remarks * (i == 0), *[entry.reason] * bool(entry.reason)]),
            ]
            for i, entry in enumerate(comparison.entries)
        ]

    def _error(self, outcome: Outcome) -> str:
        where = "" if outcome.case.line is None else f"line {outcome.case.line}: "
        return f"error: {where}{self.style.message(outcome.error)}"

    def _put(self, row: list[str]) -> None:
        if self.is_markdown:
            self.out.write(markdown.table_row(row) + "\n")
            return
        cells = (
            self.style.plain(cell).rjust(width) if i in self._numeric else self.style.plain(cell).ljust(width)
            for i, (cell, width) in enumerate(zip(row, self._widths or (), strict=True))
        )
        self.out.write("  ".join(cells).rstrip() + "\n")

    def _put_remarks(self, outcome: Outcome) -> None:
        if self.is_markdown:
            return
        remarks = [self._error(outcome)] if outcome.error else []
        remarks += [f"FAIL {self.style.verdict_text(verdict)}" for verdict in outcome.verdicts if not verdict.passed]
        for remark in remarks:
            text = fill(
                self.style.plain(remark),
                self.style.width,
                initial_indent="  ",
                subsequent_indent="    ",
                break_on_hyphens=False,
            )
            self.out.write(text + "\n")
