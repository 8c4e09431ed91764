"""Reads `name=value`, `name=a,b,c` and `name=START:STOP:COUNT`, with or without units. Nothing is ever evaluated."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.inputs import refuse, suggestion
from ..core.records import InputRecord, ModelRecord
from ..errors import InputError
from ..memory import check_fits


def add_model_arguments(parser: argparse.ArgumentParser, grid: bool = False, outputs: bool = True) -> None:
    """The model, its inputs and `--outputs`."""
    forms = "name=value" + (", name=a,b,c or name=START:STOP:COUNT" if grid else "")
    parser.add_argument("model", help="a model of `springline list`, or FILE.py:NAME for your own")
    parser.add_argument(
        "assignments", nargs="*", metavar="name=value", help=f"an input, as {forms}; a value may have a unit, as in 30m"
    )
    if outputs:
        parser.add_argument("--outputs", type=names, action="extend", metavar="A,B", help="compute only these outputs")


def names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]


def split_assignments(assignments: Sequence[str]) -> dict[str, str]:
    texts: dict[str, str] = {}
    for assignment in assignments:
        name, equals, text = (part.strip() for part in assignment.partition("="))
        if not (equals and name):
            raise InputError(f"cannot read {assignment!r}; write each input as name=value, with no spaces")
        if name in texts:
            raise InputError(f"{name} is given twice")
        texts[name] = text
    return texts


def parse_number(entry: InputRecord, text: str) -> Any:
    """One value of a numeric input: a float, or a pint quantity if a unit follows the number."""
    try:
        return float(text)
    except ValueError:
        from ..adapters.units.system import check_fit
        from ..adapters.units.text import number_and_unit, parse_unit

    number, written = number_and_unit(text) or refuse(entry, text)
    if not written:
        return number
    try:
        unit = parse_unit(written.removeprefix("*"))
    except InputError as error:
        raise InputError(f"{entry.name}={text[:80]} is not allowed; it must be {entry.allowed}: {error}") from None
    if entry.dimension != "mixed":
        check_fit(entry.name, unit, entry.dimension)
    return unit._REGISTRY.Quantity(number, unit)


def _joined(entry: InputRecord, values: Sequence[Any]) -> Any:
    """Several results of `parse_number` as one array, in the first unit among them."""
    first = next((value for value in values if not isinstance(value, float)), None)
    if first is None:
        return np.array(values)
    from ..adapters.units.conversion import means_the_same_in_any_unit
    from ..adapters.units.system import factor

    if bare := [value for value in values if isinstance(value, float) and not means_the_same_in_any_unit(value)]:
        raise InputError(f"{entry.name} has values with a unit, but {bare[0]:g} has none; write the unit after each")
    numbers = [v if isinstance(v, float) else v.magnitude * factor(v.units, first.units) for v in values]
    return type(first)(np.array(numbers), first.units)


def parse_value(entry: InputRecord, text: str) -> Any:
    """A value, a list or a range. For an input with a member axis, a list is its one value."""
    if entry.options:
        return names(text) if "," in text else text
    if ":" not in text:
        listed = "," in text or entry.axis
        return (
            _joined(entry, [parse_number(entry, part) for part in text.split(",")])
            if listed
            else parse_number(entry, text)
        )
    *ends, count = text.split(":")
    try:
        well_formed = len(ends) == 2 and float(count) >= 1 and float(count).is_integer()
    except ValueError:
        well_formed = False
    if not well_formed:
        raise InputError(
            f"{entry.name}={text} is not a range; write START:STOP:COUNT, where COUNT is the number of values"
        )
    start, stop = _joined(entry, [parse_number(entry, end) for end in ends])
    if not (np.isfinite(start) and np.isfinite(stop)):
        raise InputError(f"{entry.name}={text} is not a range; START and STOP must be finite")
    if float(count) == 1 and start != stop:
        raise InputError(
            f"{entry.name}={text} would be START alone; in START:STOP:COUNT, COUNT is the number of values, not a step"
        )
    check_fits(int(float(count)), 1)
    return np.linspace(start, stop, int(float(count)))


def parse_inputs(record: ModelRecord, assignments: Sequence[str], single: str | None = None) -> dict[str, Any]:
    """The keyword arguments meant. With `single`, the name of the command, lists and ranges are refused."""
    inputs = {}
    for name, text in split_assignments(assignments).items():
        if name not in record.inputs:
            raise InputError(f"{record.name} has no input {name!r}; {suggestion(name, record.inputs)}")
        if single and not record.inputs[name].axis and ("," in text or ":" in text):
            raise InputError(
                f"{name}={text} is not one value, and {single} takes one case; "
                "write decimals with a point, or use sweep for several values"
            )
        inputs[name] = parse_value(record.inputs[name], text)
    return inputs
