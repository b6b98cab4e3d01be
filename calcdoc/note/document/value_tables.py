"""The tables that list values one to a row: the given data, and the results of a brief note."""

from collections.abc import Sequence

from calcdoc.engine.entries import Given, Result
from calcdoc.engine.spelling import read_quantity
from calcdoc.note.document.blocks import Paragraph
from calcdoc.note.document.composer import Composer
from calcdoc.note.document.entry_names import Names, capital, inline
from calcdoc.note.maths.numerals import NO_BREAK
from calcdoc.typeset.notation import literal


def add_givens(composer: Composer, names: Names) -> None:
    say, givens = composer.say, [given for given in names.ledger.of_kind(Given) if not given.quiet]
    if givens:
        head, rows = list(map(say, ("parameter", "symbol", "value"))), [_given_row(given, names) for given in givens]
        composer.table(say("givens"), say("givens_lead"), head, rows, (True, False, False))
    if any(given.default for given in givens):
        composer.add(Paragraph(say("defaults")))


def add_results(composer: Composer, names: Names, results: Sequence[Result], scope: str) -> None:
    rows = (
        (
            capital(names.name(result, seen_from=scope)),
            ("" if isinstance(result.value, str) else inline(names.symbol(result.name))) or "–",
            names.number(result, unit=True),
        )
        for result in results
    )
    caption, lead, *head = map(composer.say, ("results_table", "results_lead", "parameter", "symbol", "value"))
    composer.table(caption, lead, head, rows, (True, False, False), names=[result.name for result in results])


def _given_row(given: Given, names: Names) -> tuple[str, str, str]:
    value = names.number(given, unit=True)
    if given.default:
        value += f"{NO_BREAK}*"
    elif not isinstance(given.value, str) and read_quantity(given.typed).unit not in _spellings(given.unit):
        value = f"{literal(given.typed)} = {value}"
    symbol = "" if isinstance(given.value, str) else inline(names.symbol(given.name))
    return capital(names.name(given, seen_from="")), symbol or "–", value


def _spellings(unit: str) -> tuple[str, ...]:
    return (unit, "rpm") if unit == "1/min" else (unit,)
