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
    from .model import Model
    from .result import Result

__version__ = "0.1.0"
__all__ = [
    "ConvergenceError", "DeclarationError", "InputError", "InvalidWarning", "MissingExtraError", "Model",
    "RangeWarning", "Result", "SpringlineError", "SpringlineWarning", "TooLargeError", "load", "models", "set_threads",
]  # fmt: skip
# Loaded on first use, so that importing the package takes no time.
_LAZY = {"Model": "model", "Result": "result", "set_threads": "engine.threads"}
_SUBPACKAGES = ("datasets", "derive")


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
