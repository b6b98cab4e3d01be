import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcdoc.engine import Calc, Unsolvable, arcinv, arcsin, cbrt, empirical, inv, pi, quantity, sqrt
from calcdoc.engine.book import Book
from calcdoc.engine.tables import Axis, Grid, Row

MM = quantity(1, "mm")


def test_a_speed_counts_revolutions():
    torque = Calc().step("T", quantity(5.5, "kW") / (2 * pi * quantity(1450, "rpm")), "N*m")
    assert torque.value == pytest.approx(5500 * 60 / (2 * math.pi * 1450))


def test_an_empirical_formula_takes_each_operand_in_its_declared_unit():
    assert empirical(10 * cbrt(quantity(8000, "N*mm").taken_in("N*m")), "mm").to("cm") == pytest.approx(2)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [(MM / (MM - MM), ""), (sqrt(-MM * MM), "mm"), (MM + quantity(1, "N"), "mm"), (MM, "N"), (arcsin(2), "deg")],
)
def test_a_formula_without_a_value_names_its_step(formula, unit):
    with pytest.raises(Unsolvable, match=r"step fast\.bad2"):
        Calc().scope("fast").member(2).step("bad", formula, unit)


@given(st.floats(0.5, 85))
def test_the_involute_is_the_arc_that_a_string_unwinds_less_its_angle(degrees):
    # inv α is the integral of tan², here by Simpson's rule.
    step = math.radians(degrees) / 2000
    weights = [1, *([4, 2] * 1000)[:-1], 1]
    integral = step / 3 * sum(weight * math.tan(n * step) ** 2 for n, weight in enumerate(weights))
    involute = inv(quantity(degrees, "deg"))
    assert involute.to() == pytest.approx(integral, rel=1e-7)
    assert arcinv(involute).to("deg") == pytest.approx(degrees, rel=1e-8)


def test_a_pin_replaces_a_value_and_the_computed_one_is_kept():
    c = Calc(Book({"d": "3 cm"}))
    c.step("r", c.step("d", 25 * MM, "mm") / 2, "mm")
    ledger = c.close("test")
    assert (ledger["d"], ledger.results["d"].computed, ledger["r"]) == (30, 25, 15)


@pytest.mark.parametrize(
    ("value", "way", "size"), [(2.2, "up", 2.5), (2.5, "up", 2.5), (2.9, "down", 2.5), (2.75, "nearest", 3)]
)
def test_rounding_to_a_row(value, way, size):
    assert Calc().round("m", value * MM, Row((2, 2.5, 3), "mm"), way=way).value == size


def test_a_table_interpolates_and_never_guesses_beyond_its_ends():
    table = Grid("K", (Axis("V", "linear", (1, 5), below="warn"),), (1.0, 1.4))
    c = Calc()
    assert c.lookup("inside", table, 2).value == pytest.approx(1.1)
    c.lookup("below", table, 0.5)
    with pytest.raises(Unsolvable, match="outside"):
        c.lookup("above", table, 6)
    assert [entry.name for entry in c.close("test").cautions] == ["below"]


def test_only_a_required_check_fails_the_design():
    c = Calc()
    stress = c.step("sigma", quantity(110, "MPa"), "MPa")
    c.check("advised", stress <= quantity(0.1, "GPa"), "advice")
    assert c.close("test").ok
    c.check("required", stress <= quantity(100, "MPa"))
    ledger = c.close("test")
    assert not ledger.ok
    assert ledger.checks["required"].margin == pytest.approx(-0.1)


@pytest.mark.parametrize("angle", [quantity(30, "deg"), quantity(math.pi / 6, "rad")])
def test_an_angle_is_interpolated_in_any_unit(angle):
    table = Grid("C", (Axis("alpha", "linear", (10, 40), "deg"),), (1.0, 4.0))
    assert table.read(angle).value == pytest.approx(3)
