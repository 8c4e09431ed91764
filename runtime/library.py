"""Finds models: the shipped ones by name, and a user's beside the paper's file."""

from __future__ import annotations

import functools
import os
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING

from .core.folders import RECORD_SUFFIX, checked_folder, folder_version, shipped_records
from .errors import InputError

if TYPE_CHECKING:
    from .model import Model


@functools.cache
def _open(path: Path, source: Path | None = None, version: object = None) -> Model:
    from .model import open_model

    return open_model(path, source, find_model)


def models() -> dict[str, Model]:
    """Every shipped model, by name."""
    return {name: _open(path) for name, path in shipped_records().items()}


def load(file: str | os.PathLike[str]) -> SimpleNamespace:
    """The models of your own paper, as attributes, once `springline generate FILE` has run. SymPy is not imported."""
    folder = checked_folder(file)
    source, version = Path(file).resolve(), folder_version(folder)
    found = [_open(path, source, version) for path in sorted(folder.glob(f"*{RECORD_SUFFIX}"))]
    return SimpleNamespace(**{model.name: model for model in found})


def find_model(name: str) -> Model:
    """A shipped model by its name, or a user's as FILE.py:NAME, or as FILE.py if it declares only one."""
    from .core.inputs import suggestion

    if name in shipped_records():
        return _open(shipped_records()[name])
    file, _, own_name = (name, "", "") if name.endswith(".py") else name.rpartition(":")
    if not file.endswith(".py"):
        raise InputError(f"there is no model {name!r}; {suggestion(name, shipped_records())}")
    declared = vars(load(file))
    if not own_name and len(declared) == 1:
        return next(iter(declared.values()))
    if own_name not in declared:
        raise InputError(f"name a model of {file} as {file}:NAME; {suggestion(own_name, declared)}")
    return declared[own_name]
