"""Text with symbols in it, broken into lines and aligned."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.note.document.blocks import TEXT_WIDTH
from calcdoc.note.page.strips import Strip
from calcdoc.typeset.boxes import Box, Typesetter
from calcdoc.typeset.fonts import Family, Style

Align = Literal["left", "centre", "justify"]

_BASELINE = 0.3  # ems below the middle of a line
_SPACE = r" \t\r\n\u00a0"  # a no-break space stretches as the others do, but ends no line
_JOINT = r"[^\W\d]{2}-(?=[^\W\d]{2})|[a-z]{2}/(?=[a-z]{4})"  # in a compound word, or in a web address
_WORD = re.compile(rf"((?:\$[^$]*\$|[^{_SPACE}])*?(?:{_JOINT}|(?=[{_SPACE}]|\Z)))([{_SPACE}]*)")
_LETTER = re.compile(r"\$[^$]*\$|.")


@dataclass(frozen=True)
class Look:
    size: float
    leading: float
    style: Style = "regular"
    align: Align = "left"
    indent: float = 0  # of the first line
    left: float = 0
    right: float = TEXT_WIDTH


class _Word(NamedTuple):
    box: Box  # with its space, so that the text can be searched and copied
    space: float
    may_end_line: bool


def needs_shaping(letters: set[str], family: Family) -> bool:
    """Whether some letter joins its neighbours, runs right to left, is invisible or is in none of our fonts."""
    return any(
        unicodedata.category(letter) in ("Mn", "Mc", "Me", "Cf", "Cc")
        or unicodedata.bidirectional(letter) in ("R", "AL")
        or family.split(letter, "regular")[0][1] != letter
        for letter in letters - set("\t\r\n")
    )


def text_lines(text: str, look: Look, setter: Typesetter) -> list[Strip]:
    lines, start = list(_filled(list(_words(text, look, setter)), look)), look.left + look.indent
    strips = []
    for number, line in enumerate(lines, 1):
        spare = look.right - start - _width(line)
        spaces = sum(bool(word.space) for word in line[:-1])
        stretch = spare / spaces if look.align == "justify" and spaces and number < len(lines) else 0
        x, runs = 0.0, []
        for word in line:
            runs += [(letters, x + left, up, size, face) for letters, left, up, size, face in word.box.runs]
            x += word.box.width + stretch * bool(word.space)
        at = start + spare / 2 * (look.align == "centre"), look.leading / 2 - _BASELINE * look.size
        strips.append(Strip(look.leading, [(Box(x, runs=runs), at)]))
        start = look.left
    return strips


def _words(text: str, look: Look, setter: Typesetter) -> Iterator[_Word]:
    space, widest = setter.width(" ", look.size, look.style), look.right - look.left - max(look.indent, 0)
    for word, after in _WORD.findall(text.strip()):
        if not word:
            continue
        box = setter.text(word + " " * bool(after), look.size, look.style)
        if box.width - space <= widest:
            yield _Word(box, space * bool(after), after.strip("\u00a0") != "" or not after)
        else:  # it breaks anywhere but inside a symbol
            yield from (_Word(setter.text(part, look.size, look.style), 0, True) for part in _LETTER.findall(word))
            yield from [_Word(setter.text(" ", look.size, look.style), space, True)] * bool(after)


def _width(line: list[_Word]) -> float:
    return sum(word.box.width for word in line) - line[-1].space


def _filled(words: list[_Word], look: Look) -> Iterator[list[_Word]]:
    """As many words as fit. Where no-break spaces leave no place to end a line, it ends at one of them."""
    first, room = 0, look.right - look.left - look.indent
    while first < len(words):
        width, fitting, end = 0.0, first + 1, 0
        for index in range(first, len(words)):
            width += words[index].box.width
            if width - words[index].space > room:
                break
            fitting = index + 1
            end = fitting if words[index].may_end_line else end
        yield words[first : end or fitting]
        first, room = end or fitting, look.right - look.left
