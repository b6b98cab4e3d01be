"""A note's text on its pages, before the formulas, tables, figures and frames are painted."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

BOX_ID = r"art-\d+"


@dataclass(frozen=True)
class Note:
    """A line that the layout could not write itself: a page's number in the contents, or a table's continuation."""

    text: str
    at: tuple[float, float]  # on its baseline, in mm from the page's lower left corner
    align: Literal["left", "right"]


@dataclass(frozen=True)
class LaidOut:
    pdf: bytes
    boxes: list[dict[str, tuple[float, float]]]  # by page: each box's upper left corner, in mm from the lower left
    notes: Sequence[Sequence[Note]] = ()  # by page
