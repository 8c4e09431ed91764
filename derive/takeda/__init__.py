"""Takeda: the axis of a filled arch whose load has a curved top."""

from . import arch, equations, figures, models, tables
from .symbols import paper

__all__ = ["arch", "equations", "figures", "models", "paper", "tables"]
