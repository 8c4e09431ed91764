"""Hiraoka, Mitani and Fukusumi (2003): forces in a fixed parabolic arch from movement of its supports."""

from . import end_forces
from .symbols import paper

__all__ = ["end_forces", "paper"]
