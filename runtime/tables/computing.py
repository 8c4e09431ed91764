"""Computes the rows that could be read, and finds why each of the others has no result."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.evaluation import Evaluation
from ..core.evaluator import Evaluator
from ..core.inputs import Arrays, as_array, as_given, case_shape, prepare, select_outputs
from ..core.records import OutputRecord, condition_target
from ..core.stages import Stages
from ..core.tally import NOT_FINITE, range_cause
from ..errors import InputError
from ..memory import check_fits
from .reading import Cases
from .verdicts import Verdicts


@dataclass
class ResultColumn:
    """One output, or one member of it, in the unit named. A flag or a label is a code; NaN is no result."""

    name: str
    unit: str
    output: OutputRecord
    values: np.ndarray

    def words(self, false: Any, true: Any, missing: Any) -> np.ndarray:
        """The values of a flag or a label."""
        codes = np.where(np.isnan(self.values), -1, self.values).astype(int)
        return np.array([*(self.output.labels or (false, true)), missing], object)[codes]


def compute(model: Evaluator, cases: Cases, outputs: Any, progress: bool | None) -> list[ResultColumn]:
    """The columns of results. `cases.verdicts` learns the status of every row."""
    record, verdicts = model.record, cases.verdicts
    names = select_outputs(record, outputs, [*cases.varying, *cases.fixed])
    computed: list[tuple[np.ndarray, Evaluation]] = []
    for rows, arrays in _groups(model, cases):
        possible = [name for name in names if all(needed in arrays for needed in record.outputs[name].needs)]
        if not possible:
            verdicts.fail(rows, f"the output {names[0]} needs {' and '.join(record.outputs[names[0]].needs)}")
            continue
        try:
            # The rows of a group all lack the same inputs, and have lists of the same lengths.
            prepare(
                record,
                {
                    name: as_given(record.inputs[name], array)
                    for name, array in _subset(model, arrays, np.zeros(1, int)).items()
                },
            )
        except InputError as error:
            verdicts.fail(rows, str(error).removeprefix(f"{record.name}: "))
            continue
        evaluation = model.evaluate(arrays, possible, progress)
        _explain(model, arrays, evaluation, rows, verdicts)
        computed.append((rows, evaluation))
    cases.earlier.carry_warnings(verdicts)

    axes: dict[str, dict[Any, None]] = {}
    for labelled in (record.axes, *(evaluation.axes for _, evaluation in computed)):
        for axis, labels in labelled.items():
            axes.setdefault(axis, {}).update(dict.fromkeys(np.asarray(labels).tolist()))
    members = {name: list(itertools.product(*(axes.get(a, ()) for a in record.outputs[name].axes))) for name in names}
    check_fits(len(verdicts.codes), sum(map(len, members.values())))
    return [column for name in names for column in _columns(record.outputs[name], members[name], computed, cases)]


def _columns(
    output: OutputRecord, members: Sequence[tuple[Any, ...]], computed: Sequence[tuple[np.ndarray, Evaluation]],
    cases: Cases,
) -> Iterator[ResultColumn]:  # fmt: skip
    places = {member: place for place, member in enumerate(members)}
    values = np.full((len(members), len(cases.verdicts.codes)), np.nan)
    for rows, evaluation in computed:
        if output.name in evaluation.values:
            own = itertools.product(*(np.asarray(evaluation.axes[axis]).tolist() for axis in output.axes))
            for member, column in zip(own, evaluation.values.pop(output.name).reshape(len(rows), -1).T, strict=True):
                values[places[member], rows] = column
    units = [""] * len(members)
    if system := cases.system:
        values /= np.reshape(system.scale(output.name), (-1, 1))
        units = system.member_texts(output.name) or [system.text(output.name)] * len(members)
    for member, unit, column in zip(members, units, values, strict=True):
        label = f"[{','.join(map(str, member))}]" if member else ""
        yield ResultColumn(output.name + label, unit, output, column)


def _groups(model: Evaluator, cases: Cases) -> Iterator[tuple[np.ndarray, Arrays]]:
    """Rows that leave out the same optional inputs, and whose lists are equally long, go through the model together."""
    inputs, count = model.record.inputs, len(cases.verdicts.codes)
    lengths = {
        name: (~np.isnan(values)).sum(axis=1) if inputs[name].axis else ~np.isnan(values)
        for name, values in cases.varying.items()
        if inputs[name].optional or inputs[name].axis
    }
    kinds = np.zeros(count, int)
    for length in lengths.values():
        kinds = np.unique(kinds * (int(length.max(initial=0)) + 1) + length, return_inverse=True)[1]
    kinds[~cases.verdicts.open] = -1
    defaults = {e.name: as_array(e, e.default) for e in inputs.values() if e.default is not None}
    for kind in np.unique(kinds[kinds >= 0]):
        rows, arrays = np.flatnonzero(kinds == kind), {**defaults, **cases.fixed}
        for name, values in cases.varying.items():
            if name in lengths and not lengths[name][rows[0]]:
                continue
            arrays[name] = values[rows, : lengths[name][rows[0]]] if inputs[name].axis else values[rows]
            # One choice for all rows lets the model use the kernel of that choice.
            if inputs[name].options and not np.ptp(arrays[name]):
                arrays[name] = np.asarray(arrays[name][0])
        if not any(case_shape(inputs[name], array) for name, array in arrays.items()):
            name = min(arrays, key=lambda name: bool(inputs[name].options))
            arrays[name] = np.broadcast_to(arrays[name], (len(rows), *arrays[name].shape))
        yield rows, arrays


def _subset(model: Evaluator, arrays: Arrays, rows: np.ndarray) -> Arrays:
    inputs = model.record.inputs
    return {name: array[rows] if case_shape(inputs[name], array) else array for name, array in arrays.items()}


def _conditions(model: Evaluator, arrays: Arrays, kind: str, causes: Mapping[str, int]) -> dict[str, np.ndarray]:
    """Where each of the record's `requires` or `covers` that is among `causes` is broken."""
    stages = Stages(model.record, model.program, arrays)
    targets = {c: condition_target(kind, n) for n, c in enumerate(getattr(model.record, kind)) if c in causes}
    broken = {target: np.empty(stages.shape) for target in targets.values()}
    if broken:
        stages.run(broken)
    return {cause: broken[target] != 0 for cause, target in targets.items()}


def _explain(model: Evaluator, arrays: Arrays, evaluation: Evaluation, rows: np.ndarray, verdicts: Verdicts) -> None:
    """The engine marks rows and counts causes. Only if there are several causes must they be told apart."""
    record, tally = model.record, evaluation.tally
    failed = np.flatnonzero(evaluation.invalid)
    others = [cause for cause in tally.invalid_causes if cause not in record.requires]
    if len(tally.invalid_causes) > 1:
        for cause, broken in _conditions(
            model, _subset(model, arrays, failed), "requires", tally.invalid_causes
        ).items():
            verdicts.fail(rows[failed[broken]], cause)
        failed = failed[verdicts.open[rows[failed]]]
    by_solver = (
        {}
        if evaluation.statuses is None
        else {failure["message"]: evaluation.statuses == code for code, failure in enumerate(record.failures, 1)}
    )
    for cause, hit in by_solver.items():
        if cause in others:
            verdicts.fail(rows[failed[hit[failed]]], cause)
    verdicts.fail(rows[failed], NOT_FINITE if len(others) > 1 else next(iter(others or tally.invalid_causes), ""))

    outside = np.flatnonzero(evaluation.outside)
    if len(tally.outside_causes) == 1:
        verdicts.outside(rows[outside], next(iter(tally.outside_causes)))
    elif len(outside):
        subset = _subset(model, arrays, outside)
        causes = _conditions(model, subset, "covers", tally.outside_causes)
        causes |= {cause: hit[outside] for cause, hit in by_solver.items() if cause in tally.outside_causes}
        for name, values in subset.items():
            if (entry := record.inputs[name]).covers and not entry.axis:
                causes[range_cause(entry)] = (values < entry.covers.low) | (values > entry.covers.high)
        for cause, broken in causes.items():
            verdicts.outside(rows[outside[np.broadcast_to(broken, outside.shape)]], cause)
