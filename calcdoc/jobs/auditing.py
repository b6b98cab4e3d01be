"""audit, and its blank form."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import calcdoc.audit  # noqa: F401  # imported later, the package would take the place of the function calcdoc.audit
from calcdoc.jobs.notes import NOTE_ENDINGS
from calcdoc.jobs.opening import PathLike, SpecLike, open_spec, open_wording, output_path
from calcdoc.methods.running import run_spec
from calcdoc.note.document.entry_names import Names
from calcdoc.runtime.language import _, current, speaking
from calcdoc.spec.files import refuse, write_atomically, write_new
from calcdoc.spec.reader import LANGUAGES
from calcdoc.spec.stored import attachments

if TYPE_CHECKING:
    from calcdoc.audit.findings import Audit

_WORKS = (".docx", ".pdf", ".doc")


def audit(
    spec: SpecLike,
    claims: PathLike | Mapping[str, object] | None = None,
    output: PathLike | None = None,
    *,
    tolerance: float | None = None,
    language: str | None = None,
    templates: PathLike | None = None,
    table: PathLike | None = None,
    save_claims: PathLike | None = None,
) -> Any:
    """Check somebody's figures or their work.

    - `audit(spec, claims)`, with a YAML, CSV or XLSX file or a mapping of names to figures, gives an Audit, and
      `output` is a report as .pdf, .html or .docx.
    - `audit(work)` or `audit(spec, work)`, with a .docx or a .pdf, gives a Review, and `output` is a commented copy.
    - With a folder in place of the work it gives a GroupReview, and `output` is a folder or an .xlsx. `table` has the
      assignments.

    `tolerance` is a fraction. Without it, it is 0.5 %, and geometry is held to its printed digits.
    """
    if tolerance is not None and not 0 <= tolerance < 0.5:
        raise refuse(
            "--tolerance", _("{0:g}% is impossible", 100 * tolerance), _("Take it under 50%, written as 1% or 0.01.")
        )
    work = spec if claims is None else claims
    if isinstance(work, Mapping) or not (claims is None or Path(work).is_dir() or Path(work).suffix.lower() in _WORKS):
        if claims is None:
            raise refuse(
                "claims",
                _("there is nothing to check"),
                _("Name a work as .docx or .pdf; after a spec, a work or a file of claims."),
            )
        return _of_claims(spec, claims, output, tolerance, language, templates)
    from calcdoc.jobs.reviewing import review, review_group

    opened = None if claims is None else open_spec(spec)
    with speaking(language if language in LANGUAGES else current()):
        if Path(work).is_dir():
            return review_group(Path(work), opened, _path(table), _path(output), tolerance)
        if save_claims and opened is None:
            raise refuse(
                "--save-claims", _("figures can be matched only to a spec"), _("Name the spec before the work.")
            )
        copy = output_path(output, (".docx", ".pdf"), spec, work) if output else None
        return review(Path(work), opened, copy, tolerance, _path(save_claims))


def _path(name: PathLike | None) -> Path | None:
    return Path(name) if name else None


def _of_claims(
    spec: SpecLike,
    claims: PathLike | Mapping[str, object],
    output: PathLike | None,
    asked: float | None,
    language: str | None,
    templates: PathLike | None,
) -> "Audit":
    from calcdoc.audit.claims import read_claims
    from calcdoc.audit.findings import audit_of
    from calcdoc.audit.judge import TOLERANCE, Judge

    path = output_path(output, NOTE_ENDINGS, spec, claims) if output else None
    tolerance = TOLERANCE if asked is None else asked
    opened = open_spec(spec)
    ledger = run_spec(opened)
    judged, flips = Judge(
        ledger, read_claims(claims if isinstance(claims, Mapping) else Path(claims), ledger), tolerance, asked is None
    ).run()
    outcome = audit_of(judged, flips, tolerance, Names(ledger, open_wording(opened, current(), None)))
    if path:
        from calcdoc.audit.report import compose_report
        from calcdoc.note.formats import paper_file

        report = compose_report(
            opened, Names(ledger, open_wording(opened, language, templates)), judged, flips, tolerance
        )
        attached = attachments(opened, ledger) | {"audit.json": outcome.to_json().encode()}
        write_atomically(path, paper_file(report, path.suffix, attached))
    return outcome


def claims_form(spec: SpecLike, output: PathLike | None = None, *, language: str | None = None) -> str:
    """The blank form as YAML text. `output` is a new .yaml, .csv or .xlsx file to write it to."""
    from calcdoc.audit.form import FORM_ENDINGS, blank_form

    path = output_path(output, FORM_ENDINGS, spec) if output else None
    opened = open_spec(spec)
    names = Names(run_spec(opened), open_wording(opened, language, None))
    if path:
        write_new(path, blank_form(names, path.suffix.lower()))
    return blank_form(names, ".yaml").decode()
