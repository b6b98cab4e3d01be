"""The fonts that Pango has loaded. It never frees them all, so a process that prints many notes keeps one set."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

_kept: ContextVar[dict[tuple[str, ...], Any] | None] = ContextVar("kept", default=None)


@contextmanager
def fonts_kept() -> Iterator[None]:
    token = _kept.set(kept := dict[tuple[str, ...], Any]())
    try:
        yield
    finally:
        _kept.reset(token)
        for configuration in kept.values():
            configuration.__del__()  # removes its temporary files; the command ends without a last collection


@contextmanager
def font_configuration(weasyprint: Any, html: str) -> Iterator[Any]:
    """Pages share one only if they declare the same faces, so no note depends on those printed before it."""
    kept, faces = _kept.get(), tuple(re.findall(r"@font-face\s*\{[^}]*\}", html))
    if kept is None:
        with fonts_kept(), font_configuration(weasyprint, html) as configuration:
            yield configuration
        return
    if faces not in kept:
        kept[faces] = weasyprint.text.fonts.FontConfiguration()
    yield kept[faces]
