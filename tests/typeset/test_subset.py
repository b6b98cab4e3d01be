import io

import pytest
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from calcdoc.typeset.fonts import FALLBACK, STIX
from calcdoc.typeset.subset import subset


def strokes(font, name):
    glyphs = font.getGlyphSet()
    pen = DecomposingRecordingPen(glyphs)
    glyphs[name].draw(pen)
    return pen.value, glyphs[name].width


@pytest.mark.parametrize("face", [STIX.italic, FALLBACK])
def test_a_subset_keeps_each_letters_outline_and_width(face):
    program, numbers = subset(face, frozenset("йёÄσ 1"))
    cut, whole = TTFont(io.BytesIO(program)), TTFont(face.path)
    assert len(program) < 5000
    for letter in "йёÄσ 1":
        assert strokes(cut, cut.getGlyphName(numbers[letter])) == strokes(whole, whole.getBestCmap()[ord(letter)])
