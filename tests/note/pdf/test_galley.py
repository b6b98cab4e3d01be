"""Pages whose lines calcdoc sets, against those whose lines a user's style sheet leaves to WeasyPrint."""

import re
import subprocess
import sys

import pikepdf
import pypdfium2
import pytest

import calcdoc
from calcdoc.note.pdf.browser_layout import find_browser
from calcdoc.runtime.resources import INPUTS
from tests.support.specs import circle, custom, saved, synthesis

PRINTERS = ["", pytest.param(find_browser(), marks=pytest.mark.skipif(not find_browser(), reason="needs Chromium"))]


def texts_of(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def bookmarks(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [(mark.level, mark.get_title(), mark.get_dest().get_index()) for mark in pdf.get_toc()]


def long_table():
    return custom(
        {f"size_{n}": {"value": f"{n} mm", "description": f"строка {n};"} for n in range(70)}, {"text": "Всё."}
    )


def test_both_ways_put_the_sections_on_the_same_pages(tmp_path):
    saved("/* changes nothing */", tmp_path / "custom.css")
    calcdoc.build(synthesis(), own := tmp_path / "own.pdf")
    calcdoc.build(synthesis(), flowing := tmp_path / "flowing.pdf", templates=tmp_path)
    assert own.read_bytes() != flowing.read_bytes()
    assert len(bookmarks(own)) > 15
    for (*title, page), (*same_title, other_page) in zip(bookmarks(own), bookmarks(flowing), strict=True):
        assert (title, page) == (same_title, pytest.approx(other_page, abs=1))


def test_a_style_sheet_reaches_the_text(tmp_path):
    saved("p { text-transform: uppercase }", tmp_path / "custom.css")
    calcdoc.build(circle(), tmp_path / "note.pdf", templates=tmp_path)
    assert "ИСХОДНЫЕ ДАННЫЕ ПРИВЕДЕНЫ" in texts_of(tmp_path / "note.pdf")[2]


def test_a_formula_is_copied_between_its_sentences(tmp_path):
    steps = {"text": "Сначала."}, {"name": "b", "formula": "2 * a", "unit": "mm"}, {"text": "Потом."}
    calcdoc.build(custom({"a": "7 mm"}, *steps), tmp_path / "note.pdf")
    assert re.search(r"Сначала\..*= 14 мм.*Потом\.", texts_of(tmp_path / "note.pdf")[2])


@pytest.mark.parametrize("browser", PRINTERS)
def test_a_split_table_repeats_its_head_and_loses_no_row(tmp_path, monkeypatch, browser):
    monkeypatch.setenv("CALCDOC_BROWSER", browser or "")
    calcdoc.build(long_table(), tmp_path / "note.pdf")
    first, *others = pages = [page for page in texts_of(tmp_path / "note.pdf") if "Строка" in page]
    assert re.findall(r"Строка (\d+);", " ".join(pages)) == list(map(str, range(70)))
    assert [page.count("Наименование параметра") for page in pages] == [1, 1, 1]
    assert "Продолжение" not in first
    assert all(page.startswith("Продолжение таблицы 1 Наименование") for page in others)


@pytest.mark.parametrize("browser", PRINTERS)
def test_contents_of_several_pages_link_to_their_sections(tmp_path, monkeypatch, browser):
    monkeypatch.setenv("CALCDOC_BROWSER", browser or "")
    steps = [step for n in range(60) for step in ({"heading": f"Раздел {n}!"}, {"text": "Текст."})]
    calcdoc.build(custom({"a": "1 mm"}, *steps), note := tmp_path / "note.pdf")
    pages = texts_of(note)
    with pikepdf.open(note) as pdf:
        linked = [pikepdf.Page(link.Dest[0]).index for page in pdf.pages for link in page.get("/Annots", ())]
    assert linked == [page for _, _, page in bookmarks(note)]
    assert all(f"Раздел {n}! Текст." in pages[linked[n + 1]] for n in range(60))


def test_pages_remembered_from_another_note_give_the_same_file(tmp_path):
    calcdoc.build(circle(document={"author": "Первый"}), tmp_path / "first.pdf")
    spec = saved(circle(document={"author": "Второй"}), tmp_path / "second.yaml")
    calcdoc.build(spec, tmp_path / "after.pdf")
    subprocess.run([sys.executable, "-m", "calcdoc", "build", spec, "-o", tmp_path / "alone.pdf"], check=True)
    assert (tmp_path / "after.pdf").read_bytes() == (tmp_path / "alone.pdf").read_bytes()
    assert "Второй" in texts_of(tmp_path / "after.pdf")[0]


@pytest.mark.parametrize("style", [None, "/* changes nothing */"])
def test_many_figures_keep_their_order_and_stay_inside_the_frame(tmp_path, style):
    templates = saved(style, tmp_path / "custom.css").parent if style else None
    calcdoc.build(INPUTS / "ratio-series.yaml", note := tmp_path / "note.pdf", templates=templates)
    assert re.findall(r"Рисунок (\d+) –", " ".join(texts_of(note))) == [str(n) for n in range(1, 11)]
    with pypdfium2.PdfDocument(note) as pdf:
        for page in pdf:  # between the frame at 5 mm and a table's continuation at 14 mm
            assert page.render(scale=25.4 / 72, grayscale=True).to_numpy()[8:13, 25:200].min() > 200
