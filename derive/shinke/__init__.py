"""Shinke (1978): the in-plane strength of steel arches, and the nonlinear analysis behind it."""

from . import analyses, claims, element, figures, findings, section, statics, strength
from .symbols import paper

__all__ = ["analyses", "claims", "element", "figures", "findings", "paper", "section", "statics", "strength"]
