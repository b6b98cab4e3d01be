"""A paper as HTML, through the Jinja templates: self-contained, or with empty boxes for the PDF writer to fill."""

import base64
import mimetypes
import re
import traceback
from collections.abc import Callable
from functools import cache
from html import escape

from jinja2 import FunctionLoader, StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from calcdoc.drawing.writers.svg import SvgWriter
from calcdoc.note.document.blocks import POINT, Paper, Picture
from calcdoc.note.page.column_widths import fit_columns
from calcdoc.note.page.drawn_rows import drawn_rows
from calcdoc.note.page.frame import A4, draw_frame, frame_fields
from calcdoc.note.page.line_breaks import formula_lines
from calcdoc.note.page.strips import Strip
from calcdoc.note.wording.library import Library
from calcdoc.runtime.language import _
from calcdoc.runtime.version import __version__
from calcdoc.spec.files import MEGABYTE, read_bytes, refuse
from calcdoc.typeset.boxes import Typesetter
from calcdoc.typeset.fonts import FALLBACK, STIX, Face
from calcdoc.typeset.notation import Letters, Math, Scripts, mixed, plain, unmarked
from calcdoc.typeset.subset import web_font

Art = Callable[[Strip], str]  # a strip as an element


def inline_html(math: Math, setter: Typesetter) -> str:
    parts = []
    for atom in math:
        if isinstance(atom, Scripts):
            parts.append(inline_html(atom.base, setter) + _scripts(atom, setter))
        else:
            text = escape(plain((atom,)))
            parts.append(f"<i>{text}</i>" if isinstance(atom, Letters) and atom.style == "italic" else text)
    return "".join(parts)


def _spaces_inwards(html: str) -> str:
    """WeasyPrint breaks after the first word of a run of text that fills a line but for its final space."""
    return re.sub(r"(\s)<i>", r"<i>\1", html)


def _scripts(atom: Scripts, setter: Typesetter) -> str:
    below = f"<sub>{inline_html(atom.below, setter)}</sub>" if atom.below else ""
    below = re.sub(r"^<sub><i>([^<]*)</i></sub>$", r'<sub class="italic">\1</sub>', below)  # a box fewer to lay out
    if not atom.above:
        return below
    look = ' class="mark"' if not plain(atom.above).strip("*′″") else ""
    if atom.below:  # one above the other, as in a formula
        under, over = (setter.row(script, 1, True).width for script in (atom.below, atom.above))
        look += f' style="margin:0 {max(0, under - over):.2f}em 0 {-under:.2f}em"'
    return f"{below}<sup{look}>{inline_html(atom.above, setter)}</sup>"


def faces(paper: Paper) -> list[tuple[str, str, Face]]:
    """For @font-face rules: the family, the descriptors and the face."""
    own = paper.type.family
    listed = [
        ("Note", "", own.regular),
        ("Note", "font-style:italic;", own.italic),
        ("Note", "font-weight:bold;", own.bold),
    ]
    return listed + [("Signs", "", STIX.regular)] * (own != STIX) + [("Spare", "", FALLBACK)]


def font_rules(paper: Paper, html: str, address: Callable[[Face], str]) -> str:
    """Only the faces that the text needs."""
    foreign = any(ord(letter) not in paper.type.family.regular.glyphs for letter in set(html) if letter.isprintable())
    needed = [(family, look, face) for family, look, face in faces(paper) if family == "Note" or foreign]
    return "".join(
        f"@font-face{{font-family:{family};{look}src:url({address(face)})}}" for family, look, face in needed
    )


def _shipped_environment(library: Library) -> SandboxedEnvironment:
    loader = FunctionLoader(lambda name: (text, name, None) if (text := library.text(name)) is not None else None)
    return SandboxedEnvironment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)


_cached_environment = cache(_shipped_environment)


def render(
    paper: Paper,
    art: Art,
    template: str = "",
    *,
    for_pdf: bool = False,
    title_block: str = "",
    pinnable: bool = False,
    **more: object,
) -> str:
    library, setter, points = paper.wording.library, paper.type, paper.document.font_size
    environment = _shipped_environment(library) if library.overrides else _cached_environment(library)
    context = {
        "paper": paper,
        "document": paper.document,
        "language": paper.wording.language,
        "version": __version__,
        "say": paper.wording.common,
        "text": lambda text: Markup(_spaces_inwards(inline_html(mixed(text), setter))),
        "value": lambda name: Markup(inline_html(mixed(paper.values[name]), setter)),
        "formula_lines": lambda formula: [Markup(art(line)) for line in formula_lines(formula, setter, points * POINT)],
        "figure": lambda picture: Markup(
            _image(picture) or art(Strip(picture.height, [(picture.drawing, (0, 0))], picture.width))
        ),
        "fit_columns": lambda table: fit_columns(table, setter, points - 2),
        "for_pdf": for_pdf,
        "pins": lambda names: Markup(' data-values="{}"').format(" ".join(names)) if pinnable and names else "",
        "drawn_rows": lambda table: [Markup(art(row)) for row in drawn_rows(table, setter, points - 2)],
        "title_block": Markup(title_block),
    }
    names = [template] if template else [f"methods/{paper.method}.html.j2", "note.html.j2"]
    try:
        html = environment.select_template(names).render(context | more)
    except (TemplateError, KeyError, TypeError, ArithmeticError, RecursionError) as error:
        if library.overrides is None:
            raise
        raise _blame(error, library) from None
    return _with_files_inlined(html, library) if library.overrides else html


def _image(picture: Picture) -> str:
    if picture.image is None:
        return ""
    source = f"data:{picture.image.kind};base64,{base64.b64encode(picture.image.content).decode()}"
    size = f"width:{picture.width:.2f}mm;height:{picture.height:.2f}mm"
    return f'<img src="{source}" alt="{escape(unmarked(picture.caption))}" style="display:block;margin:0 auto;{size}">'


def _blame(error: Exception, library: Library) -> Exception:
    if isinstance(error, TemplateSyntaxError):
        name, line, cause = error.name or "", error.lineno, error.message
    else:
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.endswith((".j2", ".css"))]
        name, line = (frames[-1].filename, frames[-1].lineno or 0) if frames else ("", 0)
        cause = _("there is no {0}", error) if isinstance(error, KeyError) else str(error)
    return refuse(library.find(name) or library.overrides, _("the template fails: {0}", cause), _("Correct it."), line)


def _with_files_inlined(html: str, library: Library) -> str:
    """A department's logo, kept beside its templates, travels inside the page."""

    def inlined(match: re.Match[str]) -> str:
        path = library.find(match[2])
        if path is None:
            return match[0]
        kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
        return f"{match[1]}data:{kind};base64,{base64.b64encode(read_bytes(path, 20 * MEGABYTE)).decode()}"

    return re.sub(r"""(<img\b[^>]*?\bsrc=["']|[:,\s]url\(["']?)([^"'():<>]{1,200})(?=["')])""", inlined, html)


def with_style(html: str, css: str) -> str:
    before, head_end, after = html.partition("</head>")
    return f"{before}<style>{css}</style>{head_end}{after}" if head_end else f"<style>{css}</style>{html}"


def html_file(paper: Paper) -> bytes:
    svg = SvgWriter()
    html = _screen_html(paper, svg)
    letters = set(html) | set("<>&\"'")
    return with_style(html, font_rules(paper, html, lambda face: web_font(face, letters)) + svg.style()).encode()


def preview_html(paper: Paper, address: Callable[[Face], str]) -> str:
    """Its values can be pointed at. Fonts are linked, since cutting them down takes longer than all the rest."""
    svg = SvgWriter()
    html = _screen_html(paper, svg, pinnable=True).replace("font-src data:", "font-src 'self' data:", 1)
    return with_style(html, font_rules(paper, html, address) + svg.style(address))


def _screen_html(paper: Paper, svg: SvgWriter, pinnable: bool = False) -> str:
    title_block = ""
    if paper.document.frame != "none":
        frame = draw_frame(paper, "2", frame_fields(paper))
        title_block = svg.element(frame, (19.7, 4.7, A4[0] - 4.7, 45.3))

    def art(strip: Strip) -> str:
        return svg.element(strip.drawing, (0, 0, strip.width, strip.height))

    return render(paper, art, title_block=title_block, pinnable=pinnable)
