"""A method's drawings on framed sheets, or its bare outlines, as PDF, SVG or DXF."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from calcdoc.drawing.model import SHEET_SIZES, Bounds, Drawing, Sheet
from calcdoc.drawing.order import sheet_figures
from calcdoc.engine.entries import Figure
from calcdoc.engine.ledger import Ledger
from calcdoc.methods import find_drawer, find_method, topic_of
from calcdoc.note.document.blocks import Paper
from calcdoc.note.document.entry_names import Names
from calcdoc.note.document.scene import NoteScene
from calcdoc.note.document.sentences import Texts
from calcdoc.note.page.frame import LAYER, draw_frame, frame_fields
from calcdoc.runtime.language import _
from calcdoc.spec.files import refuse
from calcdoc.typeset.boxes import typesetter
from calcdoc.typeset.fonts import LETTERING
from calcdoc.typeset.notation import literal, mixed, plain

_MARGIN = 10.0
_ROOM_ON_A4 = (25.0, 65.0, 200.0, 287.0)  # above the title block


@dataclass(frozen=True)
class Page:
    drawing: Drawing
    bounds: Bounds


def drawn_pages(paper: Paper, ledger: Ledger, profiles: bool, only: int | None = None) -> list[Page]:
    """The method's sheets; failing those its outlines; failing those the note's figures. Empty if it has none."""
    method, texts = find_method(ledger.method), Texts(Names(ledger, paper.wording))
    lettered = replace(paper, type=typesetter(LETTERING))
    scene = NoteScene(texts, lettered.type, topic_of(ledger.method))
    figures = list(ledger.of_kind(Figure))
    sheets = [partial(find_drawer(name), scene) for name in method.sheets]
    for figure in sheet_figures(ledger):
        sheets.append(partial(find_drawer(figure.drawer), NoteScene.of(figure, texts, lettered.type)))
    if profiles or method.draws_outlines:
        return [_bare(find_drawer(method.profiles)(scene)) for __ in _numbers(bool(method.profiles), only)]
    sheets = sheets or [partial(_on_a4, figure, texts, lettered) for figure in figures]

    @cache
    def document(number: int) -> list[Sheet]:
        drawn = sheets[number - 1]()
        return drawn if isinstance(drawn, list) else [drawn]

    pages = []
    for number in _numbers(len(sheets), only):
        for one in document(number):
            pages.append(_framed(one, lettered, number, len(sheets)))
            for at, other in one.formats:
                pages[-1].drawing.add(lettered.type.caption(document(other)[0].size, at, 4.2, layer="TABLE"))
    return pages


def _numbers(count: int, only: int | None) -> Sequence[int]:
    if only is None or not count:
        return range(1, count + 1)
    if not 1 <= only <= count:
        raise refuse("--sheet", _("there is no sheet {0}", only), _("Name one from 1 to {0:d}.", count))
    return [only]


def _bare(drawing: Drawing) -> Page:
    left, bottom, right, top = drawing.bounds
    return Page(drawing, (left - _MARGIN, bottom - _MARGIN, right + _MARGIN, top + _MARGIN))


def _on_a4(figure: Figure, texts: Texts, paper: Paper) -> Sheet:
    drawn = NoteScene.draw(figure, texts, paper.type)
    (left, bottom, right, top), (x0, y0, x1, y1) = drawn.bounds, _ROOM_ON_A4
    scale = min(1, (x1 - x0) / (right - left), (y1 - y0) / (top - bottom))
    placed = Drawing()
    placed.place(drawn, ((x0 + x1 - (left + right) * scale) / 2, (y0 + y1 - (bottom + top) * scale) / 2), scale)
    return Sheet("A4", placed, texts.text(figure.label, figure.scope, figure.about))


def _framed(sheet: Sheet, paper: Paper, number: int, count: int) -> Page:
    size, drawing = SHEET_SIZES[sheet.size], Drawing(list(sheet.drawing.shapes))
    designation = paper.document.designation.removesuffix("ПЗ").strip()  # ПЗ is the note's own code
    for at, code in sheet.designations:
        text = literal(f"{designation}{code}".strip(" ."))
        drawing.add(paper.type.caption(text, at, min(4.4, 67 / paper.type.width(text, 1)), "left", layer="TABLE"))
    if paper.document.frame != "none":
        # ГОСТ 2.104 leaves the sheet's number out where there is only one.
        if sheet.code:
            designation = f"{designation}{sheet.code.format(number=number)}".strip() * bool(designation)
            number, count = sheet.number
        own = {"title": plain(mixed(sheet.title)), "scale": sheet.scale, "material": sheet.material, "mass": sheet.mass}
        own |= {"designation": designation, "sheet": str(number) * (count > 1), "sheets": str(count), "kind": ""}
        drawing.place(draw_frame(paper, sheet.form, frame_fields(paper) | own, size))
        if sheet.code and sheet.form == "1":
            _corner_designation(drawing, designation, paper, size[1])
    return Page(drawing, (0, 0, *size))


def _corner_designation(drawing: Drawing, designation: str, paper: Paper, height: float) -> None:
    """Upside down in the upper left corner, as ГОСТ 2.104 has it for filing."""
    drawing.rectangle((20, height - 19, 90, height - 5), layer=LAYER)
    size = min(5, 66 / max(paper.type.width(literal(designation), 1), 1))
    drawing.add(paper.type.caption(literal(designation), (55, height - 12), size, angle=180, layer=LAYER))


def drawing_files(pages: Sequence[Page], paper: Paper, ending: str, attached: Mapping[str, bytes]) -> list[bytes]:
    """One PDF of all the pages, or an SVG or DXF for each."""
    if ending == ".svg":
        from calcdoc.drawing.writers.svg import svg_file

        return [svg_file(page.drawing, page.bounds) for page in pages]
    if ending == ".dxf":
        from calcdoc.drawing.writers.dxf import dxf_file

        return [dxf_file(page.drawing, page.bounds) for page in pages]
    from calcdoc.drawing.writers.pdf import drawings_pdf
    from calcdoc.note.pdf.archival import archived

    return [archived(drawings_pdf([(page.drawing, page.bounds) for page in pages]), paper, attached)]
