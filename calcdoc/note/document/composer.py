"""Adds blocks to a paper, and numbers its sections, formulas, tables, figures and sources."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcdoc.drawing.model import Drawing
from calcdoc.drawing.scene import FIGURE_HEIGHT, FIGURE_WIDTH
from calcdoc.engine.tables import Source
from calcdoc.note.document.blocks import Block, Paper, Paragraph, Picture, Tabular, Title
from calcdoc.note.maths.numerals import NO_BREAK
from calcdoc.spec.images import Image
from calcdoc.typeset.notation import literal

_FIGURE_MARGIN, _TALL_FIGURE, _TALLEST_FLOAT = 1.0, 80, 180  # mm
_PIXEL = 25.4 / 150  # mm
_BLOCKS_ON_TWO_PAGES = 30

_AFTER_KEY = re.compile(r"(?<=[:;] \w\s–) ")  # «1 – шестерня» stays on one line


class Composer:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.say = paper.wording.common
        self._section: list[int] = []
        self._counts: Counter[str] = Counter()
        self.numbers: dict[str, str] = {}  # of an entry's formula, table or figure, by its name
        self._sources: dict[str, int] = {}
        self.unconfirmed: set[tuple[int, str]] = set()  # the citations of second-hand tables, by the source's number

    def add(self, *blocks: Block) -> None:
        self.paper.blocks.extend(blocks)

    def next_number(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def title(self, text: str, level: int = 1, numbered: bool = True) -> None:
        if numbered:
            self._section = [*self._section, *[0] * level][:level]
            self._section[-1] += 1
        number = ".".join(map(str, self._section)) if numbered else ""
        self.add(Title(text, level, number, f"section-{self.next_number('title')}"))

    def cite(self, source: Source | None) -> str:
        """« [2, таблица 3.1]»"""
        if source is None:
            return ""
        title = literal(source.title) or self.paper.wording.source(source.document)
        if source.document == "own-catalogue":
            title = self.say("own_catalogue").format(title)
        number = self._sources.setdefault(title, len(self._sources) + 1)
        places = {"cite_clause": source.clause, "cite_table": source.table, "cite_formula": source.formula}
        parts = [self.say(key).format(place).replace(" ", NO_BREAK) for key, place in places.items() if place]
        citation = f"[{', '.join([str(number), *parts])}]"
        if source.unconfirmed:
            self.unconfirmed.add((number, citation))
        space = " " if parts else NO_BREAK  # a bare [2] must not be left alone on a line
        return space + citation

    def table(
        self,
        caption: str,
        lead: str,
        head: Sequence[str],
        rows: Iterable[Sequence[str]],
        left: Sequence[bool],
        strong: Iterable[int] = (),
        names: Sequence[str] = (),
    ) -> None:
        """`lead` is the sentence that mentions it, without the number: «Размеры сведены в таблицу»."""
        number = self.next_number("table")
        self.add(
            Paragraph(f"{lead}{NO_BREAK}{number}.", leads=True),
            Tabular(
                f"{self.say('table')} {number} – {caption}",
                self.say("table_continued").format(number),
                tuple(head),
                tuple(map(tuple, rows)),
                tuple(left),
                frozenset(strong),
                tuple(names),
            ),
        )

    def last_number(self, kind: str) -> str:
        return str(self._counts[kind])

    def image(self, caption: str, lead: str, image: Image, width: float | None) -> None:
        width = min(width or image.width * _PIXEL, FIGURE_WIDTH, FIGURE_HEIGHT * image.width / image.height)
        self._picture(caption, lead, Picture("", Drawing(), width, width * image.height / image.width, image=image))

    def figure(self, caption: str, lead: str, drawing: Drawing) -> None:
        left, bottom, right, top = drawing.bounds
        scale = min(1, FIGURE_WIDTH / (right - left or 1), FIGURE_HEIGHT / (top - bottom or 1))
        placed = Drawing()
        placed.place(drawing, (_FIGURE_MARGIN - left * scale, _FIGURE_MARGIN - bottom * scale), scale)
        width, height = ((span * scale + 2 * _FIGURE_MARGIN) for span in (right - left, top - bottom))
        self._picture(caption, lead, Picture("", placed, width, height))

    def _picture(self, caption: str, lead: str, picture: Picture) -> None:
        number = self.next_number("figure")
        # Where CSS lays the text out, figures that float together overtake each other or run off the page.
        blocks = self.paper.blocks
        for index in range(max(0, len(blocks) - _BLOCKS_ON_TWO_PAGES), len(blocks)):
            if isinstance(earlier := blocks[index], Picture):
                blocks[index] = replace(earlier, floats=False)
        floats = _TALL_FIGURE < picture.height <= _TALLEST_FLOAT
        self.add(
            Paragraph(f"{lead}{NO_BREAK}{number}."),
            replace(
                picture, caption=f"{self.say('figure')} {number} – {_AFTER_KEY.sub(NO_BREAK, caption)}", floats=floats
            ),
        )

    def bibliography(self) -> None:
        if self._sources:
            self.title(self.say("sources"), numbered=False)
        for title, number in self._sources.items():  # the last one is never alone on its page
            self.add(Paragraph(f"{number}{NO_BREAK}{title}", leads=number == len(self._sources) - 1))
