"""A paper set into strips, between which a page may end. It mirrors the sizes of note.css.

WeasyPrint makes pages out of these four times as fast as out of the text itself.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from calcdoc.note.document.blocks import (
    POINT,
    TEXT_WIDTH,
    Block,
    Formula,
    Legend,
    Paper,
    Paragraph,
    Picture,
    Tabular,
    Title,
)
from calcdoc.note.page.drawn_rows import drawn_rows
from calcdoc.note.page.line_breaks import formula_lines
from calcdoc.note.page.pieces import SHORTEST_PAGE, Illustration, Item, Piece, floated, height_of, joined, spaced
from calcdoc.note.page.strips import Link, Strip, stacked
from calcdoc.note.page.text_lines import Look, needs_shaping, text_lines
from calcdoc.typeset.boxes import Box

# In mm.
_FRAMED_PAGE, _BARE_PAGE = 246, 256  # the height of the text
_INDENT, _PAGE_NUMBER_ROOM = 12.5, 8
_SHORT_TABLE = 80  # a taller one may be split, or it could leave much of a page empty
_MOST_LINES_IN_A_WHOLE_FORMULA = 6


def can_be_set(paper: Paper) -> bool:
    """A user's style sheet or markup must reach the text, and some scripts need Pango."""
    texts = (
        getattr(b, "text", "") + getattr(b, "caption", "") + "".join(getattr(b, "lines", ())) for b in paper.blocks
    )
    return not paper.wording.library.restyles and not needs_shaping(set("".join(texts)), paper.type.family)


class Galley:
    def __init__(self, paper: Paper) -> None:
        self.paper, self.setter, self.size = paper, paper.type, paper.document.font_size * POINT
        self.text = Look(self.size, 1.25 * self.size)
        self.heading = replace(self.text, style="bold", indent=_INDENT)
        self.top_heading = replace(self.heading, size=1.14 * self.size, leading=1.14 * self.text.leading)

    def body(self) -> list[Item]:
        """Each figure comes before the conclusion."""
        blocks, page = self.paper.blocks, _BARE_PAGE if self.paper.document.frame == "none" else _FRAMED_PAGE
        items = [list(self._items(*pair)) for pair in zip([None, *blocks], blocks, strict=False)]
        end = next((i for i, block in enumerate(blocks) if isinstance(block, Title) and not block.number), len(blocks))
        return spaced([*floated(joined(chain(*items[:end])), page), *joined(chain(*items[end:]))])

    def contents(self) -> list[Item]:
        """In smaller type, if that saves a page. The writer adds the pages' numbers."""
        look = replace(self.top_heading, align="centre", indent=0)
        heading = Piece(self._whole(self.paper.wording.common("contents"), look), below=3, leads=True)
        usual = [heading, *self._entries(self.text, 1)]
        if height_of(usual) > SHORTEST_PAGE:
            close = [heading, *self._entries(Look(min(12 * POINT, self.size), 4.7), 0)]
            usual = close if height_of(close) <= SHORTEST_PAGE else usual
        return spaced(joined(replace(piece, leads=True) for piece in usual))

    def _entries(self, look: Look, gap: float) -> Iterator[Piece]:
        dot = self.setter.width(".", look.size)
        for title in self.paper.titles:
            own = replace(look, left=5 * (title.level > 1), right=TEXT_WIDTH - _PAGE_NUMBER_ROOM)
            *lines, last = text_lines(f"{title.number} {title.text}", own, self.setter)
            word, (x, y) = last.parts[-1]
            assert isinstance(word, Box)
            dots = self.setter.letters("." * int((own.right - x - word.width) / dot - 0.5), look.size)
            last = replace(
                last, parts=[*last.parts, (dots, (own.right - dots.width, y))], link=Link(title.anchor, look.size, y)
            )
            yield Piece(stacked([*lines, last]), gap * (title.level == 1))

    def _items(self, before: Block | None, block: Block) -> Iterable[Item]:
        match block:
            case Title():
                return [self._title(block, before)]
            case Paragraph():
                look = replace(self.text, style="bold" if block.strong else "regular", align="justify", indent=_INDENT)
                return _paragraph(text_lines(block.text, look, self.setter), block.leads)
            case Formula():
                return self._formula(block)
            case Legend():
                return self._legend(block)
            case Tabular():
                return self._table(block)
        return [self._figure(block)]

    def _whole(self, text: str, look: Look) -> Strip:
        return stacked(text_lines(text, look, self.setter))

    def _figure(self, picture: Picture) -> Illustration:
        """A drawing's box grows to even millimetres, so that like notes get the same pages."""
        boxed = picture if picture.image else replace(picture, height=2 * math.ceil(picture.height / 2))
        return Illustration(boxed, Piece(self._whole(picture.caption, replace(self.text, align="centre")), 2))

    def _title(self, title: Title, before: Block | None) -> Piece:
        look = self.top_heading if title.level == 1 else self.heading
        strip = self._whole(
            f"{title.number} {title.text}", look if title.number else replace(look, align="centre", indent=0)
        )
        is_close = before is None or (isinstance(before, Title) and before.level == title.level - 1)
        return Piece(replace(strip, anchor=title.anchor), 0 if is_close else 7 if title.level == 1 else 5, 3, True)

    def _formula(self, formula: Formula) -> Iterator[Piece]:
        lines = formula_lines(formula, self.setter, self.size)
        is_whole = len(lines) <= _MOST_LINES_IN_A_WHOLE_FORMULA
        for number, line in enumerate(lines, 1):
            is_last = number == len(lines)
            yield Piece(line, 2.4 if number == 1 else 1.5, 2.4 * is_last, formula.leads if is_last else is_whole)

    def _legend(self, legend: Legend) -> Iterator[Piece]:
        where = self.setter.text(f"{self.paper.wording.common('where')} ", self.size)
        look = replace(self.text, left=_INDENT)
        for number, text in enumerate(legend.lines):
            own = look if number else replace(look, indent=max(0, where.width - _INDENT))
            first, *others = text_lines(text, own, self.setter)
            if not number:
                first = replace(first, parts=[(where, (0, first.parts[0][1][1])), *first.parts])
            yield from _paragraph([first, *others], leads=False)

    def _table(self, table: Tabular) -> Iterator[Item]:
        yield Piece(self._whole(table.caption, self.text), 3, 1.5, leads=True)
        head, *rows = drawn_rows(table, self.setter, self.paper.document.font_size - 2)
        is_short = sum(row.height for row in (head, *rows)) <= _SHORT_TABLE
        caption = self._whole(table.continued, self.text)
        again = replace(head, parts=[(caption, (0, head.height + 1)), *head.parts])  # the caption is in the margin
        yield Piece(head, below=4 * (not rows), leads=bool(rows))
        for number, row in enumerate(_paragraph(rows, leads=False), 1):
            is_last = number == len(rows)
            yield replace(row, below=4 * is_last, leads=row.leads or (is_short and not is_last), head=again)


def _paragraph(lines: Sequence[Strip], leads: bool) -> Iterator[Piece]:
    """Neither the first line nor the last is left alone on a page."""
    for number, line in enumerate(lines, 1):
        yield Piece(line, leads=leads if number == len(lines) else number in (1, len(lines) - 1))
