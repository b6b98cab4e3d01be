"""The command line. Each command calls one public function, and shows what it returns."""

import gc
import gettext
import json
import os
import sys
from collections.abc import Callable
from contextlib import nullcontext
from getpass import getpass
from pathlib import Path
from typing import Any

import click

import calcdoc
from calcdoc.cli import terminal
from calcdoc.cli.terminal import show
from calcdoc.cli.watch import watch
from calcdoc.engine.errors import Unreadable
from calcdoc.engine.spelling import read_in
from calcdoc.jobs.notes import default_output
from calcdoc.jobs.opening import output_path
from calcdoc.runtime import language as languages
from calcdoc.runtime import progress
from calcdoc.runtime.language import _
from calcdoc.spec.files import refuse, write_atomically, write_new
from calcdoc.views import results

_PATH = click.Path(path_type=Path, readable=False)  # the jobs say what is wrong with a file
_RARE_COLLECTIONS = 700_000  # new objects between collections; a note makes many and frees few

_spec = click.argument("spec", type=_PATH)
_json = click.option("--json", "as_json", is_flag=True, help=_("Print JSON."))
_language = click.option("--lang", "language", metavar="ru|en", help=_("Instead of the spec's language."))
_templates = click.option("--templates", type=_PATH, metavar="DIR", help=_("Your own templates."))


def _output(meaning: str, required: bool = False, metavar: str = "FILE") -> Callable[[Callable[..., Any]], Any]:
    return click.option("--output", "-o", type=_PATH, metavar=metavar, required=required, help=meaning)


@click.group(
    help=_("Calculates mechanical drives and writes the explanatory note. Start with: calcdoc serve")
    + "\n\n"
    + _("A SPEC is a YAML file, or a PDF that calcdoc wrote.")
    + "\n\n"
    + _("Exit status: 0 done; 1 a required check failed, or something was found; 2 bad input."),
)
@click.version_option(calcdoc.__version__, message="calcdoc %(version)s", help=_("Show the version and exit."))
def app() -> None:
    """The group of all the commands."""


@app.command(help=_("List the methods, or one method's inputs."))
@click.argument("name", required=False)
def methods(name: str | None) -> None:
    listed = calcdoc.methods(name)
    show(results.inputs(listed[0])) if name else show(results.methods(listed))


@app.command(help=_("Write a commented spec to start from, or the audit's blank form."))
@click.argument("source", metavar="METHOD")
@_output(_("A new file; without it, standard output."))
@click.option("--claims", is_flag=True, help=_("Take a SPEC, and write the audit's blank form: .yaml, .csv or .xlsx."))
@_language
def new(source: str, output: Path | None, claims: bool, language: str | None) -> None:
    text = calcdoc.claims_form(source, output, language=language) if claims else calcdoc.new(source)
    if output is None:
        terminal.data(text)
    else:
        terminal.wrote(output if claims else write_new(output, text.encode()))


@app.command(help=_("Print the results and checks."))
@_spec
@_json
def calc(spec: Path, as_json: bool) -> None:
    ledger = calcdoc.calc(spec)
    terminal.data(ledger.to_json()) if as_json else show(results.ledger(ledger))
    sys.exit(not ledger.ok)


@app.command(help=_("Write the explanatory note. By default it is a PDF of the spec's name, in this folder."))
@_spec
@_output(_("A .pdf, .html or .docx file."))
@_language
@_templates
@click.option("--detail", metavar="full|normal|brief", help=_("Instead of the spec's."))
@click.option("--watch", "watching", is_flag=True, help=_("Build again whenever the spec is saved."))
def build(
    spec: Path, output: Path | None, language: str | None, templates: Path | None, detail: str | None, watching: bool
) -> None:
    path = output or default_output(spec)

    def once() -> bool:
        ledger = calcdoc.build(spec, path, language=language, templates=templates, detail=detail)
        terminal.wrote(path)
        show(results.verdict(ledger))
        return ledger.ok

    if not watching:
        from calcdoc.note.pdf.text_layout import second_core

        with second_core() if path.suffix.lower() == ".pdf" else nullcontext():
            sys.exit(not once())
    watch([spec, templates] if templates else [spec], path, once)


@app.command(help=_("Write the drawing sheets. A PDF holds them all; as SVG or DXF, the second is NAME-2."))
@_spec
@_output(_("A .pdf, .svg or .dxf file; .step for solids."), required=True)
@click.option("--profiles", is_flag=True, help=_("Bare 1:1 outlines, for CAD or a cutter."))
@click.option("--sheet", type=int, metavar="N", help=_("Only this sheet."))
@_language
@_templates
def draw(
    spec: Path, output: Path, profiles: bool, sheet: int | None, language: str | None, templates: Path | None
) -> None:
    drawn = calcdoc.draw(spec, output, profiles=profiles, sheet=sheet, language=language, templates=templates)
    terminal.wrote(*drawn.files)
    show(results.verdict(drawn.ledger))
    sys.exit(not drawn.ledger.ok)


@app.command(
    help=_("Find the mistakes in a WORK: a .docx, a .pdf, or a folder of them.")
    + "\n\n"
    + _(
        "After a SPEC, its figures are also compared with the right ones; WORK may then be claims in YAML, CSV or XLSX."
    ),
)
@click.argument("spec", type=_PATH, metavar="[SPEC] WORK")
@click.argument("claims", type=_PATH, required=False, metavar="")
@_output(_("A commented copy of the work, or a folder of them; for claims, a report as .pdf, .html or .docx."))
@click.option("--tolerance", help=_("Within it a figure is only imprecise. By default 0.5%, and none for geometry."))
@click.option("--table", type=_PATH, metavar="FILE", help=_("The assignments of a folder's works, as for batch."))
@click.option("--save-claims", type=_PATH, metavar="FILE", help=_("Write the matched figures as YAML, to correct."))
@_json
@_language
@_templates
def audit(
    spec: Path, claims: Path | None, output: Path | None, tolerance: str | None, as_json: bool, **options: Any
) -> None:
    outcome = calcdoc.audit(spec, claims, output, tolerance=_share(tolerance) if tolerance else None, **options)
    from calcdoc.views import findings

    terminal.data(outcome.to_json()) if as_json else show(findings.any_audit(outcome))
    if not as_json:
        terminal.wrote(*filter(None, (output, options["save_claims"])))
    judged = getattr(outcome, "audit", outcome)
    sys.exit(not outcome.ok or (hasattr(judged, "ledger") and not judged.ledger.ok))


def _share(tolerance: str) -> float:
    try:
        share = read_in(tolerance, "").value
    except Unreadable as error:
        raise refuse("--tolerance", error.cause, _("Write it as 1% or 0.01.")) from None
    if share >= 0.1 and "%" not in tolerance:
        raise refuse("--tolerance", _("{0} may be a fraction or a percentage", tolerance), _("Write {0}%.", tolerance))
    return share


@app.command(help=_("Check a PDF, a ledger or a dossier: its formulas, pages, checksums and signatures."))
@click.argument("file", type=_PATH)
@click.option("--trust", type=_PATH, multiple=True, metavar="FILE", help=_("A certificate that you trust, PEM or DER."))
@_json
def verify(file: Path, trust: tuple[Path, ...], as_json: bool) -> None:
    outcome = calcdoc.verify(file, trust=trust)
    from calcdoc.views import findings

    terminal.data(outcome.to_json()) if as_json else show(findings.verification(outcome))
    sys.exit(not outcome.ok)


@app.command(help=_("Sign a PDF or a dossier. The key's password is asked for, or read from CALCDOC_KEY_PASSWORD."))
@click.argument("file", type=_PATH)
@click.option("--key", type=_PATH, required=True, metavar="FILE", help=_("Your key and certificate, as .p12 or .pfx."))
@_output(_("A signed copy; without it, the file itself is signed."))
def sign(file: Path, key: Path, output: Path | None) -> None:
    def ask() -> str:
        if "CALCDOC_KEY_PASSWORD" in os.environ:
            return os.environ["CALCDOC_KEY_PASSWORD"]
        return getpass(_("The key's password: ")) if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")

    terminal.wrote(calcdoc.sign(file, key, output, password=ask))


@app.command(help=_("Compare two specs, ledgers or PDF notes."))
@click.argument("before", type=_PATH)
@click.argument("after", type=_PATH)
@_json
def diff(before: Path, after: Path, as_json: bool) -> None:
    outcome = calcdoc.diff(before, after)
    from calcdoc.views import findings

    terminal.data(outcome.to_json()) if as_json else show(findings.difference(outcome))
    sys.exit(not outcome.ok)


@app.command(help=_("Write a dossier. It has notes, drawings, specs and ledgers, with checksums."))
@click.argument("specs", type=_PATH, nargs=-1, required=True, metavar="SPEC...")
@_output(_("A .zip file."), required=True)
@_language
@_templates
def pack(specs: tuple[Path, ...], output: Path, language: str | None, templates: Path | None) -> None:
    ledgers = calcdoc.pack(list(specs), output, language=language, templates=templates)
    terminal.wrote(output)
    failed = [folder for folder, ledger in ledgers.items() if not ledger.ok]
    if failed:
        print(_("Required checks fail in: {0}.", ", ".join(failed)))
    sys.exit(bool(failed))


@app.command(
    help=_("Write a note for each row of a table, and the answer key. TABLE is CSV or XLSX. Run it again to resume.")
)
@_spec
@click.argument("table", type=_PATH)
@_output(_("The folder for the notes and summary.xlsx."), required=True, metavar="DIR")
@click.option("--format", "notes", default="pdf", metavar="pdf|docx|html", help=_("Of the notes."))
@click.option("--no-notes", is_flag=True, help=_("Write only the summary."))
@click.option("--jobs", type=click.IntRange(1), metavar="N", help=_("Processes; by default one per core."))
@_language
@_templates
def batch(
    spec: Path,
    table: Path,
    output: Path,
    notes: str,
    no_notes: bool,
    jobs: int | None,
    language: str | None,
    templates: Path | None,
) -> None:
    chosen = None if no_notes else notes
    outcome = calcdoc.batch(spec, table, output, notes=chosen, language=language, templates=templates, jobs=jobs)
    terminal.wrote(outcome.summary)
    show(results.batch(outcome))
    sys.exit(not outcome.ok)


@app.command(help=_("Set a drive's sensible variants side by side."))
@_spec
@click.option(
    "--pick", type=click.IntRange(1), metavar="N", help=_("Print this variant's lines, not the lightest one's.")
)
@_json
def compare(spec: Path, pick: int | None, as_json: bool) -> None:
    outcome = calcdoc.compare(spec, pick=pick)
    terminal.data(outcome.to_json()) if as_json else show(results.comparison(outcome))
    sys.exit(not outcome.ok)


@app.command(help=_("Open calcdoc in the browser."))
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help=_("By default 8730, or any free one."))
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help=_("To serve a class, this machine's address."))
@click.option("--no-browser", is_flag=True, help=_("Only print the address."))
def serve(port: int | None, host: str, no_browser: bool) -> None:
    from calcdoc.web.server import serve as run

    run(host, port, not no_browser)


@app.command(help=_("Write the JSON Schema of specs, for an editor."))
@_output(_("A .json file; without it, standard output."))
def schema(output: Path | None) -> None:
    text = json.dumps(calcdoc.schema(), ensure_ascii=False, indent=1) + "\n"
    terminal.wrote(write_atomically(output_path(output, (".json",)), text.encode())) if output else terminal.data(text)


def main() -> None:
    progress.shown.set(True)
    gc.set_threshold(_RARE_COLLECTIONS)
    terminal.prepare()
    os.environ["LANGUAGE"] = languages.current()  # click words its own messages through gettext's default domain
    gettext.bindtextdomain(languages.DOMAIN, languages.LOCALES)
    gettext.textdomain(languages.DOMAIN)
    try:
        app(prog_name="calcdoc", max_content_width=120)
    except calcdoc.InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    finally:
        gc.freeze()  # or Python would sort through every object once more on its way out
