"""The records that Python hands to the compiled driver. Addresses and strides are in bytes."""

from __future__ import annotations

import numpy as np

WIDTH = 16  # two AVX-512 registers or four AVX2 ones: enough independent work to hide latency

# What a watch does with the points outside its interval.
COUNT, MARK_OUTSIDE, MARK_INVALID = range(3)
# The statistics kept for each cell of a summary. Positions are exact in float64 up to 2**53.
MINIMUM, MINIMUM_AT, MAXIMUM, MAXIMUM_AT, TOTAL, VALID, WITHIN, STATISTICS = range(8)
# The rows of the root finder's state. A miss is a value less the target.
TRIAL, VALUE, TARGET, NEWEST, NEWEST_MISS, OTHER, OTHER_MISS, FLOOR, CLOSED, BRACKET_ROWS = range(10)


def _record(integers: str, floats: str = "") -> np.dtype:
    fields = [(name, np.int64) for name in integers.split()] + [(name, np.float64) for name in floats.split()]
    return np.dtype(fields, align=True)


# One array's place in a block: runs of `run` values `step` apart, that start at `offsets` from the block's origin.
# `strides` gives the origin from the block's index. A sink of a summary has `statistics` and limits instead.
TRANSFER = _record("slot address strides offsets run step contiguous statistics limited", "low high")
STAGE = _record("address slots")
WATCH = _record("slot action", "low high")
# A block is `rows` positions of the last of `axes` axes, times `inner` points on the axes after it.
PLAN = _record(
    "axes extents rows inner pitch slot_count sources source_count stages stage_count watches watch_count "
    "sinks sink_count marks reducer cell_size joint"
)
POINT = _record("values results stages stage_count pointers input_count result_count result_slots")
