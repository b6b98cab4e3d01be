"""Drawings painted onto PDF pages, with their text searchable and their fonts embedded.

pydyf writes the same paths 1.7 times as slowly, and embeds no fonts.
"""

import hashlib
import math
import re
from collections.abc import Iterable

import pikepdf
from pikepdf import Array, Dictionary, Name

from calcdoc.drawing.model import Arc, Bounds, Caption, Drawing, Path, Point, Run, strokes
from calcdoc.engine.errors import InputError, Problem
from calcdoc.typeset.boxes import Box
from calcdoc.typeset.fonts import Face
from calcdoc.typeset.subset import subset

POINTS_PER_MM = 72 / 25.4
_LARGEST_PAGE = 14400  # points


class _Font(dict[int, str]):
    """A table for str.translate, which gives each new letter the next code."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __missing__(self, letter: int) -> str:
        return self.setdefault(letter, f"{len(self) + 1:04x}")


class PdfPainter:
    """Turns drawings into operators, and then paints them all onto one file."""

    def __init__(self) -> None:
        self._fonts: dict[Face, _Font] = {}

    def operators(self, drawing: Drawing, offset: Point = (0, 0)) -> str:
        """`offset` is where the drawing's origin lies, in mm from the page's lower left corner."""
        parts: list[str] = []
        for shape in strokes(drawing.shapes):
            parts += map(self._text, shape.runs) if isinstance(shape, Caption) else [_outline(shape)]
        return moved("\n".join(parts), offset)

    def box(self, box: Box, at: Point) -> str:
        """As `operators` would paint it, but several times faster: a note is mostly these."""
        x, y = at
        parts, chosen = ["BT 0 g"], None
        for text, left, base, size, face in box.runs:
            if (face, size) != chosen:
                font, chosen = self._font(face), (face, size)
                parts.append(f"/{font.name} {size:.3f} Tf")
            parts.append(f"1 0 0 1 {x + left:.2f} {y + base:.2f} Tm <{text.translate(font)}> Tj")
        parts.append("ET")
        for outline in box.fills:
            first, *others = (f"{x + left:.3f} {y + up:.3f}" for left, up in outline)
            parts.append(f"{first} m {' l '.join(others)} l h f")
        return "\n".join(parts)

    def paint(self, pdf: pikepdf.Pdf, pages: Iterable[str]) -> None:
        """Over what the pages have already."""
        fonts = {f"/{font.name}": _embedded(pdf, face, font) for face, font in self._fonts.items()}
        for page, operators in zip(pdf.pages, pages, strict=True):
            resources = page.obj.get("/Resources") or Dictionary()
            if "/Font" not in resources:
                resources.Font = Dictionary()
            for name, font in fonts.items():
                resources.Font[name] = font
            page.obj.Resources = resources
            page.contents_add(b"q\n", prepend=True)
            page.contents_add(f"\nQ q {POINTS_PER_MM:.7f} 0 0 {POINTS_PER_MM:.7f} 0 0 cm 1 j\n{operators}Q".encode())

    def _font(self, face: Face) -> _Font:
        if face not in self._fonts:
            self._fonts[face] = _Font(f"Drawn{len(self._fonts)}")
        return self._fonts[face]

    def _text(self, run: Run) -> str:
        font = self._font(run.face)
        cosine, sine = math.cos(math.radians(run.angle)), math.sin(math.radians(run.angle))
        turn = f"{cosine:.5f} {sine:.5f} {-sine:.5f} {cosine:.5f}" if run.angle else "1 0 0 1"
        place = f"{turn} {run.at[0]:.3f} {run.at[1]:.3f} Tm"
        return f"BT 0 g /{font.name} {run.size:.3f} Tf {place} <{run.text.translate(font)}> Tj ET"


def moved(operators: str, offset: Point) -> str:
    return f"q 1 0 0 1 {offset[0]:.3f} {offset[1]:.3f} cm\n{operators}\nQ\n"


def _embedded(pdf: pikepdf.Pdf, face: Face, font: _Font) -> pikepdf.Object:
    letters = list(map(chr, font))
    program, glyph_numbers = subset(face, frozenset(letters))
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
    name = Name(f"/{tag}+{re.sub(r'[^A-Za-z0-9-]', '', face.path.stem)}")
    glyph_map = b"\0\0" + b"".join(glyph_numbers[letter].to_bytes(2) for letter in letters)
    glyphs = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2,
        BaseFont=name,
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        FontDescriptor=_descriptor(pdf, face, name, program),
        CIDToGIDMap=pdf.make_stream(glyph_map),
        W=Array([1, Array([round(face.advance(letter) * 1000, 2) for letter in letters])]),
    )
    whole = Dictionary(Type=Name.Font, Subtype=Name.Type0, BaseFont=name, Encoding=Name("/Identity-H"))
    whole.DescendantFonts, whole.ToUnicode = (
        Array([pdf.make_indirect(glyphs)]),
        pdf.make_stream(_to_unicode(letters)),
    )
    return pdf.make_indirect(whole)


def _descriptor(pdf: pikepdf.Pdf, face: Face, name: Name, program: bytes) -> pikepdf.Object:
    head, lines, per_mille = face.font["head"], face.font["hhea"], 1000 / face.em
    descriptor = Dictionary(
        Type=Name.FontDescriptor,
        FontName=name,
        Flags=4,
        FontBBox=Array([round(side * per_mille) for side in (head.xMin, head.yMin, head.xMax, head.yMax)]),
        ItalicAngle=round(face.font["post"].italicAngle),
        Ascent=min(900, round(lines.ascent * per_mille)),
        Descent=max(-250, round(lines.descent * per_mille)),
        CapHeight=660,
        StemV=80,
        FontFile2=pdf.make_stream(program, Length1=len(program)),
    )
    return pdf.make_indirect(descriptor)


def _to_unicode(letters: list[str]) -> bytes:
    # Any space reads back as a plain one, so that a search for "2 мм" finds it.
    pairs = [
        f"<{code:04x}> <{(' ' if c.isspace() else c).encode('utf-16-be').hex()}>" for code, c in enumerate(letters, 1)
    ]
    blocks = [pairs[start : start + 100] for start in range(0, len(pairs), 100)]
    return "\n".join(
        [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange <0000> <ffff> endcodespacerange",
            *("\n".join([f"{len(block)} beginbfchar", *block, "endbfchar"]) for block in blocks),
            "endcmap CMapName currentdict /CMap defineresource pop end end",
        ]
    ).encode()


def _outline(shape: Path | Arc) -> str:
    parts = []
    if shape.pen:
        dashes = " ".join(map(str, shape.pen.dashes))
        parts.append("{:g} {:g} {:g} RG".format(*shape.pen.colour) + f" {shape.pen.width:g} w [{dashes}] 0 d")
    if shape.fill:
        parts.append("{:g} {:g} {:g} rg".format(*shape.fill))
    points = shape.points
    parts.append(("%.3f %.3f m" + " %.3f %.3f l" * (len(points) - 1)) % tuple(points.ravel().tolist()))
    paint = ("B" if shape.pen else "f") if shape.fill else ("S" if shape.pen else "n")
    return " ".join([*parts, *["h"] * shape.closed, paint])


def drawings_pdf(pages: Iterable[tuple[Drawing, Bounds]]) -> pikepdf.Pdf:
    """Each drawing at true size on a page of its own."""
    pdf, painter, painted = pikepdf.new(), PdfPainter(), []
    for drawing, (left, bottom, right, top) in pages:
        size = (right - left) * POINTS_PER_MM, (top - bottom) * POINTS_PER_MM
        if max(size) > _LARGEST_PAGE:
            raise InputError(
                Problem("the drawing is over 5 m across, more than a PDF page holds", "Write .dxf or .svg.")
            )
        pdf.add_blank_page(page_size=size)
        painted.append(painter.operators(drawing, (-left, -bottom)))
    painter.paint(pdf, painted)
    return pdf
