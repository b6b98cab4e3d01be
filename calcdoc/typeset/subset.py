"""A font cut down to the letters in use, for embedding."""

import base64
import io
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from calcdoc.typeset.fonts import Face

_OUTLINE_TABLES = {"GlyphOrder", "glyf", "head", "hhea", "hmtx", "loca", "maxp"}


@lru_cache(16)  # the notes of a class use the same letters
def subset(face: Face, letters: frozenset[str]) -> tuple[bytes, dict[str, int]]:
    """The bare outlines that a PDF needs, and each letter's glyph number in them.

    fontTools.subset is several times slower, and its first use takes 0.12 s: a tenth of a short note.
    """
    from fontTools.ttLib import newTable
    from fontTools.ttLib.tables._g_l_y_f import Glyph

    kept = {letter: face.glyphs[ord(letter)] for letter in sorted(letters) if ord(letter) in face.glyphs}
    font, outlines, metrics = face.open(), newTable("glyf"), newTable("hmtx")
    packed, starts = font.reader["glyf"], font["loca"]  # reading the table itself would make every glyph of the font
    outlines.setGlyphOrder(font.getGlyphOrder())
    outlines.glyphs, names = {}, list(dict.fromkeys([".notdef", *kept.values()]))
    for name in names:  # the list grows by the parts of composite glyphs
        number = face.font.getGlyphID(name)
        glyph = outlines.glyphs[name] = Glyph(packed[starts[number] : starts[number + 1]])
        glyph.removeHinting()
        if glyph.isComposite():  # its parts get new numbers
            glyph.expand(outlines)
            names += [part for part in dict.fromkeys(glyph.getComponentNames(outlines)) if part not in names]
    metrics.metrics = {name: face.font["hmtx"][name] for name in names}
    font["glyf"], font["hmtx"] = outlines, metrics
    font.setGlyphOrder(names)
    for table in set(font.keys()) - _OUTLINE_TABLES:
        del font[table]
    font.ensureDecompiled(recurse=False)  # so that the headers are brought up to date
    return _saved(font), {letter: names.index(name) for letter, name in kept.items()}


def web_font(face: Face, letters: Iterable[str]) -> str:
    """As a data URL."""
    from fontTools.subset import Options, Subsetter

    font = face.open()
    unneeded = sorted(set(font.keys()) - _OUTLINE_TABLES - {"cmap", "name", "OS/2", "post"})
    subsetter = Subsetter(Options(notdef_outline=True, hinting=False, drop_tables=unneeded))
    subsetter.populate(unicodes=[ord(letter) for letter in letters if ord(letter) in face.glyphs])
    subsetter.subset(font)
    font.flavor = "woff"
    return "data:font/woff;base64," + base64.b64encode(_saved(font)).decode()


def _saved(font: Any) -> bytes:
    file = io.BytesIO()
    font.save(file)
    return file.getvalue()
