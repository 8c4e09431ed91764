"""The loop around one stage or a whole chain of them, written in LLVM's language."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from .layout import WIDTH

_VECTOR, _MASK = f"<{WIDTH} x double>", f"<{WIDTH} x i1>"
Screen = tuple[str, float, float]


@dataclass(frozen=True, eq=False)
class Stage:
    """A generated function from the values named `reads` to those named `writes`. `identity` changes with its text.

    `module(symbol)` is an LLVM module in which it has that name. It is called as (results, exception, *reads).
    """

    identity: str
    module: Callable[[str], Any]
    reads: tuple[str, ...]
    writes: tuple[str, ...]


@dataclass(frozen=True)
class Loop:
    """Runs `stages` over a block, called as (slot numbers of `reads` then `writes`, slot addresses, points, flag).

    Values that are not in `writes` stay in registers. If there are `screens`, each a value with its bounds, the integer
    at `flag` becomes 0 when every point is within all of them. A block has at least WIDTH points; its last vector
    overlaps the one before, so no tail is left.

    Reads that are `fixed` are compiled in. Those `uniform` in a block are taken from its start, which spares the cache.
    """

    stages: tuple[Stage, ...]
    reads: tuple[str, ...]
    writes: tuple[str, ...]
    screens: tuple[Screen, ...] = ()
    fixed: tuple[tuple[str, float], ...] = ()
    uniform: tuple[str, ...] = ()

    @staticmethod
    def around(stage: Stage) -> Loop:
        return Loop((stage,), stage.reads, stage.writes)

    @staticmethod
    def fused(stages: Sequence[Stage], kept: Collection[str], screens: Iterable[Screen]) -> Loop:
        """One loop for a chain, which stores only the `kept` values."""
        bounds: dict[str, tuple[float, float]] = {}
        for name, low, high in screens:
            lowest, highest = bounds.get(name, (-math.inf, math.inf))
            bounds[name] = max(low, lowest), min(high, highest)
        written = dict.fromkeys(name for stage in stages for name in stage.writes)
        used = dict.fromkeys([*(name for stage in stages for name in stage.reads), *sorted(bounds)])
        reads, writes = [name for name in used if name not in written], [name for name in written if name in kept]
        return Loop(tuple(stages), tuple(reads), tuple(writes), tuple((name, *bounds[name]) for name in sorted(bounds)))

    def assembly(self, symbol: str, stage_symbols: Sequence[str]) -> str:
        declarations, before, body = [], [], []
        for k, name in enumerate(self.reads + self.writes):
            before += [
                f"%number.{k}.at = getelementptr i64, ptr %numbers, i64 {k}",
                f"%number.{k} = load i64, ptr %number.{k}.at",
                f"%slot.{k}.at = getelementptr ptr, ptr %addresses, i64 %number.{k}",
                f"%slot.{k} = load ptr, ptr %slot.{k}.at",
            ]
            offset = "0" if name in self.uniform else "%at"
            body.append(f"%place.{name} = getelementptr double, ptr %slot.{k}, i64 {offset}")
        values = {name: f"load {_VECTOR}, ptr %place.{name}, align 8" for name in self.reads}
        values |= {name: f"freeze {_VECTOR} {_constant(value)}" for name, value in self.fixed}
        body += [f"%value.{name} = {value}" for name, value in values.items()]
        inside, pending = "%inside", list(self.screens)
        known = set(self.reads)
        for k, (stage, callee) in enumerate(zip(self.stages, stage_symbols, strict=True)):
            declarations.append(f"declare i32 @{callee}(ptr, ptr{f', {_VECTOR}' * len(stage.reads)})")
            before.append(f"%results.{k} = alloca [{len(stage.writes)} x {_VECTOR}]")
            arguments = "".join(f", {_VECTOR} %value.{name}" for name in stage.reads)
            body.append(f"call i32 @{callee}(ptr %results.{k}, ptr null{arguments}) alwaysinline")
            for position, name in enumerate(stage.writes):
                body.append(f"%result.{name} = getelementptr {_VECTOR}, ptr %results.{k}, i64 {position}")
                body.append(f"%value.{name} = load {_VECTOR}, ptr %result.{name}")
            known.update(stage.writes)
            for name, low, high in [screen for screen in pending if screen[0] in known]:
                pending.remove((name, low, high))
                for test, bound in (("oge", low), ("ole", high)):
                    body.append(f"%{test}.{name} = fcmp {test} {_VECTOR} %value.{name}, {_constant(bound)}")
                    body.append(f"%all.{test}.{name} = and {_MASK} {inside}, %{test}.{name}")
                    inside = f"%all.{test}.{name}"
        body += [f"store {_VECTOR} %value.{name}, ptr %place.{name}, align 8" for name in self.writes]
        verdict = [
            f"%bits = bitcast {_MASK} {inside} to i{WIDTH}",
            f"%outside = xor i{WIDTH} %bits, -1",
            f"%found = zext i{WIDTH} %outside to i64",
            "store i64 %found, ptr %flag",
        ]
        return "\n".join(
            [
                *declarations,
                f"define void @{symbol}(ptr %numbers, ptr %addresses, i64 %count, ptr %flag) nounwind {{",
                "entry:",
                *before,
                f"%last = sub i64 %count, {WIDTH}",
                "br label %loop",
                "loop:",
                "%index = phi i64 [0, %entry], [%next, %loop]",
                f"%inside = phi {_MASK} [splat (i1 true), %entry], [{inside}, %loop]",
                "%early = icmp slt i64 %index, %last",
                "%at = select i1 %early, i64 %index, i64 %last",
                *body,
                f"%next = add i64 %index, {WIDTH}",
                "br i1 %early, label %loop, label %done",
                "done:",
                *(verdict if self.screens else []),
                "ret void",
                "}",
            ]
        )


def _constant(value: float) -> str:
    return f"splat (double 0x{struct.pack('>d', value).hex()})"
