"""Tells which library a value comes from, without importing any."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

PLAIN = frozenset({float, int, str, bool, type(None), np.float64, np.ndarray})
BROADCASTING = ("__call__", "jacobian", "solve")  # the verbs whose results keep the labels of their inputs


def libraries_of(value: Any) -> set[str]:
    if isinstance(value, (list, tuple)):
        found: set[str] = set()
        for item in (*value[:8], *value[-1:]):
            if type(item) not in PLAIN:
                found |= libraries_of(item)
        return found
    if isinstance(value, Mapping):
        return libraries_of(list(value.values()))
    return {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
