"""The progress bar of long runs."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import Any


@contextlib.contextmanager
def progress_bar(total: int, show: bool | None, label: str) -> Iterator[Callable[[int], Any]]:
    """Yields a function that takes the number of points just finished.

    With `show=None` the bar appears only in a terminal or a notebook, and only once a run has taken a second.
    """
    watched = (sys.stderr is not None and sys.stderr.isatty()) or "ipykernel" in sys.modules
    if not (watched and total > 1 if show is None else show):
        yield lambda done: None
        return
    from tqdm import tqdm

    with tqdm(total=total, desc=label, unit=" points", unit_scale=True, delay=0 if show else 1) as bar:
        yield bar.update
