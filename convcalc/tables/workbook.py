"""The rows of an xlsx workbook, as the sheet shows them."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from convcalc.base.errors import InputError

MAX_WORKBOOK_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 300_000_000
_MAX_ROWS = 1_048_576  # a spreadsheet's own limit


@contextmanager
def _readable() -> Iterator[None]:
    """A damaged workbook can fail in any of openpyxl's parsers, each with its own exception."""
    try:
        yield
    except InputError:
        raise
    except Exception:
        raise InputError("it is not a readable xlsx workbook. Save it again as xlsx or CSV.") from None


def sheets(start: bytes, read: Callable[[], bytes]) -> Iterator[tuple[str, Iterator[tuple[int, list[str]]]]]:
    """Each sheet's name, and its rows with their numbers."""
    from openpyxl import load_workbook

    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions, which are not read
    content = bytearray(start)
    while chunk := read():
        content += chunk
        if len(content) > MAX_WORKBOOK_BYTES:
            raise InputError(f"the workbook is over {MAX_WORKBOOK_BYTES // 10**6} MB. Save it as CSV.")
    with _readable():
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"the workbook unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB. Save it as CSV.")
        values, formulas = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=saved) for saved in (True, False)
        )
    for sheet in values.worksheets:
        yield sheet.title, _rows(sheet, formulas[sheet.title])


def _rows(values: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    with _readable():
        values.reset_dimensions()  # the size that a sheet declares may be wrong
        formulas.reset_dimensions()
        for number, (cells, written) in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
            if number > _MAX_ROWS:
                raise InputError(f"a sheet has over {_MAX_ROWS:,} rows. Save it as CSV.")
            yield number, list(map(_text, cells, written))


def _text(cell: Any, written: Any) -> str:
    if cell.value is None:
        # Read as empty, a formula that no spreadsheet has worked out would give way to a default.
        return "(a formula with no saved value)" if written.data_type == "f" and cell.data_type == "n" else ""
    if cell.data_type == "n" and cell.number_format.endswith("%") and not cell.number_format.endswith("\\%"):
        return f"{100 * cell.value:.13g}%"
    return str(cell.value)
