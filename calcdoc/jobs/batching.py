"""batch."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.engine.errors import InputError, Problem, Unreadable
from calcdoc.jobs.catalogue import described_inputs
from calcdoc.jobs.notes import NOTE_ENDINGS
from calcdoc.jobs.opening import PathLike, SpecLike, open_spec, open_wording, output_path
from calcdoc.methods.running import method_of
from calcdoc.note.wording.library import Library
from calcdoc.runtime import workers
from calcdoc.runtime.language import _
from calcdoc.runtime.progress import progress
from calcdoc.runtime.version import __version__
from calcdoc.spec.files import refuse, safe_name, unique_name, write_atomically
from calcdoc.spec.folder import Folder
from calcdoc.spec.reader import LANGUAGES, Spec

if TYPE_CHECKING:
    from calcdoc.jobs.batch_rows import Done, Order, RowResult
    from calcdoc.spec.overrides import Overrides

SUMMARY, _JOURNAL = "summary.xlsx", ".calcdoc-batch"


@dataclass(frozen=True)
class Batch:
    rows: "tuple[RowResult, ...]"
    summary: Path
    unused_columns: tuple[str, ...]  # copied to the summary, and nothing else
    skipped_lines: tuple[int, ...] = ()  # rows of totals
    borrowed_units: tuple[tuple[str, str], ...] = ()  # inputs whose bare numbers took the spec's unit, and that unit

    @property
    def ok(self) -> bool:
        return all(row.status == "ok" for row in self.rows)


def batch(
    spec: SpecLike,
    table: PathLike,
    output: PathLike,
    *,
    notes: str | None = "pdf",
    language: str | None = None,
    templates: PathLike | None = None,
    jobs: int | None = None,
) -> Batch:
    """Write a note for each row of a CSV or XLSX table, and summary.xlsx. `notes` is pdf, docx, html or None.

    Run again, it keeps the notes that are up to date. It starts processes, so on Windows and macOS call it under
    `if __name__ == "__main__":`, or with jobs=1.
    """
    from calcdoc.jobs.batch_rows import Order, refused
    from calcdoc.jobs.batch_summary import summary_file
    from calcdoc.spec.overrides import read_overrides

    folder, opened = Path(output), open_spec(spec)
    summary, wording = output_path(folder / SUMMARY, (".xlsx",), table), open_wording(opened, language, templates)
    ending = _ending(notes)
    overrides = read_overrides(Path(table), column_headings(opened), opened)
    journal = _Journal(folder / _JOURNAL, wording.language, wording.library, opened.folder)
    done, orders = {}, []
    for row, name in zip(overrides.table.rows, _names(overrides), strict=True):
        try:
            text = overrides.spec_text(opened, row)
        except Unreadable as error:
            done[row.line] = refused(str(table), row.line, Problem(error.cause, error.mend))
            continue
        note = folder / f"{name}{ending}" if ending else None
        orders.append(
            Order(
                str(table),
                row.line,
                text,
                note,
                journal.built(text),
                wording.language,
                wording.library.overrides,
                opened.folder,
            )
        )
    with progress(_("Rows"), len(orders)) as advance:
        for order, outcome in _worked(orders, jobs):
            done[order.line] = outcome
            if outcome.result.note and not outcome.result.reused:
                journal.record(order.spec_text, outcome.checksum)
            advance()
    rows = [
        replace(done[row.line], result=replace(done[row.line].result, empty=overrides.empty_inputs(row)))
        for row in overrides.table.rows
    ]
    if all(row.result.problems for row in rows):
        raise InputError(*{(p.key, p.cause): p for row in reversed(rows) for p in row.result.problems}.values())
    write_atomically(summary, summary_file(overrides.table, rows, wording))
    borrowed = tuple((target.path.removeprefix("given."), target.unit) for target in overrides.borrowed)
    return Batch(tuple(row.result for row in rows), summary, tuple(overrides.unused), overrides.totals, borrowed)


def _ending(notes: str | None) -> str:
    ending = f".{notes.lower().lstrip('.')}" if notes else ""
    if notes and ending not in NOTE_ENDINGS:
        raise refuse("--format", _("{0!r} is not a format of notes", notes), _("Use pdf, docx or html."))
    if ending == ".pdf":
        from calcdoc.note.pdf.browser_layout import require_browser
        from calcdoc.note.pdf.text_layout import load_weasyprint

        if load_weasyprint() is None:  # what is missing is said once
            require_browser()
    return ending


def column_headings(spec: Spec) -> dict[str, str]:
    from calcdoc.spec.overrides import headings

    inputs = method_of(spec).inputs
    infos = [info for language in LANGUAGES for info in described_inputs(spec.method, inputs, language)]
    return headings(list(dict.fromkeys(info.name for info in infos)), [(i.description, i.name) for i in infos])


def _names(overrides: "Overrides") -> list[str]:
    """By variant and author; where those do not tell the rows apart, by the row's number too."""
    rows = overrides.table.rows
    texts = [" ".join(overrides.cell(row, f"document.{key}") for key in ("variant", "author")).strip() for row in rows]
    if not all(texts) or len({safe_name(text).casefold() for text in texts}) < len(texts):
        texts = [f"{number:0{len(str(len(rows)))}} {text}" for number, text in enumerate(texts, 1)]
    taken: set[str] = set()
    return [unique_name(safe_name(text), taken) for text in texts]


def _worked(orders: "Sequence[Order]", jobs: int | None) -> "Iterator[tuple[Order, Done]]":
    from concurrent.futures import ProcessPoolExecutor, as_completed

    from calcdoc.jobs.batch_rows import fulfil, start_worker
    from calcdoc.note.pdf.loaded_fonts import fonts_kept

    count = min(jobs or workers.cores(), len(orders), 61)  # the most that Windows allows
    if count <= 1:
        with fonts_kept():
            yield from ((order, fulfil(order)) for order in orders)
        return
    pool = ProcessPoolExecutor(count, initializer=start_worker)
    try:
        waiting = {pool.submit(fulfil, order): order for order in orders}
        yield from ((waiting[future], future.result()) for future in as_completed(waiting))
    finally:
        pool.shutdown(cancel_futures=True)


class _Journal:
    """Which notes are made: a line for each, with the checksum of all that went into it and of the file itself."""

    def __init__(self, path: Path, language: str, library: Library, files: Folder) -> None:
        self.path = path
        settings = (__version__, language, os.environ.get("SOURCE_DATE_EPOCH"), library.override_files(), files.used)
        self._settings = hashlib.sha256(repr(settings).encode())
        lines = path.read_text("ascii", "replace").splitlines() if path.is_file() else []
        self._built = {key: checksum for key, __, checksum in (line.partition(" ") for line in lines)}

    def _key(self, spec_text: str) -> str:
        key = self._settings.copy()
        key.update(spec_text.encode())
        return key.hexdigest()

    def built(self, spec_text: str) -> str:
        return self._built.get(self._key(spec_text), "")

    def record(self, spec_text: str, checksum: str) -> None:
        with self.path.open("a", encoding="ascii") as file:
            file.write(f"\n{self._key(spec_text)} {checksum}")  # a line that was cut short spoils no other
