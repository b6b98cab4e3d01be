import pytest

import calcdoc


@pytest.mark.parametrize(
    ("basis", "row", "way", "size"),
    [
        ("63.5 mm", "R40", "up", 67),
        ("63.5 mm", "R40", "nearest", 63),
        ("63.5 mm", "R10", "down", 63),
        ("9.8 mm", "R20", "nearest", 10),
        ("4.65 mm", "R20", "up", 5),
        ("0.3 mm", "R10", "up", 0.315),
        ("112 mm", "R20", "up", 112),
        ("38000 N", "R5", "nearest", 40000),
    ],
)
def test_preferred_numbers_repeat_in_every_decade(basis, row, way, size):
    step = {"name": "y", "round": "x", "to": f"preferred.{row}", "way": way}
    assert calcdoc.calc({"method": "custom", "given": {"x": basis}, "steps": [step]})["y"] == size
