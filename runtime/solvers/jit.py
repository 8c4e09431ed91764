"""The numba decorators for solvers: `outer` for what Python calls, `inner` and `inlined` for what compiled code calls.

Compiled code allocates nothing, which spares it reference counting: every array is made in Python.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.extending import intrinsic, overload

from .. import generated
from ..errors import SpringlineError
from ..memory import collector_paused
from .pipeline import InnerCompiler, OuterCompiler, ScalarOuterCompiler

Function = Callable[..., Any]
_OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False, "no_cfunc_wrapper": True}


class _HealingCache(FunctionCache):
    """A damaged file is a miss, and a full or read-only disk only means compiling again next time."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling a damaged file can raise anything
            with contextlib.suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with contextlib.suppress(Exception):  # as above, if the damaged index could not be replaced
            super().save_overload(signature, result)


@functools.cache
def _fingerprint(folder: Path) -> str:
    """numba watches only a function's own file, and would miss an edit to anything that it calls."""
    kernels = Path(generated.__file__).parent
    files = {*folder.glob("*.py"), *Path(__file__).parent.rglob("*.py"), *kernels.glob("*.py")}
    files.update(kernels.glob("*/kernels.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(files))).hexdigest()[:12]


def outer(function: Function, compiler: type = OuterCompiler) -> Any:
    """Compile `function` for calls from Python, without the GIL, and keep its machine code on disk."""
    if numba.config.DISABLE_JIT:
        raise SpringlineError("NUMBA_DISABLE_JIT is set, and Springline's solvers run only when compiled; unset it")
    function.__qualname__ += "_" + _fingerprint(Path(inspect.getfile(function)).parent)  # names the cache's files
    dispatcher = numba.njit(nogil=True, pipeline_class=compiler, **_OPTIONS)(function)
    with contextlib.suppress(RuntimeError):  # no folder is writable: compile in memory
        dispatcher._cache = _HealingCache(function)
    dispatcher.compile = collector_paused()(dispatcher.compile)
    return dispatcher


def outer_scalar(function: Function) -> Any:
    """As `outer`, for code with no loop that would gain from SIMD or unrolling. It compiles sooner."""
    return outer(function, ScalarOuterCompiler)


def by_types(function: Function, choose: Function, forceinline: bool = True) -> Any:
    """Let compiled code call `function`, and run in its place what `choose` returns for the arguments' types."""
    options = {**_OPTIONS, "forceinline": forceinline, "pipeline_class": InnerCompiler}
    overload(function, jit_options=options, strict=False)(choose)
    return function


def inner(function: Function) -> Any:
    """Let compiled code call `function`. Called from Python, it is not compiled."""
    return by_types(function, lambda *types, **named: function, forceinline=False)


def inlined(function: Function) -> Any:
    """As `inner`, and always copied into its caller, so that a loop around it can run on SIMD."""
    return by_types(function, lambda *types, **named: function)


@intrinsic
def compact(context: Any) -> Any:
    """Keep the calling function small: not unrolled, nor copied into its callers. It then compiles sooner."""

    def mark(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        builder.function.attributes.add("noinline")
        builder.function.attributes.add("optsize")
        return context.get_dummy_value()

    return numba.types.none(), mark
