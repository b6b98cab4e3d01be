"""WeasyPrint's part of a PDF: the text laid out round empty boxes. It can run on a second core."""

import base64
import contextlib
import io
import os
import re
import sys
from collections.abc import Callable, Collection, Iterator
from contextvars import ContextVar
from functools import lru_cache, partial
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import urlparse

from calcdoc.note.pdf import browser_layout
from calcdoc.note.pdf.laid_out import BOX_ID, LaidOut
from calcdoc.note.pdf.loaded_fonts import font_configuration
from calcdoc.note.pdf.pango import found_by_soname
from calcdoc.runtime import workers
from calcdoc.runtime.collector import collector_paused

_MM_PER_PIXEL = 25.4 / 96
_TITLE_PAGE = re.compile(r'(?<=<section class="title-page">).*?(?=</section>)', re.DOTALL)
_Result = TypeVar("_Result")
_helper: ContextVar[Any] = ContextVar("helper", default=None)


@contextlib.contextmanager
def second_core() -> Iterator[None]:
    """WeasyPrint loads while the note is composed, and lays out while its formulas are painted.

    Only a fork starts fast enough to gain by that, and only the command may fork: a host program may have threads.
    """
    if sys.platform != "linux" or workers.cores() < 2:
        yield
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    with ProcessPoolExecutor(1, multiprocessing.get_context("fork"), workers.start) as pool:
        pool.submit(can_print)
        token = _helper.set(pool)
        try:
            yield
        finally:
            _helper.reset(token)


def start_layout(html: str, fonts: frozenset[str], is_galley: bool) -> Callable[[], LaidOut]:
    """Call what this returns to get the result. `fonts` are the only addresses that may be fetched."""
    return _started(partial(_lay_out, html, fonts, is_galley))


def start_title_page(html: str, fonts: frozenset[str]) -> Callable[[], bytes]:
    """Of a galley. The result is a PDF; it is empty where a browser prints, since that takes all the pages at once."""
    return _started(partial(_title_page, html, fonts))


def _started(job: Callable[[], _Result]) -> Callable[[], _Result]:
    pool = _helper.get()
    return pool.submit(job).result if pool else job


def _title_page(html: str, fonts: frozenset[str]) -> bytes:
    return _printed(html, fonts).pdf if load_weasyprint() else b""


def _lay_out(html: str, fonts: frozenset[str], is_galley: bool) -> LaidOut:
    if load_weasyprint() is None:
        return browser_layout.lay_out(_with_fonts_inside(html, fonts))
    if not is_galley:
        return _printed(html, fonts)
    # Without their title pages, the notes of a class are mostly the same boxes. Pictures are too large to keep.
    return (_printed if "<img" in html else _remembered)(_TITLE_PAGE.sub("", html), fonts)


def _printed(html: str, fonts: frozenset[str]) -> LaidOut:
    weasyprint = load_weasyprint()

    class OwnFilesOnly(weasyprint.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts and not url.startswith("data:"):
                raise ValueError(f"a note is rendered from its own files alone, so {url} is left out")
            return super().fetch(url, headers)

    with font_configuration(weasyprint, html) as configuration, collector_paused(), _fixed_font_dates():
        source = weasyprint.HTML(string=html, url_fetcher=OwnFilesOnly())
        document = source.render(font_config=configuration, pdf_variant="pdf/a-3b")
        places = [_take_places(page) for page in document.pages]
        return LaidOut(document.write_pdf(pdf_variant="pdf/a-3b"), places)


_remembered = lru_cache(16)(_printed)


def _with_fonts_inside(html: str, fonts: Collection[str]) -> str:
    """The page's own policy lets a browser load nothing."""
    from urllib.request import url2pathname

    for address in fonts:
        content = base64.b64encode(Path(url2pathname(urlparse(address).path)).read_bytes()).decode()
        html = html.replace(f'url("{address}")', f"url(data:font/ttf;base64,{content})")
    return html


def _take_places(page: Any) -> dict[str, tuple[float, float]]:
    """The empty boxes are no targets of links, so the PDF need not list them."""
    corners = {name: page.anchors.pop(name) for name in list(page.anchors) if re.fullmatch(BOX_ID, name)}
    return {name: (x * _MM_PER_PIXEL, (page.height - y) * _MM_PER_PIXEL) for name, (x, y, *_) in corners.items()}


def can_print() -> bool:
    return load_weasyprint() is not None or browser_layout.find_browser() is not None


def load_weasyprint() -> Any:
    """None without Pango, or where CALCDOC_BROWSER asks for a browser."""
    if os.environ.get("CALCDOC_BROWSER"):
        return None
    try:
        # It prints a banner of its own when Pango is missing.
        with contextlib.redirect_stdout(io.StringIO()), found_by_soname():
            import weasyprint
    except (OSError, ImportError):
        return None
    return weasyprint


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Without libharfbuzz-subset, fontTools stamps each embedded font with the time, unless this is set."""
    added = "SOURCE_DATE_EPOCH" not in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        yield
    finally:
        if added:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
