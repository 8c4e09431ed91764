"""A generated module of stages, and the table that says how they chain."""

from __future__ import annotations

import functools
import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..errors import InputError
from .loops import Stage
from .native import compile_function, source_bytes

ANY_CHOICE = "*"  # the variant in which choices may differ from point to point


class Program:
    """`path` is the module's file, and `package` the one its relative imports start from."""

    def __init__(self, path: Path, package: str | None) -> None:
        self._path, self._package = path, package
        # The text that is hashed is the text that is compiled, so no cache can be stale.
        self.source = source_bytes(path)
        table = source_bytes(path.with_suffix(".stages.json"))
        self.hash = hashlib.sha256(self.source + table).hexdigest()
        self._table = json.loads(table)
        self.inputs: dict[str, str] = self._table["inputs"]
        self.switches: list[str] = self._table["switches"]
        self.constants: dict[str, float] = {}
        self.stages = {
            name: Stage(
                self.hash + name, functools.partial(self._module, name), (*ports["reads"],), (*ports["writes"],)
            )
            for name, ports in self._table["stages"].items()
        }
        self._namespace: dict[str, Any] = {}

    def variant(self, key: str) -> str:
        return key if key in self._table["variants"] else ANY_CHOICE

    def values(self, variant: str, target: str) -> list[str]:
        """The name of the value behind each member of a target. A constant is named by its text, which LLVM accepts."""
        names = []
        for value in self._table["variants"][variant]["targets"][target]:
            if isinstance(value, list):
                value = "$" + value[0].replace("+", "")
                self.constants[value] = float(value[1:])
            names.append(value)
        return names

    def chain(self, variant: str, values: Iterable[str]) -> dict[str, Stage]:
        """The stages that these values need, by name and in order."""
        needed, chain = set(values), []
        for name in reversed(self._table["variants"][variant]["stages"]):
            if needed.intersection(self.stages[name].writes):
                needed.update(self.stages[name].reads)
                chain.append(name)
        return {name: self.stages[name] for name in reversed(chain)}

    def failures(self, variant: str, target: str) -> list[tuple[str, float, str]]:
        """Why a target may have no value, as (value, bound, cause): the first value above its bound gives the cause."""
        return []

    @functools.cached_property
    def derivatives(self) -> Program:
        return Program(self._path.with_name(f"{self._path.stem}_derivatives.py"), self._package)

    def kernel(self) -> Any:
        """The model's numba function."""
        raise InputError(f"{self._path} was generated without a kernel to call; run `springline generate` again")

    def _module(self, name: str, symbol: str) -> Any:
        """The compiled stage. It is asked for only under the compiler's lock."""
        from ..generated.lanes import lanes

        if not self._namespace:
            namespace = {"__name__": f"springline_{self._path.stem}", "__package__": self._package}
            exec(compile(self.source, self._path, "exec"), namespace)
            self._namespace = namespace
        return compile_function(self._namespace[name], (lanes,) * len(self.stages[name].reads), symbol)
