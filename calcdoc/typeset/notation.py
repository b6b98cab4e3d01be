"""Mathematics as it is printed, apart from any medium; and the short markup that the wording writes it in."""

import re
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.typeset.fonts import Style


@dataclass(frozen=True)
class Letters:
    text: str
    style: Style = "regular"


@dataclass(frozen=True)
class Sign:
    """An operator or a relation: it has space round it, and a long line may break at it."""

    text: str


@dataclass(frozen=True)
class Scripts:
    base: "Math"
    below: "Math" = ()
    above: "Math" = ()


@dataclass(frozen=True)
class Fraction:
    top: "Math"
    bottom: "Math"


@dataclass(frozen=True)
class Radical:
    body: "Math"
    degree: "Math" = ()


@dataclass(frozen=True)
class Fence:
    body: "Math"
    pair: str = "()"


Atom = Letters | Sign | Scripts | Fraction | Radical | Fence
Math = tuple[Atom, ...]

_SCRIPT = r"(?:\{[^{}]*\}|[-−]?\d+(?:[.,]\d+)?(?![^\W_])|\d+(?=[^\W\d_]_)|[^\W_]+|[*′″]+)"
_PIECE = re.compile(rf'("[^"]*"|\[[^\[\]_^]*\]|[^\W\d_]+|\d+|.)([′″]*)((?:[_^]{_SCRIPT})*)')
_UPRIGHT_WORDS = re.compile(r"sin|cos|tan|c?tg|inv|arc[a-z]+|ln|lg|min|max|lim|HB|HRC")
_SUPERSCRIPTS = str.maketrans("0123456789−-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")


@lru_cache(4096)
def symbol(markup: str) -> Math:
    """`d_a1`, `h_a^*`, `K′_Hβ`, `[σ]_H`, `σ_{H max}`, or a short formula of such. "Quoted" letters stay upright."""
    atoms: list[Atom] = []
    for base, primes, scripts in _PIECE.findall(markup.replace("''", "″").replace("'", "′")):
        parts = {"_": "", "^": ""}
        for kind, script in re.findall(rf"([_^])({_SCRIPT})", scripts):
            parts[kind] += script.strip("{}")
        letters = _letters(base)
        if parts["_"] or parts["^"]:
            atoms.append(Scripts(letters, _letters(parts["_"]), _letters(primes + parts["^"].replace("-", "−"))))
        else:
            atoms += [*letters, *_letters(primes)]
    return tuple(atoms)


def _letters(text: str) -> Math:
    """Latin letters are italic; Greek, Cyrillic, digits and function names are upright."""
    pieces = re.findall(rf'"[^"]*"|{_UPRIGHT_WORDS.pattern}|[A-Za-z]|[^A-Za-z"]+', text)
    atoms: list[Letters] = []
    for piece in pieces:
        style: Style = "italic" if len(piece) == 1 and piece.isascii() and piece.isalpha() else "regular"
        joined = atoms.pop().text if atoms and atoms[-1].style == style else ""
        atoms.append(Letters(joined + piece.strip('"'), style))
    return tuple(atoms)


def with_index(math: Math, index: str) -> Math:
    """The symbol with more added to its subscript, or put in place of a # there."""
    if "#" in plain(math):
        return _filled(math, index)
    if not index:
        return math
    last = math[-1]
    if isinstance(last, Scripts):
        return (*math[:-1], Scripts(last.base, last.below + _letters(index), last.above))
    if len(math) > 1 and isinstance(last, Letters) and last.text in ("′", "″"):
        return (Scripts(math[:-1], _letters(index), (last,)),)
    return (Scripts(math, _letters(index)),)


def _filled(math: Math, index: str) -> Math:
    atoms: list[Atom] = []
    for atom in math:
        if isinstance(atom, Scripts):
            below = _filled(atom.below, index)
            atoms += [Scripts(atom.base, below, atom.above)] if below or atom.above else atom.base
        elif isinstance(atom, Letters) and "#" in atom.text:
            atoms += _letters(atom.text.replace("#", index))
        else:
            atoms.append(atom)
    return tuple(atoms)


@lru_cache(4096)
def mixed(text: str, style: Style = "regular") -> Math:
    """Ordinary text with $symbols$ in it. Two dollar signs are one literal."""
    atoms: list[Atom] = []
    for piece in re.split(r"(\$[^$]*\$)", text):
        is_math = len(piece) > 2 and piece[0] == piece[-1] == "$"
        atoms += symbol(piece[1:-1]) if is_math else [Letters("$" if piece == "$$" else piece, style)] * bool(piece)
    return tuple(atoms)


def literal(text: str) -> str:
    """A user's text, safe to put into `mixed`."""
    return text.replace("$", "$$")


def markup(math: Math) -> str:
    """The way back, for symbols and quantities: text that `mixed` reads as the same thing."""
    parts = []
    for atom in math:
        if isinstance(atom, Scripts):
            scripts = (("_", atom.below), ("^", atom.above))
            inner = "".join(_quoted(part) for part in atom.base)
            parts.append("$" + inner + "".join(f"{k}{{{_script(s)}}}" for k, s in scripts if s) + "$")
        elif isinstance(atom, Letters) and atom.style == "italic":
            parts.append(f"${atom.text}$")
        else:
            parts.append(literal(plain((atom,))))
    return "".join(parts)


def _script(math: Math) -> str:
    """A Roman numeral or a Latin word stays upright."""
    texts = ((atom, plain((atom,))) for atom in math)
    return "".join(
        _quoted(atom) if isinstance(atom, Letters) and re.search("[A-Za-z]", text) else text for atom, text in texts
    )


def _quoted(atom: Atom) -> str:
    text = plain((atom,))
    return text if isinstance(atom, Letters) and atom.style == "italic" else f'"{text}"'


def plain(math: Math) -> str:
    """On one line, for the terminal. Brackets stand in for the grouping that bars and roots show on the page."""
    return "".join(map(_plain, math))


def unmarked(text: str) -> str:
    """A text of `mixed` as plain text with plain spaces."""
    return plain(mixed(text)).replace("\u00a0", " ").replace("\u2009", " ")


def _plain(atom: Atom) -> str:
    match atom:
        case Letters():
            return atom.text
        case Sign():
            return atom.text if atom.text == "·" else f" {atom.text} "
        case Fraction():
            return f"({_grouped(atom.top)}/{_grouped(atom.bottom)})"
        case Radical():
            return f"√({plain(atom.body)})" if not atom.degree else f"root[{plain(atom.degree)}]({plain(atom.body)})"
        case Fence():
            return atom.pair[0] + plain(atom.body) + atom.pair[1]
    above = plain(atom.above)
    if re.fullmatch(r"[-−]?\d+", above):
        above = above.translate(_SUPERSCRIPTS)
    elif above.strip("*′″"):
        above = f"^({above})"
    return plain(atom.base) + (f"_{plain(atom.below)}" if atom.below else "") + above


def _grouped(math: Math) -> str:
    text = plain(math)
    return f"({text})" if any(isinstance(atom, Sign) for atom in math) or " " in text else text
