"""Quantities with units, wrapped around the verbs from outside. pint is imported only once a unit is met."""

from .conversion import split
from .system import MixedQuantity, UnitSystem
from .text import parse_unit, unit_text
from .verbs import adapt

__all__ = ["MixedQuantity", "UnitSystem", "adapt", "parse_unit", "split", "unit_text"]
