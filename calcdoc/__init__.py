"""A calculator for gear drives that writes the explanatory note.

The names in __all__ are the public interface. Everything in the subpackages may change.
"""

from calcdoc.runtime.collector import age_all as _age_all
from calcdoc.runtime.collector import collector_paused as _collector_paused
from calcdoc.runtime.version import __version__

with _collector_paused():
    from calcdoc.engine.errors import InputError
    from calcdoc.engine.ledger import Ledger
    from calcdoc.jobs.archiving import diff, pack, sign, verify
    from calcdoc.jobs.auditing import audit, claims_form
    from calcdoc.jobs.batching import batch
    from calcdoc.jobs.catalogue import methods, new
    from calcdoc.jobs.comparing import compare
    from calcdoc.jobs.drawings import draw
    from calcdoc.jobs.notes import build, calc
    from calcdoc.jobs.schemas import schema

    _age_all()

__all__ = [
    "InputError", "Ledger", "__version__", "audit", "batch", "build", "calc", "claims_form", "compare", "diff", "draw",
    "methods", "new", "pack", "schema", "sign", "verify",
]  # fmt: skip
