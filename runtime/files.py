"""Writes files whole or not at all, and never over one that exists unless asked."""

from __future__ import annotations

import contextlib
import os
import secrets
from collections.abc import Iterator
from pathlib import Path

from .errors import InputError


def check_target(path: str | os.PathLike[str], overwrite: bool) -> Path:
    """Refuse a place that cannot be written, before any work is spent."""
    target = Path(path)
    if not target.parent.is_dir():
        raise InputError(f"cannot write {target}: the folder {target.parent} does not exist")
    if target.is_dir():
        raise InputError(f"cannot write {target}: it is a folder")
    if os.path.lexists(target) and not overwrite:
        raise InputError(f"{target} exists; choose another name, or pass --overwrite (overwrite=True) to replace it")
    return target


@contextlib.contextmanager
def writing(path: str | os.PathLike[str], overwrite: bool) -> Iterator[Path]:
    """Yields a hidden path to write to, which takes the name `path` only when the block ends without error."""
    target = check_target(path, overwrite).resolve()
    if target.exists() and not target.is_file():
        raise InputError(f"cannot write {path}: it is not a regular file")
    partial = target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.partial")
    try:
        yield partial
        check_target(path, overwrite)
        partial.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()
