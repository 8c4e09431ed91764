"""Hiraoka, Mitani and Fukusumi (2003): forces in a fixed parabolic arch from movement of its supports."""

from . import any_arch, conclusions, end_forces, figures, member, parabola, section, theorems
from .symbols import paper

__all__ = ["any_arch", "conclusions", "end_forces", "figures", "member", "paper", "parabola", "section", "theorems"]
