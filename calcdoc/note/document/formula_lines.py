"""Printed lines that survive a pocket calculator: symbol = formula = numbers = result."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calcdoc.engine import units
from calcdoc.engine.arithmetic import compute
from calcdoc.engine.entries import Check
from calcdoc.engine.errors import FormulaError
from calcdoc.engine.evaluation import judge
from calcdoc.engine.expression import Expr, Number, Value, operands
from calcdoc.engine.lowering import lower
from calcdoc.engine.nodes import Node
from calcdoc.note.document.entry_names import Names
from calcdoc.note.maths.numerals import EXACT, Precision, Shown
from calcdoc.note.maths.printer import FormulaPrinter
from calcdoc.typeset.notation import Math, Sign, plain

_MOST_EXTRA_DIGITS = 12
RELATIONS = {"<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "="}
_OPPOSITES = {"<=": ">", "<": "≥", ">=": "<", ">": "≤", "==": "≠"}


@dataclass(frozen=True)
class Worked:
    """One formula worked through."""

    symbols: Math
    numbers: Math
    result: Shown
    answer: Math  # the result with its unit

    def line(self, *start: Math) -> Math:
        """The parts joined by equals signs, without one that only repeats its neighbour."""
        parts: list[Math] = []
        result, last = _bare(self.result.math), None
        for part in (*start, self.symbols, self.numbers):
            if (bare := _bare(part)) not in (result, last):
                parts.append(part)
                last = bare
        return tuple(atom for part in (*parts, self.answer) for atom in (Sign("="), *part))[1:]


def _bare(math: Math) -> str:
    text = plain(math)
    return text if text.lstrip("−(")[:1].isdigit() and not any(map(str.isalpha, text)) else text.replace("·", "")


@dataclass(frozen=True)
class Lines:
    names: Names
    printed: Mapping[str, Precision] = field(default_factory=dict)  # operands whose digits are somebody else's

    def in_symbols(self, expr: Expr, unit: str, scope: str) -> Math:
        printer = FormulaPrinter(self.names.numerals, lambda value: self.names.symbol(value.name, scope))
        return printer(lower(expr, units.unit(unit)))

    def work(
        self,
        expr: Expr,
        unit: str,
        precision: Precision,
        scope: str,
        extra: int = 0,
        instead: Mapping[str, float] | None = None,
    ) -> Worked:
        """`instead` puts somebody else's figures in place of the ledger's."""
        numerals, instead = self.names.numerals, instead or {}
        lowered = lower(expr, units.unit(unit))
        result = numerals.show(compute(lowered, instead), unit, precision, extra)
        if isinstance(lowered, Number) and lowered.value == 0:
            return Worked(result.math, result.math, result, numerals.with_unit(result, unit))
        if isinstance(lowered, Value):
            return Worked(self.in_symbols(expr, unit, scope), result.math, result, numerals.with_unit(result, unit))
        shown = self._operands(lowered, result, instead)
        numbers = FormulaPrinter(numerals, lambda value: shown[value.name].math)(lowered)
        return Worked(self.in_symbols(expr, unit, scope), numbers, result, numerals.with_unit(result, unit))

    def _operands(self, lowered: Node, result: Shown, instead: Mapping[str, float]) -> dict[str, Shown]:
        """Each as it was printed before; then one digit more for the most harmful rounding, until the line holds."""
        values = {value.name: replace(value, value=instead.get(value.name, value.value)) for value in operands(lowered)}
        exact = {name: value.value for name, value in values.items()}
        target, extra = compute(lowered, exact), dict.fromkeys(values, 0)

        def show(name: str) -> Shown:
            precision = self.printed.get(name) or self.names.precision(name)
            return self.names.numerals.show(exact[name], values[name].unit, precision, extra[name])

        def miss(keyed: Mapping[str, float], wanted: float) -> float:
            try:
                return abs(compute(lowered, keyed) - wanted)
            except FormulaError:
                return float("inf")

        shown = {name: show(name) for name in values}
        while miss({name: number.value for name, number in shown.items()}, result.value) > 0.999 * result.last_digit:
            rounded = [name for name in values if shown[name].value != exact[name] and extra[name] < _MOST_EXTRA_DIGITS]
            if not rounded:
                break
            worst = max(rounded, key=lambda name: (miss(exact | {name: shown[name].value}, target), -extra[name]))
            extra[worst] += 1
            shown[worst] = show(worst)
        return shown

    def sides(self, check: Check) -> tuple[Worked, Sign, Worked]:
        """Both sides, with enough digits to show the verdict, and the relation that really holds between them."""
        condition = check.condition
        for extra in range(_MOST_EXTRA_DIGITS):
            left, right = (
                self.work(side, check.unit, self._precision(side, check), check.scope, extra)
                for side in (condition.left, condition.right)
            )
            if judge(left.result.value, condition.op, right.result.value, condition.tolerance).ok == check.ok:
                break
        relation = (RELATIONS if check.ok else _OPPOSITES)[condition.op]
        return left, Sign("≈" if relation == "=" and left.result.value != right.result.value else relation), right

    def _precision(self, side: Expr, check: Check) -> Precision:
        if isinstance(side, Value) and side.unit == check.unit:
            return self.names.precision(side.name)
        return EXACT if isinstance(side, Number) else Precision(check.digits)
