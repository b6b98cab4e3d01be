"""verify, diff and pack."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.engine.entries import Figure
from calcdoc.engine.ledger import Ledger
from calcdoc.jobs.opening import PathLike, SpecLike, open_file, open_spec, open_wording, output_path
from calcdoc.methods.running import run_spec
from calcdoc.note.wording.terms import Wording
from calcdoc.runtime.language import _
from calcdoc.runtime.progress import progress
from calcdoc.spec.files import ZIP_START, first_bytes, read_bytes, refuse, safe_name, unique_name, write_atomically
from calcdoc.spec.reader import Spec
from calcdoc.spec.stored import LARGEST_STORED, Stored, attachments, is_stored

if TYPE_CHECKING:  # every command imports this module, and only some need these
    from calcdoc.archive.difference import Difference
    from calcdoc.archive.verification import Verification


def verify(file: PathLike, *, trust: PathLike | Sequence[PathLike] = ()) -> "Verification":
    """Check a PDF, a ledger or a dossier: by its own formulas, pages and signatures, then against today's method.

    With `trust`, certificates in PEM or DER, it must be signed, and only by those whom they vouch for.
    """
    path, roots = Path(file), []
    if trust:
        from calcdoc.archive.signatures import trusted

        roots = trusted([Path(name) for name in ([trust] if isinstance(trust, str | os.PathLike) else trust)])
    return replace(_verified(path, roots), needs_trust=bool(roots))


def _verified(path: Path, roots: Sequence[object]) -> "Verification":
    from calcdoc.archive.verification import verify_stored

    if path.is_dir() or first_bytes(path).startswith(ZIP_START):
        from calcdoc.archive.dossier import verify_dossier

        return verify_dossier(path, roots)
    if not is_stored(first_bytes(path)) or not isinstance(stored := open_file(path), Stored):
        mend = _("Name what build, calc --json or pack wrote.")
        raise refuse(path, _("this is not a PDF, ledger or dossier of calcdoc"), mend)
    outcome, content = verify_stored(stored, str(path)), read_bytes(path, LARGEST_STORED)
    if content.startswith(b"%PDF-"):
        from calcdoc.archive.pages import with_pages

        outcome = with_pages(outcome, content, str(path))
        if b"/ByteRange" in content:
            from calcdoc.archive.signatures import pdf_signatures

            signatures, faults = pdf_signatures(content, str(path), roots)
            outcome = replace(outcome, faults=(*outcome.faults, *faults), signatures=tuple(signatures))
    return outcome


def sign(
    file: PathLike, key: PathLike, output: PathLike | None = None, *, password: str | Callable[[], str] = ""
) -> Path:
    """Sign a PDF or a dossier with a PKCS #12 key: the file itself, or a copy of it at `output`."""
    from calcdoc.archive import signatures
    from calcdoc.archive.dossier import signed_dossier

    path = Path(file)
    is_pdf = not path.is_dir() and first_bytes(path).startswith(b"%PDF-")
    if not is_pdf and (path.is_dir() or not first_bytes(path).startswith(ZIP_START)):
        raise refuse(path, _("only a PDF or a zipped dossier can be signed"), _("Name what build, draw or pack wrote."))
    target = output_path(output, (".pdf",) if is_pdf else (".zip",), key) if output else path
    if not _verified(path, ()).ok:
        raise refuse(
            path, _("it was altered, so it is not signed"), _("See what calcdoc verify says, and build it again.")
        )
    signer = signatures.open_key(Path(key), password if callable(password) else lambda: str(password))
    if is_pdf:
        return write_atomically(target, signatures.signed_pdf(read_bytes(path, LARGEST_STORED), signer))
    return write_atomically(
        target, signed_dossier(path, lambda manifest: signatures.detached_signature(manifest, signer))
    )


def diff(before: SpecLike | Ledger, after: SpecLike | Ledger) -> "Difference":
    """Compare two specs, ledgers or notes. A spec is run; a ledger or a note is taken as it was stored."""
    from calcdoc.archive.difference import difference

    return difference(_ledger(before), _ledger(after))


def _ledger(source: SpecLike | Ledger) -> Ledger:
    if isinstance(source, Ledger):
        return source
    opened = open_spec(source) if isinstance(source, Mapping) else open_file(Path(source))
    return opened.ledger if isinstance(opened, Stored) else run_spec(opened)


def pack(
    specs: SpecLike | Sequence[SpecLike],
    output: PathLike,
    *,
    language: str | None = None,
    templates: PathLike | None = None,
) -> dict[str, Ledger]:
    """Write a dossier as a zipped BagIt bag. Returns the ledgers by their folders in it."""
    from calcdoc.archive.dossier import bag_file
    from calcdoc.note.pdf.archival import document_date

    listed = list(specs) if isinstance(specs, Sequence) and not isinstance(specs, str) else [specs]
    path = output_path(output, (".zip",), *listed)
    if not listed:
        raise refuse(path, _("there is nothing to pack"), _("Name at least one spec."))
    taken = {"templates", "contents.txt"}
    opened = {
        unique_name("note" if isinstance(s, Mapping) else safe_name(Path(s).stem), taken): open_spec(s) for s in listed
    }
    ledgers = {folder: run_spec(spec) for folder, spec in opened.items()}
    payload: dict[str, bytes] = {}
    contents = []
    with progress(_("Packing"), len(opened)) as advance:
        for folder, spec in opened.items():
            wording, ledger = open_wording(spec, language, templates), ledgers[folder]
            files = _files(spec, ledger, wording)
            payload |= {f"{folder}/{name}": content for name, content in (spec.folder.used | files).items()}
            title = spec.document.title or ledger.method
            verdict = wording.common("contents_hold" if ledger.ok else "contents_fail")
            heading = " ".join(filter(None, (f"{folder}/", spec.document.designation, f"{title}.", verdict)))
            contents += [heading, *(f"  {name:<14}{wording.common(f'file_{Path(name).stem}')}" for name in files), ""]
            advance()
    if overrides := wording.library.override_files():
        payload |= {f"templates/{name}": content for name, content in overrides.items()}
        contents += [f"templates/ {wording.common('file_templates')}", *(f"  {name}" for name in overrides), ""]
    date = max(filter(None, (document_date(spec.document) for spec in opened.values())), default=None)
    write_atomically(
        path, bag_file(safe_name(path.stem), {"contents.txt": "\n".join(contents).encode(), **payload}, date)
    )
    return ledgers


def _files(spec: Spec, ledger: Ledger, wording: Wording) -> dict[str, bytes]:
    from calcdoc.methods import find_method
    from calcdoc.note.document.outline import blank_paper
    from calcdoc.note.formats import note_file
    from calcdoc.note.pdf.text_layout import can_print
    from calcdoc.note.sheets import drawing_files, drawn_pages

    ending = ".pdf" if can_print() else ".html"
    attached, method = attachments(spec, ledger), find_method(ledger.method)
    files = {f"note{ending}": note_file(spec, ledger, wording, ending), **attached}
    paper = blank_paper(spec, wording, "")
    has_sheets = method.sheets or any(figure.sheet for figure in ledger.of_kind(Figure))
    for name, wanted in (("drawings.pdf", has_sheets), ("profiles.dxf", method.profiles)):
        if wanted:
            [files[name]] = drawing_files(drawn_pages(paper, ledger, name.endswith("dxf")), paper, name[-4:], attached)
    return files
