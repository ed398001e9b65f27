"""The rows of an xlsx workbook."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import Any

from convcalc.base.errors import InputError

MAX_WORKBOOK_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 300_000_000
MAX_CELLS = 20_000_000

_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>')


def sheets(start: bytes, read: Callable[[], bytes]) -> Iterator[tuple[str, Iterator[tuple[int, list[str]]]]]:
    """Each sheet's name, and its rows with their numbers."""
    from python_calamine import CalamineError, CalamineWorkbook

    content = io.BytesIO()
    content.write(start)
    while chunk := read():
        content.write(chunk)
        if content.tell() > MAX_WORKBOOK_BYTES:
            raise InputError(f"the workbook is over {MAX_WORKBOOK_BYTES // 10**6} MB. Save it as CSV.")
    try:
        _check_size(content)
        content.seek(0)
        workbook = CalamineWorkbook.from_filelike(content)
        for name in workbook.sheet_names:
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            yield name, enumerate(([_text(cell) for cell in row] for row in rows), 1)
    except InputError:
        raise
    except (CalamineError, zipfile.BadZipFile, zipfile.zlib.error, ValueError, RuntimeError, EOFError):  # type: ignore[attr-defined]
        raise InputError("it is not a readable xlsx workbook. Save it again as xlsx or CSV.") from None


def _check_size(content: io.BytesIO) -> None:
    """A sheet is loaded as a full rectangle, so one far cell in a small file could take all the memory."""
    archive = zipfile.ZipFile(content)
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"the workbook unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB. Save it as CSV.")
    for name in archive.namelist():
        if name.endswith(".xml"):
            last_row, last_column = 0, b"A"
            for cell in _CELL.finditer(archive.read(name)):
                last_row = max(last_row, int(cell[2]))
                last_column = max(last_column, cell[1], key=lambda letters: (len(letters), letters))
            columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last_column)))
            if last_row * columns > MAX_CELLS:
                raise InputError(f"a sheet spans over {MAX_CELLS:,} cells. Delete the stray ones, or save it as CSV.")


def _text(cell: Any) -> str:
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell)
