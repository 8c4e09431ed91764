"""Runs the benchmarks and prints a Markdown table: `python benchmarks/run.py [NAME ...]` for some of bench_NAME.py.

Run it on an idle machine. The exit status is 1 if a target is missed.
"""

from __future__ import annotations

import importlib
import platform
import subprocess
import sys
from pathlib import Path

from harness import Row

from springline.engine.threads import thread_count


def duration(seconds: float) -> str:
    scale, unit = next(pair for pair in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (0, "")) if seconds >= pair[0])
    return f"{seconds / scale:.3g} {unit}" if scale else f"{seconds * 1e9:.3g} ns"


def line(row: Row) -> str:
    peers = ", ".join(f"{name} {duration(seconds)}" for name, seconds in sorted(row.peers.items(), key=lambda p: p[1]))
    outcome = {None: "", True: "met", False: "MISSED"}[row.passed]
    cells = (
        row.title,
        duration(row.ours) if row.ours else "",
        "; ".join(filter(None, (peers, row.note))),
        f"{row.ratio:.1f}×" if row.ratio else "",
        f"{row.ours / row.floor:.2f}×" if row.ours and row.floor else "",
        f"{row.target:g}×, {outcome}" if row.target else outcome,
    )
    return f"| {' | '.join(cells)} |"


def main(names: list[str]) -> int:
    if len(names) == 2 and names[0] == "--only":
        passed = []
        for row in importlib.import_module(f"bench_{names[1]}").run():
            print(line(row), flush=True)
            passed.append(row.passed)
        return int(False in passed)
    print(f"Python {platform.python_version()} on {platform.machine()}, {thread_count()} threads\n")
    print("| case | Springline | peers | faster than the best peer | time over the floor | target |")
    print("|---|---|---|---|---|---|", flush=True)
    names = names or sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    # A process for each, so that one's heap and thread pools do not slow the next.
    return max(subprocess.run([sys.executable, __file__, "--only", name]).returncode for name in names)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
