"""Keeps the best points of each block: a heap of the leaders, and for two objectives their Pareto front.

A point ranks by how far it misses its limits, then by its score, then by its position. The fold's state has the
header of `layout`, then rows of (miss, score, position) for the heap, then rows of (score, second, position).
"""

from __future__ import annotations

from typing import Any

from numpy import nan

from .layout import (
    ABOVE_SCALE,
    BELOW_SCALE,
    FIRST_SIGN,
    FRONT_END,
    FRONT_START,
    LEADERS,
    PASSING,
    ROOM,
    SECOND_SIGN,
    SELECTION_HEADER,
)  # fmt: skip
from .pointers import block_at, compiled, floats, integers, plan_at, transfer_at

_LEAST_MISS = 1e-300
_LONGEST_FRONT = 1024  # insertion grows slow beyond this, so a new front is begun and the caller merges them


@compiled
def _copy(rows: Any, source: int, target: int) -> None:
    for k in range(3):
        rows[3 * target + k] = rows[3 * source + k]


@compiled
def _behind(rows: Any, row: int, miss: float, score: float, position: float) -> bool:
    """Whether a row ranks behind this point."""
    if rows[3 * row] != miss:
        return rows[3 * row] > miss
    if rows[3 * row + 1] != score:
        return rows[3 * row + 1] > score
    return rows[3 * row + 2] > position


@compiled
def _lead(state: Any, heap: Any, miss: float, score: float, position: float) -> None:
    """Put a point into the heap, whose first row is the last of the leaders."""
    size, row = int(state[LEADERS]), 0
    if size < state[ROOM]:
        row, state[LEADERS] = size, size + 1
        while row and not _behind(heap, (row - 1) // 2, miss, score, position):
            _copy(heap, (row - 1) // 2, row)
            row = (row - 1) // 2
    else:
        while 2 * row + 1 < size:
            child = 2 * row + 1
            if child + 1 < size and _behind(heap, child + 1, heap[3 * child], heap[3 * child + 1], heap[3 * child + 2]):
                child += 1
            if not _behind(heap, child, miss, score, position):
                break
            _copy(heap, child, row)
            row = child
    heap[3 * row], heap[3 * row + 1], heap[3 * row + 2] = miss, score, position


@compiled
def _join_front(state: Any, front: Any, score: float, second: float, position: float) -> int:
    """Along a front the score rises and the second falls. Returns the row of this point, or of one that beats it."""
    start, end = int(state[FRONT_START]), int(state[FRONT_END])
    if end - start >= _LONGEST_FRONT:
        start = end
        state[FRONT_START] = start
    row, high = start, end
    while row < high:
        middle = (row + high) // 2
        row, high = (middle + 1, high) if front[3 * middle] <= score else (row, middle)
    if row > start and front[3 * row - 2] <= second:
        return row - 1
    if row > start and front[3 * row - 3] == score:
        row -= 1
    kept = row
    while kept < end and front[3 * kept + 1] >= second:
        kept += 1
    for k in range(end - kept if kept != row + 1 else 0):
        moved = end - 1 - k if kept == row else kept + k
        _copy(front, moved, moved + row + 1 - kept)
    front[3 * row], front[3 * row + 1], front[3 * row + 2] = score, second, position
    state[FRONT_END] = end + row + 1 - kept
    return row


@compiled
def select_block(plan_address: int, block_address: int, unused_1: int, unused_2: int) -> int:
    """Each sink has its signs as an objective and the scales of its limits. A NaN breaks no limit."""
    plan, block = plan_at(plan_address, 0), block_at(block_address, 0)
    operands, count, misses = integers(block.operands), block.count, floats(block.scratch)
    scores, seconds, sign, second_sign = misses, misses, 0.0, 0.0
    for i in range(count):
        misses[i] = 0.0
    for k in range(plan.sink_count):
        sink = transfer_at(plan.sinks, k)
        own, values = floats(operands[sink.operand] + sink.offset), floats(integers(block.slots)[sink.slot])
        if own[FIRST_SIGN]:
            scores, sign = values, own[FIRST_SIGN]
        if own[SECOND_SIGN]:
            seconds, second_sign = values, own[SECOND_SIGN]
        low, high, below, above = sink.low, sink.high, own[BELOW_SCALE], own[ABOVE_SCALE]
        for i in range(count if sink.limited else 0):
            miss = (values[i] - high) * above + _LEAST_MISS if values[i] > high else 0.0
            miss = (low - values[i]) * below + _LEAST_MISS if values[i] < low else miss
            misses[i] = miss if miss > misses[i] else misses[i]
    for i in range(count if block.invalid else 0):
        misses[i] = nan if integers(block.invalid)[i] else misses[i]

    state, heap = floats(operands[plan.state]), floats(operands[plan.state] + 8 * SELECTION_HEADER)
    filling, passing, hopeful = state[LEADERS] < state[ROOM], 0, 0
    last_miss, last_score = heap[0], heap[1]
    for i in range(count):  # no branch, so that it vectorises
        passing += misses[i] == 0.0
        hopeful += (misses[i] < last_miss) | ((misses[i] == last_miss) & (sign * scores[i] < last_score))
    state[PASSING] += passing
    for i in range(count if filling or hopeful else 0):
        miss, score, position = misses[i], sign * scores[i], float(block.position + i)
        if miss == miss and (state[LEADERS] < state[ROOM] or _behind(heap, 0, miss, score, position)):
            _lead(state, heap, miss, score, position)

    front = floats(operands[plan.state] + 8 * (SELECTION_HEADER + 3 * int(state[ROOM])))
    known_score = known_second = nan  # a point of the front, which beats most of its neighbours
    for i in range(count if second_sign and passing else 0):
        score, second = sign * scores[i], second_sign * seconds[i]
        if misses[i] == 0.0 and not (known_score <= score and known_second <= second):
            row = _join_front(state, front, score, second, float(block.position + i))
            known_score, known_second = front[3 * row], front[3 * row + 1]
    return 0
