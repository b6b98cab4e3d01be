"""The audit of a work itself, and of a group's folder of them."""

import json
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

from calcdoc.audit.claims import Claims
from calcdoc.audit.findings import audit_of
from calcdoc.audit.judge import TOLERANCE, Judge
from calcdoc.audit.works.comments import commented_pdf, commented_word
from calcdoc.audit.works.lines import read_lines
from calcdoc.audit.works.matching import matched
from calcdoc.audit.works.review import WORK_ENDINGS, Review, open_work
from calcdoc.engine.errors import InputError, Unreadable
from calcdoc.jobs.batching import column_headings
from calcdoc.jobs.opening import open_wording
from calcdoc.methods.running import run_spec
from calcdoc.note.document.entry_names import Names
from calcdoc.runtime.language import _, current
from calcdoc.runtime.progress import progress
from calcdoc.spec.files import ZIP_START, refuse, write_atomically, write_new
from calcdoc.spec.overrides import read_overrides
from calcdoc.spec.reader import LANGUAGES, Spec, parse_spec
from calcdoc.spec.workbook import Cell, Number, xlsx_file

SUMMARY = "summary.xlsx"


@dataclass(frozen=True)
class GroupReview:
    works: dict[str, Review | str]  # by file; a text says why it was not judged
    absent: tuple[str, ...] = ()  # the table's rows that no file answers
    summary: Path | None = None

    @property
    def ok(self) -> bool:
        return all(isinstance(work, Review) and work.ok for work in self.works.values())

    def to_json(self) -> str:
        works = {
            name: work.summary() if isinstance(work, Review) else {"problem": work} for name, work in self.works.items()
        }
        return (
            json.dumps(
                {"format": 1, "ok": self.ok, "works": works, "absent": self.absent}, ensure_ascii=False, indent=1
            )
            + "\n"
        )

    def rows(self) -> list[list[str]]:
        """With the head first."""
        rows = [[_("work"), _("verdict"), _("lines read"), _("unread"), _("wrong"), _("first mistake")]]
        for name, work in self.works.items():
            if isinstance(work, str):
                rows.append([name, _("not judged"), "", "", "", work])
                continue
            first = next((f"{line.text}: {line.comment}" for line in work.lines if line.verdict == "wrong"), "")
            mistakes = work.audit.mistakes if work.audit else []
            if work.audit and mistakes:
                first = f"{work.audit.findings[mistakes[0]].typed}: {work.audit.findings[mistakes[0]].line}"
            verdict = _("no mistakes") if work.ok else _("mistakes") if first or work.is_read else _("not read")
            counts = (
                len(work.lines) - work.count("unread"),
                work.count("unread"),
                max(work.count("wrong"), len(mistakes)),
            )
            rows.append([name, verdict, *map(str, counts), first])
        return rows + [[name, _("not handed in"), "", "", "", ""] for name in self.absent]


def review(
    work: Path, spec: Spec | None, output: Path | None, tolerance: float | None = None, claims: Path | None = None
) -> Review:
    content, passages = open_work(work)
    is_word = content.startswith(ZIP_START)
    if output and (output.suffix.lower() == ".docx") != is_word:
        mend = _("End the name with {0}.", ".docx" if is_word else ".pdf")
        raise refuse(output, _("the checked copy has the format of the work itself"), mend)
    lines, statements = read_lines(passages)
    outcome = Review(str(work), tuple(lines))
    if spec:
        ledger = run_spec(spec)
        names = {language: Names(ledger, open_wording(spec, language, None)) for language in LANGUAGES}
        found = matched(statements, list(names.values()))
        typed = Claims({name: claim for name, (claim, _statement) in found.items()})
        share = TOLERANCE if tolerance is None else tolerance
        audit = audit_of(*Judge(ledger, typed, share, tolerance is None).run(), share, names[current()])
        places = {name: statement.passage for name, (_claim, statement) in found.items()}
        outcome = Review(str(work), tuple(lines), audit, places)
        if claims:
            figures = {name: claim.typed for name, claim in typed.values.items()}
            write_new(claims, yaml.safe_dump(figures, allow_unicode=True, sort_keys=False).encode())
    if output:
        write_atomically(
            output, (commented_word if is_word else commented_pdf)(content, list(outcome.comments()), work)
        )
    return outcome


def review_group(
    folder: Path, spec: Spec | None, table: Path | None, output: Path | None, tolerance: float | None = None
) -> GroupReview:
    files = [
        path for path in sorted(folder.iterdir()) if path.suffix.lower() in WORK_ENDINGS and path.name[0] not in "~."
    ]
    if not files:
        raise refuse(folder, _("there are no works in this folder"), _("Put .docx or .pdf files in it."))
    if output and output.resolve() == folder.resolve():
        raise refuse(output, _("the checked copies would replace the works"), _("Name another folder with -o."))
    spec_of, absent = _assignments(spec, table, files)
    is_sheet = output is not None and output.suffix.lower() == ".xlsx"
    works: dict[str, Review | str] = {}
    with progress(_("Works"), len(files)) as advance:
        for path in files:
            try:
                copy = output / path.name if output and not is_sheet else None
                works[path.name] = review(path, spec_of(path), copy, tolerance)
            except InputError as error:
                works[path.name] = f"{error.problems[0].cause}. {error.problems[0].mend}"
            except Unreadable as error:
                works[path.name] = f"{error.cause}. {error.mend}"
            advance()
    group = GroupReview(works, absent, output and (output if is_sheet else output / SUMMARY))
    if group.summary:
        rows: list[list[Cell]] = [[Number(int(c), 0) if c.isdecimal() else c for c in row] for row in group.rows()]
        write_atomically(group.summary, xlsx_file({_("Works"): rows}))
    return group


def _assignments(
    spec: Spec | None, table: Path | None, files: Sequence[Path]
) -> tuple[Callable[[Path], Spec | None], tuple[str, ...]]:
    """A file belongs to the row whose author, or else whose variant, its name holds."""
    if table is None:
        return lambda _path: spec, ()
    if spec is None:
        raise refuse(
            "--table", _("a table of assignments needs the spec that it varies"), _("Name the spec before the folder.")
        )
    overrides = read_overrides(table, column_headings(spec), spec)
    rows = {
        row: [overrides.cell(row, f"document.{key}") for key in ("author", "variant")] for row in overrides.table.rows
    }

    def words(text: str) -> list[str]:
        return [word.lstrip("0") for word in re.findall(r"[^\W_]+", text.casefold().replace("ё", "е"))]

    def score(path: Path, author: str, variant: str) -> int:
        named = words(path.stem)
        has_surname = bool(author) and set(words(author)[:1]) <= set(named)
        return has_surname * (2 + 2 * len(set(words(author)) & set(named))) + (
            bool(variant) and set(words(variant)) <= set(named)
        )

    owners = {}
    for path in files:
        scores = {row: score(path, *cells) for row, cells in rows.items()}
        best = [row for row, points in scores.items() if points and points == max(scores.values())]
        owners[path] = best[0] if len(best) == 1 else None

    def spec_of(path: Path) -> Spec:
        if (row := owners[path]) is None:
            raise Unreadable(_("its name fits no one row of the table"), _("Put the surname or the variant in it."))
        return parse_spec(overrides.spec_text(spec, row), str(table), spec.folder)

    absent = (
        " ".join(filter(None, cells)) or str(row.line) for row, cells in rows.items() if row not in owners.values()
    )
    return spec_of, tuple(absent)
