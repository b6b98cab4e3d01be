"""A font cut down to the letters in use, for embedding."""

import base64
import io
from collections.abc import Iterable
from typing import Any

from calcdoc.typeset.fonts import Face

_OUTLINE_TABLES = {"GlyphOrder", "glyf", "head", "hhea", "hmtx", "loca", "maxp"}


def subset(face: Face, letters: Iterable[str]) -> tuple[bytes, dict[str, int]]:
    """The bare outlines that a PDF needs, and each letter's glyph number in them.

    fontTools.subset is as fast once loaded, but its first use takes 0.12 s against 0.02 s: a tenth of a short note.
    """
    kept = {letter: face.glyphs[ord(letter)] for letter in letters if ord(letter) in face.glyphs}
    font = face.open()
    outlines, metrics = font["glyf"], font["hmtx"]
    packed = outlines.glyphs  # indexing the table itself would unpack each glyph, only for it to be packed again
    names = list(dict.fromkeys([".notdef", *kept.values()]))
    for name in names:  # the list grows by the parts of composite glyphs
        names += [part for part in dict.fromkeys(packed[name].getComponentNames(outlines)) if part not in names]
        packed[name].removeHinting()
    outlines.glyphs = {name: outlines[name] if packed[name].isComposite() else packed[name] for name in names}
    metrics.metrics = {name: metrics[name] for name in names}
    font.setGlyphOrder(names)
    for table in set(font.keys()) - _OUTLINE_TABLES:
        del font[table]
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
