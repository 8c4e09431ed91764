"""Finds models: the shipped ones by name, and a user's beside the paper's file."""

from __future__ import annotations

import functools
import hashlib
import json
import os
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING

from . import generated
from .errors import InputError

if TYPE_CHECKING:
    from .model import Model

MANIFEST = "source.json"
_SUFFIX = ".model.json"


@functools.cache
def shipped_records() -> dict[str, Path]:
    """The record file of each shipped model, by paper and name."""
    paths = sorted(Path(generated.__file__).parent.glob(f"*/*{_SUFFIX}"))
    return {path.name.removesuffix(_SUFFIX): path for path in paths}


@functools.cache
def _open(path: Path, source: Path | None = None, version: object = None) -> Model:
    from .model import open_model

    return open_model(path, source)


def models() -> dict[str, Model]:
    """Every shipped model, by name."""
    return {name: _open(path) for name, path in shipped_records().items()}


def folder_for(source: Path) -> Path:
    """Where the kernels of a user's paper are generated."""
    return source.with_name(f"{source.stem}_generated")


def source_hash(source: Path) -> str:
    return hashlib.sha256(source.read_bytes().replace(b"\r\n", b"\n")).hexdigest()


def load(file: str | os.PathLike[str]) -> SimpleNamespace:
    """The models of your own paper, as attributes, once `springline generate FILE` has run. SymPy is not imported."""
    source = Path(file).resolve()
    if not source.is_file():
        raise InputError(f"the file {file} does not exist")
    folder = folder_for(source)
    if not (folder / MANIFEST).is_file():
        raise InputError(f"{file} has no kernels yet; run: springline generate {file}")
    if json.loads((folder / MANIFEST).read_bytes())["sha256"] != source_hash(source):
        raise InputError(f"{file} has changed since its kernels were generated; run: springline generate {file}")
    version = tuple(hashlib.sha256(path.read_bytes()).digest() for path in sorted(folder.glob("*.*")))
    found = [_open(path, source, version) for path in sorted(folder.glob(f"*{_SUFFIX}"))]
    return SimpleNamespace(**{model.name: model for model in found})


def find_model(name: str) -> Model:
    """A shipped model by its name, or a user's as FILE.py:NAME, or as FILE.py if it declares only one."""
    from .inputs import suggestion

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
