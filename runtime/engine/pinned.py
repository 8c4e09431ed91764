"""Memory that compiled code reads by its address."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import layout, native
from .loops import Loop


def address_of(array: np.ndarray) -> int:
    return array.ctypes.data


class Pinned(list[np.ndarray]):
    """Keeps arrays alive while compiled code holds their addresses."""

    def address(self, values: Any, dtype: Any = np.int64) -> int:
        self.append(np.array(values, dtype))
        return address_of(self[-1])

    def loops(self, loops: Sequence[Loop], slots: Mapping[str, int]) -> int:
        numbers = [self.address([slots[name] for name in loop.reads + loop.writes]) for loop in loops]
        return self.address(list(zip(map(native.loop_address, loops), numbers, strict=True)), layout.STAGE)
