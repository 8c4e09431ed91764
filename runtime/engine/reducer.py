"""Folds one block into the statistics of a summary."""

from __future__ import annotations

from typing import Any

from numpy import inf

from ..generated.lanes import lane, load, spread, where
from .layout import MAXIMUM, MAXIMUM_AT, MINIMUM, MINIMUM_AT, STATISTICS, TOTAL, VALID, WIDTH, WITHIN
from .pointers import blanked, block_at, compiled, floats, integers, plan_at, transfer_at


@compiled
def _extremes(address: int, count: int) -> tuple[float, float, float]:
    """Least, greatest and sum. A NaN is skipped by the first two and spoils the sum."""
    whole, values = count - count % WIDTH, floats(address)
    least, greatest, total = inf, -inf, 0.0
    if whole:
        like = load(address, 0)
        lows, highs, sums = spread(inf, like), spread(-inf, like), spread(0.0, like)
        for i in range(0, whole, WIDTH):
            x = load(address, i)
            lows, highs, sums = where(x < lows, x, lows), where(x > highs, x, highs), sums + x
        for i in range(WIDTH):
            least = lane(lows, i) if lane(lows, i) < least else least
            greatest = lane(highs, i) if lane(highs, i) > greatest else greatest
            total += lane(sums, i)
    for i in range(whole, count):
        least = values[i] if values[i] < least else least
        greatest = values[i] if values[i] > greatest else greatest
        total += values[i]
    return least, greatest, total


@compiled
def _first(values: Any, count: int, wanted: float) -> int:
    found = count
    for i in range(count):  # no early exit, so that it vectorises
        found = min(found, i if values[i] == wanted else count)
    return found


@compiled
def reduce_block(plan_address: int, block_address: int, spare: int, unused: int) -> int:
    """Each sink has statistics for every cell. The fold's state counts, per cell, the points within every limit."""
    plan, block = plan_at(plan_address, 0), block_at(block_address, 0)
    joint = integers(block.operands)[plan.state]
    for i in range(block.count if joint else 0):
        integers(block.scratch)[i] = 1
    for k in range(plan.sink_count):
        sink = transfer_at(plan.sinks, k)
        values = integers(block.slots)[sink.slot]
        if block.invalid:
            values = blanked(values, block.invalid, spare, block.count)
        _reduce(plan, block, sink, values, joint if k == plan.sink_count - 1 else 0)
    return 0


@compiled
def _reduce(plan: Any, block: Any, sink: Any, address: int, joint: int) -> None:
    position, count, cells = block.position, block.count, integers(block.operands)[sink.operand] + sink.offset
    done = 0
    while done < count:
        cell = (position + done) // plan.cell_size
        offset = position + done - cell * plan.cell_size
        length = min(count - done, plan.cell_size - offset)
        values, passes = floats(address + 8 * done), integers(block.scratch + 8 * done)
        statistics = floats(cells + 8 * STATISTICS * cell)
        least, greatest, total = _extremes(address + 8 * done, length)
        valid = length
        if total != total:
            valid, total = 0, 0.0
            for i in range(length):
                if values[i] == values[i]:
                    valid, total = valid + 1, total + values[i]
        if valid:
            if least < statistics[MINIMUM] or statistics[VALID] == 0:
                statistics[MINIMUM], statistics[MINIMUM_AT] = least, offset + _first(values, length, least)
            if greatest > statistics[MAXIMUM] or statistics[VALID] == 0:
                statistics[MAXIMUM], statistics[MAXIMUM_AT] = greatest, offset + _first(values, length, greatest)
            statistics[TOTAL] += total
            statistics[VALID] += valid
        if sink.limited:
            low, high, within = sink.low, sink.high, 0
            for i in range(length):
                inside = int((values[i] >= low) & (values[i] <= high))
                within += inside
                passes[i] &= inside
            statistics[WITHIN] += within
        if joint:
            passing = 0
            for i in range(length):
                passing += passes[i]
            floats(joint)[cell] += passing
        done += length
