"""Expected values are worked by hand from each spec."""

import math
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import calcdoc
from calcdoc.methods import method_names
from tests.support.specs import saved

EXAMPLES = Path(__file__).parents[3] / "inputs" / "own"


def spec(given, *steps, **more):
    return {"method": "custom", "given": given, "steps": list(steps), **more}


def page(source, folder):
    calcdoc.build(source, folder / "note.html")
    return (folder / "note.html").read_text("utf-8").replace("\u00a0", " ")


CASES = [{"if": "d <= 30 mm", "formula": "1"}, {"if": "30 mm < d <= 5 cm and d > 0", "formula": "2"}, {"formula": "3"}]


@pytest.mark.parametrize(("d", "k"), [(30, 1), (31, 2), (50, 2), (51, 3)])
def test_the_first_case_that_holds_is_taken_and_shown(tmp_path, d, k):
    own = spec({"d": f"{d} mm"}, {"name": "k", "cases": CASES})
    assert calcdoc.calc(own)["k"] == k
    assert "так как" in page(own, tmp_path)


@pytest.mark.parametrize(("way", "found"), [("linear", 16), ("step", 10), ("up", 20), ("nearest", 20)])
def test_a_table_is_read_by_step_or_between_its_rows(tmp_path, way, found):
    (tmp_path / "t.csv").write_text(
        "d, cm;other;k, MPa\n1;0;10\n2;0;20\n3;0;50\n".replace(";", "\t" if way == "up" else ";")
    )
    for table in ({"table": [["20 mm", "20 MPa"], ["10 mm", 10], [30, 50]]}, {"table": "t.csv", "column": "k"}):
        steps = [{"name": name, "lookup": at, "way": way, **table} for name, at in (("k", "d"), ("on_row", "20 mm"))]
        ledger = calcdoc.calc(saved(spec({"d": "16 mm"}, *steps), tmp_path / "s.yaml"))
        assert (ledger["k"], ledger["on_row"]) == pytest.approx((found, 20))


def test_standard_tables_and_words():
    steps = [
        {"name": "b", "lookup": "d", "table": "keys.b"},
        {"name": "D", "lookup": "bearing", "table": "bearings.ball", "column": "D"},
        {"name": "E", "lookup": "metal", "table": {"сталь": "210 GPa", "чугун": "100 GPa"}},
        {"name": "k", "cases": [{"if": "metal == сталь", "formula": "1"}, {"formula": "2"}]},
    ]
    ledger = calcdoc.calc(spec({"d": "40 mm", "bearing": 208, "metal": "Чугун"}, *steps))
    assert [ledger[name] for name in "bDEk"] == [12, 80, 100_000, 2]


@given(st.floats(2, 900))
def test_a_root_is_the_closed_form(area):
    step = {"name": "a", "solve": "a^2 - A == 0", "between": ["0 mm", "3 cm"], "unit": "mm"}
    assert calcdoc.calc(spec({"A": f"{area} mm^2"}, step))["a"] == pytest.approx(math.sqrt(area))


def test_lists():
    steps = {"M": "F * a", "total": "sum(M) + F[1] * min(a)", "most": "max(M)", "cut": "sum(max(a - 2 m; 0 m))"}
    own = spec({"F": ["1 N", "2 N"], "a": ["1 m", "3 m"]}, *({"name": n, "formula": f} for n, f in steps.items()))
    assert [calcdoc.calc(own)[name] for name in ("M.2", "total", "most", "cut")] == pytest.approx([6, 8, 6, 1000])


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ({"solve": "x^2 == 4", "between": [-3, 3]}, "several roots"),
        ({"solve": "1 / (x - 0.123) == 0", "between": [-3, 3]}, "do not cross"),
        ({"cases": [{"if": "d < 0", "formula": "1"}]}, "none of its conditions"),
        ({"lookup": "d", "table": [[1, 1], [2, 2]]}, "outside"),
        ({"lookup": "d", "table": "../t.csv"}, "outside the spec's folder"),
        ({"formula": "sum(F * G)"}, "differ in length"),
        ({"use": "spur-synthesis", "given": {"z1": "d"}}, "x.given.z2"),
    ],
)
def test_what_has_no_one_answer_is_refused(tmp_path, step, cause):
    with pytest.raises(calcdoc.InputError, match=cause):
        calcdoc.calc(saved(spec({"d": 12, "F": [1, 2], "G": [1]}, {"name": "x", **step}), tmp_path / "s.yaml"))


@pytest.mark.parametrize("method", [name for name in method_names() if name != "custom"])
def test_a_method_gives_the_same_as_a_section(tmp_path, method):
    starter = yaml.safe_load(calcdoc.new(method))
    own = spec({}, {"name": "part", "use": method, **{k: starter[k] for k in ("given", "choose") if starter.get(k)}})
    inner = calcdoc.build(own, tmp_path / "note.html", detail="normal")
    numbers = {name: value for name, value in calcdoc.calc(starter).values.items() if not isinstance(value, str)}
    assert {name: inner[f"part.{name}"] for name in numbers} == pytest.approx(numbers)


def test_all_that_a_spec_reads_is_stored_with_its_note(tmp_path):
    (folder := tmp_path / "own").mkdir()
    Image.new("RGBA", (300, 200), "red").save(folder / "scheme.png")
    saved([{"name": "σ_р", "formula": "Fр / A", "unit": "MPa", "source": "Handbook"}], folder / "more.yaml")
    text = {"text": "Fig. {{ scheme.ref }}, {{ σ_р.ref }}, {{ σ_р.source }}: {{ σ_р.value }} <b>"}
    picture = {"name": "scheme", "picture": "scheme.png", "description": "Scheme"}
    own = saved(spec({"Fр": "1 kN", "A": "10 mm^2"}, text, picture, {"include": "more.yaml"}), folder / "s.yaml")
    for ending in ("pdf", "docx"):
        calcdoc.build(own, tmp_path / f"note.{ending}")
    assert calcdoc.audit(own, {"σ_р": "110 MPa"}).mistakes == ["σ_р"]
    saved([{"include": "more.yaml"}], folder / "more.yaml")
    with pytest.raises(calcdoc.InputError, match="includes itself"):
        calcdoc.calc(own)
    assert calcdoc.verify(tmp_path / "note.pdf").verdict == "same"
    assert "Fig. 1, (1), [1]: 100 МПа &lt;b&gt;" in page(tmp_path / "note.pdf", tmp_path)


def test_cyrillic_names_can_be_pinned_and_varied(tmp_path):
    own = spec({"σ_доп": "100 MPa"}, {"name": "τ_доп", "formula": "0.6 * σ_доп"})
    assert calcdoc.calc(own | {"choose": {"τ_доп": "50 MPa"}})["τ_доп"] == 50
    (tmp_path / "t.csv").write_text("variant,σ_доп\n1,200 MPa\n", "utf-8")
    calcdoc.batch(saved(own, tmp_path / "s.yaml"), tmp_path / "t.csv", tmp_path / "out", jobs=1)
    assert calcdoc.calc(next((tmp_path / "out").rglob("*.pdf")))["τ_доп"] == 120


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("bolted-joint", "σ", 2.2 * 1.2 * 300**2 / 12 / (16 - 1.0825 * 2) ** 2),
        ("beam", "M", (8 * 2.2 + 12 * 1.5 + 5 * 0.6) / 3 * 1500 - 8 * 700),
        ("spring", "τ", 8 * (27 / 24 + 0.615 / 7) * 600 * 35 / (math.pi * 125)),
    ],
)
def test_the_examples(tmp_path, name, value, expected):
    ledger = calcdoc.build(EXAMPLES / f"{name}.yaml", tmp_path / "note.pdf")
    assert (ledger.ok, ledger[value]) == (True, pytest.approx(expected))
    assert calcdoc.verify(tmp_path / "note.pdf").verdict == "same"


def test_steps_without_a_lead_read_as_sentences(tmp_path):
    steps = [
        {"name": "d", "round": "x", "to": "2 mm", "description": "диаметр"},
        {"name": "k", "lookup": "d", "table": [["10 mm", 1], ["30 mm", 2]], "description": "фактор"},
        {"name": "curve", "plot": "k", "over": "x", "between": ["12 mm", "28 mm"], "description": "рост фактора"},
    ]
    html = page(spec({"x": "19.5 mm"}, *steps), tmp_path)
    assert "Диаметр:" in html and "::" not in html.partition("<main")[2]
    assert "Фактор при" in html
    assert "Рисунок 1 – Рост фактора" in html


@pytest.mark.parametrize(("name", "symbol"), [("Мк", "M_к"), ("М_кр", "M_кр"), ("Fр", "F_р"), ("Вес", "")])
def test_a_cyrillic_index_stays_cyrillic(name, symbol):
    ledger = calcdoc.calc(spec({"x": 1}, {"name": name, "formula": "2 * x"}))
    assert list(ledger.results.values())[-1].label.symbol == symbol


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("τ по длине", "τ по длине"), ("d по длине", "d по длине"), ("в опоре", "В опоре"), ("a curve", "A curve")],
)
def test_a_caption_gets_its_capital_unless_it_opens_with_a_symbol(tmp_path, typed, printed):
    curve = {"name": "curve", "plot": "y", "over": "x", "between": [1, 2], "description": typed}
    assert f"Рисунок 1 – {printed}" in page(spec({"x": 1}, {"name": "y", "formula": "2 * x"}, curve), tmp_path)
