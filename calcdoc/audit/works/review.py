"""A whole work, opened and judged."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc.audit.findings import Audit
from calcdoc.audit.works.lines import Line
from calcdoc.audit.works.passage import Passage
from calcdoc.runtime.language import _
from calcdoc.spec.files import MEGABYTE, ZIP_START, read_bytes, refuse

LARGEST_WORK, MOST_PASSAGES = 50 * MEGABYTE, 50_000
WORK_ENDINGS = (".docx", ".pdf", ".doc")
_OLD_WORD = (b"\xd0\xcf\x11\xe0", b"{\\rtf")


@dataclass(frozen=True)
class Review:
    file: str
    lines: tuple[Line, ...]
    audit: Audit | None = None  # against a spec's ledger
    places: Mapping[str, Passage] = field(default_factory=dict, repr=False)  # of that audit's figures

    def count(self, verdict: str) -> int:
        return sum(line.verdict == verdict for line in self.lines)

    @property
    def is_read(self) -> bool:
        """Whether enough of it was read to say anything."""
        read = len(self.lines) - self.count("unread") + (len(self.audit.findings) if self.audit else 0)
        return read > 0 and read >= self.count("unread")

    @property
    def ok(self) -> bool:
        return self.is_read and not self.count("wrong") and (self.audit is None or self.audit.ok)

    def summary(self) -> dict[str, object]:
        keys = ("text", "stated", "computed", "verdict", "kind", "comment")
        return {
            **(json.loads(self.audit.to_json()) if self.audit else {"format": 1}),
            "ok": self.ok,
            "file": self.file,
            "read": len(self.lines) - self.count("unread"),
            "unread": self.count("unread"),
            "lines": [{key: getattr(line, key) for key in keys} for line in self.lines],
        }

    def to_json(self) -> str:
        return json.dumps(self.summary(), ensure_ascii=False, indent=1) + "\n"

    def comments(self) -> Iterator[tuple[Passage, str]]:
        yield from ((line.passage, line.comment) for line in self.lines if line.verdict == "wrong" and line.passage)
        for name, finding in self.audit.findings.items() if self.audit else ():
            if finding.verdict == "wrong":
                yield self.places[name], _("{0} is wrong. The line should read: {1}", finding.typed, finding.line)
            elif finding.verdict == "carried":
                causes = ", ".join(finding.causes)
                yield self.places[name], _("{0} only carries on the mistake in {1}.", finding.typed, causes)


def open_work(path: Path) -> tuple[bytes, list[Passage]]:
    content = read_bytes(path, LARGEST_WORK)
    if content.startswith(_OLD_WORD) or (path.suffix.lower() == ".doc" and not content.startswith(ZIP_START)):
        raise refuse(
            path, _("this is an old or password-protected Word file"), _("Open it in Word and save it as .docx.")
        )
    if content.startswith(ZIP_START):
        from calcdoc.audit.works.word_reader import WordReader

        found = WordReader(content, path).passages()
    elif b"%PDF-" in content[:1024]:
        from calcdoc.audit.works.pdf_reader import pdf_passages

        found = pdf_passages(content, path)
    else:
        mend = _("Name a work as .docx or .pdf; after a spec, a work or a file of claims.")
        raise refuse(path, _("this is neither a Word file nor a PDF"), mend)
    passages = []
    for passage in found:
        passages.append(passage)
        if len(passages) > MOST_PASSAGES:
            raise refuse(path, _("it has more than {0} paragraphs", MOST_PASSAGES), _("Split the work."))
    return content, passages
