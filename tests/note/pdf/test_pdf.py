import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pikepdf
import pikepdf.pdfa
import pytest
from PIL import Image

import calcdoc
from calcdoc.runtime.resources import INPUTS
from tests.support.specs import circle, custom, problems_of, saved, synthesis

needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="reads the PDF with Poppler")
DOCUMENT = {"title": "Передача", "designation": "АБВГ.001 ПЗ", "author": "Студент", "date": "31.05.2026"}


@pytest.fixture(scope="module")
def note(tmp_path_factory):
    path = tmp_path_factory.mktemp("note") / "note.pdf"
    calcdoc.build(synthesis(10, 13, 2, document=DOCUMENT), path)
    return path


def pages_of(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_it_is_pdfa_with_its_spec_and_ledger(note):
    assert pikepdf.pdfa.validate_written(note, "3b").findings == []
    with pikepdf.open(note) as pdf:
        assert set(pdf.attachments) == {"spec.yaml", "ledger.json", "pages.json"}
        assert calcdoc.__version__ in pdf.open_metadata()["xmp:CreatorTool"]
        assert pdf.open_metadata()["xmp:CreateDate"].startswith("2026-05-31")


def test_it_is_pdfa_with_a_picture_too(tmp_path):
    Image.radial_gradient("L").save(tmp_path / "photo.png")
    spec = saved(custom({"a": "1 mm"}, {"picture": "photo.png", "description": "Стенд"}), tmp_path / "a.yaml")
    calcdoc.build(spec, tmp_path / "note.pdf")
    assert b"/Image" in (tmp_path / "note.pdf").read_bytes()
    assert pikepdf.pdfa.validate_written(tmp_path / "note.pdf", "3b").findings == []


def test_with_nothing_to_conclude_there_is_no_conclusion(tmp_path):
    calcdoc.build(circle(), tmp_path / "note.html")
    assert "Заключение" not in (tmp_path / "note.html").read_text("utf-8")


def test_a_note_rebuilt_from_itself_has_the_same_bytes(note, tmp_path):
    calcdoc.build(note, tmp_path / "again.pdf")
    assert (tmp_path / "again.pdf").read_bytes() == note.read_bytes()


def test_an_undated_spec_takes_the_date_from_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(365 * 86400 * 40))
    calcdoc.build(circle(), tmp_path / "note.pdf")
    with pikepdf.open(tmp_path / "note.pdf") as pdf:
        assert pdf.open_metadata()["xmp:CreateDate"].startswith("2009-12-22")


@needs_poppler
def test_the_contents_point_at_the_pages_and_each_page_has_its_title_block(note):
    pages = pages_of(note)
    entries = re.findall(r"(\d(?:\.\d)? [А-Я][^.]+?) ?\.{4,} ?(\d+)", pages[1])
    assert len(entries) > 15
    assert all(title in pages[int(number) - 1] for title, number in entries)
    assert all("АБВГ.001 ПЗ" in page for page in pages)
    assert "Студент" in pages[1]


@needs_poppler
def test_formulas_and_tables_are_searchable(note):
    text = " ".join(pages_of(note))
    assert "= 24,495 мм" in text
    assert "Число зубьев шестерни" in text


@needs_poppler
def test_a_failed_design_says_so_on_its_first_page_and_in_its_conclusion(tmp_path):
    calcdoc.build(custom({"a": "2 mm"}, {"name": "fits", "check": "a <= 1 mm"}), tmp_path / "note.pdf", language="en")
    first, *_, last = pages_of(tmp_path / "note.pdf")
    assert "not" in first.lower()
    assert "2 > 1" in last.partition("Conclusion")[2]


@needs_poppler
def test_nothing_crosses_the_margins(tmp_path):
    given = {f"long_name_{n}": {"value": f"{n}234.5678 mm", "description": "Ш" * 150} for n in range(1, 13)}
    squares = " + ".join(f"{name}^2" for name in given)
    steps = [
        {"heading": "Щ" * 140},
        {"text": "ж" * 400},
        {"name": "a", "formula": f"sqrt({squares})", "unit": "mm"},
        {"name": "b", "formula": f"({squares}) / ({squares})"},
        {"name": "c", "check": f"{squares} >= 1 mm^2", "unit": "mm^2"},
    ]
    calcdoc.build(custom(given, *steps, frame="none", document={"title": "Ю" * 200}), tmp_path / "note.pdf")
    subprocess.run(["pdftoppm", "-r", "50.8", "-gray", "-png", "note.pdf", "page"], cwd=tmp_path, check=True)
    for picture in sorted(tmp_path.glob("page*.png")):
        inked_mm = np.flatnonzero((np.asarray(Image.open(picture).convert("L")) < 200).any(axis=0)) / 2
        assert 24 <= inked_mm.min() < inked_mm.max() <= 201, picture.name


def test_a_template_cannot_reach_other_files(tmp_path):
    secret = tmp_path / "outside.png"
    Image.new("RGB", (8, 8)).save(secret)
    (templates := tmp_path / "own").mkdir()
    shutil.copy(secret, templates / "logo.png")
    counts = []
    for address in ("logo.png", secret.as_uri(), "../outside.png"):
        saved(f'<img src="{address}">', templates / "title_page.html.j2")
        calcdoc.build(circle(), tmp_path / "note.pdf", templates=templates)
        counts.append((tmp_path / "note.pdf").read_bytes().count(b"/Image"))
    assert counts[0] > counts[1] == counts[2]


def test_a_broken_template_is_named_with_its_line(tmp_path):
    template = saved("<p>\n{{ nothing.here }}", tmp_path / "title_page.html.j2")
    [problem] = problems_of(calcdoc.build, circle(), tmp_path / "note.html", templates=tmp_path)
    assert (problem.file, problem.line) == (str(template), 2)


@needs_poppler
def test_text_that_just_fills_a_line_before_a_symbol_does_not_break_early(tmp_path):
    calcdoc.build(INPUTS / "shaft.yaml", tmp_path / "shaft.pdf")
    text = subprocess.run(["pdftotext", tmp_path / "shaft.pdf", "-"], capture_output=True, encoding="utf-8").stdout
    assert "В обеих опорах" in text


def test_a_build_leaves_no_temporary_files(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    command = [sys.executable, "-m", "calcdoc", "build", saved(circle(), tmp_path / "a.yaml"), "-o", tmp_path / "a.pdf"]
    subprocess.run(command, check=True, env=os.environ | {"TMPDIR": str(scratch)})
    assert list(scratch.iterdir()) == []
