"""A CSV or XLSX table as rows of texts, however it was saved."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from itertools import zip_longest
from pathlib import Path
from typing import Any

from calcdoc.engine.errors import InputError
from calcdoc.runtime.language import _
from calcdoc.spec.files import MEGABYTE, ZIP_START, decode, read_bytes, refuse
from calcdoc.spec.headings import is_unit
from calcdoc.spec.zips import open_zip

_LARGEST, _LARGEST_UNPACKED, _MOST_ROWS, _MOST_COLUMNS = 20 * MEGABYTE, 200 * MEGABYTE, 100_000, 300
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class Record:
    line: int
    cells: tuple[str, ...]  # trimmed, without the empty ones at the end

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""


@dataclass(frozen=True)
class Tabulated:
    head: Record
    rows: tuple[Record, ...]
    delimiter: str  # empty for a spreadsheet


def read_table(path: Path, recognised: Callable[[Sequence[str]], int], printed: bool = False) -> Tabulated | None:
    """The head is the row near the top in which most cells are `recognised`; None if there is no such row.

    `printed` takes a spreadsheet's numbers with the digits that their cells show.
    """
    return parse_table(read_bytes(path, _LARGEST), path, recognised, printed)


def parse_table(
    content: bytes, path: Path, recognised: Callable[[Sequence[str]], int], printed: bool = False
) -> Tabulated | None:
    if content.startswith(_OLD_EXCEL):
        raise refuse(
            path, _("this is an old or password-protected Excel file"), _("Save it as a plain .xlsx or as CSV.")
        )
    readings = (
        _sheets(content, path, printed) if content.startswith(ZIP_START) else _splits(decode(content, path), path)
    )
    best, best_score = None, 0
    for delimiter, records in readings:
        for index, record in enumerate(records[:30]):
            if (score := recognised(record.cells)) > best_score:
                best, best_score = Tabulated(record, tuple(records[index + 1 :]), delimiter), score
    return best and _with_units(best)


def _with_units(table: Tabulated) -> Tabulated:
    """A row of units under the head joins it."""
    first = table.rows[0].cells if table.rows else ()
    units = [cell.strip("()[]") if cell.strip("-–—") else "" for cell in first]
    if not any(units) or not all(is_unit(unit) for unit in units if unit):
        return table
    cells = (f"{name}, {unit}" if unit else name for name, unit in zip_longest(table.head.cells, units, fillvalue=""))
    return Tabulated(Record(table.head.line, tuple(cells)), table.rows[1:], table.delimiter)


def _record(line: int, cells: Sequence[str]) -> Record:
    trimmed = [" ".join(re.sub("[\u200b\ufeff]", "", cell).split()) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Record(line, tuple(trimmed))


def _splits(text: str, path: Path) -> list[tuple[str, list[Record]]]:
    splits, text = [], re.sub(r"(?m)^ {0,3}(```|~~~).*$", "", text)
    for delimiter in ";\t,|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            records = [_record(reader.line_num, [_unguarded(cell) for cell in cells]) for cells in reader]
        except csv.Error as error:
            raise refuse(path, _("broken CSV: {0}", error), _("Check the quotes there."), reader.line_num) from None
        splits.append((delimiter, [record for record in records if not _is_rule(record)]))
    return splits


def _is_rule(record: Record) -> bool:
    """An empty line, or the one that Markdown draws under a table's head."""
    return all(re.fullmatch(r"(:?-{3,}:?)?", cell) for cell in record.cells)


def _unguarded(cell: str) -> str:
    """Spreadsheet users keep digits as typed with ="0,780" or '0,780."""
    guarded = re.fullmatch(r"""="(.*)"|'([-+=@\d].*)""", cell)
    return guarded[1] or guarded[2] or "" if guarded else cell


def _sheets(content: bytes, path: Path, printed: bool) -> list[tuple[str, list[Record]]]:
    from openpyxl import load_workbook

    open_zip(content, path, _LARGEST_UNPACKED)
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which are not read
            books = [load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False)]
            pairs = zip(books[0].worksheets, books[1].worksheets, strict=True)
            return [("", _records(*pair, path, printed)) for pair in pairs if pair[0].sheet_state == "visible"]
    except InputError:
        raise
    except Exception as error:  # openpyxl lets the errors of its parsers through
        raise refuse(
            path, _("this is not a readable .xlsx workbook ({0})", error), _("Save it as .xlsx or as CSV.")
        ) from None


def _records(values: Any, formulas: Any, path: Path, printed: bool) -> list[Record]:
    records = []
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write the size wrongly
    for line, (cells, written) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        for cell, source in zip(cells[:_MOST_COLUMNS], written, strict=False):
            if source.data_type == "f" and cell.value is None and cell.data_type == "n":
                cause = _("the formula in {0} has no saved result", source.coordinate)
                raise refuse(path, cause, _("Open the file in a spreadsheet program and save it."), line)
        if (record := _record(line, [_text(cell, printed) for cell in cells[:_MOST_COLUMNS]])).cells:
            records.append(record)
        if len(records) > _MOST_ROWS:
            raise refuse(path, _("the table has over {0} rows", _MOST_ROWS), _("Split it."))
    return records


def _text(cell: Any, printed: bool) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date | time | timedelta):
        return str(value).removesuffix(" 00:00:00")
    look = re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", cell.number_format or "").partition(";")[0]
    number, unit = Decimal(f"{value:.15g}"), ""
    if "%" in look:
        number, unit = (number * 100).normalize(), " %"
    if printed and (fixed := re.fullmatch(r"[#, ]*0(?:\.(0+))?[%_ )]*", look)) and abs(number) < 1e15:
        number = number.quantize(Decimal(1).scaleb(-len(fixed[1] or "")), ROUND_HALF_UP)
    return f"{number:f}{unit}"


def csv_file(rows: Sequence[Sequence[str]]) -> bytes:
    """As Russian Excel opens it. A text that would run as a formula gets an apostrophe."""
    text = io.StringIO()
    guarded = ([f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell for cell in row] for row in rows)
    csv.writer(text, delimiter=";").writerows(guarded)
    return text.getvalue().encode("utf-8-sig")
