from hypothesis import given
from hypothesis import strategies as st

from calcdoc.drawing.model import Drawing
from calcdoc.note.document.blocks import Picture
from calcdoc.note.page.pieces import Illustration, Piece, floated
from calcdoc.note.page.strips import Strip


def text(height):
    return Piece(Strip(height, []))


def row(height):
    return Piece(Strip(height, []), head=Strip(8, []))


def figure(height):
    return Illustration(Picture("", Drawing(), 100, height), text(0))


def order_of(items, page=100):
    places = {id(item): place for place, item in enumerate(items)}
    return [places[id(item)] for item in floated(items, page)]


def test_a_figure_that_fits_follows_its_mention():
    assert order_of([text(30), figure(66), text(10)]) == [0, 1, 2]  # 30 + 4 + 66 fills the page


def test_one_that_does_not_opens_the_next_page():
    assert order_of([text(30), figure(67), text(30), text(30), text(30)]) == [0, 2, 3, 1, 4]


def test_text_does_not_run_ahead_of_a_queue_to_fill_a_small_gap():
    assert order_of([text(70), figure(40), text(5), figure(40), text(5)]) == [0, 2, 1, 3, 4]


def test_it_waits_for_the_end_of_a_table():
    assert order_of([text(30), figure(67), text(30), row(30), row(20), text(10)]) == [0, 2, 3, 4, 1, 5]


@given(st.lists(st.tuples(st.sampled_from([text, row, figure]), st.floats(1, 99)), max_size=40))
def test_nothing_is_lost_and_a_figure_only_moves_on(kinds):
    items = [kind(height) for kind, height in kinds]
    order = order_of(items)
    assert sorted(order) == list(range(len(items)))
    for place, index in enumerate(order):
        overtaken = [items[earlier] for earlier in order[place:] if earlier < index]
        assert not overtaken if isinstance(items[index], Illustration) else all(i.kind != "piece" for i in overtaken)
