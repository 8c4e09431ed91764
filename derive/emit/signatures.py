"""Type stubs, so that editors and type checkers know each model's real arguments and outputs."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from ...core.describe import describe
from ...core.records import InputRecord, ModelRecord
from .printer import docstring

_NARROWS = "# type: ignore[override, unused-ignore]"
_IMPORTS = """from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike
from xarray import Dataset

from springline import Model, Result
"""


def _parameter(entry: InputRecord) -> str:
    kind = "ArrayLike | None" if entry.optional else "ArrayLike"
    return f"{entry.name}: {kind}{'' if entry.required else ' = ...'}"


def _stub(record: ModelRecord) -> str:
    title = record.name.title().replace("_", "")
    inputs = ", ".join(map(_parameter, record.inputs.values()))
    parameters = f"{inputs}, outputs: Sequence[str] | None = ..."
    manual = textwrap.indent(docstring(describe(record), 116), " " * 8)
    return "\n".join(
        [
            f"class {title}Result(Result):",
            *(f"    {name}: Any" for name in record.outputs),
            "",
            f"class {title}(Model):",
            f"    def __call__(self, *, {parameters}, progress: bool | None = ...) -> {title}Result:  {_NARROWS}",
            manual,
            f"    def sweep(self, *, {parameters}, **options: Any) -> Dataset: ...  {_NARROWS}",
            *(f"    def {name}(self, *, {inputs}) -> Any: ..." for name in record.methods),
            "",
            f"{record.name}: {title}",
        ]
    )


def paper_stub(records: Sequence[ModelRecord]) -> str:
    return "\n".join([_IMPORTS, *(_stub(record) + "\n" for record in records)]) if records else ""


def index_stub(models: dict[str, list[str]]) -> str:
    """Re-exports every shipped model; `models` maps a paper's key to its models' names."""
    return "".join(f"from .{key}.signatures import {name} as {name}\n" for key in models for name in models[key])
