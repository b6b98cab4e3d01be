"""Where Pango is missing, Edge or Chrome lays the text out round the same empty boxes.

Each box is made a link, since a link's rectangle is the one position that a browser writes into its PDF.
"""

import io
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from html import unescape
from pathlib import Path
from typing import Any

from calcdoc.engine.errors import InputError, Problem
from calcdoc.note.pdf.laid_out import BOX_ID, LaidOut, Note
from calcdoc.note.pdf.pango import install_hint
from calcdoc.runtime.language import _

_MM_PER_POINT, _TIME_LIMIT = 25.4 / 72, 180
_PROGRAMS = ("msedge", "chrome", "chromium", "chromium-browser", "google-chrome", "microsoft-edge")
_ON_WINDOWS = (r"Microsoft\Edge\Application\msedge.exe", r"Google\Chrome\Application\chrome.exe")
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-pdf-header-footer", "--disable-extensions"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    "--host-resolver-rules=MAP * ~NOTFOUND",
)
_BOX = "https://box.invalid/"
# A browser has no :nth() pages and no target-counter(), and it would cut an empty box in two.
_CSS = (
    "body:not(.frame-none) .contents{page:contents} @page contents{margin-bottom:55mm}"
    '.contents a[href^="#"]{padding-right:10mm} a[id^="art-"]{display:block;contain:size}'
)


def find_browser() -> str | None:
    """CALCDOC_BROWSER names one that is installed elsewhere."""
    roots = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    installed = [str(Path(root, name)) for root in roots for name in _ON_WINDOWS]
    installed += [f"/Applications/{name}.app/Contents/MacOS/{name}" for name in ("Google Chrome", "Microsoft Edge")]
    named = os.environ.get("CALCDOC_BROWSER")
    return next(filter(None, map(shutil.which, [named] if named else [*installed, *_PROGRAMS])), None)


def require_browser() -> str:
    if browser := find_browser():
        return browser
    cause = _("a PDF note needs the Pango library, or else Edge or Chrome, and none is found")
    mend = _("Install Pango: {0}. Word and HTML notes (-o note.docx, -o note.html) work without it.", _(install_hint()))
    raise InputError(Problem(cause, mend))


def lay_out(html: str) -> LaidOut:
    import pikepdf

    continued = re.findall(r'<thead><tr><td><div class="art" id="([\w-]+)".*?data-continued="([^"]*)"', html, re.DOTALL)
    linked = re.sub(rf'<div ((?:class="art[^"]*" )?id="({BOX_ID})"[^>]*)></div>', rf'<a href="{_BOX}\2" \1></a>', html)
    with pikepdf.open(io.BytesIO(_printed(linked.replace("</head>", f"<style>{_CSS}</style></head>", 1)))) as pdf:
        numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages, 1)}
        targets = {name: numbers[place[0].objgen] for name, place in pdf.Root.get("/Dests", {}).items()}
        boxes, notes, heads = [], [], {name: unescape(text) for name, text in continued}
        for page in pdf.pages:
            boxes.append(dict(_boxes(page)))
            repeated = (name for name in boxes[-1] if name in heads and any(name in earlier for earlier in boxes[:-1]))
            notes.append([Note(heads[name], (25, boxes[-1][name][1] + 2.5), "left") for name in repeated])
            page.Annots = pikepdf.Array([link for link in page.get("/Annots", ()) if "/Dest" in link])
            for link in page.Annots:
                link.F = 4  # printable, as PDF/A wants
                corner = (float(link.Rect[2]) * _MM_PER_POINT, float(link.Rect[1]) * _MM_PER_POINT + 1.6)
                notes[-1].append(Note(str(targets[str(link.Dest)]), corner, "right"))
        for key in ("/StructTreeRoot", "/MarkInfo"):  # they would know nothing of what is painted
            if key in pdf.Root:
                del pdf.Root[key]
        file = io.BytesIO()
        pdf.save(file)
    return LaidOut(file.getvalue(), boxes, notes)


def _boxes(page: Any) -> Iterator[tuple[str, tuple[float, float]]]:
    for link in page.get("/Annots", ()):
        address = str(link.get("/A", {}).get("/URI", ""))
        if address.startswith(_BOX):
            yield address.removeprefix(_BOX), (float(link.Rect[0]) * _MM_PER_POINT, float(link.Rect[3]) * _MM_PER_POINT)


def _printed(html: str) -> bytes:
    browser = require_browser()
    as_root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)  # it will not start otherwise
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        page, printed = Path(name, "note.html"), Path(name, "note.pdf")
        page.write_text(html, "utf-8")
        own = (f"--user-data-dir={Path(name, 'profile')}", f"--print-to-pdf={printed}", page.as_uri())
        try:
            subprocess.run([browser, *_FLAGS, *as_root, *own], capture_output=True, timeout=_TIME_LIMIT)
            return printed.read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            cause = _("{0} did not print the note", browser)
            raise InputError(Problem(cause, _("Update it, or name another in CALCDOC_BROWSER."))) from None
