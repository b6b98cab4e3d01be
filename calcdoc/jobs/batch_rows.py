"""One row of a batch, as a worker process does it."""

import gc
import hashlib
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from multiprocessing.util import Finalize
from pathlib import Path

from calcdoc.engine import units
from calcdoc.engine.entries import Given
from calcdoc.engine.errors import InputError, Problem
from calcdoc.engine.ledger import Ledger
from calcdoc.jobs.opening import open_wording
from calcdoc.methods.running import run_spec
from calcdoc.note.document.entry_names import Names
from calcdoc.note.maths.numerals import usual_decimals
from calcdoc.note.pdf.loaded_fonts import fonts_kept
from calcdoc.runtime import workers
from calcdoc.runtime.language import _
from calcdoc.spec.files import write_atomically
from calcdoc.spec.folder import Folder
from calcdoc.spec.reader import parse_spec
from calcdoc.typeset.notation import unmarked


@dataclass(frozen=True)
class Order:
    table: str
    line: int
    spec_text: str
    note: Path | None
    built: str  # the checksum of the note that an earlier run made from this same order, if there is one
    language: str | None
    templates: Path | None
    folder: Folder


@dataclass(frozen=True)
class Answer:
    value: float | str
    unit: str
    decimals: int
    description: str


@dataclass(frozen=True)
class RowResult:
    """`status` is ok, failed (a required check fails) or refused (bad input)."""

    line: int
    status: str
    note: Path | None = None
    reused: bool = False
    failed: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    empty: tuple[str, ...] = ()  # inputs whose cells are empty, and which so keep the spec's values


@dataclass(frozen=True)
class Done:
    result: RowResult
    checksum: str = ""
    answers: dict[str, Answer] = field(default_factory=dict)


def refused(table: str, line: int, *problems: Problem) -> Done:
    """The row's spec exists nowhere as a file, so its problems are put at the row."""
    placed = (replace(p, file=table, line=line) if p.file in ("", table) else p for p in problems)
    return Done(RowResult(line, "refused", problems=tuple(placed)))


def start_worker() -> None:
    workers.start()
    held = ExitStack()
    held.enter_context(fonts_kept())
    Finalize(None, held.close, exitpriority=0)  # a worker runs no atexit


def fulfil(order: Order) -> Done:
    try:
        return _fulfil(order)
    except InputError as error:
        return refused(order.table, order.line, *error.problems)
    except Exception as error:  # a fault of ours in one row must not cost the class its other notes
        return refused(
            order.table, order.line, Problem(_("calcdoc failed on this row: {0!r}", error), _("Please report it."))
        )
    finally:
        gc.collect(1)  # a laid-out note is one large young cycle, and the command collects rarely


def _fulfil(order: Order) -> Done:
    spec = parse_spec(order.spec_text, order.table, order.folder)
    ledger, wording = run_spec(spec), open_wording(spec, order.language, order.templates)
    checksum, reused = order.built, False
    if order.note:
        reused = order.note.is_file() and hashlib.sha256(order.note.read_bytes()).hexdigest() == order.built
        if not reused:
            from calcdoc.note.formats import note_file

            content = note_file(spec, ledger, wording, order.note.suffix)
            write_atomically(order.note, content)
            checksum = hashlib.sha256(content).hexdigest()
    failed, warnings = (tuple(check.name for check in ledger.failed(level)) for level in ("required", "advice"))
    result = RowResult(order.line, "ok" if ledger.ok else "failed", order.note, reused, failed, warnings)
    return Done(result, checksum, _answers(ledger, Names(ledger, wording)))


def _answers(ledger: Ledger, names: Names) -> dict[str, Answer]:
    answers = {}
    for name, result in ledger.results.items():
        if not isinstance(result, Given):
            value, unit = ledger[name], units.published_unit(result.unit)
            if isinstance(value, float) and (result.digits is None or unit != result.unit):
                decimals = 4 if unit == "deg" else max(0, usual_decimals(value))
            else:
                decimals = result.digits or 0
            answers[name] = Answer(value, unit, decimals, unmarked(names.name(result, seen_from="")))
    return answers
