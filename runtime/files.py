"""Writes files whole or not at all, and never over one that exists unless asked."""

from __future__ import annotations

import contextlib
import errno
import itertools
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TextIO

from .errors import InputError

_IN_USE = "it is open in another program"
_NO_WINDOWS_NAME = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$|^(?:CON|PRN|AUX|NUL|COM\d|LPT\d) *(?:\.|$)', re.IGNORECASE)
# On Windows, a virus scanner or an indexer holds each new file for a moment.
_WAITS = (0.01, 0.05, 0.2, 0.5)


def is_standard_output(path: str | None) -> bool:
    return path in ("-", "/dev/stdout")


def standard_output() -> TextIO:
    """Standard output, for the content of a file: in UTF-8 and with its own line ends, unless a terminal shows it."""
    if hasattr(sys.stdout, "reconfigure") and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    return sys.stdout


def _on_windows() -> bool:
    return sys.platform == "win32"


def check_parent(target: Path) -> None:
    """Refuse a folder or a name that cannot be written. It takes a trial: Windows calls every folder writable."""
    if not target.parent.is_dir():
        raise InputError(f"cannot write {target}: the folder {target.parent} does not exist")
    if _on_windows() and _NO_WINDOWS_NAME.search(target.name):
        raise InputError(f'cannot write {target}: Windows allows no <>:"|?* in a name, and no name such as CON or AUX')
    trial = hidden_beside(Path(os.path.realpath(target)))
    try:
        if not os.access(trial.parent, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        trial.touch()
    except OSError as error:
        if error.errno not in (errno.EACCES, errno.EPERM, errno.EROFS):
            raise OSError(error.errno, error.strerror, str(target)) from error
        raise InputError(f"cannot write {target}: the folder {trial.parent} is not writable") from None
    with contextlib.suppress(OSError):
        patiently(trial.unlink)


def check_not_in_use(target: Path) -> None:
    """Windows does not replace what another program has open. Renaming it to its own name is a harmless trial."""
    if not target.exists():
        return
    if not os.access(target, os.W_OK):
        if _on_windows():
            raise InputError(f"cannot write {target}: it is read-only")
        return
    try:
        patiently(os.rename, target, target)
    except PermissionError:
        raise InputError(f"cannot write {target}: {_IN_USE}; close it, or choose another name") from None
    except OSError:
        pass  # not every file system takes such a renaming


def check_target(path: str | os.PathLike[str], overwrite: bool) -> Path:
    """Refuse a place that cannot be written, before any work is spent."""
    target = Path(path)
    if os.path.exists(target) and not target.is_file():
        raise InputError(f"cannot write {target}: it is {'a folder' if target.is_dir() else 'not a regular file'}")
    check_parent(target)
    if os.path.lexists(target) and not overwrite:
        raise InputError(f"{target} exists; choose another name, or pass --overwrite (overwrite=True) to replace it")
    check_not_in_use(Path(os.path.realpath(target)))
    return target


def patiently(action: Callable[..., object], *paths: Path) -> None:
    for wait in _WAITS:
        with contextlib.suppress(PermissionError):
            action(*paths)
            return
        time.sleep(wait)
    action(*paths)


def hidden_beside(target: Path) -> Path:
    """A new name for what will become `target`. It is short and plain ASCII, which every library takes."""
    plain = re.sub(r"[^\w.-]", "_", target.name[:20], flags=re.ASCII)
    return target.with_name(f".{plain}.{secrets.token_hex(4)}.partial")


@contextlib.contextmanager
def writing(path: str | os.PathLike[str], overwrite: bool) -> Iterator[Path]:
    """Yields a hidden path to write to, which takes the name `path` only when the block ends without error."""
    target = Path(os.path.realpath(check_target(path, overwrite)))
    partial = hidden_beside(target)
    try:
        yield partial
    except BaseException as error:
        # After a failure HDF5 keeps its file open, and with it the room on the disk.
        with contextlib.suppress(OSError):
            os.truncate(partial, 0)
        with contextlib.suppress(OSError):
            partial.unlink()
        # An error with a cause and a name is that of another file, written within this block.
        if not isinstance(error, OSError) or (isinstance(error.__cause__, OSError) and error.filename):
            raise
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error
    _name(partial, target, path, overwrite)


def _name(partial: Path, target: Path, path: str | os.PathLike[str], overwrite: bool) -> None:
    """If the name has been taken or locked since the work began, the work is kept under another."""
    try:
        if os.path.lexists(target) and not overwrite:
            raise FileExistsError
        with contextlib.suppress(OSError):  # there may be no such file, and some file systems have no permissions
            shutil.copymode(target, partial)
        patiently(os.replace, partial, target)
    except OSError as error:
        names = (target.with_stem(f"{target.stem} ({number})") for number in itertools.count(2))
        kept = partial
        with contextlib.suppress(OSError):
            kept = partial.rename(next(name for name in names if not os.path.lexists(name)))
        if isinstance(error, FileExistsError):
            raise InputError(f"{path} exists, having been written meanwhile; the results are in {kept}") from None
        reason = _IN_USE if isinstance(error, PermissionError) else error.strerror
        raise OSError(error.errno, f"{reason}; the results are in {kept}", str(path)) from error
