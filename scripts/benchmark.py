"""Measures calcdoc's speed as whole processes, each against a baseline taken in the same run. Linux and macOS.

Prints the table of docs/speed.md. With --quick it leaves out the class of 126 notes, which takes minutes.
"""

import compileall
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parent.parent
INPUTS = ROOT / "inputs"
SYNTHESIS, REDUCER = INPUTS / "spur-synthesis.yaml", INPUTS / "coaxial-reducer.yaml"
ASSIGNMENTS = INPUTS / "spur-synthesis-assignments.csv"
ROUNDS = 5
SERIES = {"stages": 1, "u_min": 1.8, "u_max": 8, "step": "6%", "z_min": 13, "z_max": 130, "selection": "optimal"}
SEARCHES: dict[str, tuple[str, dict[str, Any], float]] = {
    "teeth, scheme 2": ("planetary-kinematics", {"scheme": 2, "u": 11, "planets": 3, "n_in": "935 rpm"}, 1),
    "teeth, scheme 3": ("planetary-kinematics", {"scheme": 3, "u": 100, "planets": 3, "n_in": "1440 rpm"}, 1),
    "teeth, scheme 4": ("planetary-kinematics", {"scheme": 4, "u": 300, "planets": 1, "n_in": "1500 rpm"}, 1),
    "series, one stage": ("ratio-series", SERIES, 5),
    "series, two stages": ("ratio-series", SERIES | {"stages": 2, "split": "equal", "u_min": 4, "u_max": 50}, 5),
    "series, three stages": (
        "ratio-series",
        SERIES | {"stages": 3, "split": "linear", "u_min": 1.06, "u_max": 90, "u_last": 3.2},
        5,
    ),
}

Command = Sequence[object]
Row = tuple[str, float, float, str]  # what, the figure, its target, and their unit


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the largest process


def calcdoc(*arguments: object) -> Command:
    return [sys.executable, "-m", "calcdoc", *arguments]


def run(command: Command) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{command} ended with status {process.returncode}.")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def medians(*commands: Command, rounds: int = ROUNDS) -> list[Cost]:
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    turns = [[run(command) for command in commands] for _ in range(rounds)]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*turns, strict=True)
    ]


def spec_file(name: str, **spec: Any) -> Path:
    path = Path(f"{name}.yaml")
    path.write_text(yaml.safe_dump(spec, allow_unicode=True), "utf-8")
    return path


def single_notes() -> Iterator[Row]:
    pint, synthesis, reducer, drive, sheet = medians(
        [sys.executable, "-c", "import pint; pint.UnitRegistry()"],
        calcdoc("calc", SYNTHESIS),
        calcdoc("calc", REDUCER),
        calcdoc("calc", INPUTS / "drive.yaml"),
        calcdoc("draw", SYNTHESIS, "--sheet", 1, "-o", "sheet.pdf"),
        rounds=3 * ROUNDS,  # they are short, so one slow spell weighs more
    )
    yield f"synthesis `calc` / pint's start ({pint.seconds:.2f} s)", synthesis.seconds / pint.seconds, 0.6, "×"
    yield "reducer `calc`, beyond synthesis", reducer.seconds - synthesis.seconds, 0.5, "s"
    yield "drive `calc`, beyond synthesis", drive.seconds - synthesis.seconds, 1, "s"
    yield "the A1 sheet, beyond `calc`", sheet.seconds - synthesis.seconds, 1, "s"
    line, synthesis, reducer, drive = medians(
        [sys.executable, "-c", "import weasyprint; weasyprint.HTML(string='<p>A line').write_pdf('line.pdf')"],
        calcdoc("build", SYNTHESIS),
        calcdoc("build", REDUCER),
        calcdoc("build", INPUTS / "drive.yaml"),
    )
    yield f"synthesis note / one-line PDF ({line.seconds:.2f} s)", synthesis.seconds / line.seconds, 1.7, "×"
    yield "synthesis note, memory", synthesis.megabytes, 300, "MB"
    yield "reducer note / one-line PDF", reducer.seconds / line.seconds, 3.5, "×"
    yield "reducer note, memory", reducer.megabytes, 500, "MB"
    yield "drive note / one-line PDF", drive.seconds / line.seconds, 5, "×"
    yield "drive note, memory", drive.megabytes, 300, "MB"


def searches() -> Iterator[Row]:
    for name, (method, given, target) in SEARCHES.items():
        [cost] = medians(calcdoc("calc", spec_file("search", method=method, given=given)))
        yield f"search: {name}", cost.seconds, target, "s"


def custom_notes() -> Iterator[Row]:
    def chain(count: int) -> Command:
        steps = [{"name": f"x{n + 1}", "formula": f"sqrt(x{n}^2 + h^2)", "unit": "mm"} for n in range(count)]
        given = {"x0": "10 mm", "h": "3 mm"}
        return calcdoc("build", spec_file(f"chain{count}", method="custom", given=given, steps=steps))

    short, long = medians(chain(200), chain(2000), rounds=1)
    yield "custom note, 2000 steps / 200 steps", long.seconds / short.seconds, 12, "×"


def whole_class() -> Iterator[Row]:
    lines = ASSIGNMENTS.read_text("utf-8-sig").splitlines()
    spec = yaml.safe_load(SYNTHESIS.read_text("utf-8"))

    def one_by_one(rows: list[str]) -> Iterator[float]:
        for _, z1, z2, m in csv.reader(rows, delimiter=";"):
            given = {"z1": z1, "z2": z2, "m": f"{m} mm"}
            yield run(calcdoc("build", spec_file("row", **spec | {"given": given}))).seconds

    # Half before the batch and half after it, so that a drift in the machine's speed falls on both sides.
    apart = sum(one_by_one(lines[1::2]))
    whole = run(calcdoc("batch", SYNTHESIS, ASSIGNMENTS, "-o", "class"))
    apart += sum(one_by_one(lines[2::2]))
    Path("few.csv").write_text("\n".join(lines[:21]), "utf-8")
    few = run(calcdoc("batch", SYNTHESIS, "few.csv", "-o", "few"))
    yield f"batch of 126 / 126 builds ({apart:.0f} s)", whole.seconds / apart, 0.2, "×"
    yield f"batch memory, 126 rows / 20 rows ({few.megabytes:.0f} MB)", whole.megabytes / few.megabytes, 1.2, "×"


def main() -> None:
    compileall.compile_dir(ROOT / "calcdoc", quiet=1)  # as an installed package is
    parts = [single_notes, searches, custom_notes] + [whole_class] * ("--quick" not in sys.argv)
    print("| what | measured | target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for what, figure, target, unit in (row for part in parts for row in part()):
            shown = f"{figure:.0f}" if unit == "MB" else f"{figure:.2f}"
            print(f"| {what} | {shown} {unit}{' (missed)' * (figure > target)} | {target:g} {unit} |", flush=True)
        os.chdir(ROOT)


if __name__ == "__main__":
    main()
