"""The explanatory note of any ledger: the task, the entries in their order, the checks and the conclusion."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from calcdoc.engine.entries import (
    Check,
    Choice,
    Entry,
    Figure,
    Given,
    Heading,
    Label,
    Lookup,
    Remark,
    Result,
    Step,
    Table,
)
from calcdoc.engine.errors import InputError
from calcdoc.engine.ledger import Ledger
from calcdoc.methods import find_method, topic_of
from calcdoc.note.document.blocks import Paper, Paragraph, Title
from calcdoc.note.document.composer import Composer
from calcdoc.note.document.entry_names import Names, capital
from calcdoc.note.document.references import fill_blanks
from calcdoc.note.document.repeats import with_repeats_gathered
from calcdoc.note.document.result_tables import check_row, printed_table
from calcdoc.note.document.scene import NoteScene
from calcdoc.note.document.sentences import Texts
from calcdoc.note.document.value_tables import add_givens, add_results
from calcdoc.note.document.workings import Workings
from calcdoc.note.wording.terms import Wording
from calcdoc.spec.folder import Folder
from calcdoc.spec.images import open_image
from calcdoc.spec.reader import Spec
from calcdoc.typeset.boxes import typesetter
from calcdoc.typeset.fonts import find_family
from calcdoc.typeset.notation import mixed, plain


def blank_paper(spec: Spec, wording: Wording, kind: str) -> Paper:
    try:
        family = find_family(spec.document.font)
    except InputError as error:
        raise InputError(replace(error.problems[0], file=spec.file, line=spec.root.line_of("document.font"))) from None
    title = spec.document.title or plain(mixed(wording.need(f"{topic_of(spec.method)}.title", "texts")))
    return Paper(spec.document, wording, typesetter(family), spec.method, kind, title)


_MOST_CHECKS_IN_ONE_TABLE = 25


def compose_note(spec: Spec, ledger: Ledger, wording: Wording) -> Paper:
    own_kind = wording.get(f"{topic_of(ledger.method)}.kind", "texts")
    paper = blank_paper(spec, wording, own_kind or wording.common("note"))
    return _Outline(paper, ledger, spec.detail or find_method(spec.method).detail).compose()


class _Outline:
    def __init__(self, paper: Paper, ledger: Ledger, detail: str) -> None:
        self.paper, self.ledger, self.topic, self.detail = paper, ledger, topic_of(ledger.method), detail
        self.names = Names(ledger, paper.wording)
        self.texts = Texts(self.names)
        self.composer = Composer(paper)
        self.workings = Workings(self.composer, self.texts, detail == "full")
        self.say = self.composer.say

    def compose(self) -> Paper:
        self._task()
        body = [entry for entry in self.ledger.entries if not entry.quiet and not isinstance(entry, Given)]
        if body and not (isinstance(body[0], Heading) and body[0].level == 1):
            self.composer.title(self.say("calculation"))
        if self.detail == "brief":
            self._results(body)
        else:
            self._workings(body if self.detail == "full" else with_repeats_gathered(body, self.workings.shape))
        self._checks()
        self._conclusion()
        fill_blanks(self.composer, self.names)
        self.composer.bibliography()
        self.paper.alarm = "" if self.ledger.ok else self.say("alarm")
        if self.paper.wording.library.restyles:
            self.paper.values = {name: self.names.number(r, unit=True) for name, r in self.ledger.results.items()}
        return self.paper

    def _method_text(self, key: str) -> None:
        if self.paper.wording.get(f"{self.topic}.{key}", "texts"):
            self.composer.add(Paragraph(self.texts.text(Label(f"{self.topic}.{key}"))))

    def _task(self) -> None:
        if any(self.ledger.of_kind(Given)):
            self.composer.title(self.say("task"))
            self._method_text("task")
            add_givens(self.composer, self.names)

    def _workings(self, planned: Sequence[Entry | list[Step]]) -> None:
        def kinship(item: Entry | list[Step]) -> object:
            if isinstance(item, list):
                return id(item)
            own = item.name.rpartition(".")[0] if item.label.mark else id(item)  # the items of a user's list are akin
            return type(item), item.scope, item.label.term or own

        for _, group in groupby(planned, kinship):
            run = list(group)
            self.workings.repeated(run[0]) if isinstance(run[0], list) else self._entries(run)

    def _results(self, body: Sequence[Entry]) -> None:
        """For each section, one table of its values; or its own tables, if it has no values."""
        sections: list[list[Entry]] = [[]]
        for entry in body:
            sections.append([entry]) if isinstance(entry, Heading) and entry.level == 1 else sections[-1].append(entry)
        for section in sections:
            results = [entry for entry in section if isinstance(entry, Result)]
            tables = [entry for entry in section if isinstance(entry, Table) and not results]
            if (results or tables) and isinstance(section[0], Heading):
                self._passage(section[0])
            if results:
                add_results(self.composer, self.names, results, section[0].scope)
            for table in tables:
                self._passage(table)

    def _entries(self, run: Sequence[Any]) -> None:
        explain: dict[type, Any] = {
            Step: self.workings.steps,
            Lookup: self.workings.lookups,
            Choice: self.workings.choices,
            Check: self.workings.checks,
        }
        if type(run[0]) in explain:
            explain[type(run[0])](run)
        else:
            for entry in run:
                self._passage(entry)

    def _passage(self, entry: Heading | Remark | Table | Figure) -> None:
        text = self.texts.text(entry.label, entry.scope, entry.about)
        if isinstance(entry, Heading):
            self.composer.title(text, entry.level)
        elif isinstance(entry, Remark):
            self.composer.add(Paragraph(text))
        else:
            lead = self.texts.text(entry.label, entry.scope, entry.about, part="lead")
            text = capital(text)
            if isinstance(entry, Figure) and not entry.drawer:
                about: dict[str, Any] = dict(entry.about)
                image = open_image(Folder.of_ledger(self.ledger.files).read(about["file"]))
                self.composer.image(text, lead, image, about["width"])
            elif isinstance(entry, Figure):
                self.composer.figure(text, lead, NoteScene.draw(entry, self.texts, self.paper.type))
            elif entry.rows:
                self.composer.table(text, lead, *printed_table(entry, self.texts))
            number = self.composer.last_number("figure" if isinstance(entry, Figure) else "table")
            self.composer.numbers.setdefault(entry.name, number)

    def _checks(self) -> None:
        """A long summary gets a table for each part of the drive, whose name its rows then need not repeat."""
        every = list(self.ledger.checks.values())
        checks = [c for c in every if self.detail == "full" or not c.ok or not (c.quiet or c.condition.op == "==")]
        parts: dict[str, list[Check]] = {}
        for check in checks:
            scope = check.scope.partition(".")[0]
            is_apart = len(checks) > _MOST_CHECKS_IN_ONE_TABLE and self.names.scope_name(scope)
            parts.setdefault(scope if is_apart else "", []).append(check)
        if checks:
            self.composer.title(self.say("checks"))
        head = [self.say(key) for key in ("check", "condition", "values", "margin", "verdict")]
        stems = [scope.rstrip("0123456789") for scope in parts]
        for scope, own in sorted(parts.items(), key=lambda part: (stems.index(part[0].rstrip("0123456789")), part[0])):
            kind = "part_checks" if scope else "general_checks" if len(parts) > 1 else "checks"
            caption, lead = (
                self.say(f"{kind}_{key}").format(self.names.scope_name(scope)) for key in ("table", "lead")
            )
            failed = [index for index, check in enumerate(own) if not check.ok]
            rows = [check_row(check, self.names, scope) for check in own]
            self.composer.table(caption, lead, head, rows, [True] + [False] * 4, failed)
        if len(checks) < len(every):
            self.composer.add(Paragraph(self.say("other_checks").format(len(every) - len(checks))))

    def _conclusion(self) -> None:
        self.composer.title(self.say("conclusion"), numbered=False)
        self._method_text("conclusion")
        failed, advised = self.ledger.failed("required"), self.ledger.failed("advice")
        if failed:
            self._list(self.say("some_fail"), [self._failure(check) for check in failed], strong=True)
        elif any(check.level == "required" for check in self.ledger.checks.values()):
            has_advice = any(check.level == "advice" for check in self.ledger.checks.values())
            self.composer.add(Paragraph(self.say("all_hold" if has_advice and not advised else "required_hold")))
        if advised:
            self._list(self.say("some_advised"), [self._failure(check) for check in advised])
        for entry in self.ledger.cautions:
            self.composer.add(Paragraph(self._caution(entry)))
        for entry in self.ledger.entries:
            if entry.source and entry.source.unconfirmed:
                self.composer.cite(entry.source)  # a quiet look-up is cited nowhere else
        if self.composer.unconfirmed:
            citations = ", ".join(citation for _, citation in sorted(self.composer.unconfirmed))
            self.composer.add(Paragraph(self.say("unconfirmed").format(citations)))
        if isinstance(self.paper.blocks[-1], Title):  # a user's own steps with no check leave nothing to conclude
            self.paper.blocks.pop()

    def _failure(self, check: Check) -> str:
        _, condition, found, _, _ = check_row(check, self.names)
        return self.say("failure").format(self.names.name(check, seen_from=""), condition, found)

    def _list(self, opening: str, items: Sequence[str], strong: bool = False) -> None:
        self.composer.add(Paragraph(opening, leads=True, strong=strong))
        stops = [";"] * (len(items) - 1) + ["."]
        self.composer.add(*(Paragraph(f"–\u00a0{item}{stop}") for item, stop in zip(items, stops, strict=True)))

    def _caution(self, entry: Entry) -> str:
        if isinstance(entry, Lookup | Choice):
            return self.workings.caution(entry)
        assert isinstance(entry, Remark)
        return self.texts.text(entry.label, entry.scope, entry.about)
