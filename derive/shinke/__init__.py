"""Shinke (1978): the in-plane strength of steel arches, and the nonlinear analysis behind it."""

from . import analyses, claims, element, section, statics
from .symbols import paper

__all__ = ["analyses", "claims", "element", "paper", "section", "statics"]
