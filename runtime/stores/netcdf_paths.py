"""Gets round the NetCDF library's trouble with files: it names no cause, and on Windows takes only ASCII paths."""

from __future__ import annotations

import contextlib
import errno
import mmap
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import require
from ..files import hidden_beside

if TYPE_CHECKING:
    import xarray as xr

_TRIAL_BYTES = 1 << 20


@contextlib.contextmanager
def creatable(path: Path) -> Iterator[Path]:
    """A path at which the library can write the new file `path`, to which it is moved afterwards if need be."""
    with contextlib.ExitStack() as stack:
        place = path
        if not (str(path).isascii() or _can_create(path)):
            folder = _ascii_folder(path)
            stack.callback(shutil.rmtree, folder, ignore_errors=True)
            place = folder / "partial.nc"
        try:
            yield place
        except (RuntimeError, OSError) as error:
            if not (str(error).startswith("NetCDF") or str(place) in str(getattr(error, "filename", ""))):
                raise
            raise _true_cause(place, error) from error
        if place != path:
            shutil.move(place, path, shutil.copyfile)


def _can_create(path: Path) -> bool:
    with contextlib.suppress(OSError, UnicodeError):
        require("netCDF4", "files").Dataset(path, "w").close()
        return path.exists()
    return False


def _ascii_folder(path: Path) -> Path:
    """A new one, on the same drive if possible. On Windows the temporary folder has the user's name in its path."""
    shared = [os.environ[name] for name in ("PUBLIC", "PROGRAMDATA") if name in os.environ]
    places = [*(Path(os.path.realpath(place)) for place in (tempfile.gettempdir(), *shared)), *path.parents]
    usable, device = [place for place in places if str(place).isascii() and place.is_dir()], path.parent.stat().st_dev
    for place in sorted(usable, key=lambda place: place.stat().st_dev != device):
        # On Windows mkdtemp tries without end in a folder that is closed to it.
        with contextlib.suppress(OSError):
            (folder := hidden_beside(place / "springline")).mkdir(0o700 if os.name == "posix" else 0o777)
            return folder
    raise OSError(errno.EILSEQ, "NetCDF needs a folder whose path is ASCII; set TEMP to one, or write .zarr")


def _true_cause(path: Path, error: Exception) -> OSError:
    """The library says "Permission denied" or "HDF error" for a full disk, so the system is asked."""
    try:
        with path.open("ab") as file:
            file.write(os.urandom(_TRIAL_BYTES))
            os.fsync(file.fileno())
    except OSError as found:
        return OSError(found.errno, found.strerror)
    if shutil.disk_usage(path.parent).free < _TRIAL_BYTES:
        return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    return OSError(errno.EIO, f"NetCDF could not write the file; is the disk full? ({error})")


def open_dataset(path: str | os.PathLike[str]) -> xr.Dataset:
    """Read on demand. A file whose path the library cannot take is mapped into memory for it."""
    import xarray as xr

    try:
        return xr.open_dataset(path, engine="netcdf4")
    except (OSError, UnicodeError):
        if os.path.abspath(path).isascii():
            raise
    with open(path, "rb") as file:
        mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    return xr.open_dataset(
        xr.backends.NetCDF4DataStore(require("netCDF4", "files").Dataset("mapped.nc", memory=mapped))
    )
