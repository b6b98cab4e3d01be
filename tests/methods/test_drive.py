import math
import re
from itertools import groupby, pairwise

import openpyxl
import pikepdf
import pytest
import yaml

import calcdoc
from calcdoc import standards
from calcdoc.methods import starters
from tests.support.specs import saved


def starter(name="drive"):
    return yaml.safe_load(calcdoc.new(name))


@pytest.mark.parametrize("name", starters("drive"))
def test_a_starter_is_sound_and_its_motor_carries_the_load(name):
    ledger = calcdoc.calc(starter(name))
    assert ledger.ok and not ledger.failed("advice")
    assert ledger["P_req"] == pytest.approx(ledger["P_out"] / ledger["eta"])
    assert standards.catalogue("motors.air")[ledger["motor"]]["P"] * 1.05 >= ledger["P_req"]


def test_the_usual_note_has_45_pages_at_most_and_can_be_recomputed(tmp_path):
    pages = {}
    for detail in ("brief", None):
        calcdoc.build(starter(), tmp_path / "note.pdf", detail=detail)
        with pikepdf.open(tmp_path / "note.pdf") as pdf:
            pages[detail] = len(pdf.pages)
    assert 2 * pages["brief"] < pages[None] <= 45
    assert calcdoc.audit(tmp_path / "note.pdf").ok


def test_the_schemes_keys_keep_their_words_and_the_conclusion_lists_its_sources_in_order(tmp_path):
    calcdoc.build(starter(), tmp_path / "note.html")
    html = (tmp_path / "note.html").read_text("utf-8")
    assert "1\u00a0–\u00a0клиноремённая" in html
    listed = re.search("Справочные данные (.*?) взяты", html)[1]
    numbers = [int(number) for number in re.findall(r"\[(\d+)", listed)]
    assert len(numbers) > 2 and numbers == sorted(numbers)


def test_a_variants_lines_give_that_variant():
    spec = starter("drive/helical-chain")
    sound = [variant for variant in calcdoc.compare(spec).variants if variant.ratios]
    assert len({variant.motor for variant in sound}) > 1
    for variant in sound[-2:]:
        ledger = calcdoc.calc(spec | {"given": spec["given"] | yaml.safe_load(variant.lines)})
        assert (ledger["motor"], ledger["mass"]) == (variant.motor, pytest.approx(variant.mass))


def test_a_table_of_assignments_gives_the_key(tmp_path):
    (tmp_path / "t.csv").write_text("вариант;F, кН;v, м/с;D, мм\n1;3;1,2;300\n2;5,5;0,8;250\n", "utf-8")
    calcdoc.batch(saved(starter(), tmp_path / "s.yaml"), tmp_path / "t.csv", tmp_path / "out", notes=None, jobs=1)
    cells = [
        cell
        for sheet in openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx")
        for row in sheet.values
        for cell in row
    ]
    for n_out in (60_000 * 1.2 / (math.pi * 300), 60_000 * 0.8 / (math.pi * 250)):
        assert pytest.approx(n_out, abs=0.01) in [cell for cell in cells if isinstance(cell, float)]


def test_the_motors_keep_their_laws():
    rows = sorted(standards.catalogue("motors.air").values(), key=lambda row: (row["n_sync"], row["P"]))
    for _speed, alike in groupby(rows, lambda row: row["n_sync"]):
        for weaker, stronger in pairwise(alike):
            assert weaker["d"] <= stronger["d"] and weaker["l"] <= stronger["l"]
            assert 0.89 * weaker["n_sync"] < stronger["n"] < stronger["n_sync"]
            assert stronger["n"] > 0.975 * weaker["n"]
