"""A formula fitted to the text width: broken at operators, which are repeated on the next line."""

from itertools import pairwise

from calcdoc.note.document.blocks import TEXT_WIDTH, Formula
from calcdoc.note.maths.printer import is_factor, opened
from calcdoc.note.page.strips import Strip
from calcdoc.typeset.boxes import Box, Typesetter
from calcdoc.typeset.notation import Atom, Math, Sign, plain

NUMBER_ROOM = 14  # mm
_SMALLEST = 0.85  # of the text size, before a wide fraction is opened instead
# What a break at each sign costs, against 10 for one more line.
_COSTS = {"=": 1, "+": 6, "−": 6, "·": 9, "/": 9, ";": 8, ",": 8}


def broken(math: Math, setter: Typesetter, size: float, room: float) -> tuple[list[Math], float]:
    """The lines, and the type size at which each of them fits."""
    room_for_piece = room - 2.2 * size  # a sign at each end
    while (widest := max(setter.row(piece, size).width for _, piece in _pieces(math))) * _SMALLEST > room_for_piece:
        wider = _open_wide_pieces(math, setter, size, room_for_piece / _SMALLEST)
        if wider == math:
            break
        math = wider
    size *= min(1, room_for_piece / widest)
    pieces = _pieces(math)
    widths = [setter.row(piece, size).width for _, piece in pieces]
    signs = [setter.row(_repeated(sign), size).width for sign, _ in pieces] + [0.0]
    best: list[tuple[float, list[int]]] = [(0, [0])]
    for end in range(1, len(pieces) + 1):
        options: list[tuple[float, list[int]]] = []
        width = signs[end]
        for start in range(end - 1, -1, -1):
            width += signs[start] + widths[start]
            if width > room and options:
                break
            cost = 10 + sum(_COSTS.get(plain((s,)).strip(), 0) for s in pieces[start][0]) + (1 - width / room) ** 2
            options.append((best[start][0] + cost, [*best[start][1], end]))
        best.append(min(options))
    cuts = best[-1][1]
    lines = []
    for start, end in pairwise(cuts):
        inner = [atom for sign, piece in pieces[start + 1 : end] for atom in (*sign, *piece)]
        opening = () if plain(pieces[start][0]).strip() in ";," else _repeated(pieces[start][0])
        lines.append((*opening, *pieces[start][1], *inner, *(_repeated(pieces[end][0]) if end < len(pieces) else ())))
    return lines, size


def _repeated(sign: Math) -> Math:
    return (Sign("×"),) if sign == (Sign("·"),) else sign


def _pieces(math: Math) -> list[tuple[Math, Math]]:
    """The unbreakable runs, each with the sign before it."""
    pieces: list[tuple[Math, list[Atom]]] = [((), [])]
    for atom in math:
        if isinstance(atom, Sign):
            pieces.append(((atom,), []))
        else:
            pieces[-1][1].append(atom)
    return [(sign, tuple(atoms)) for sign, atoms in pieces]


def _open_wide_pieces(math: Math, setter: Typesetter, size: float, room: float) -> Math:
    atoms: list[Atom] = []
    index = 0
    for sign, piece in _pieces(math):
        atoms += sign
        index += len(sign)
        is_wide = setter.row(piece, size).width > room
        for atom in piece:
            atoms += opened(atom, is_factor(math, index)) if is_wide else [atom]
            index += 1
    return tuple(atoms)


def formula_lines(formula: Formula, setter: Typesetter, size: float) -> list[Strip]:
    room = TEXT_WIDTH - NUMBER_ROOM * bool(formula.number)
    boxes = [setter.row(formula.math, size)]
    if boxes[0].width > room:
        lines, fitted = broken(formula.math, setter, size, room)
        boxes = [setter.row(line, fitted) for line in lines]
    numbers = [""] * (len(boxes) - 1) + [formula.number]
    return [_strip(box, setter.letters(number, size), room) for box, number in zip(boxes, numbers, strict=True)]


def _strip(box: Box, number: Box, room: float) -> Strip:
    baseline = max(box.depth, number.depth) + 0.3
    parts = [(box, (max(0, min((TEXT_WIDTH - box.width) / 2, room - box.width)), baseline))]
    parts += [(number, (TEXT_WIDTH - number.width, baseline))] * bool(number.runs)
    return Strip(baseline + max(box.height, number.height) + 0.3, parts)
