"""A small box model that lays mathematics and labels out from font metrics."""

import math
from dataclasses import dataclass, field
from functools import cache
from itertools import zip_longest
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.typeset.captions import Caption, Point, Run, as_point
from calcdoc.typeset.fonts import STIX, Face, Family, Style
from calcdoc.typeset.notation import Atom, Fence, Fraction, Letters, Math, Radical, Scripts, Sign, mixed, plain

# In ems.
_ASCENT, _DESCENT, _AXIS, _RULE = 0.7, 0.21, 0.255, 0.048
_SCRIPT_SCALE = 0.7
_MOST_REMEMBERED = 6000  # boxes; a long note has about as many words and symbols
LABEL_SIZE = 4.2  # mm; 12 pt, a little under the note's text

Align = Literal["left", "centre", "right"]
Level = Literal["baseline", "bottom", "middle", "top"]


@dataclass(slots=True)
class Box:
    """Ink about a baseline that starts at the origin."""

    width: float = 0
    height: float = 0
    depth: float = 0
    runs: list[tuple[str, float, float, float, Face]] = field(default_factory=list)  # text, x, y, size, face
    fills: list[list[Point]] = field(default_factory=list)

    def put(self, other: "Box", x: float, y: float = 0) -> None:
        self.runs += [(text, left + x, base + y, size, face) for text, left, base, size, face in other.runs]
        if other.fills:
            self.fills += [[(px + x, py + y) for px, py in outline] for outline in other.fills]
        self.width = max(self.width, x + other.width)
        self.height, self.depth = max(self.height, other.height + y), max(self.depth, other.depth - y)

    def append(self, other: "Box", gap: float = 0) -> None:
        self.put(other, self.width + gap)

    def caption(self, text: str, at: Point) -> Caption:
        return _caption(self, text, at, (0, 0), 0, "")


@dataclass(frozen=True, eq=False)
class Typesetter:
    family: Family = STIX
    _set: dict[object, Box] = field(default_factory=dict, repr=False)

    def row(self, atoms: Math, size: float, tight: bool = False) -> Box:
        """`tight` is for scripts, where signs get no space."""
        box = Box()
        for atom, following in zip_longest(atoms, atoms[1:]):
            box.put(self._remembered(atom, size, tight), box.width)
            if _is_italic(atom) and not _is_italic(following):
                box.width += self._overhang((atom,)) * size
        return box

    def _overhang(self, atoms: Math) -> float:
        last = atoms[-1] if atoms else None
        if not isinstance(last, Letters) or last.style != "italic" or not last.text:
            return 0
        face, letter = self.family.split(last.text[-1], "italic")[0]
        return face.overhang(letter)

    def letters(self, text: str, size: float, style: Style = "regular") -> Box:
        box = Box(height=_ASCENT * size, depth=_DESCENT * size)
        for face, run in self.family.split(text, style):
            box.runs.append((run, box.width, 0, size, face))
            box.width += face.width(run) * size
        return box

    def _remembered(self, atom: Atom, size: float, tight: bool) -> Box:
        """Symbols and signs recur all through a note. The box is shared, so it is only ever put into another."""
        if not isinstance(atom, Letters | Sign | Scripts):
            return self._atom(atom, size, tight)
        key = atom, size, tight
        return self._set.get(key) or self._keep(key, self._atom(atom, size, tight))

    def _keep(self, key: object, box: Box) -> Box:
        if len(self._set) > _MOST_REMEMBERED:
            self._set.clear()
        return self._set.setdefault(key, box)

    def _atom(self, atom: Atom, size: float, tight: bool) -> Box:
        match atom:
            case Letters():
                return self.letters(atom.text, size, atom.style)
            case Sign():
                space = size * (0 if tight else 0.09 if atom.text == "·" else 0.22)
                box = Box()
                box.put(self.letters(atom.text, size), 0 if atom.text in ";," else space)
                box.width += space
                return box
            case Scripts():
                return self._scripts(atom, size, tight)
            case Fraction():
                return self._fraction(atom, size, tight)
            case Radical():
                return self._radical(atom, size, tight)
        return self._fence(atom, size, tight)

    def _scripts(self, atom: Scripts, size: float, tight: bool) -> Box:
        box = self.row(atom.base, size, tight)
        right, small = box.width, size * _SCRIPT_SCALE
        top = box.height
        if atom.below:
            drop = size * (0.26 if atom.above else 0.2)
            box.put(self.row(atom.below, small, True), right - self._overhang(atom.base) * size, -drop)
        if atom.above and not plain(atom.above).strip("*′″"):
            box.put(self.row(atom.above, size * 0.9, True), right, size * 0.1)  # these signs are drawn raised already
        elif atom.above:
            above = self.row(atom.above, small, True)
            box.put(above, right + 0.02 * size, max(0.41 * size, top - 0.4 * size, above.depth + 0.2 * size))
        box.width += 0.03 * size
        return box

    def _fraction(self, atom: Fraction, size: float, tight: bool) -> Box:
        top, bottom = self.row(atom.top, size, tight), self.row(atom.bottom, size, tight)
        margin, rule, axis = 0.08 * size, _RULE * size, _AXIS * size
        bar = max(top.width, bottom.width) + 0.2 * size
        box = Box()
        box.put(top, margin + (bar - top.width) / 2, axis + 0.08 * size + max(top.depth, 0.33 * size))
        box.fills.append(_bar(margin, margin + bar, axis, rule))
        box.put(bottom, margin + (bar - bottom.width) / 2, axis - 0.16 * size - bottom.height)
        box.width = bar + 2 * margin
        return box

    def _radical(self, atom: Radical, size: float, tight: bool) -> Box:
        body, degree = self.row(atom.body, size, tight), self.row(atom.degree, size * 0.55, True)
        rule, top, foot = _RULE * size, body.height + 0.16 * size, -body.depth
        hook = foot + min(0.5 * (top - foot), 0.9 * size)
        left = max(0.05 * size, degree.width - 0.27 * size)
        tip, bar = left + 0.36 * size, left + 0.62 * size
        end = bar + body.width + 0.16 * size
        box = Box(height=top + rule + 0.04 * size)
        if atom.degree:
            box.put(degree, left + 0.33 * size - degree.width, hook + 0.14 * size)
        outline = [(left, hook - 0.1 * size), (left + 0.17 * size, hook), (tip, foot + 0.16 * size), (bar, top + rule)]
        outline += [(end, top + rule), (end, top), (bar + 0.7 * rule, top), (tip + 0.2 * rule, foot)]
        box.fills.append([*outline, (tip - rule, foot), (left + 0.09 * size, hook - 0.09 * size)])
        box.put(body, bar + 0.1 * size)
        box.width = end + 0.05 * size
        return box

    def _fence(self, atom: Fence, size: float, tight: bool) -> Box:
        body, box = self.row(atom.body, size, tight), Box()
        is_tall = body.height + body.depth > 1.5 * size or atom.pair not in ("()", "[]")
        box.append(_bracket(atom.pair[0], body, size) if is_tall else self.letters(atom.pair[0], size))
        box.append(body)
        box.append(_bracket(atom.pair[1], body, size) if is_tall else self.letters(atom.pair[1], size))
        return box

    def caption(
        self,
        text: str,
        at: ArrayLike,
        size: float = LABEL_SIZE,
        align: Align = "centre",
        level: Level = "middle",
        angle: float = 0,
        style: Style = "regular",
        layer: str = "",
    ) -> Caption:
        """Text with $symbols$, turned anticlockwise by `angle` degrees about `at`."""
        atoms = mixed(text, style)
        box = self.row(atoms, size)
        across = {"left": 0, "centre": -box.width / 2, "right": -box.width}[align]
        up = {"baseline": 0, "bottom": box.depth, "middle": -0.33 * size, "top": -box.height}[level]
        return _caption(box, plain(atoms), as_point(at), (across, up), angle, layer)

    def width(self, text: str, size: float = LABEL_SIZE, style: Style = "regular") -> float:
        return self.text(text, 1, style).width * size

    def text(self, text: str, size: float, style: Style = "regular") -> Box:
        """Text with $symbols$. The box is shared, so it is only ever put into another."""
        key = text, size, style
        return self._set.get(key) or self._keep(key, self.row(mixed(text, style), size))


# One for each family, since notes share most of their words and symbols.
typesetter = cache(Typesetter)


def _is_italic(atom: Atom | None) -> bool:
    return isinstance(atom, Letters) and atom.style == "italic"


def _caption(box: Box, text: str, at: Point, shift: Point, angle: float, layer: str) -> Caption:
    cosine, sine = math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def placed(x: float, y: float) -> Point:
        x, y = x + shift[0], y + shift[1]
        return at[0] + x * cosine - y * sine, at[1] + x * sine + y * cosine

    runs = tuple(Run(letters, placed(x, y), size, face, angle, layer) for letters, x, y, size, face in box.runs)
    corners = [(0, -box.depth), (box.width, -box.depth), (box.width, box.height), (0, box.height)]
    return Caption(text, runs, np.array([placed(x, y) for x, y in corners]))


def _bar(left: float, right: float, middle: float, thickness: float) -> list[Point]:
    low, high = middle - thickness / 2, middle + thickness / 2
    return [(left, low), (right, low), (right, high), (left, high)]


def _bracket(kind: str, body: Box, size: float) -> Box:
    """A bracket drawn to the height of what it holds."""
    top, foot, rule = body.height + 0.04 * size, -body.depth - 0.04 * size, _RULE * size
    width = size * (0.25 if kind == "|" else 0.42)
    near, far = 0.1 * size, width - 0.05 * size
    if kind in "()":
        heights = np.linspace(-1, 1, 17)
        bulge = 1 - np.abs(heights) ** 2.4
        ys = (top + foot) / 2 + heights * (top - foot) / 2
        outer, inner = far - 0.5 * rule - (far - near - 0.5 * rule) * bulge, far - (far - near - 1.7 * rule) * bulge
        outline = [*zip(outer, ys, strict=True), *zip(inner[::-1], ys[::-1], strict=True)]
    else:
        upper, lower = (far if kind in ends else near + rule for ends in ("[]⌈⌉", "[]⌊⌋"))
        outline = [(near, foot), (lower, foot), (lower, foot + rule), (near + rule, foot + rule)]
        outline += [(near + rule, top - rule), (upper, top - rule), (upper, top), (near, top)]
    mirrored = kind in ")]⌉⌋"
    return Box(width, top, -foot, fills=[[(float(width - x if mirrored else x), float(y)) for x, y in outline]])
