"""Whatever stands for a spec, opened."""

import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from calcdoc.engine.errors import Unreadable
from calcdoc.engine.limits import read_word
from calcdoc.note.wording.library import Library
from calcdoc.note.wording.terms import Wording
from calcdoc.runtime.language import _
from calcdoc.spec.files import ZIP_START, decode, first_bytes, is_reserved, read_bytes, refuse, within_limit
from calcdoc.spec.folder import Folder
from calcdoc.spec.reader import LANGUAGES, LARGEST_SPEC, Spec, parse_spec
from calcdoc.spec.stored import LARGEST_STORED, Stored, is_stored, open_stored

PathLike = str | os.PathLike[str]
SpecLike = PathLike | Mapping[str, Any]


def open_spec(spec: SpecLike) -> Spec:
    if isinstance(spec, Mapping):
        try:
            return parse_spec(
                yaml.safe_dump(dict(spec), allow_unicode=True, sort_keys=False), "spec", Folder(Path.cwd())
            )
        except yaml.YAMLError as error:
            raise refuse(
                "spec", _("it holds something that is not plain data ({0})", error), _("Use texts and numbers.")
            ) from None
    opened = open_file(Path(spec))
    return opened.spec if isinstance(opened, Stored) else opened


def open_file(path: Path) -> Spec | Stored:
    content = first_bytes(path, LARGEST_SPEC + 1)
    if is_stored(content):
        return open_stored(content if len(content) <= LARGEST_SPEC else read_bytes(path, LARGEST_STORED), str(path))
    if content.startswith(ZIP_START):
        raise refuse(
            path, _("this is an archive or an office file, not a spec"), _("Name a YAML spec, a PDF note or a ledger.")
        )
    return parse_spec(decode(within_limit(content, path, LARGEST_SPEC), path), str(path), Folder(path.parent))


def open_wording(spec: Spec, language: str | None, templates: PathLike | None) -> Wording:
    try:
        language = read_word(language or spec.language, LANGUAGES)
    except Unreadable as error:
        raise refuse("--lang", error.cause, error.mend) from None
    return Wording(language, Library(Path(templates) if templates else None))


def output_path(output: PathLike, endings: tuple[str, ...], *inputs: object) -> Path:
    """Checked before the work begins."""
    path = Path(output)
    if path.suffix.lower() not in endings:
        raise refuse(path, _("the ending does not name a format"), _("End the name with {0}.", " or ".join(endings)))
    if sys.platform == "win32" and is_reserved(path.name):
        raise refuse(path, _("Windows keeps this name for a device"), _("Name another file with -o."))
    if any(isinstance(given, str | os.PathLike) and Path(given).resolve() == path.resolve() for given in inputs):
        raise refuse(path, _("the output would replace the input"), _("Name another file with -o."))
    return path
