"""The numba decorator for solvers, with a disk cache that notices edits in other files."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba

from .. import generated
from ..memory import collector_paused


@functools.cache
def _fingerprint(folder: Path, paper: str) -> str:
    kernels = Path(generated.__file__).parent
    files = [*folder.glob("*.py"), *kernels.glob("*.py"), *kernels.glob(f"{paper}/kernels.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()[:12]


def compiled(paper: str, **options: Any) -> Callable[[Callable[..., Any]], Any]:
    """`njit` without the GIL, cached until a file beside the function or one of `paper`'s kernels changes."""

    def decorate(function: Callable[..., Any]) -> Any:
        # numba names its cache files after the function, and only watches the function's own file.
        function.__qualname__ += "_" + _fingerprint(Path(inspect.getfile(function)).parent, paper)
        dispatcher = numba.njit(**{"nogil": True, "error_model": "numpy", "fastmath": {"contract"}, **options})(
            function
        )
        with contextlib.suppress(RuntimeError):  # no folder is writable: compile in memory
            dispatcher.enable_caching()
        dispatcher.compile = collector_paused()(dispatcher.compile)
        return dispatcher

    return decorate
