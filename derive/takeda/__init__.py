"""Takeda: the axis of a filled arch whose load has a curved top."""

from . import models
from .symbols import paper

__all__ = ["models", "paper"]
