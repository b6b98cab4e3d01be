"""Typefaces and their metrics. The default ones ship with matplotlib, so every machine prints the same page."""

import io
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any, Literal

from calcdoc.engine.errors import InputError, Problem
from calcdoc.runtime.language import _
from calcdoc.runtime.resources import TEMPLATES

Style = Literal["regular", "italic", "bold"]
_POST_WITHOUT_NAMES = b"\0\3\0\0"  # version 3.0 of that table


@dataclass(frozen=True, eq=False)
class Face:
    """There is one for each file."""

    path: Path
    _advances: dict[str, float] = field(default_factory=dict, repr=False)
    _overhangs: dict[str, float] = field(default_factory=dict, repr=False)

    @cached_property
    def font(self) -> Any:
        return self.open()

    def open(self) -> Any:
        from fontTools.ttLib import TTFont, newTable

        file = io.BytesIO(self.path.read_bytes())  # a lazy font would keep its file open
        font: Any = TTFont(file, lazy=True, fontNumber=0, recalcTimestamp=False, recalcBBoxes=False)
        # The glyphs' own names are slow to read, and nothing needs them.
        font.setGlyphOrder(list(_numbered_names(font["maxp"].numGlyphs)))
        font["post"] = newTable("post")
        font["post"].decompile(_POST_WITHOUT_NAMES + font.reader["post"][4:32], font)
        return font

    @cached_property
    def glyphs(self) -> dict[int, str]:
        return dict(self.font.getBestCmap())

    @cached_property
    def letters(self) -> frozenset[str]:
        return frozenset(map(chr, self.glyphs))

    @cached_property
    def em(self) -> float:
        return float(self.font["head"].unitsPerEm)

    @cached_property
    def capital_height(self) -> float:
        return float(self.font["glyf"][self.glyphs[ord("H")]].yMax) / self.em

    def advance(self, letter: str) -> float:
        if letter not in self._advances:
            self._advances[letter] = self.font["hmtx"][self.glyphs[ord(letter)]][0] / self.em
        return self._advances[letter]

    def width(self, text: str) -> float:
        return sum(map(self.advance, text))

    def overhang(self, letter: str) -> float:
        """How far an italic letter leans out past its advance."""
        if letter not in self._overhangs:
            glyph = self.font["glyf"][self.glyphs[ord(letter)]]
            self._overhangs[letter] = max(0.0, float(getattr(glyph, "xMax", 0)) / self.em - self.advance(letter))
        return self._overhangs[letter]


@cache
def _numbered_names(count: int) -> tuple[str, ...]:
    return (".notdef", *(f"g{number}" for number in range(1, count)))


_face = cache(Face)


def _shipped(name: str) -> Face:
    package = find_spec("matplotlib")  # found, not imported: the import takes half a second
    assert package and package.origin
    return _face(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf")


@dataclass(frozen=True)
class Family:
    regular: Face
    italic: Face
    bold: Face
    stand_ins: tuple[tuple[str, str], ...] = ()  # for signs that it lacks

    def split(self, text: str, style: Style) -> list[tuple[Face, str]]:
        """The text in runs of the faces that have its letters; one that none has becomes U+FFFD."""
        own: Face = getattr(self, style)
        for missing, stand_in in self.stand_ins:
            text = text.replace(missing, stand_in)
        if text and own.letters.issuperset(text):
            return [(own, text)]
        faces = (own, self.regular, getattr(STIX, style), STIX.regular, FALLBACK)
        found = [next(((f, letter) for f in faces if letter in f.letters), (FALLBACK, "\ufffd")) for letter in text]
        return [(face, "".join(letter for __, letter in run)) for face, run in groupby(found, lambda pair: pair[0])]

    def width(self, text: str, style: Style = "regular") -> float:
        return sum(face.width(run) for face, run in self.split(text, style))


STIX = Family(_shipped("STIXGeneral"), _shipped("STIXGeneralItalic"), _shipped("STIXGeneralBol"))
FALLBACK = _shipped("DejaVuSans")
# Of drawings: ISO 3098 type B, upright, which is the type Б of ГОСТ 2.304.
_OSIFONT = _face(TEMPLATES / "fonts" / "osifont.ttf")
LETTERING = Family(_OSIFONT, _OSIFONT, _OSIFONT, (("′", "'"), ("″", '"'), ("−", "–"), ("…", "..."), ("\u2009", " ")))


@cache
def find_family(name: str) -> Family:
    """An installed family by its name, or the default."""
    if not name:
        return STIX
    from matplotlib.font_manager import FontProperties, findfont

    try:
        looks: list[dict[str, Any]] = [{}, {"style": "italic"}, {"weight": "bold"}]
        paths = [findfont(FontProperties(family=[name], **look), fallback_to_default=False) for look in looks]
    except ValueError:
        mend = _("Name an installed family, such as Times New Roman, or remove the key.")
        raise InputError(Problem(_("the font {0!r} is not installed", name), mend, "document.font")) from None
    faces = [_face(Path(path)) for path in paths]
    if any("glyf" not in face.font for face in faces):
        raise InputError(
            Problem(_("the font {0!r} has no TrueType outlines", name), _("Name a .ttf font."), "document.font")
        )
    return Family(faces[0], faces[1], faces[2])
