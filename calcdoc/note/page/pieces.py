"""What a page may end between, and the order in which it is handed to WeasyPrint. Sizes are in mm."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

from calcdoc.note.document.blocks import Picture
from calcdoc.note.page.strips import Strip, stacked

SHORTEST_PAGE = 220  # for text above the tallest title block, less what a browser rounds away


@dataclass(frozen=True)
class Piece:
    kind: ClassVar[str] = "piece"
    strip: Strip
    above: float = 0
    below: float = 0
    leads: bool = False  # stays on the page of what follows
    head: Strip | None = None  # of its table, which it repeats if it is the first on a page

    @property
    def height(self) -> float:
        return self.strip.height


@dataclass(frozen=True)
class Illustration:
    kind: ClassVar[str] = "illustration"
    above: ClassVar[float] = 4
    below: ClassVar[float] = 4
    picture: Picture
    caption: Piece

    @property
    def height(self) -> float:
        return self.picture.height + self.caption.above + self.caption.height


Item = Piece | Illustration


def _gap(upper: Item, lower: Item) -> float:
    return max(upper.below, lower.above)


def height_of(items: Sequence[Item]) -> float:
    return sum(item.height for item in items) + sum(map(_gap, items, items[1:]))


def joined(items: Iterable[Item]) -> list[Item]:
    """What must stay together becomes one piece, as far as a page can hold it."""
    whole: list[Item] = []
    for item in items:
        last = whole[-1] if whole else None
        if (
            isinstance(item, Piece)
            and isinstance(last, Piece)
            and last.leads
            and height_of([last, item]) <= SHORTEST_PAGE
        ):
            strip = stacked([last.strip, item.strip], [_gap(last, item)])
            whole[-1] = Piece(strip, last.above, item.below, item.leads, last.head)
        else:
            whole.append(item)
    return whole


def floated(items: Iterable[Item], page: float) -> list[Item]:
    """A figure that does not fit lets the text fill its page, and opens the next. It never interrupts a table.

    The pages are only foreseen here: were one to end elsewhere, that would leave a gap and nothing worse.
    """
    order: list[Item] = []
    waiting: deque[Illustration] = deque()
    room = page

    def left_after(item: Item) -> float:
        return room - item.height - (_gap(order[-1], item) if order else 0)

    def ends_page(item: Piece) -> bool:
        """With figures queueing, a small gap is better than text that runs further ahead of them."""
        return left_after(item) < 0 or (len(waiting) > 1 and room < page / 3)

    def place(item: Item) -> None:
        nonlocal room
        head = item.head.height if isinstance(item, Piece) and item.head else 0
        room = left_after(item) if left_after(item) >= 0 else page - head - item.height
        order.append(item)

    for item in items:
        if isinstance(item, Illustration):
            waiting.append(item)
            continue
        while waiting and not item.head and (left_after(waiting[0]) >= 0 or ends_page(item)):
            place(waiting.popleft())
        place(item)
    return [*order, *waiting]


def spaced(items: Sequence[Item]) -> list[Item]:
    """With the whole gap before each piece as its `above`: one margin is less to lay out than two."""
    pairs = zip([None, *items], items, strict=False)
    return [replace(item, above=_gap(last, item)) if last and isinstance(item, Piece) else item for last, item in pairs]
