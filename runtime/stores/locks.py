"""Keeps a second sweep out of a store that is being written."""

from __future__ import annotations

import contextlib
import errno
import os
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from ..errors import InputError

# A lock on Windows also bars reading, so it is taken on a byte that no journal reaches.
_FAR_BYTE = (1 << 31) - 2


def busy(folder: Path) -> InputError:
    return InputError(f"{folder} is being written by another sweep")


@contextlib.contextmanager
def locked(path: Path) -> Iterator[IO[bytes]]:
    """A file of a store, open to read and write. The lock ends with the process, however that ends."""
    with path.open("r+b") as file:
        try:
            _lock(file.fileno())
        except OSError as error:
            # Some network file systems have no locks.
            if error.errno in (errno.EAGAIN, errno.EACCES, errno.EDEADLK):
                raise busy(path.parent) from None
        yield file


def _lock(descriptor: int) -> None:
    try:
        import fcntl
    except ImportError:
        import msvcrt

        os.lseek(descriptor, _FAR_BYTE, os.SEEK_SET)
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)  # type: ignore[attr-defined]
        finally:
            os.lseek(descriptor, 0, os.SEEK_SET)
    else:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
