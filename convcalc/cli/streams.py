"""Standard output and standard error: what they can show, and what is said on the second."""

import os
import shutil
import sys
import time
from collections import Counter
from textwrap import fill
from typing import TextIO

from convcalc.report.text import Style

_REPEATS = 10  # of one kind of warning in a long run; its rows still carry them all
_REPEATS_BESIDE_TABLE = 3
_QUIET_SECONDS = 0.5


def style_of(stream: TextIO, system: str = "si") -> Style:
    is_ascii = "utf" not in (getattr(stream, "encoding", None) or "utf-8").lower()
    is_terminal = stream.isatty() and os.environ.get("TERM") != "dumb"
    colour = (is_terminal or bool(os.environ.get("FORCE_COLOR"))) and not os.environ.get("NO_COLOR")
    # Python turns the C locale into UTF-8, but a user who sets it may well have a terminal that is not.
    is_ascii |= os.environ.get("LC_ALL") in ("C", "POSIX") and "PYTHONIOENCODING" not in os.environ
    return Style(system, is_ascii, max(shutil.get_terminal_size().columns, 40), colour)


def use_utf8(stream: TextIO) -> None:
    """Files for programs are UTF-8 whatever the terminal is."""
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def say(label: str, message: str, system: str = "si") -> None:
    style = style_of(sys.stderr, system)
    text = style.plain(f"{label}: {style.message(message)}").replace("##[", "## [")
    if sys.stderr.isatty():  # a log keeps the message on one line, for grep
        text = "\r\033[K" * style.colour + fill(text, style.width, subsequent_indent="  ", break_on_hyphens=False)
    print(text, file=sys.stderr)


class Commentary:
    """Warnings and progress of a run of many cases."""

    def __init__(self, system: str, shows_progress: bool, beside_table: bool = False) -> None:
        self._system, self._repeats = system, _REPEATS_BESIDE_TABLE if beside_table else _REPEATS
        self._counts: Counter[str] = Counter()
        self._next_update = time.monotonic() + _QUIET_SECONDS if shows_progress and sys.stderr.isatty() else None
        self._told: set[str] = set()
        self._progress = ""
        # Messages wait here if they would break up a table.
        self.held: list[tuple[str, str]] | None = [] if beside_table else None

    def tell(self, label: str, kind: str, message: str) -> None:
        self._counts[kind] += 1
        if self._counts[kind] <= self._repeats:
            self._put(label, message)

    def tell_once(self, label: str, message: str) -> None:
        if message not in self._told and len(self._told) < _REPEATS:
            self._told.add(message)
            self._put(label, message)

    def _put(self, label: str, message: str) -> None:
        if self.held is not None:
            self.held.append((label, message))
        else:
            self.clear()
            say(label, message, self._system)

    def count(self, cases: int) -> None:
        if self._next_update is not None and time.monotonic() > self._next_update:
            self._next_update = time.monotonic() + 0.2
            self._progress = f"{cases:,} cases done"
            print(f"\r{self._progress}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._progress:
            print(f"\r{' ' * len(self._progress)}\r", end="", file=sys.stderr, flush=True)
            self._progress = ""

    def close(self) -> None:
        self.clear()
        for label, message in self.held or ():
            say(label, message, self._system)
        for kind, count in self._counts.items():
            if count > self._repeats:
                say("note", f"{kind}: {count - self._repeats:,} more, marked in their rows.")
