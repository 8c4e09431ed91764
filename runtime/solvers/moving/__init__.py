"""Extremes under moving loads, for any structure that can give ordinates of its influence lines.

`trace` turns the lines into piecewise polynomials. A vehicle's effect is then a polynomial too, between the places at
which an axle passes from one piece to the next, and `extremes` compares the ends and stationary points of all of those.
"""

from .lines import NODES, Lines, trace
from .search import Extremes, extremes

__all__ = ["NODES", "Extremes", "Lines", "extremes", "trace"]
