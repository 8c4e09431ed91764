"""The one compiled loop that serves every model: for each cache-sized block it gathers, runs stages, checks and stores.

A slot is the place of one value for the block at hand: a buffer, or a stretch of the user's own array.
"""

from __future__ import annotations

from typing import Any

from ..generated.lanes import any_lane, load, spread, store
from .layout import COUNT, FIRST_BLOCK, MARK_INVALID, WIDTH
from .pointers import (
    blanked,
    block_at,
    call,
    compiled,
    floats,
    integers,
    octets,
    plan_at,
    stage_at,
    transfer_at,
    watch_at,
)


@compiled
def _origin(transfer: Any, bases: Any, index: Any, axes: int) -> int:
    address, strides = bases[transfer.operand] + transfer.offset, integers(transfer.strides)
    for axis in range(axes):
        address += index[axis] * strides[axis]
    return address


@compiled
def _gather(transfer: Any, origin: int, buffer: int, count: int) -> None:
    offsets, run, step, values = integers(transfer.offsets), transfer.run, transfer.step, floats(buffer)
    if run == 1:
        for i in range(count):
            values[i] = floats(origin + offsets[i])[0]
    else:
        for row in range((count + run - 1) // run):
            source, first = origin + offsets[row], row * run
            length = min(run, count - first)
            if step == 0:
                # This may spill into the next run, which then overwrites it, or into the buffer's margin.
                repeated = spread(floats(source)[0], load(buffer, 0))
                for i in range(0, length, WIDTH):
                    store(buffer, first + i, repeated)
            elif step == 8 and length >= WIDTH:
                for i in range(0, length, WIDTH):
                    at = min(i, length - WIDTH)
                    store(buffer, first + at, load(source, at))
            else:
                for i in range(length):
                    values[first + i] = floats(source + i * step)[0]
    for i in range(count, WIDTH):
        values[i] = values[0]


@compiled
def _scatter(transfer: Any, origin: int, buffer: int, count: int) -> None:
    offsets, run, step, values = integers(transfer.offsets), transfer.run, transfer.step, floats(buffer)
    for row in range((count + run - 1) // run):
        target, first = origin + offsets[row], row * run
        length = min(run, count - first)
        if step == 8 and length >= WIDTH:
            for i in range(0, length, WIDTH):
                at = min(i, length - WIDTH)
                store(target, at, load(buffer, first + at))
        else:
            for i in range(length):
                floats(target + i * step)[0] = values[first + i]


@compiled
def _mark(transfer: Any, origin: int, flags: Any, count: int) -> int:
    """Copy flags to a byte array, if there is one, and count them."""
    total, run, step = 0, transfer.run, transfer.step
    for i in range(count):
        total += flags[i]
    if origin:
        for row in range((count + run - 1) // run):
            target, first = octets(origin + integers(transfer.offsets)[row]), row * run
            for i in range(min(run, count - first)):
                target[i * step] = flags[first + i]
    return total


@compiled
def _any_outside(address: int, count: int, low: float, high: float) -> bool:
    values = load(address, count - WIDTH)
    inside = (values >= low) & (values <= high)
    for i in range(0, count - WIDTH, WIDTH):
        values = load(address, i)
        inside = inside & (values >= low) & (values <= high)
    return any_lane(~inside)


@compiled
def run_blocks(plan_address: int, operands: int, task: int, workspace: int) -> int:
    """Run the blocks of one task, on the tuple at `operands`. Returns 0 if no watch fired.

    The workspace then starts with a count per watch, and those of the marked points.
    """
    plan = plan_at(plan_address, 0)
    axes, extents, pitch = plan.axes, integers(plan.extents), plan.pitch
    counts = integers(workspace)
    for k in range(plan.watch_count + 2):
        counts[k] = 0
    bases_address = workspace + 8 * (plan.watch_count + 3)
    bases, fired = integers(bases_address), 0
    bases[-1] = 0
    for k in range(plan.operand_count):
        body = integers(operands + plan.items)[k] + plan.header
        bases[k] = body if integers(body - 8)[0] == plan.float_type else integers(body)[0]
    slots_address = bases_address + 8 * plan.operand_count
    slots, gathered = integers(slots_address), integers(slots_address + 8 * plan.slot_count)
    index = integers(slots_address + 16 * plan.slot_count)
    buffers = (slots_address + 16 * plan.slot_count + 8 * axes + 63) // 64 * 64
    spare = buffers + pitch * plan.slot_count
    outside, invalid = integers(spare + pitch), integers(spare + 2 * pitch)
    for slot in range(plan.slot_count):
        slots[slot], gathered[slot] = buffers + pitch * slot, 0
    pieces = (extents[axes - 1] + plan.rows - 1) // plan.rows

    for block in range(task // FIRST_BLOCK, task % FIRST_BLOCK):
        rest = block // pieces
        start = index[axes - 1] = (block - rest * pieces) * plan.rows
        position = (rest * extents[axes - 1] + start) * plan.inner
        for axis in range(axes - 2, -1, -1):
            index[axis] = rest % extents[axis]
            rest //= extents[axis]
        count = min(plan.rows, extents[axes - 1] - start) * plan.inner
        padded = max(count, WIDTH)

        for k in range(plan.source_count):
            source = transfer_at(plan.sources, k)
            origin, buffer = _origin(source, bases, index, axes), buffers + pitch * source.slot
            if source.contiguous and count >= WIDTH:
                slots[source.slot] = origin
            else:
                slots[source.slot] = buffer
                # A value that does not vary along the outer axes is still in its buffer, unless that block was short.
                if gathered[source.slot] != origin:
                    _gather(source, origin, buffer, count)
                    gathered[source.slot] = origin if count == plan.rows * plan.inner else 0
        for k in range(plan.sink_count):
            sink = transfer_at(plan.sinks, k)
            if sink.contiguous:
                slots[sink.slot] = _origin(sink, bases, index, axes) if count >= WIDTH else buffers + pitch * sink.slot

        # A fused loop clears this flag when it has seen that no watch will fire.
        integers(spare)[0] = 1
        for k in range(plan.stage_count):
            stage = stage_at(plan.stages, k)
            call(stage.address, stage.slots, slots_address, padded, spare)

        some_outside = some_invalid = False
        for k in range(plan.watch_count if integers(spare)[0] else 0):
            watch = watch_at(plan.watches, k)
            low, high, action = watch.low, watch.high, watch.action
            if not _any_outside(slots[watch.slot], padded, low, high):
                continue
            if not (some_outside or some_invalid):
                for i in range(count):
                    outside[i] = invalid[i] = 0
            # An invalid point is counted once, under its first cause; one outside the range under each.
            values, flags = floats(slots[watch.slot]), invalid if action == MARK_INVALID else outside
            marks, once, found = int(action != COUNT), int(action == MARK_INVALID), 0
            for i in range(count):
                hit = 1 - int((values[i] >= low) & (values[i] <= high))
                found += hit & ~(flags[i] & once)
                flags[i] |= hit & marks
            counts[k] += found
            fired += found
            some_invalid |= action == MARK_INVALID
            some_outside |= action != MARK_INVALID
        for k in range(2):
            if some_invalid if k else some_outside:
                mark = transfer_at(plan.marks, k)
                counts[plan.watch_count + k] += _mark(
                    mark, _origin(mark, bases, index, axes), invalid if k else outside, count
                )

        if plan.fold:
            told = block_at(spare + 3 * pitch, 0)
            told.position, told.count, told.operands, told.slots = position, count, bases_address, slots_address
            told.invalid, told.scratch = spare + 2 * pitch if some_invalid else 0, spare + 4 * pitch
            call(plan.fold, plan_address, spare + 3 * pitch, spare, 0)
            continue
        for k in range(plan.sink_count):
            sink = transfer_at(plan.sinks, k)
            results, origin = slots[sink.slot], _origin(sink, bases, index, axes)
            if some_invalid:
                results = blanked(results, spare + 2 * pitch, spare, count)
            if results != origin:
                _scatter(sink, origin, results, count)
    return fired
