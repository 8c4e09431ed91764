"""`solve`: the value of one input at which an output meets its target, for whole arrays of cases."""

from __future__ import annotations

import math
import sys
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.evaluator import Evaluator
from ..core.inputs import (
    Arrays,
    as_array,
    broadcast_shape,
    case_shape,
    check_domain,
    name_list,
    prepare,
    select_outputs,
)
from ..core.one_case import PLAIN_NUMBERS, OneCase
from ..core.result import Result
from ..core.shortcuts import Shortcut, is_one_case, shortcut
from ..core.tally import Tally
from ..engine import layout, native
from ..engine.pinned import address_of
from ..engine.point import PointSearch
from ..engine.threads import share
from ..errors import InputError
from ..memory import check_fits
from ..progress import progress_bar

STATUSES = (
    "solved",
    "no root in the bracket",
    "no result at an end of the bracket",
    "no result inside the bracket",
    "the output jumps across the target",
)
_SOLVED, _NO_ROOT, _BAD_END, _BAD_INSIDE, _JUMP = range(5)
_CLOSE_ENOUGH = 1e-6
_LOW, _HIGH = "low end", "high end"  # no input can have these names


class Solution(Result):
    """The input that was solved for and the output there, by name. `root` is the input too.

    `status` says of each case "solved" or why not; `solved` is true where it is. An unsolved case holds NaN.
    """

    __slots__ = ("_codes",)

    def __init__(
        self, model: Evaluator, inputs: Mapping[str, Any], values: Mapping[str, Any], outside: Any, codes: Any
    ) -> None:
        super().__init__(model, inputs, values, outside, codes != _SOLVED)
        self._codes = codes

    @property
    def root(self) -> Any:
        return next(iter(self._values.values()))

    @property
    def solved(self) -> Any:
        return self._codes == _SOLVED

    @property
    def status(self) -> Any:
        return np.array(STATUSES, dtype=object)[self._codes]

    def with_values(self, values: Mapping[str, Any]) -> Solution:
        """The same outcome with the values in another form, such as with units."""
        return Solution(self.model, self.inputs, values, self.outside_range, self._codes)

    def __float__(self) -> float:
        return float(self.root)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> np.ndarray:
        return np.array(self.root, dtype=dtype, copy=copy or None)

    def __reduce__(self) -> tuple[Any, ...]:
        return Solution, (self.model, self.inputs, self._values, self.outside_range, self._codes)


def solve(
    model: Evaluator,
    unknown: str,
    /,
    *,
    between: tuple[Any, Any] | None = None,
    progress: bool | None = None,
    **inputs: Any,
) -> Solution:
    """Find the input `unknown`, `between` two values, at which one output equals the target given under its name.

    Give the other inputs as in a call; they, the target and the two ends broadcast. The output must lie on opposite
    sides of the target at the two ends. For an output with members, name the one meant: `tie_force={3: 1.2}`.
    """
    if type(between) in (tuple, list) and len(between) == 2:  # type: ignore[arg-type]
        bracket = {_LOW: between[0], _HIGH: between[1]}  # type: ignore[index]
        if (quick := shortcut(model, _for_one_case, inputs | bracket, unknown)) is not None:
            return quick
    record = model.record
    scalars = [entry.name for entry in record.inputs.values() if entry.continuous and not entry.axis]
    [unknown] = name_list([unknown], "solve", scalars, f"a continuous input of {record.name}")
    if unknown in inputs:
        raise InputError(f"{unknown} is being solved for, so give it no value; its bracket is between=(low, high)")
    targets = [name for name in inputs if name in record.outputs]
    if len(targets) != 1 or not record.outputs[targets[0]].continuous:
        numeric = ", ".join(output.name for output in record.outputs.values() if output.continuous)
        raise InputError(
            f"solve needs a target for exactly one of {numeric}; it was given {', '.join(targets) or 'none'}"
        )
    if not isinstance(between, tuple | list | np.ndarray) or np.ndim(between[:0]) != 1 or len(between) != 2:
        raise InputError(f"between = {between!r} is not allowed; it must be a pair (low, high) of values of {unknown}")
    [name] = targets
    arrays = prepare(record, {**{key: value for key, value in inputs.items() if key != name}, unknown: between[0]})
    select_outputs(record, [name], arrays)
    low, high = arrays[unknown], as_array(record.inputs[unknown], between[1])
    for key, array in (*arrays.items(), (unknown, high)):
        check_domain(record.inputs[key], array)
    if not (np.isfinite(low).all() and np.isfinite(high).all()):
        raise InputError(f"between must be finite, even where {unknown} itself may be infinite")
    member, target = _target(model, name, inputs[name], arrays)
    try:
        shape = np.broadcast_shapes(broadcast_shape(record, arrays), high.shape, target.shape)
    except ValueError:
        raise InputError(f"the shapes of between and of the target {name} do not broadcast with the inputs") from None

    search = _Search(model, unknown, name, member, arrays, high, target, shape)
    search.run(progress)
    roots, values, outside, codes = (
        array.reshape(shape) for array in (search.roots, search.values, search.outside, search.codes)
    )
    if shape:
        search.tally.report(record)
        return Solution(model, inputs, {unknown: roots, name: values}, outside, codes)
    if codes != _SOLVED:
        ends = [_describe_end(model, {**arrays, unknown: end}, unknown, name, member) for end in (low, high)]
        raise InputError(f"{record.name}: {STATUSES[int(codes)]} for {name} = {float(target):g}: {' and '.join(ends)}")
    search.tally.report(record)
    return Solution(model, inputs, {unknown: float(roots), name: float(values)}, bool(outside), int(codes))


def _for_one_case(model: Evaluator, first: Mapping[str, Any], unknown: str, _: None) -> Shortcut | None:
    """The shortcut for plain numbers in a closed form: the whole search in one compiled call."""
    record = model.record
    targets, entry = [name for name in first if name in record.outputs], record.inputs.get(unknown)
    if model.solver or len(targets) != 1 or not entry or not entry.continuous or unknown in first:
        return None
    [name] = targets
    others = {key: value for key, value in first.items() if key not in (name, _LOW, _HIGH)}
    plain = is_one_case(model, others) and all(type(first[key]) in PLAIN_NUMBERS for key in (name, _LOW, _HIGH))
    if not plain or record.outputs[name].axes or not record.outputs[name].continuous:
        return None
    case, position = OneCase(model, others | {unknown: first[_LOW]}, [name]), list(record.inputs).index(unknown)
    search = PointSearch(model.program, case.stages.variant, case.stages.values(name) + case.requires, position)
    least, greatest = max(entry.domain.low, -sys.float_info.max), min(entry.domain.high, sys.float_info.max)

    def run(inputs: Any, operands: object) -> Solution | None:
        low, high, target = inputs.pop(_LOW), inputs.pop(_HIGH), inputs[name]
        if not (least <= low <= greatest and least <= high <= greatest and math.isfinite(target)):
            return None
        numbers = case.numbers(inputs | {unknown: low})
        if not numbers or not (found := search.root(numbers, low, high, target)):
            return None
        numbers[position] = found[0]
        results = case.compute(numbers)
        if not results or abs(results[0] - target) > _CLOSE_ENOUGH * max(abs(target), found[1]):
            return None
        outside = case.result(inputs, numbers, results).outside_range
        return Solution(model, inputs, {unknown: found[0], name: results[0]}, outside, _SOLVED)

    return run


def _target(model: Evaluator, name: str, given: Any, arrays: Arrays) -> tuple[tuple[int, ...], np.ndarray]:
    """The index of the member meant, and the target as an array."""
    axes, member = model.record.outputs[name].axes, []
    if axes:
        if not isinstance(given, Mapping) or len(given) != 1:
            raise InputError(
                f"{name} has one value per {' and '.join(axes)}; name the one meant, as {name}={{label: target}}"
            )
        [(key, given)] = given.items()
        key = key if isinstance(key, tuple) else (key,)
        labels = [[str(label) for label in model.member_axes(arrays)[axis]] for axis in axes]
        if len(key) != len(axes) or any(str(part) not in known for part, known in zip(key, labels, strict=False)):
            listed = "; ".join(f"{axis}: {', '.join(known)}" for axis, known in zip(axes, labels, strict=True))
            raise InputError(f"{name} has no member {', '.join(map(str, key))}; the labels are {listed}")
        member = [known.index(str(part)) for part, known in zip(key, labels, strict=True)]
    entry = model.record.outputs[name].as_input()
    target = as_array(entry, given)
    check_domain(entry, target)
    return tuple(member), target


def _describe_end(model: Evaluator, arrays: Arrays, unknown: str, name: str, member: tuple[int, ...]) -> str:
    evaluation = model.evaluate(arrays, [name])
    outcome = "".join(evaluation.tally.invalid_causes) or f"it is {evaluation.values[name][member]:.6g}"
    return f"at {unknown} = {float(arrays[unknown]):g} {outcome}"


class _Search:
    """Narrows every case's bracket in step, a batch at a time. The model and the narrowing are both compiled."""

    def __init__(
        self, model: Evaluator, unknown: str, name: str, member: tuple[int, ...], arrays: Arrays, high: np.ndarray,
        target: np.ndarray, shape: tuple[int, ...],
    ) -> None:  # fmt: skip
        self.model, self.unknown, self.name, self.member = model, unknown, name, member
        self.arrays, self.high, self.target, self.shape = arrays, high, target, shape
        points = math.prod(shape)
        check_fits(points, 3)
        self.roots, self.values = np.empty(points), np.empty(points)
        self.codes, self.outside = np.zeros(points, np.int8), np.zeros(points, bool)
        self.tally = Tally()

    def run(self, progress: bool | None) -> None:
        points, solver = len(self.roots), self.model.solver
        size = max(1, solver.chunk_size(self.arrays)) if solver and points else 1 << 16
        cuts = [slice(start, min(start + size, points)) for start in range(0, points, size)]
        with progress_bar(points, progress, self.model.name) as advance:

            def collect(tally: Tally) -> None:
                self.tally.add(tally)
                advance(tally.points)

            share(self._batch, cuts, len(cuts), collect)

    def _rows(self, array: np.ndarray, own_shape: tuple[int, ...], cut: slice) -> np.ndarray:
        members = array.shape[len(own_shape) :]
        if own_shape == self.shape and array.flags.c_contiguous:
            return array.reshape(-1, *members)[cut]
        if math.prod(own_shape) == 1:
            return array.reshape(1, *members)
        return np.broadcast_to(array, self.shape + members)[
            np.unravel_index(np.arange(cut.start, cut.stop), self.shape)
        ]

    def _values(self, cases: Arrays, trials: np.ndarray) -> np.ndarray:
        values = self.model.evaluate({**cases, self.unknown: trials}, [self.name]).values[self.name]
        if any(index >= extent for index, extent in zip(self.member, values.shape[1:], strict=True)):
            return np.full(len(trials), np.nan)  # every case of this batch is too small to have the member
        return np.moveaxis(values, 0, -1)[self.member]

    def _batch(self, cut: slice) -> Tally:
        inputs, count = self.model.record.inputs, cut.stop - cut.start
        cases = {name: self._rows(array, case_shape(inputs[name], array), cut) for name, array in self.arrays.items()}
        low, high, target = (
            np.broadcast_to(rows, count)
            for rows in (
                cases[self.unknown],
                self._rows(self.high, self.high.shape, cut),
                self._rows(self.target, self.target.shape, cut),
            )
        )
        misses = [self._values(cases, end) - target for end in (low, high)]
        codes, roots = self.codes[cut], self.roots[cut]
        codes[np.sign(misses[0]) == np.sign(misses[1])] = _NO_ROOT
        codes[np.isnan(misses[0]) | np.isnan(misses[1])] = _BAD_END
        roots[:] = np.where(misses[1] == 0, high, low)
        at_end = (misses[0] == 0) | (misses[1] == 0)
        codes[at_end] = _SOLVED

        columns = {
            layout.TRIAL: 0.5 * low + 0.5 * high, layout.TARGET: target, layout.NEWEST: low, layout.OTHER: high,
            layout.NEWEST_MISS: misses[0], layout.OTHER_MISS: misses[1],
            layout.FLOOR: layout.ROOT_FLOOR * np.abs(high - low),
        }  # fmt: skip
        self._narrow(cases, columns, np.flatnonzero((codes == _SOLVED) & ~at_end), roots)

        final = self.model.evaluate({**cases, self.unknown: roots}, [self.name])
        values = self._values(cases, roots) if self.member else final.values[self.name]
        codes[(codes == _SOLVED) & np.isnan(values)] = _BAD_INSIDE
        # A bracket also closes on a pole or a step, where the output stays far from the target.
        scale = np.maximum(np.abs(target), np.fmin(np.abs(misses[0]), np.abs(misses[1])))
        tolerance = max(_CLOSE_ENOUGH, getattr(self.model.solver, "DIFFERENCE_STEP", 0))
        codes[(codes == _SOLVED) & (np.abs(values - target) > tolerance * scale)] = _JUMP
        solved = codes == _SOLVED
        self.values[cut], self.outside[cut] = np.where(solved, values, np.nan), final.outside & solved
        roots[~solved] = np.nan
        failures = Counter({STATUSES[code]: int(n) for code, n in enumerate(np.bincount(codes)) if code and n})
        outside = int(self.outside[cut].sum())
        return Tally(
            count,
            outside,
            failures,
            Counter({c: min(n, outside) for c, n in final.tally.outside_causes.items() if outside}),
        )

    def _narrow(self, cases: Arrays, columns: dict[int, np.ndarray], rows: np.ndarray, roots: np.ndarray) -> None:
        """Put the root of each of `rows` into `roots`."""
        advance = native.routine("bracketing", "advance")
        state = np.zeros((layout.BRACKET_ROWS, len(rows) + layout.WIDTH))
        everyone = len(rows) == len(roots)
        for row, column in columns.items():
            state[row, : len(rows)] = column if everyone else column[rows]
        active = cases if everyone else _taken(cases, rows)
        for _ in range(layout.MOST_ROOT_STEPS):
            count = len(rows)
            if not count:
                return
            state[layout.VALUE, :count] = self._values(active, state[layout.TRIAL, :count])
            advance(address_of(state), state.shape[1], count, 0)
            open_ = state[layout.CLOSED, :count] == 0
            # Dropping finished cases costs about one step of a cheap model, so it waits until half are finished.
            if np.count_nonzero(open_) <= (count - 1 if self.model.solver else count // 2):
                roots[rows] = state[layout.TRIAL, :count]
                kept = np.flatnonzero(open_)
                rows, active = rows[kept], _taken(active, kept)
                state = state.take(np.concatenate([kept, np.zeros(layout.WIDTH, int)]), axis=1)
        roots[rows] = state[layout.TRIAL, : len(rows)]


def _taken(cases: Arrays, rows: np.ndarray) -> Arrays:
    return {name: array if len(array) == 1 else array[rows] for name, array in cases.items()}
