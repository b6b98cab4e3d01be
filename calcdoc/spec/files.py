"""Reading users' files however they were saved, and writing ours so that nothing is lost."""

import codecs
import os
import re
import time
import unicodedata
from pathlib import Path

from calcdoc.engine.errors import InputError, Problem
from calcdoc.runtime.language import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
MEGABYTE = 1 << 20
ZIP_START = b"PK\x03\x04"


def refuse(file: object, cause: str, mend: str = "", line: int | None = None, key: str = "") -> InputError:
    return InputError(Problem(cause, mend, key, str(file), line))


def first_bytes(path: Path, count: int = 256) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(count)
    except OSError as error:
        raise refuse(path, _("cannot be read: {0}", error.strerror), _("Check the path.")) from None


def read_bytes(path: Path, limit: int) -> bytes:
    return within_limit(first_bytes(path, limit + 1), path, limit)


def within_limit(content: bytes, file: object, limit: int) -> bytes:
    if len(content) > limit:
        raise refuse(
            file, _("the file is larger than {0} MB", limit // MEGABYTE), _("Check that it is the file you meant.")
        )
    return content


def decode(content: bytes, file: object) -> str:
    """UTF-8, UTF-16 or UTF-32, marked or not, and failing those Windows-1251; with any line ends."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1251"):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise refuse(file, _("this is not a text file in UTF-8, UTF-16 or Windows-1251"), _("Save it as UTF-8 text."))


def write_atomically(path: Path, content: bytes) -> Path:
    """The old file stays whole until the new one is complete."""
    draft = path.with_name(f".calcdoc-{os.urandom(6).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            _replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        mend = _("Close it if it is open in another program, or choose another place.")
        raise refuse(path, _("cannot be written: {0}", error.strerror), mend) from None
    return path


def _replace(draft: Path, path: Path) -> None:
    """On Windows a virus scanner or a viewer that reloads holds a file for a moment."""
    for pause in (0.1, 0.3, 0.6):
        try:
            draft.replace(path)
            return
        except PermissionError:
            time.sleep(pause)
    draft.replace(path)


def write_new(path: Path, content: bytes) -> Path:
    """For a file that the user will fill in."""
    if path.exists():
        raise refuse(path, _("the file exists, and may hold your work"), _("Name another, or delete it first."))
    return write_atomically(path, content)


def safe_name(text: str) -> str:
    """A user's text as one file name that every system takes."""
    name = re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFC", text))[:60].strip(".-") or "note"
    return f"_{name}" if is_reserved(name) else name


def is_reserved(name: str) -> bool:
    """Windows keeps these for devices, whatever their ending."""
    return bool(re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", name))


def unique_name(name: str, taken: set[str]) -> str:
    """With a number after it if it is taken, in any case of letters; it is then taken itself."""
    numbered = (f"{name}-{number}" if number > 1 else name for number in range(1, len(taken) + 2))
    free = next(candidate for candidate in numbered if candidate.casefold() not in taken)
    taken.add(free.casefold())
    return free
