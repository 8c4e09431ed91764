"""Tells which library a value comes from, without importing any."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

BROADCASTING = ("__call__", "jacobian", "solve")  # the verbs whose results keep the labels of their inputs


def libraries_of(value: Any) -> set[str]:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return {library for item in (*value[:8], *value[-1:]) for library in libraries_of(item)}
    return {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
