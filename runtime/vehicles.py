"""Standard road vehicles, in the units of their codes. An envelope model takes each by name, as `vehicle=`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .errors import InputError

_POUND, _GRAVITY = 0.45359237, 9.80665
# Newtons and metres in each unit.
FORCE_UNITS = {
    "N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf": _GRAVITY, "tf": 1e3 * _GRAVITY,
    "lbf": _POUND * _GRAVITY, "kip": 1e3 * _POUND * _GRAVITY,
}  # fmt: skip
LENGTH_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}


def _ratio(units: Mapping[str, float], source: str, target: str) -> float:
    if target not in units:
        raise InputError(f"a vehicle cannot be given in {target!r}; choose from: {', '.join(units)}")
    return units[source] / units[target]


@dataclass(frozen=True)
class Vehicle:
    """Axles from front to rear. `longest_spacings` differs from `axle_spacings` where a spacing may vary."""

    source: str
    force_unit: str
    length_unit: str
    axle_loads: tuple[float, ...]
    axle_spacings: tuple[float, ...]
    longest_spacings: tuple[float, ...]
    relieving_axles: str

    def inputs(self, force_unit: str, length_unit: str) -> dict[str, Any]:
        """The vehicle as keywords of an envelope model, in bare numbers of these units."""
        force = _ratio(FORCE_UNITS, self.force_unit, force_unit)
        length = _ratio(LENGTH_UNITS, self.length_unit, length_unit)
        return {
            "axle_loads": [force * load for load in self.axle_loads],
            "axle_spacings": [length * spacing for spacing in self.axle_spacings],
            "longest_spacings": [length * spacing for spacing in self.longest_spacings],
            "relieving_axles": self.relieving_axles,
        }


_AASHTO = "AASHTO LRFD Bridge Design Specifications, HL-93"
hl93_truck = Vehicle(
    f"{_AASHTO} design truck, articles 3.6.1.2.2 and 3.6.1.3.1",
    "kip",
    "ft",
    (8, 32, 32),
    (14, 14),
    (14, 30),
    "neglected",
)
hl93_tandem = Vehicle(
    f"{_AASHTO} design tandem, articles 3.6.1.2.3 and 3.6.1.3.1", "kip", "ft", (25, 25), (4,), (4,), "neglected"
)
lm1_tandem = Vehicle(
    "EN 1991-2, Load Model 1, tandem system of lane 1, clause 4.3.2 and table 4.2",
    "kN", "m", (300, 300), (1.2,), (1.2,), "counted",
)  # fmt: skip

STANDARD = {"hl93_truck": hl93_truck, "hl93_tandem": hl93_tandem, "lm1_tandem": lm1_tandem}
RELIEVING_AXLES = ("by_vehicle", "counted", "neglected")
