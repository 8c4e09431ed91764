"""Turns numba functions into cached machine code that is called through a C pointer.

numba's own cache needs numba and its whole registry loaded, and misses edits to a callee. This one is keyed by the
text of every file involved and loads with llvmlite alone, so a warm start never imports numba.
"""

from __future__ import annotations

import contextlib
import ctypes
import functools
import hashlib
import importlib
import logging  # noqa: F401 - see register_at_fork
import os
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import llvmlite
import llvmlite.binding as llvm
import platformdirs

from .. import generated
from .layout import WIDTH

# Every entry point takes four integers, most of them addresses. ctypes releases the GIL during the call.
Entry = ctypes.CFUNCTYPE(None, *[ctypes.c_int64] * 4)
_LOCK = threading.RLock()
_LOADED: dict[str, int] = {}
# A fork waits for a compilation to end. The compiler logs, so this hook must run before the one that locks `logging`,
# which means being registered after it.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_LOCK.acquire, after_in_parent=_LOCK.release, after_in_child=_LOCK.release)


@functools.cache
def support_hash() -> str:
    """A hash of the modules that every kernel imports."""
    folder = Path(generated.__file__).parent
    return hashlib.sha256(b"".join((folder / name).read_bytes() for name in ("lanes.py", "elementary.py"))).hexdigest()


@functools.cache
def _target() -> tuple[str, str]:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    # numba's variables, which let a cluster of mixed processors share one cache.
    cpu = os.environ.get("NUMBA_CPU_NAME")
    if cpu:
        return cpu, os.environ.get("NUMBA_CPU_FEATURES", "")
    try:
        return llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # some systems do not report features
        return llvm.get_host_cpu_name(), ""


def _machine() -> Any:
    cpu, features = _target()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    relocation = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(cpu, features, opt=3, reloc=relocation, codemodel="jitdefault", jit=True)


@functools.cache
def _engine() -> Any:
    return llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine())


@functools.cache
def _environment() -> bytes:
    engine = b"".join(Path(__file__).with_name(name).read_bytes() for name in ("native.py", "layout.py"))
    return engine + repr((support_hash(), llvmlite.__version__, llvm.get_process_triple(), _target())).encode()


def _address(identity: str, assembly: Callable[[str], str]) -> int:
    """The address of the function that `identity` fully describes; `assembly(symbol)` writes it if it is not cached."""
    with _LOCK:
        symbol = "springline_" + hashlib.sha256(_environment() + identity.encode()).hexdigest()[:32]
        if symbol not in _LOADED:
            path = Path(os.environ.get("SPRINGLINE_CACHE") or platformdirs.user_cache_dir("springline")) / symbol
            code = _read(path)
            if code is None:
                code = _assemble(assembly(symbol), symbol)
                _write(path, code)
            _engine().add_object_file(llvm.ObjectFileRef.from_data(code))
            _engine().finalize_object()
            _LOADED[symbol] = _engine().get_function_address(symbol)
        return _LOADED[symbol]


def _read(path: Path) -> bytes | None:
    with contextlib.suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            return stored[32:]
    return None


def _write(path: Path, code: bytes) -> None:
    with contextlib.suppress(OSError):  # with no writable folder, each process compiles for itself
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}")
        partial.write_bytes(hashlib.sha256(code).digest() + code)
        partial.replace(path)


def _assemble(text: str, symbol: str) -> bytes:
    module, machine = llvm.parse_assembly(text), _machine()
    for value in (*module.functions, *module.global_variables):
        if value.name != symbol and not value.is_declaration:
            value.linkage = "internal"
    builder = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(speed_level=1))
    builder.getModulePassManager().run(module, builder)
    foreign = [f.name for f in module.functions if f.is_declaration and not f.name.startswith("llvm.")]
    if foreign:
        raise RuntimeError(f"compiled code may not call {', '.join(foreign)}: it must load without numba")
    return bytes(machine.emit_object(module))


def _compile(function: Any, argument: Any, count: int) -> tuple[str, str]:
    """The LLVM text of a numba function, and its name there. It is called as (result, exception, *arguments)."""
    signature = (argument,) * count
    function.compile(signature)
    return function.inspect_llvm(signature), function.overloads[signature].fndesc.mangled_name


def stage_address(identity: str, function: Callable[[], Any], reads: int, writes: int) -> int:
    """A loop of a stage over a block, called as (slot numbers, slot addresses, points, unused).

    A block has at least WIDTH points. The last vector overlaps the one before it, so no tail is left.
    """

    def assembly(symbol: str) -> str:
        from ..generated.lanes import lanes

        text, name = _compile(function(), lanes, reads)
        vector, newline = f"<{WIDTH} x double>", "\n"
        addresses = [
            f"%n{k}.at = getelementptr i64, ptr %numbers, i64 {k}\n%n{k} = load i64, ptr %n{k}.at\n"
            f"%a{k}.at = getelementptr ptr, ptr %addresses, i64 %n{k}\n%a{k} = load ptr, ptr %a{k}.at"
            for k in range(reads + writes)
        ]
        places = [f"%p{k} = getelementptr double, ptr %a{k}, i64 %at" for k in range(reads + writes)]
        loads = [f"%v{k} = load {vector}, ptr %p{k}, align 8" for k in range(reads)]
        stores = [
            f"%r{k}.at = getelementptr {vector}, ptr %results, i64 {k}\n%r{k} = load {vector}, ptr %r{k}.at\n"
            f"store {vector} %r{k}, ptr %p{reads + k}, align 8"
            for k in range(writes)
        ]
        arguments = ", ".join(f"{vector} %v{k}" for k in range(reads))
        return f"""{text}
            define void @{symbol}(ptr %numbers, ptr %addresses, i64 %count, i64 %unused) nounwind {{
            entry:
                %results = alloca [{writes} x {vector}]
                {newline.join(addresses)}
                %last = sub i64 %count, {WIDTH}
                br label %loop
            loop:
                %index = phi i64 [0, %entry], [%next, %loop]
                %early = icmp slt i64 %index, %last
                %at = select i1 %early, i64 %index, i64 %last
                {newline.join(places + loads)}
                %status = call i32 @"{name}"(ptr %results, ptr null, {arguments}) alwaysinline
                {newline.join(stores)}
                %next = add i64 %index, {WIDTH}
                br i1 %early, label %loop, label %done
            done:
                ret void
            }}"""

    return _address(identity, assembly)


@functools.cache
def routine_address(module: str, name: str) -> int:
    """A function of four integers from one of the engine's numba modules."""

    def assembly(symbol: str) -> str:
        from numba import int64

        text, inner = _compile(getattr(importlib.import_module(f"{__package__}.{module}"), name), int64, 4)
        return f"""{text}
            define void @{symbol}(i64 %a, i64 %b, i64 %c, i64 %d) nounwind {{
                %unused = alloca [2 x ptr]
                %status = call i32 @"{inner}"(ptr %unused, ptr %unused, i64 %a, i64 %b, i64 %c, i64 %d)
                ret void
            }}"""

    sources = [Path(__file__).with_name(f"{stem}.py").read_text(encoding="utf-8") for stem in (module, "pointers")]
    return _address(name + "".join(sources), assembly)


@functools.cache
def routine(module: str, name: str) -> Callable[[int, int, int, int], None]:
    return Entry(routine_address(module, name))
