"""What a belt and a chain have in common: the load on the driving wheel, and how nearly the ratio is met."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.elements.transmission import Range
from calcdoc.engine import SHARE, Calc, Source, Trial, Value, quantity
from calcdoc.engine.entries import Word

COURSE_BOOK = Source("chernavsky")
LAYOUT_FIGURE = "elements.flexible.layout:layout"
LEAST_WRAP = 120  # degrees
_LISTED_TRIALS = 5


@dataclass(frozen=True)
class Load:
    P: Value
    T1: Value
    n1: Value
    u: Value | None  # None where both wheels are given
    shocks: str  # one of SHOCKS
    a: Value | None = None  # the centre distance to aim at
    a_min: Value | None = None
    ratio_at_most: bool = False
    # A drive checks its own ratio, and leaves the figures and the rims' details to its scheme and its drawings.
    in_drive: bool = False


def check_ratio(c: Calc, u: Value, load: Load) -> None:
    if load.u is not None and not load.in_drive:
        c = c.topic("flexible")
        u_error = c.step("u_error", abs(u - load.u) / load.u, "percent", digits=1)
        c.check("ratio", u_error <= quantity(4, "percent"), "advice", digits=1)


def check_wrap(c: Calc, alpha1: Value) -> None:
    c.topic("flexible").check("wrap", alpha1 >= quantity(LEAST_WRAP, "deg"), "advice", digits=1)


def adopt_efficiency(c: Calc, usual: Range) -> Value:
    return c.quiet().adopt("eta", usual.usual, source=usual.source, term="flexible.eta", limits=SHARE)


def last_trials(trials: Sequence[Trial[Any, Any]], best: Trial[Any, Any]) -> list[Trial[Any, Any]]:
    """The few that came before the one that is kept, and that one; none if it was the first."""
    until = trials.index(best) + 1
    return list(trials[max(0, until - _LISTED_TRIALS) : until]) if until > 1 else []


def verdict(c: Calc, trial: Trial[Any, Any], best: Trial[Any, Any]) -> Word:
    return c.word("flexible.taken" if trial is best else f"rejected_{trial.failed[0]}")
