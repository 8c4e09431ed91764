"""Writes files whole or not at all, and never over one that exists unless asked."""

from __future__ import annotations

import contextlib
import os
import re
import secrets
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

from .errors import InputError


def is_standard_output(path: str | None) -> bool:
    return path in ("-", "/dev/stdout")


def standard_output() -> TextIO:
    """Standard output, for the content of a file: in UTF-8, unless a terminal shows it."""
    if hasattr(sys.stdout, "reconfigure") and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    return sys.stdout


def check_parent(target: Path) -> None:
    if not target.parent.is_dir():
        raise InputError(f"cannot write {target}: the folder {target.parent} does not exist")
    if not os.access(folder := Path(os.path.realpath(target)).parent, os.W_OK):
        raise InputError(f"cannot write {target}: the folder {folder} is not writable")


def check_target(path: str | os.PathLike[str], overwrite: bool) -> Path:
    """Refuse a place that cannot be written, before any work is spent."""
    target = Path(path)
    if target.exists() and not target.is_file():
        raise InputError(f"cannot write {target}: it is {'a folder' if target.is_dir() else 'not a regular file'}")
    check_parent(target)
    if os.path.lexists(target) and not overwrite:
        raise InputError(f"{target} exists; choose another name, or pass --overwrite (overwrite=True) to replace it")
    return target


def hidden_beside(target: Path) -> Path:
    """A new name for what will become `target`. It is short and plain, since some libraries read signs in a name."""
    plain = re.sub(r"[^\w.-]", "_", target.name[:50])
    return target.with_name(f".{plain}.{secrets.token_hex(4)}.partial")


@contextlib.contextmanager
def writing(path: str | os.PathLike[str], overwrite: bool) -> Iterator[Path]:
    """Yields a hidden path to write to, which takes the name `path` only when the block ends without error."""
    target = Path(os.path.realpath(check_target(path, overwrite)))
    partial = hidden_beside(target)
    try:
        yield partial
        if check_target(path, overwrite).exists():
            with contextlib.suppress(OSError):  # some file systems have no permissions
                shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as error:
        if isinstance(error.__cause__, OSError) and error.filename:
            raise  # that of another file, written within this block
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error
    finally:
        # After a failure HDF5 keeps its file open, and with it the room on the disk.
        with contextlib.suppress(OSError):
            os.truncate(partial, 0)
        with contextlib.suppress(OSError):
            partial.unlink()
