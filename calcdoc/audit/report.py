"""The audit as an A4 document."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.audit.findings import as_printed, corrected_line
from calcdoc.audit.judge import Flip, Judged
from calcdoc.engine.entries import Given, Result
from calcdoc.note.document.blocks import Formula, Paper, Paragraph
from calcdoc.note.document.composer import Composer
from calcdoc.note.document.entry_names import Names, capital, inline
from calcdoc.note.document.outline import blank_paper
from calcdoc.note.document.result_tables import check_row
from calcdoc.note.document.value_tables import add_givens
from calcdoc.note.maths.numerals import Precision, usual_decimals
from calcdoc.spec.reader import Spec
from calcdoc.typeset.notation import Letters, literal


def compose_report(
    spec: Spec, names: Names, judged: Mapping[str, Judged], flips: Sequence[Flip], tolerance: float
) -> Paper:
    paper = blank_paper(spec, names.wording, names.wording.need("audit.kind", "texts"))
    report = _Report(Composer(paper), names, judged)
    report.task(tolerance)
    report.mistakes()
    report.comparison()
    report.checks(flips)
    report.conclusion(flips)
    paper.alarm = "" if names.ledger.ok else names.wording.common("alarm")
    return paper


class _Report:
    def __init__(self, composer: Composer, names: Names, judged: Mapping[str, Judged]) -> None:
        self.composer, self.names, self.judged = composer, names, judged
        self.common = names.wording.common
        self.wrong = [item for item in judged.values() if item.verdict == "wrong"]

    def say(self, key: str, *fillings: object) -> str:
        return self.names.wording.need(f"audit.{key}", "texts").format(*fillings)

    def write(self, key: str, *fillings: object, leads: bool = False, strong: bool = False) -> None:
        self.composer.add(Paragraph(self.say(key, *fillings), leads, strong))

    def symbol(self, result: Result) -> str:
        math = () if isinstance(result.value, str) else self.names.symbol(result.name, "")
        return inline(math) or self.names.name(result, seen_from="")

    def claimed(self, item: Judged, unit: bool = True) -> str:
        if isinstance(item.claim.value, str):
            return literal(item.claim.typed)
        numerals = self.names.numerals
        shown = numerals.show(item.claim.value, item.result.unit, as_printed(item))
        return inline(numerals.with_unit(shown, item.result.unit) if unit else shown.math)

    def percent(self, share: float) -> str:
        digits = min(3, max(0, usual_decimals(100 * share, 2)))
        return inline(self.names.numerals.show(100 * share, "", Precision(digits)).math)

    def task(self, tolerance: float) -> None:
        self.composer.title(self.say("task"))
        self.write("method", self.percent(tolerance))
        add_givens(self.composer, self.names)
        if pinned := [self.names.equation(r, "") for r in self.names.ledger.results.values() if r.pinned]:
            self.write("pinned", "; ".join(pinned))

    def mistakes(self) -> None:
        if self.wrong:
            self.composer.title(self.say("mistakes"))
        for item in self.wrong:
            result = item.result
            self.composer.title(capital(self.names.name(result, seen_from="")), 2)
            lead = "misread" if isinstance(result, Given) else "should_read" if item.operands else "should_be"
            self.write(lead, self.claimed(item), leads=True)
            self.composer.add(Formula((*corrected_line(item, self.judged, self.names), Letters("."))))
            right = self.names.number(result, unit=True)
            if right != self.names.number(replace(result, value=item.own), unit=True):
                self.write("exact_value", right)
            if item.slip:
                self.write(f"slip_{item.slip}")
            if spoilt := [self.symbol(other.result) for other in self.judged.values() if result.name in other.causes]:
                self.write("carried_into", ", ".join(spoilt))

    def comparison(self) -> None:
        if not self.judged:
            return
        self.composer.title(self.say("comparison"))
        head = [self.common("parameter"), *map(self.say, ("claimed", "right", "error")), self.common("verdict")]
        rows = [
            (
                self.names.with_unit(capital(self._named(item.result)), item.result.unit),
                self.claimed(item, unit=False),
                self.names.number(item.result),
                "–" if item.verdict == "ok" or item.error is None else self.percent(item.error),
                self.say(item.verdict),
            )
            for item in self.judged.values()
        ]
        strong = [index for index, item in enumerate(self.judged.values()) if item.verdict == "wrong"]
        self.composer.table(
            self.say("comparison"), self.say("comparison_lead"), head, rows, [True] + [False] * 4, strong
        )

    def _named(self, result: Result) -> str:
        symbol = "" if isinstance(result.value, str) else inline(self.names.symbol(result.name))
        return f"{self.names.name(result, seen_from='')} {symbol}".strip()

    def checks(self, flips: Sequence[Flip]) -> None:
        if flips:
            self.composer.title(self.say("flips"))
        for flip in flips:
            _, condition, found, _, _ = check_row(flip.check, self.names)
            key = f"{'stated' if flip.stated else 'implied'}_{'fails' if flip.check.ok else 'holds'}"
            name = self.names.name(flip.check, seen_from="")
            self.write(key, name, condition, found, strong=not flip.check.ok)

    def conclusion(self, flips: Sequence[Flip]) -> None:
        self.composer.title(self.common("conclusion"), numbered=False)
        counts = Counter(item.verdict for item in self.judged.values())
        self.write("counts", len(self.judged), counts["ok"], counts["imprecise"], counts["wrong"], counts["carried"])
        if self.wrong:
            first = self.wrong[0].result
            self.write("first_mistake", self._named(first))
        else:
            self.write("only_rounding" if counts["carried"] else "no_mistakes")
        if flips:
            self.write("verdicts_change", "; ".join(self.names.name(flip.check, seen_from="") for flip in flips))
        if failed := self.names.ledger.failed("required"):
            self.write("design_fails", "; ".join(self.names.name(c, seen_from="") for c in failed), strong=True)
