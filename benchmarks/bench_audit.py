"""What the audit and its repairs add to `generate`, for the tutorial's paper with and without its series."""

from __future__ import annotations

import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from bench_startup import python
from harness import Row

_EXAMPLE = Path(__file__).parents[1] / "examples" / "two_hinged_arch.py"
_UNAUDITED = "import sys; from springline.derive.emit.files import generate; generate(sys.argv[1])"


def cold_time(text: str, *command: str) -> float:
    """A whole process, with an empty cache."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "note.py")).write_text(text, encoding="utf-8")
        start = time.perf_counter()
        python(*command, str(path), SPRINGLINE_CACHE=str(Path(folder, "cache")))
        return time.perf_counter() - start


def run() -> Iterator[Row]:
    written = _EXAMPLE.read_text(encoding="utf-8")
    for title, text in {
        "as written": written,
        "to repair": re.sub(r"near_zero\((.*), alpha\)", r"\1", written),
    }.items():
        audited, bare = cold_time(text, "-m", "springline", "generate"), cold_time(text, "-c", _UNAUDITED)
        peers = {"without the audit": bare}
        yield Row(
            f"`generate` of the tutorial, {title}", audited, peers, note="at most 10 s more", met=audited < bare + 10
        )
