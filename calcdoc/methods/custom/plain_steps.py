"""The steps that need no more than a formula or a text."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from calcdoc import standards
from calcdoc.engine import Expr, Label, Limits
from calcdoc.engine.expression import operands
from calcdoc.engine.limits import read_word
from calcdoc.engine.spelling import latin, read_in, read_quantity, read_unit
from calcdoc.engine.tables import Row
from calcdoc.methods.custom.formulas import parse_condition, parse_each
from calcdoc.methods.custom.parts import Parts
from calcdoc.methods.custom.working import Line, Working
from calcdoc.runtime.language import _
from calcdoc.spec.fields import Text

Act = Callable[[Working], None]
STANDARD_ROWS = (
    *("preferred.R5", "preferred.R10", "preferred.R20", "preferred.R40", "preferred.R80"),
    *("gears.modules", "gears.modules_first", "gears.centre_distances", "gears.centre_distances_first"),
    *("shafts.end_diameters", "keys.lengths"),
)
_DECADES = range(-6, 12)


def formula(parts: Parts, line: Line, key: str = "formula") -> Act:
    text = parts.formula(key, parse=parse_each)
    parsed = parse_each(text, parts.known) if text else None
    if isinstance(parsed, tuple):
        parts.known[latin(line.name)] = parsed[:1] * len(parsed)
    if "taken_in" in parts.nodes and isinstance(parsed, Expr):
        names = [value.name for value in operands(parsed)]
        typed = parts.problems.mapping(parts.nodes["taken_in"], f"{parts.path}.taken_in", names)
        line = replace(
            line, taken_in={n: parts.read(f"taken_in.{n}", read_unit, "", node) for n, node in typed.items()}
        )
    elif "taken_in" in parts.nodes and parsed:
        parts.refuse("taken_in", _("a formula over a list cannot be empirical"), _("Write a step for each item."))
    return lambda working: working.formula(line, text)


def rounding(parts: Parts, line: Line) -> Act:
    way: Any = parts.read("way", lambda word: read_word(word, ("nearest", "up", "down")), "nearest")
    sizes = parts.listed("to")
    if not sizes:
        parts.refuse("", _("`to` is missing"), _("Add `to: 1 mm`, or a row: `to: [20, 22, 25 mm]`."))
        return formula(parts, line, "round")
    if str(sizes[0].content)[:1].isalpha():
        row = _standard_row(parts.read("to", lambda name: read_word(name, STANDARD_ROWS), STANDARD_ROWS[0]))
        return formula(parts, replace(line, to=row, unit=row.unit or None, way=way), "round")
    unit = parts.read("to", lambda typed: read_quantity(typed).unit, "", sizes[-1])

    def size(typed: str) -> float:
        value = (read_in(typed, unit) if read_quantity(typed).unit else read_quantity(typed)).value
        Limits(low=1e-12).enforce(value, unit)
        return value

    values = sorted({parts.read("to", size, 1.0, node) for node in sizes})
    to = Row(tuple(values), unit) if isinstance(parts.nodes["to"].content, list) else values[0]
    return formula(parts, replace(line, to=to, unit=unit, way=way), "round")


def _standard_row(name: str) -> Row:
    row = standards.row(name)
    if not name.startswith("preferred."):
        return row
    # Their table holds one decade, which repeats.
    return replace(row, values=tuple(float(f"{value}e{power}") for power in _DECADES for value in row.values))


def check(parts: Parts, line: Line) -> Act:
    condition = parts.formula("check", parse=parse_condition)
    return lambda working: working.check(line, condition)


def heading(parts: Parts, _line: Line) -> Act:
    label = Label(text=parts.read("heading", Text(150).read, ""))

    def act(working: Working) -> None:
        working.section.close()
        working.section.enter_context(working.c.section(label))

    return act


def subheading(parts: Parts, _line: Line) -> Act:
    label = Label(text=parts.read("subheading", Text(150).read, ""))

    def act(working: Working) -> None:
        with working.c.section(label):
            pass

    return act


def text(parts: Parts, _line: Line) -> Act:
    label = Label(text=parts.read("text", Text(5000).read, ""))
    return lambda working: working.c.remark(label)
