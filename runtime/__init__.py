"""Re-derived, checked and compiled formulas for arches and curved girder bridges.

Every model is an attribute of this package, such as `arch_end_forces`; `models()` lists them, and `help()` on one
gives its inputs, outputs and source. Call it with keywords, or use its `sweep`, `summarize`, `jacobian` and `solve`.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from .errors import (
    ConvergenceError,
    DeclarationError,
    InputError,
    InvalidWarning,
    MissingExtraError,
    RangeWarning,
    SpringlineError,
    SpringlineWarning,
    TooLargeError,
)
from .library import find_model, load, models, shipped_records

if TYPE_CHECKING:
    from .engine.threads import set_threads
    from .generated.signatures import *  # noqa: F403
    from .jacobian import Jacobian
    from .model import Model
    from .result import Result
    from .solve import Solution
    from .summary import Summary

__version__ = "0.1.0"
__all__ = [
    "ConvergenceError", "DeclarationError", "InputError", "InvalidWarning", "Jacobian", "MissingExtraError", "Model",
    "RangeWarning", "Result", "Solution", "SpringlineError", "SpringlineWarning", "Summary", "TooLargeError", "load",
    "models", "set_threads",
]  # fmt: skip
# Loaded on first use, so that importing the package takes no time.
_LAZY = {
    "Jacobian": "jacobian",
    "Model": "model",
    "Result": "result",
    "Solution": "solve",
    "Summary": "summary",
    "set_threads": "engine.threads",
}
_SUBPACKAGES = ("datasets", "derive", "stores")


def __getattr__(name: str) -> Any:
    if name in _SUBPACKAGES:
        return importlib.import_module(f"{__name__}.{name}")
    if name in _LAZY:
        return getattr(importlib.import_module(f"{__name__}.{_LAZY[name]}"), name)
    if name in shipped_records():
        return globals().setdefault(name, find_model(name))
    raise AttributeError(
        f"module {__name__!r} has no attribute {name!r}; its models are {', '.join(shipped_records())}"
    )


def __dir__() -> list[str]:
    return sorted([*__all__, *_SUBPACKAGES, *shipped_records(), "__version__"])
