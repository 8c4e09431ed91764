"""Okamoto's trussed arch: a tied arch with inclined hangers, solved by the force method."""

from . import conclusions, figures, kernels, method_claims, models, printed_claims, printed_model  # noqa: F401
from .symbols import paper

__all__ = ["paper"]
