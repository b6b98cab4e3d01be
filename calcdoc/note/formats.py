"""A paper in the format that a file's ending names. Each writer is imported only when it is wanted."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module

from calcdoc.engine.ledger import Ledger
from calcdoc.note.document.blocks import Paper
from calcdoc.note.document.outline import compose_note
from calcdoc.note.wording.terms import Wording
from calcdoc.spec.reader import Spec
from calcdoc.spec.stored import attachments


def note_file(spec: Spec, ledger: Ledger, wording: Wording, ending: str) -> bytes:
    return _file(compose_note(spec, ledger, wording), ending, cache(lambda: attachments(spec, ledger)))


def paper_file(paper: Paper, ending: str, attached: Mapping[str, bytes]) -> bytes:
    return _file(paper, ending, lambda: attached)


def _file(paper: Paper, ending: str, attached: Callable[[], Mapping[str, bytes]]) -> bytes:
    if ending.lower() == ".html":
        from calcdoc.note.html.writer import html_file

        return html_file(paper)
    if ending.lower() == ".docx":
        from calcdoc.note.word import docx_file

        return docx_file(paper)
    from calcdoc.note.pdf.writer import typeset_pdf

    def while_laying_out() -> None:
        attached()
        for name in ("calcdoc.note.pdf.archival", "lxml.etree", "PIL.ImageCms"):
            import_module(name)

    pdf = typeset_pdf(paper, while_laying_out)
    from calcdoc.note.pdf.archival import archived

    return archived(pdf, paper, attached())
