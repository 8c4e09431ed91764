"""A bounded memory for plans."""

from __future__ import annotations

import contextlib
from collections.abc import Hashable
from typing import Any, TypeVar

Value = TypeVar("Value")


class Remembered(dict[Hashable, Any]):
    """A dictionary that forgets its oldest entry to make room. Threads may share it."""

    def __init__(self, most: int) -> None:
        self._most = most

    def keep(self, key: Hashable, value: Value) -> Value:
        while len(self) >= self._most:
            with contextlib.suppress(KeyError, RuntimeError, StopIteration):  # another thread was faster
                del self[next(iter(self))]
        self[key] = value
        return value
