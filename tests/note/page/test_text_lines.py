import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.note.page.text_lines import Look, needs_shaping, text_lines
from calcdoc.runtime.resources import TEMPLATES
from calcdoc.typeset.boxes import Typesetter
from calcdoc.typeset.fonts import STIX

SIZE = 5
WORDS = {
    "вал": "вал",
    "расчётно-графическая": "расчётно-графическая",
    "$σ_{H max}$": "σHmax",
    "$a_w$\u00a0=\u00a0125\u00a0мм,": "aw=125мм,",
    "$$5": "$5",
    "Ш" * 40: "Ш" * 40,
}


def runs_of(line):
    [(box, (x, _))] = line.parts
    return [(text, x + left, x + left + face.width(text.rstrip()) * size) for text, left, _, size, face in box.runs]


def texts_of(text, right):
    lines = text_lines(text, Look(SIZE, 6, right=right), Typesetter())
    return ["".join(run[0] for run in runs_of(line)).strip() for line in lines]


@given(
    st.lists(st.sampled_from(list(WORDS)), max_size=30),
    st.sampled_from(["left", "centre", "justify"]),
    st.floats(40, 175),
)
def test_every_letter_is_set_once_in_order_and_inside_the_measure(words, align, right):
    lines = text_lines(" \n".join(words), Look(SIZE, 6, align=align, indent=12.5, left=5, right=right), Typesetter())
    runs = [run for line in lines for run in runs_of(line)]
    assert "".join(run[0] for run in runs).replace(" ", "") == "".join(map(WORDS.get, words))
    assert all(start >= 5 - 1e-9 and end <= right + 1e-9 for text, start, end in runs if text.strip())


def test_justified_lines_but_the_last_end_at_the_right_edge():
    *full, last = text_lines("вал и колесо " * 19, Look(SIZE, 6, align="justify", indent=12.5), Typesetter())
    assert [runs_of(line)[-1][2] for line in full] == pytest.approx([175] * len(full))
    assert [runs_of(line)[0][1] for line in (*full[:2], last)] == [12.5, 0, 0]
    assert runs_of(last)[-1][2] < 170


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("длина 125\u00a0мм", ["длина", "125 мм"]),
        ("работа расчётно-графическая", ["работа расчётно-", "графическая"]),
        ("согласно 16532-70", ["согласно", "16532-70"]),
        ("URL: example.org/shafts", ["URL: example.org/", "shafts"]),
        ("скорость в м/с", ["скорость в", "м/с"]),
    ],
)
def test_where_a_line_ends_when_the_last_letter_does_not_fit(text, lines):
    assert texts_of(text, STIX.width(text[:-1]) * SIZE) == lines


@pytest.mark.parametrize("letter", ["歯", "ש", "ع", "\u0301", "\u00ad"])
def test_letters_that_only_pango_can_set(letter):
    assert needs_shaping({"а", letter}, STIX)
    assert not needs_shaping(set("Расчёт әқң σ ≤ 5\u00a0°\n"), STIX)


def test_the_shipped_wording_needs_no_shaping():
    files = [*TEMPLATES.glob("wording/*.yaml"), *TEMPLATES.glob("sources/*.yaml")]
    assert files
    assert [file.name for file in files if needs_shaping(set(file.read_text("utf-8")), STIX)] == []
