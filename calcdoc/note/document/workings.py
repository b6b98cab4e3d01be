"""Steps, look-ups, choices and checks put into sentences and formula lines.

Each function takes a run of entries with one term, such as the same diameter of both gears, and explains it once.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from calcdoc.engine.entries import Check, Choice, Entry, Lookup, Result, Step
from calcdoc.engine.evaluation import compare
from calcdoc.engine.expression import Apply, Comparison, Expr, Number, Value, operands
from calcdoc.engine.tables import Row
from calcdoc.note.document.blocks import Formula, Legend, Paragraph
from calcdoc.note.document.composer import Composer
from calcdoc.note.document.entry_names import capital, inline
from calcdoc.note.document.formula_lines import Lines
from calcdoc.note.document.sentences import Texts
from calcdoc.note.maths.numerals import EXACT, NO_BREAK, Precision
from calcdoc.typeset.notation import Letters, plain

_MEMBER_MARKS = re.compile(r"(?<=_)(?:[12]|I+)|(?<=[^\W\d_])[12]$|[′″]")


def _own(result: Result) -> Result:
    """As the method alone would have had it."""
    if result.pinned and result.computed is not None:
        return replace(result, value=result.computed, pinned=False)
    return result


def _names(run: Sequence[Result]) -> tuple[str, ...]:
    return tuple(result.name for result in run)


class Workings:
    def __init__(self, composer: Composer, texts: Texts, is_full: bool = True) -> None:
        self.composer, self.texts, self.names, self.is_full = composer, texts, texts.names, is_full
        self.lines = Lines(texts.names)
        self.say = composer.say
        self._numbers: dict[object, str] = {}
        self._explained: set[object] = set()

    def steps(self, run: Sequence[Step]) -> None:
        first = run[0]
        shapes = list(map(self.shape, run))
        if all(shape in self._numbers for shape in shapes):
            numbers = list(dict.fromkeys(self._numbers[shape] for shape in shapes))
            again = self.say("by_formula" if len(numbers) == 1 else "by_formulas").format(self.names.listed(numbers))
            again = again.replace(" (", f"{NO_BREAK}(")
            lead = f"{capital(self.names.name(*run))} {again}"
        else:
            lead = self._lead(run, "values")
        if first.when:
            reasons = self.names.listed([self._reason(first, *reason) for reason in first.when])
            lead = f"{lead.rstrip(':')} ({self.say('since').format(reasons)}):"
        self.composer.add(Paragraph(lead, leads=True))
        self._explained |= set(map(self._identity, run))
        legend = self._legend([step.formula for step in run], first.scope)
        for index, (step, shape) in enumerate(zip(run, shapes, strict=True)):
            number = ""
            if shape not in self._numbers:
                number = self._numbers[shape] = f"({self.composer.next_number('formula')})"
            self.composer.numbers[step.name] = self._numbers[shape]
            worked = self.lines.work(step.formula, step.unit, Precision(step.digits), step.scope)
            is_last = index == len(run) - 1
            stop = "." if is_last and not legend else ","
            line = (*worked.line(self.names.symbol(step.name)), Letters(stop))
            self.composer.add(Formula(line, number, bool(legend) if is_last else len(run) == 2, (step.name,)))
        self.composer.add(*legend)
        self._adopted(run)

    def _reason(self, step: Step, condition: Comparison, unit: str) -> str:
        outcome = vars(compare(condition, unit))
        check = Check(
            name="", label=step.label, scope=step.scope, condition=condition, level="advice", unit=unit, **outcome
        )
        left, relation, right = self.lines.sides(check)
        return inline((*left.line(), relation, *right.line()))

    def shape(self, step: Step) -> object:
        return step.label.term or step.name, self._shape(step.formula)

    def repeated(self, steps: Sequence[Step]) -> None:
        """As a table, in which each row can still be recomputed."""
        self._explained |= set(map(self._identity, steps))
        rows, seen_from = [], steps[0].scope if len({step.scope for step in steps}) == 1 else ""
        for step in steps:
            worked = self.lines.work(step.formula, step.unit, Precision(step.digits), step.scope)
            line = replace(worked, symbols=worked.numbers).line(self.names.symbol(step.name))
            name = capital(self.names.name(step, seen_from=seen_from))
            self.composer.numbers[step.name] = self._numbers[self.shape(step)]
            rows.append((name, self._numbers[self.shape(step)], inline(line)))
        head = list(map(self.say, ("parameter", "formula", "working")))
        caption, lead = self.say("repeats_table"), self.say("repeats_lead")
        self.composer.table(caption, lead, head, rows, (True, False, True), names=_names(steps))

    def lookups(self, run: Sequence[Lookup]) -> None:
        self._explained |= set(map(self._identity, run))
        read = [lookup for lookup in run if not lookup.pinned or lookup.computed is not None]
        if not read:
            self.composer.add(Paragraph(f"{capital(self.names.name(*run))}: {self.say('not_in_table')}."))
        elif all(lookup.interpolation is None for lookup in read):
            found = "; ".join(f"{self.names.equation(_own(item))} {self._arguments(item)}".strip() for item in read)
            self.composer.add(Paragraph(f"{self._opening(run, 'values')}: {found}.", names=_names(run)))
        else:
            for index, lookup in enumerate(read):
                self._interpolated(lookup, self._opening(run, "values") if not index else self.say("likewise"))
        for lookup in run:
            if lookup.outside:
                self.composer.add(Paragraph(self.caution(lookup)))
        self._adopted(run)

    def _interpolated(self, lookup: Lookup, lead: str) -> None:
        opening = f"{lead} {self._arguments(lookup)}"
        if lookup.interpolation is None:
            self.composer.add(Paragraph(f"{opening}: {self.names.equation(_own(lookup))}.", names=(lookup.name,)))
            return
        worked = self.lines.work(lookup.interpolation, lookup.unit, Precision(lookup.digits), lookup.scope)
        line = replace(worked, symbols=worked.numbers).line(self.names.symbol(lookup.name))
        self.composer.add(
            Paragraph(f"{opening}{self.say('interpolating')}", leads=True),
            Formula((*line, Letters(".")), names=(lookup.name,)),
        )

    def _arguments(self, lookup: Lookup) -> str:
        numbers, words = [], []
        for axis, argument in zip(lookup.table.axes, lookup.arguments, strict=True):
            if isinstance(argument, str):
                words.append(self.names.wording.word(argument, lookup.label.term))
            elif not isinstance(argument, Number):  # a fixed column, which the lead names
                numbers.append(self._stated(argument, axis.unit, lookup.scope))
        at = f"{self.say('at')} {self.names.listed(numbers)}" if numbers else ""
        return f"{at} ({', '.join(words)})".strip() if words else at

    def choices(self, run: Sequence[Choice]) -> None:
        self._explained |= set(map(self._identity, run))
        made = []
        for choice in run:
            notes = "; ".join(note for note in (self._rounding(choice), self._range(choice)) if note)
            made.append(self.names.equation(_own(choice)) + f" ({notes})" * bool(notes))
        self.composer.add(Paragraph(f"{self._opening(run, 'values')}: {'; '.join(made)}.", names=_names(run)))
        self._adopted([choice for choice in run if choice.computed != choice.value])
        self.composer.add(*(Paragraph(self.caution(choice)) for choice in run if choice.outside))

    def _rounding(self, choice: Choice) -> str:
        if choice.basis is None or choice.to is None:
            return ""
        basis = self._stated(choice.basis, choice.unit, choice.scope)
        if choice.pinned and choice.computed is None:
            return self.say("beyond_row").format(basis)
        if choice.basis.to(choice.unit) == _own(choice).value:
            return "" if isinstance(choice.basis, Value) else basis
        if isinstance(choice.to, Row):
            return self.say(f"rounded_{choice.rule}").format(basis, self.say("to_row"))
        step = inline(self.names.numerals.with_unit(self.names.numerals.show(choice.to, "", EXACT), choice.unit))
        target = self.say("to_whole") if choice.to == 1 else self.say("to_multiple").format(step)
        return self.say(f"rounded_{choice.rule}").format(basis, target)

    def _range(self, choice: Choice) -> str:
        low, high = (end and self._stated(end, choice.unit, choice.scope) for end in (choice.low, choice.high))
        key = "range" if low and high else "range_from" if low else "range_to"
        return self.say(key).format(*(end for end in (low, high) if end)) if low or high else ""

    def checks(self, run: Sequence[Check]) -> None:
        self.composer.add(Paragraph(f"{self._opening(run, 'checks')}:", leads=True))
        sides = [side for check in run for side in (check.condition.left, check.condition.right)]
        legend = self._legend(sides, run[0].scope)
        failed = [check for check in run if not check.ok]
        kind = "condition" if run[0].level == "required" else "advice"
        is_terse = not (self.is_full or failed or legend)
        for index, check in enumerate(run):
            left, relation, right = self.lines.sides(check)
            is_last = index == len(run) - 1
            stop = f" – {self.say('is_met')}" * is_terse + ("." if is_last and not legend else ",")
            self.composer.add(Formula((*left.line(), relation, *right.line(), Letters(stop)), leads=not is_terse))
        self.composer.add(*legend)
        if is_terse:
            return
        if not failed:
            self.composer.add(Paragraph(self.say(f"{kind}_holds" if len(run) == 1 else f"{kind}s_hold")))
            return
        whose = self.names.listed([self.names.wording.role(check.label.role) for check in failed])
        verdict = self.say(f"{kind}_fails_for").format(whose) if whose else self.say(f"{kind}_fails")
        self.composer.add(Paragraph(f"{verdict} {self.consequence(failed[0])}".strip(), strong=kind == "condition"))

    def consequence(self, check: Check) -> str:
        has_one = check.label.term and self.names.wording.get(check.label.term, "checks", part="fail")
        return self.texts.text(check.label, check.scope, kind="checks", part="fail") if has_one else ""

    def caution(self, entry: Lookup | Choice) -> str:
        key = "outside_table" if isinstance(entry, Lookup) else "outside_range"
        return self.say(key).format(self.names.equation(entry), self.names.name(entry, seen_from=""))

    def _lead(self, run: Sequence[Step | Lookup | Choice | Check], kind: str) -> str:
        first = run[0]
        lead = self.texts.text(first.label, first.scope, kind=kind, part="lead")
        if not lead:  # a user's own step
            lead = self.say("own_check" if kind == "checks" else "own_step")
            lead = lead.format(capital(self.names.name(first))) if first.label.text else self.say(f"unnamed_{kind}")
        return lead.rstrip(":") + self.composer.cite(first.source) + ":" * lead.endswith(":")

    def _opening(self, run: Sequence[Lookup | Choice | Check], kind: str) -> str:
        """The lead of a sentence that goes on, and brings its own colon."""
        return self._lead(run, kind).rstrip(":")

    def _adopted(self, run: Sequence[Result]) -> None:
        if pinned := [self.names.equation(result) for result in run if result.pinned]:
            self.composer.add(Paragraph(self.say("adopted").format(self.names.listed(pinned))))

    def _stated(self, expr: Expr, unit: str, scope: str) -> str:
        """A value inside a sentence, with its working if it is a formula."""
        if isinstance(expr, Value):
            return self.names.equation(self.names.ledger.results[expr.name], scope)
        return inline(self.lines.work(expr, unit, Precision(), scope).line())

    def _shape(self, expr: Expr) -> object:
        """Alike for one formula applied to either gear or to any shaft, whose symbols differ only in their marks."""
        if isinstance(expr, Value):
            label = self.names.ledger.results[expr.name].label
            if not label.term:
                return expr.name
            return _MEMBER_MARKS.sub("", plain(self.names.label_symbol(replace(label, mark=""))))
        return (expr.op, *map(self._shape, expr.args)) if isinstance(expr, Apply) else expr

    def _identity(self, entry: Entry) -> object:
        return (entry.label.term, entry.label.mark * self.is_full) if entry.label.term else entry.name

    def _legend(self, exprs: Sequence[Expr], scope: str) -> list[Legend]:
        used = [self.names.ledger.results[value.name] for value in operands(*exprs)]
        new = [result for result in used if self._identity(result) not in self._explained]
        new = [result for result in new if result.label.term or result.label.text]
        self._explained |= set(map(self._identity, new))
        kinds = {r.name: (r.label.term or re.sub(r"\.\d+$", "", r.name), r.scope) for r in new}
        order = list(dict.fromkeys(kinds.values()))

        def place(result: Result) -> int:
            return order.index(kinds[result.name])

        lines = []
        for _, group in groupby(sorted(new, key=place), place):
            alike = list(group)
            symbols = ", ".join(inline(self.names.symbol(result.name, scope)) for result in alike)
            name = self.names.with_unit(self.names.name(*alike, seen_from=scope), alike[0].unit)
            lines.append(f"{symbols}{NO_BREAK}– {name}")
        stops = [";"] * (len(lines) - 1) + ["."]
        return [Legend(tuple(map(str.__add__, lines, stops)))] if lines else []
