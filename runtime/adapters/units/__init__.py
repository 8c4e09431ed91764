"""Quantities with units, wrapped around the verbs from outside. pint is imported only once a unit is met."""

from .conversion import split
from .measures import MixedQuantity
from .system import UnitSystem
from .text import parse_unit, unit_text
from .verbs import adapt, naming_units

__all__ = ["MixedQuantity", "UnitSystem", "adapt", "naming_units", "parse_unit", "split", "unit_text"]
