"""A user's own catalogue of parts: a row for each designation, under a head that names the columns."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from calcdoc.engine.book import OwnCatalogue
from calcdoc.engine.errors import Unreadable
from calcdoc.engine.limits import POSITIVE, Limits, read_word
from calcdoc.engine.spelling import latin, read_in, with_unit
from calcdoc.runtime.language import _
from calcdoc.spec.headings import is_bare, name_and_unit
from calcdoc.spec.tree import Problems

DESIGNATION = ("designation", "type", "обозначение", "тип")
_ANY_SIZE = Limits(low=0)


def read_catalogue(content: bytes, file: str, columns: Mapping[str, str | None]) -> OwnCatalogue:
    from calcdoc.spec.tabular import parse_table

    def known(cells: Sequence[str]) -> int:
        return sum(any(latin(name) in columns for name, __ in name_and_unit(cell)) for cell in cells)

    table = parse_table(content, Path(file), known)
    if table is None or not table.rows:
        raise Unreadable(
            _("{0} has no table of parts", file), _("Head its columns: designation, {0}.", ", ".join(columns))
        )
    records = (table.head, *table.rows)
    return OwnCatalogue(file, tuple(record.cells for record in records), tuple(record.line for record in records))


def read_rows(
    own: OwnCatalogue, columns: Mapping[str, str | None], shipped: Sequence[Mapping[str, Any]]
) -> dict[str, dict[str, Any]]:
    """Rows like the `shipped` ones. A column may be left out or empty only where some of those have a dash."""
    problems, (head, *rows) = Problems(own.file), own.rows
    lines = own.lines or tuple(range(1, len(own.rows) + 1))
    places = {latin(name): (index, unit) for index, cell in enumerate(head) for name, unit in name_and_unit(cell)}
    named = next((index for index, cell in enumerate(head) if cell.lower() in DESIGNATION), 0)
    known = {key: [row[key] for row in shipped] for key in columns}
    wanted = ", ".join(f"{key} ({unit})" if unit else key for key, unit in columns.items())
    for key in columns:
        if key not in places and None not in known[key]:
            problems.add(key, lines[0], _("this column is missing"), _("Head the columns: designation, {0}.", wanted))
    problems.raise_any()
    found: dict[str, dict[str, Any]] = {}
    for line, row in zip(lines[1:], rows, strict=True):
        cells = [*row, *[""] * len(head)]
        if not cells[named] or cells[named] in found:
            problems.add(head[named], line, _("the designation is missing or repeated"), _("Give each row its own."))
        found[cells[named]] = dict.fromkeys(columns)
        for key in (key for key in columns if key in places):
            index, typed_unit = places[key]
            try:
                found[cells[named]][key] = _cell(cells[index], typed_unit, columns[key] or "", known[key])
            except Unreadable as error:
                problems.add(head[index], line, error.cause, error.mend)
    problems.raise_any()
    return found


def _cell(text: str, typed_unit: str, unit: str, known: Sequence[Any]) -> float | str | None:
    if text in ("", "-", "–", "—"):
        if None in known:
            return None
        raise Unreadable(_("the cell is empty"), _("Fill it in, or delete the row."))
    if words := sorted({cell for cell in known if isinstance(cell, str)}):
        return read_word(text, words)
    if unit and is_bare(text) and not typed_unit:
        raise Unreadable(
            _("{0} has no unit", text), _("Write it in the column's head, as in `{0}`.", with_unit("name,", unit))
        )
    value = read_in(f"{text} {typed_unit}" if is_bare(text) else text, unit).value
    (_ANY_SIZE if 0 in known else POSITIVE).enforce(value, unit)
    return value
