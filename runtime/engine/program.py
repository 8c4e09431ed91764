"""A generated module of stages, and the table that says how they chain."""

from __future__ import annotations

import functools
import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..records import ANY_CHOICE
from . import native


@dataclass(frozen=True)
class Stage:
    """A compiled loop that computes the values named `writes` from those named `reads`."""

    address: int
    reads: tuple[str, ...]
    writes: tuple[str, ...]


class Program:
    """`path` is the module's file, and `package` the one its relative imports start from."""

    def __init__(self, path: Path, package: str | None) -> None:
        self._path, self._package = path, package
        # The text that is hashed is the text that is compiled, so no cache can be stale.
        self.source = path.read_bytes()
        table = path.with_suffix(".stages.json").read_bytes()
        self.hash = hashlib.sha256(self.source + table).hexdigest()
        self._table = json.loads(table)
        self.inputs: dict[str, str] = self._table["inputs"]
        self.constants: dict[str, float] = {}
        self._stages: dict[str, Stage] = {}

    def variant(self, key: str) -> str:
        return key if key in self._table["variants"] else ANY_CHOICE

    def values(self, variant: str, target: str) -> list[str]:
        """The name of the value behind each member of a target. A constant is named by its text."""
        names = []
        for value in self._table["variants"][variant]["targets"][target]:
            if isinstance(value, list):
                value = f"={value[0]}"
                self.constants[value] = float(value[1:])
            names.append(value)
        return names

    def chain(self, variant: str, values: Iterable[str]) -> list[str]:
        """The names of the stages that these values need, in order."""
        needed, chain = set(values), []
        for name in reversed(self._table["variants"][variant]["stages"]):
            if needed.intersection(self._table["stages"][name]["writes"]):
                needed.update(self._table["stages"][name]["reads"])
                chain.append(name)
        return chain[::-1]

    def stages(self, variant: str, values: Iterable[str]) -> list[Stage]:
        """The stages that these values need, each compiled on first use."""
        return [self._stages.get(name) or self._compile(name) for name in self.chain(variant, values)]

    def ports(self, name: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """What a stage reads and writes."""
        return tuple(self._table["stages"][name]["reads"]), tuple(self._table["stages"][name]["writes"])

    def _compile(self, name: str) -> Stage:
        reads, writes = self.ports(name)
        address = native.stage_address(self.hash + name, lambda: self._functions[name], len(reads), len(writes))
        return self._stages.setdefault(name, Stage(address, reads, writes))

    @functools.cached_property
    def _functions(self) -> dict[str, Any]:
        namespace = {"__name__": f"springline_{self._path.stem}", "__package__": self._package}
        exec(compile(self.source, self._path, "exec"), namespace)
        return namespace
