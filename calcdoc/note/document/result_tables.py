"""The heads and cells of a note's tables: results and checks."""

from collections.abc import Sequence

from calcdoc.engine.entries import About, Cell, Check, Column, Table, Word
from calcdoc.engine.expression import Number, Value
from calcdoc.note.document.entry_names import Names, capital, inline
from calcdoc.note.document.formula_lines import RELATIONS, Lines
from calcdoc.note.document.sentences import Texts
from calcdoc.note.maths.numerals import Precision, significant_digits, usual_decimals
from calcdoc.typeset.notation import Sign

_LONGEST_CENTRED = 24


def printed_table(table: Table, texts: Texts) -> tuple[list[str], list[tuple[str, ...]], list[bool]]:
    """The head, the rows, and which columns are prose."""
    is_summary = any(isinstance(cell, About) for row in table.rows for cell in row)
    columns = [[row[index] for row in table.rows] for index in range(len(table.columns))]
    printed = [
        [texts.cell(cell) for cell in cells] if is_summary else _uniform(column, cells, texts)
        for column, cells in zip(table.columns, columns, strict=True)
    ]
    left = [any(map(_is_prose, cells, shown)) for cells, shown in zip(columns, printed, strict=True)]
    head = [_head(column, table, texts) for column in table.columns]
    return head, list(zip(*printed, strict=True)), left


def _is_prose(cell: Cell, shown: str) -> bool:
    if isinstance(cell, About):
        return cell.part == "name"
    return isinstance(cell, Word | str) and len(shown) > _LONGEST_CENTRED


def _head(column: Column, table: Table, texts: Texts) -> str:
    """A text of the wording if there is one; else the value's symbol."""
    names, label = texts.names, column.label
    is_text = (
        not label.term or texts.wording.entry(label.term, "texts") or not texts.wording.entry(label.term, "values")
    )
    math = () if is_text and (label.term or label.text) else names.label_symbol(label, column.key)
    title = inline(math) if math else capital(texts.text(label, table.scope, table.about))
    return (
        f"{title}, {texts.wording.common('degrees')}" if column.unit == "deg" else names.with_unit(title, column.unit)
    )


def _uniform(column: Column, cells: Sequence[Cell], texts: Texts) -> list[str]:
    """One count of decimals down the column."""
    numbers = [cell.to(column.unit) if isinstance(cell, Value) else cell for cell in cells]
    sizes = [abs(number) for number in numbers if isinstance(number, int | float) and number]
    digits = column.digits
    if digits is None:
        needed = max((usual_decimals(size, significant_digits(size)) for size in sizes), default=0)
        digits = max(0, needed if needed <= 3 else min(needed, usual_decimals(max(sizes))))
    precision = Precision(digits, padded=True)
    return [
        inline(texts.names.numerals.show(number, "", precision).math)
        if isinstance(number, int | float)
        else texts.cell(number)
        for number in numbers
    ]


def check_row(check: Check, names: Names, scope: str = "") -> tuple[str, ...]:
    left, relation, right = Lines(names).sides(check)
    limit = right.answer if isinstance(check.condition.right, Number) and check.right else right.symbols
    condition = inline((*left.symbols, Sign(RELATIONS[check.condition.op]), *limit))
    found = inline((*left.result.math, relation, *right.answer))
    verdict = "holds" if check.ok else "fails" if check.level == "required" else "advised_against"
    name = capital(names.name(check, seen_from=scope))
    return name, condition, found, margin(check, names), names.wording.common(verdict)


def margin(check: Check, names: Names) -> str:
    numerals = names.numerals
    if check.condition.op == "==":
        return "–"
    if check.margin is None:
        precision = Precision(max(check.digits or 0, usual_decimals(check.slack, 1 if check.digits else 3)))
        return inline(numerals.with_unit(numerals.show(check.slack, check.unit, precision), check.unit))
    percent = 100 * check.margin
    digits = 0 if abs(percent) >= 100 or not percent else min(6, max(1, usual_decimals(percent, 1)))
    return inline(numerals.with_unit(numerals.show(percent, "", Precision(digits, padded=True)), "percent"))
