"""A paper as the HTML that is laid out for a PDF, with an empty box wherever a strip is to be painted."""

from markupsafe import Markup

from calcdoc.note.document.blocks import Paper
from calcdoc.note.html.writer import font_rules, render, with_style
from calcdoc.note.page.galley import Galley
from calcdoc.note.page.pieces import Piece
from calcdoc.note.page.strips import Strip


class EmptyBoxes:
    def __init__(self, paper: Paper) -> None:
        self.paper = paper
        self.strips: dict[str, Strip] = {}  # by the id of the box
        self.heads: dict[str, Strip] = {}  # what the top of a box holds, when it is the first on its page

    def title_page(self) -> str:
        return self._with_fonts(render(self.paper, self._box, "galley.html.j2", galley=None))

    def galley(self) -> str:
        return self._with_fonts(
            render(self.paper, self._box, "galley.html.j2", galley=Galley(self.paper), box=self._piece)
        )

    def flowing_text(self) -> str:
        """Only formulas, table rows and figures are boxes."""
        return self._with_fonts(render(self.paper, self._box, for_pdf=True))

    def _with_fonts(self, html: str) -> str:
        return with_style(html, font_rules(self.paper, html, lambda face: f'"{face.path.as_uri()}"'))

    def _box(self, strip: Strip) -> str:
        size = f"width:{strip.width:.2f}mm;height:{strip.height:.2f}mm"
        return f'<div class="art" id="{self._named(strip)}" style="{size}"></div>'

    def _piece(self, piece: Piece) -> Markup:
        """A row is taller by its table's head, and a negative margin takes that back, except at the top of a page."""
        strip, above = piece.strip, piece.above
        if piece.head:
            strip, above = Strip(strip.height + piece.head.height, strip.parts), -round(piece.head.height, 2)
        name = self._named(strip)
        if piece.head:
            self.heads[name] = piece.head
        style = f"height:{strip.height:.2f}mm" + f";margin-top:{above:g}mm" * bool(above)
        return Markup(f'<div id="{name}" style="{style}{";break-after:avoid" * piece.leads}"></div>')

    def _named(self, strip: Strip) -> str:
        name = f"art-{len(self.strips)}"
        self.strips[name] = strip
        return name
