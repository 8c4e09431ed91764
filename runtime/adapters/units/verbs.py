"""Calls a verb with bare numbers, and puts units on what it returns."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.evaluator import Evaluator
from ...core.inputs import suggestion
from ...core.result import Result
from ...core.summary import Statistics, Summary
from ...errors import InputError
from ...verbs.jacobian import Jacobian
from ...verbs.solve import Solution
from ...verbs.sweep import sweep_grid
from ..libraries import libraries_of
from .conversion import split
from .system import UnitSystem, factor


def adapt(
    model: Evaluator, verb: str, args: Sequence[Any], keywords: Mapping[str, Any], wanted: Sequence[str] = ()
) -> Any:
    """What `model.verb(*args, **keywords)` returns, for keywords with units. `wanted` chooses the outputs' units."""
    bare, system = split(model.record, keywords, args[0] if verb == "solve" and args else None, wanted)
    _refuse_leftovers(model, bare)
    with naming_units(system):
        if verb == "sweep" and not args:
            from ..labelled import unwrapped

            return sweep_grid(model, system, **unwrapped(model, bare))  # it labels stores and lazy results as well
        outcome = getattr(model, verb)(*args, **bare)
    return with_units(outcome, system, keywords) if system else outcome


@contextlib.contextmanager
def naming_units(system: UnitSystem | None) -> Iterator[None]:
    """An error quotes bare numbers, so it must name their units where those are not the user's."""
    try:
        yield
    except InputError as error:
        if system and any(system.scale(name) != 1 for name in system.given):
            error.args = (f"{error} (numbers are in {system.name or 'plain ratios'})",)
        raise


def _refuse_leftovers(model: Evaluator, bare: Mapping[str, Any]) -> None:
    """Anything of pint's that is still here would send the verb back to `adapt` for ever."""
    record = model.record
    for key, value in bare.items():
        if "pint" not in libraries_of(value):
            continue
        if key == "limits" and isinstance(value, Mapping) and (wrong := [n for n in value if n not in record.outputs]):
            raise InputError(
                f"limits names {wrong[0]!r}, which is not an output; {suggestion(wrong[0], record.outputs)}"
            )
        if key == "between":
            raise InputError(f"between needs an input to solve for; choose from: {', '.join(record.inputs)}")
        if key in record.inputs or key in record.outputs or key == "limits":
            raise InputError(f"{key} = {value!r} is not allowed; give a number times a unit")
        raise InputError(f"{record.name} has no input {key!r} that takes a unit; {suggestion(key, record.inputs)}")


def with_units(outcome: Any, system: UnitSystem, keywords: Mapping[str, Any]) -> Any:
    """Whatever a verb or a declared method returned, with units."""
    if isinstance(outcome, Result):
        values = {name: system.attach(name, value) for name, value in outcome.items()}
        inputs = {name: keywords.get(name, value) for name, value in outcome.inputs.items()}
        if isinstance(outcome, Solution):
            solution = outcome.with_values(values)
            solution.inputs = inputs
            return solution
        return Result(outcome.model, inputs, values, outcome.outside_range, outcome.invalid)
    if isinstance(outcome, Jacobian):
        derivatives = {key: _derivative(system, *key, value) for key, value in outcome.items()}
        return Jacobian(derivatives, outcome.method, with_units(outcome.result, system, keywords))
    if isinstance(outcome, Summary):
        statistics = {name: _statistics(system, name, entry) for name, entry in outcome.items()}
        return replace(outcome, statistics=statistics, share=label_axes(system, outcome.share))
    if type(outcome).__module__ == "dask.delayed":
        import dask

        return dask.delayed(_Labeller(system), traverse=False)(outcome)
    if hasattr(outcome, "data_vars"):
        return label_dataset(system, outcome)
    # A drawing labels its own angles.
    if hasattr(outcome, "savefig") and (bases := system.name.removesuffix("rad").rstrip(", ")):
        outcome.supxlabel(f"units: {bases}", x=0.99, ha="right", fontsize="small", color="#555555")
    return outcome


class _Labeller:
    """Puts units on a lazy result once it is computed."""

    def __init__(self, system: UnitSystem) -> None:
        self.system = system

    def __call__(self, outcome: Any) -> Any:
        return with_units(outcome, self.system, {})


def _derivative(system: UnitSystem, output: str, variable: str, values: Any) -> Any:
    above, below = system.unit(output), system.unit(variable)
    if above is None and below is None:
        return values
    one = system.base_unit("1")
    below = one if below is None else below
    if isinstance(above, np.ndarray):
        unit = np.frompyfunc(lambda member: member / below, 1, 1)(above)
        unit = unit[..., None] if system.record.inputs[variable].axis else unit
    else:
        unit = (one if above is None else above) / below
    scale = factor(below, system.base_unit(system.dimension(variable))) / system.scale(output)
    return system.measured(values * scale, unit)


def _statistics(system: UnitSystem, name: str, entry: Statistics) -> Statistics:
    def measured(key: str, values: Any) -> Any:
        return system.attach(key, label_axes(system, values))

    def place(axes: Mapping[str, Any]) -> dict[str, Any]:
        # An input with a member axis is located by the number of its row.
        return {
            a: label_axes(system, at) if system.record.inputs[a].axis else measured(a, at) for a, at in axes.items()
        }

    return replace(
        entry,
        **{field: measured(name, getattr(entry, field)) for field in ("min", "max", "mean")},
        **{field: place(getattr(entry, field)) for field in ("argmin", "argmax")},
        **{field: label_axes(system, getattr(entry, field)) for field in ("count", "invalid", "share")},
    )


def label_axes(system: UnitSystem, labelled: Any) -> Any:
    """A Dataset or DataArray whose coordinates for the inputs are in the user's units."""
    coordinates = {}
    for name, coordinate in getattr(labelled, "coords", {}).items():
        entry = system.record.inputs.get(name)
        if entry and system.text(name) and not (entry.axis and coordinate.dims == (name,)):
            attributes = {**coordinate.attrs, "units": system.text(name)}
            coordinates[name] = coordinate.dims, system.shown(name, coordinate.values), attributes
    return labelled.assign_coords(coordinates) if coordinates else labelled


def label_dataset(system: UnitSystem, dataset: Any) -> Any:
    """A Dataset of bare numbers in the user's units, each named by the attribute `units`."""
    dataset = label_axes(system, dataset)
    variables = {}
    for name, variable in dataset.data_vars.items():
        if name in system.record.outputs:
            variables[name] = system.attach(name, variable)
        elif text := system.base_text(variable.attrs.get("dimension", "1")):
            variables[name] = variable.assign_attrs(units=text)
    return dataset.assign(variables)
