"""How far a bridge is from a mechanism: a matter of its geometry and supports, not of stiffnesses or units."""

from __future__ import annotations

from typing import Any

from ..jit import inner
from ..loads import Numbers
from .members import DEFLECTION, WARPING

# The rows of the table: four movements of each mode at the present section, its largest so far, and then restraints.
_LARGEST, FIRST_RESTRAINT = 4, 5


@inner
def margin(members: Any, length: float, table: Numbers) -> float:
    """What the supports feel, at the least, of a movement of unit size that strains nothing. 0 is a mechanism.

    Such movements are the three of a rigid body, and a uniform twist of each stretch that has no GK.
    """
    for row in range(table.shape[0]):
        for mode in range(table.shape[1]):
            table[row, mode] = row == mode and mode < WARPING
    table[DEFLECTION, 0] = length
    modes, rows = 3, FIRST_RESTRAINT
    for index in range(len(members)):
        member = members[index]
        if member.GK == 0.0 and (index == 0 or members[index - 1].GK > 0.0):
            table[WARPING, modes] = 1.0 / length
            modes += 1
        for side in range(2):
            held = member.held[side] if side or index == 0 else 0
            other = index + 2 * side - 1
            if member.GK == 0.0 and 0 <= other < len(members) and members[other].GK > 0.0 and members[other].EIw > 0.0:
                held |= 1 << WARPING
            if side:
                _carry(member, length, modes, table)
            for movement in range(4):
                if held >> movement & 1:
                    for mode in range(modes):
                        table[rows, mode] = table[movement, mode] * _weight(movement, length)
                    rows += 1
        if index + 1 < len(members) and members[index + 1].GK > 0.0:  # a stretch without GK ends here
            table[WARPING, modes - 1] = 0.0
    for row in range(FIRST_RESTRAINT, rows):
        for mode in range(WARPING, modes):
            table[row, mode] /= table[_LARGEST, mode]
    return _last_pivot(table, rows, modes)


@inner
def _weight(movement: int, length: float) -> float:
    return 1.0 / length if movement == DEFLECTION else length if movement == WARPING else 1.0


@inner
def _carry(member: Any, length: float, modes: int, table: Numbers) -> None:
    """From the member's start to its end."""
    for mode in range(modes):
        start = table[0, mode], table[1, mode], table[2, mode], table[3, mode]
        for movement in range(WARPING):
            total = 0.0
            for column in range(4 if member.GK == 0.0 else WARPING):
                total += member.basis[1, movement, column] * start[column]
            table[movement, mode] = total
            table[_LARGEST, mode] = max(table[_LARGEST, mode], abs(total) * _weight(movement, length))


@inner
def _last_pivot(table: Numbers, rows: int, modes: int) -> float:
    """Elimination with complete pivoting, which leaves the least restrained mode for the end."""
    largest = 0.0
    for _ in range(modes):
        largest, top, left = 0.0, 0, 0
        for row in range(FIRST_RESTRAINT, rows):
            for mode in range(modes):
                if not abs(table[row, mode]) <= largest:  # an overflow must not pass for a mechanism
                    largest, top, left = abs(table[row, mode]), row, mode
        if largest == 0.0:
            break
        for row in range(FIRST_RESTRAINT, rows):
            if row != top:
                multiple = table[row, left] / table[top, left]
                for mode in range(modes):
                    table[row, mode] -= multiple * table[top, mode]
                table[row, left] = 0.0
        for mode in range(modes):
            table[top, mode] = 0.0
    return largest
