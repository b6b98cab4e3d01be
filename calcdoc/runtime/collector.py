"""Python's collector of cycles, held off where it would find nothing."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Imports and layout make many objects and free few."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def age_all() -> None:
    """What imports made is there to stay, so the next young collection need not sort through it."""
    if not gc.get_freeze_count():  # a host program's frozen objects stay frozen
        gc.freeze()
        gc.unfreeze()
