"""One consistent system of units for a call, chosen to follow the user's own."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...core.inputs import suggestion
from ...core.records import ModelRecord
from ...errors import InputError
from .text import as_difference, factors, parse_unit, per_registry, unit_text

_SI = {"force": "N", "length": "m", "temperature": "K", "angle": "rad"}
_STRESS = "force/length^2"
# The force or length that goes with a unit, for calls whose inputs do not name both.
_COMPANIONS = {
    "force": {"ksi": "kip", "psi": "lbf", "MPa": "N", "Pa": "N", "ft": "kip", "in": "kip", "mm": "N"},
    "length": {"ksi": "in", "psi": "in", "MPa": "mm", "kip": "ft", "lbf": "ft"},
}
_USUAL = {"force": "kN", "length": "m", "temperature": "K"}


@functools.cache
def powers(dimension: str) -> tuple[int, ...]:
    """The powers of force, length, temperature and angle in a record's dimension."""
    found = re.findall(r"([*/])([a-z]+)(?:\^(-?\d+))?", "*" + dimension.replace(" ", "").replace("**", "^"))
    return tuple(sum(int(n or 1) * (1 if sign == "*" else -1) for sign, b, n in found if b == base) for base in _SI)


def needs_units(dimension: str) -> bool:
    """Ratios and angles mean the same in every system."""
    return dimension == "mixed" or any(powers(dimension)[:3])


@per_registry
def factor(unit: Any, target: Any) -> float:
    """How many of `target` make one `unit`, without the last-digit noise of a path through SI."""
    exact = float(unit._REGISTRY.Quantity(1.0, unit).m_as(target))
    tidy = float(f"{exact:.12g}")
    return tidy if math.isclose(tidy, exact, rel_tol=1e-15) else exact


@per_registry
def fits(unit: Any, dimension: str) -> bool:
    """Whether `unit` measures `dimension`. Degrees do not measure a ratio, nor percent an angle."""
    registry = unit._REGISTRY
    if any(registry.Quantity(0.0, single).to_root_units().magnitude for single, _ in factors(unit)):
        return False  # decibels and the like have no factor
    si = math.prod(parse_unit(text, registry) ** n for text, n in zip(_SI.values(), powers(dimension), strict=True))
    # pint takes angles for pure numbers, but keeps the radian among the root units.
    own, wanted = (sorted(registry.Quantity(1, registry.get_root_units(u)[1]).unit_items()) for u in (unit, si))
    own, wanted = ([item for item in items if item[1]] for items in (own, wanted))
    if needs_units(dimension):  # a stiffness may or may not be written per radian
        return [item for item in own if item[0] != "radian"] == [item for item in wanted if item[0] != "radian"]
    return own == wanted or not factors(unit)


def check_fit(name: str, unit: Any, dimension: str) -> None:
    if fits(unit, dimension):
        return
    if not any(powers(dimension)):
        wanted = "a pure number or a percentage"
    else:
        example = re.sub("[a-z]+", lambda base: {**_USUAL, "angle": "deg"}[base[0]], dimension)
        wanted = f"of dimension {dimension}, such as {example}"
    is_mass = any(single.dimensionality == {"[mass]": 1} for single, _ in factors(unit))
    hint = "; kg, t and lb are masses, and their forces are kgf, tf and lbf" if is_mass else ""
    raise InputError(f"{name} is given in {unit_text(unit) or 'no unit'}, but must be {wanted}{hint}")


class MixedQuantity:
    """An array whose members differ in dimension, such as a stiffness matrix.

    `magnitude` is in one consistent system, and `units` holds each member's unit. Indexing gives a pint quantity as
    soon as the entries picked share one unit.
    """

    def __init__(self, magnitude: np.ndarray, units: np.ndarray) -> None:
        self.magnitude, self.units = magnitude, units
        self.shape, self.ndim = magnitude.shape, magnitude.ndim

    def __getitem__(self, index: Any) -> Any:
        magnitude, units = self.magnitude[index], np.broadcast_to(self.units, self.shape)[index]
        if not isinstance(units, np.ndarray):
            return units._REGISTRY.Quantity(float(magnitude), units)
        units = units[(..., *(slice(1) if stride == 0 else slice(None) for stride in units.strides))]
        if len(set(units.flat)) == 1:
            return units.flat[0]._REGISTRY.Quantity(magnitude, units.flat[0])
        return MixedQuantity(magnitude, units)

    def __len__(self) -> int:
        return len(self.magnitude)

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __repr__(self) -> str:
        return f"MixedQuantity({self.magnitude!r}, units={np.vectorize(unit_text, [object])(self.units).tolist()})"


class UnitSystem:
    """The units that a call computes in (`bases`), and those that its inputs and outputs are shown in.

    `given` holds the unit of each input or target that came with one. `wanted` is the user's choice for the outputs:
    texts such as "kip", "MPa" or "deflection=mm". If only angles and ratios have units, there are no bases, and every
    other number stays bare. `members` gives the dimension of a target that is one member of a mixed output.
    """

    def __init__(
        self,
        record: ModelRecord,
        registry: Any,
        given: Mapping[str, Any],
        wanted: Sequence[str],
        members: Mapping[str, str],
    ) -> None:
        self.record, self.registry, self.given = record, registry, dict(given)
        self._members = members
        self.originals: dict[str, list[Any]] = {}
        self._one = parse_unit("", registry)
        self._by_name: dict[str, Any] = {}
        self._by_dimension: dict[tuple[int, ...], Any] = {}
        # Loads come first, since stiffnesses are often written in larger units than anyone wants a force in.
        own = [given[n] for n in sorted(record.inputs | record.outputs, key=lambda n: "load" not in n) if n in given]
        lengths = [given[name] for name in record.inputs if name in given and self.dimension(name) == "length"]
        self._dimensional = any(needs_units(self.dimension(name)) for name in given)
        chosen = self._choose(wanted)
        self.bases = {"angle": parse_unit("rad", registry)}
        if self._dimensional:
            self.bases |= {base: self._base(base, [*chosen, *lengths, *own]) for base in _USUAL}
        # Whoever asks for kip and ft wants stresses in those too.
        another_system = any(fits(unit, "force") or fits(unit, "length") for unit in chosen)
        for dimension in ("angle",) if another_system else ("angle", _STRESS):
            for unit in own:
                if fits(unit, dimension) and factors(unit):
                    self._by_dimension.setdefault(powers(dimension), unit)

    def _choose(self, wanted: Sequence[str]) -> list[Any]:
        """Note the units asked for, and return those that name no output."""
        outputs, general = self.record.outputs, []
        dimensions = {d for o in outputs.values() if o.continuous for d in o.member_dimensions or [o.dimension]}
        for item in wanted:
            name, _, text = (part.strip() for part in item.rpartition("="))
            unit = parse_unit(text, self.registry)
            if unit.dimensionality and not self._dimensional:
                raise InputError(f"results cannot be given in {text}, because the inputs have no units to convert from")
            if name:
                single = [o.name for o in outputs.values() if o.continuous and not o.member_dimensions]
                if name not in single:
                    raise InputError(f"{name!r} is not an output with one unit; {suggestion(name, single)}")
                check_fit(name, unit, outputs[name].dimension)
                self._by_name[name] = unit
                continue
            measured = [d for d in sorted({*dimensions, *_SI}) if any(powers(d)) and factors(unit) and fits(unit, d)]
            if not measured:
                raise InputError(f"no output of {self.record.name} is measured in {text!r}; or write OUTPUT={text}")
            if self._by_dimension.setdefault(powers(measured[0]), unit) != unit:
                raise InputError(f"two units of {measured[0]} were asked for; write OUTPUT={text} for one output")
            general.append(unit)
        return general

    def _base(self, base: str, units: Sequence[Any]) -> Any:
        singles = [single for unit in units for single, _ in factors(unit)]
        for unit in (*(unit for unit in units if unit in singles), *singles):
            if fits(unit, base):
                return as_difference(unit)
        symbols, companions = {unit_text(single) for single in singles}, _COMPANIONS.get(base, {})
        return parse_unit(next((companions[s] for s in companions if s in symbols), _USUAL[base]), self.registry)

    def dimension(self, name: str) -> str:
        return self._members.get(name) or (self.record.inputs.get(name) or self.record.outputs[name]).dimension

    @property
    def name(self) -> str:
        """The base units that this model uses, such as "kN, m"."""
        used = [powers(self.dimension(name)) for name in (*self.record.inputs, *self.record.outputs)]
        bases = [base for place, base in enumerate(_SI) if base in self.bases and any(p[place] for p in used)]
        return ", ".join(unit_text(self.bases[base]) for base in bases)

    def base_unit(self, dimension: str) -> Any:
        """The unit of a bare number of this dimension."""
        if needs_units(dimension) and not self._dimensional:
            return self._one
        parts = [self.bases[base] ** power for base, power in zip(_SI, powers(dimension), strict=True) if power]
        return math.prod(parts, start=self._one)

    def base_text(self, dimension: str) -> str:
        return unit_text(self.base_unit(dimension))

    def unit(self, name: str) -> Any:
        """The unit that `name` is shown in; an array of them if its members differ; None if it stays a bare number."""
        dimension = self.dimension(name)
        if dimension == "mixed":
            output = self.record.outputs[name]
            units = np.empty(len(output.member_dimensions), object)
            for place, own in enumerate(output.member_dimensions):
                units[place] = self.base_unit(own)
            return units.reshape([len(self.record.axes[axis]) for axis in output.axes]) if self._dimensional else None
        for unit in (self._by_name.get(name), self.given.get(name), self._by_dimension.get(powers(dimension))):
            if unit is not None:
                return unit
        return self.base_unit(dimension) if self._dimensional and any(powers(dimension)) else None

    def text(self, name: str) -> str:
        unit = self.unit(name)
        return "" if unit is None else "mixed" if isinstance(unit, np.ndarray) else unit_text(unit)

    def member_texts(self, name: str) -> list[str]:
        return [self.base_text(dimension) for dimension in self.record.outputs[name].member_dimensions]

    def scale(self, name: str) -> float:
        """The size of the unit that `name` is shown in, as a bare number."""
        unit = self.unit(name)
        return (
            1.0 if unit is None or isinstance(unit, np.ndarray) else factor(unit, self.base_unit(self.dimension(name)))
        )

    def shown(self, name: str, values: Any) -> Any:
        """Bare values in the unit that `name` is shown in. Values that the user gave come back exactly."""
        scale = self.scale(name)
        if scale == 1:
            return values
        if name not in self.originals or not isinstance(values, float | np.ndarray):
            return values / scale
        originals = np.unique(np.concatenate([np.ravel(part) for part in self.originals[name]]))
        nearest = originals[np.searchsorted(originals * scale, values).clip(max=len(originals) - 1)]
        restored = np.where(nearest * scale == values, nearest, values / scale)
        return restored if isinstance(values, np.ndarray) else float(restored)

    def attach(self, name: str, values: Any) -> Any:
        """Bare values as a quantity."""
        if hasattr(values, "dims") and self.scale(name) != 1:
            values = values.copy(data=self.shown(name, values.data))
            return self.measured(values, self.unit(name))
        return self.measured(self.shown(name, values), self.unit(name))

    def measured(self, values: Any, unit: Any) -> Any:
        """`values` in `unit`. A labelled array keeps plain numbers, and names the unit in its attributes."""
        if unit is None:
            return values
        if not hasattr(values, "dims"):
            return MixedQuantity(values, unit) if isinstance(unit, np.ndarray) else self.registry.Quantity(values, unit)
        if not isinstance(unit, np.ndarray):
            return values.assign_attrs(units=unit_text(unit))
        texts = np.vectorize(unit_text, [object])(unit).astype(str)
        members = {f"{values.name}_units" if values.name else "member_units": (values.dims[-unit.ndim :], texts)}
        return values.assign_attrs(units="mixed").assign_coords(members)
