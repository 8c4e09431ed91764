"""Shares work between short-lived threads. There is no pool to die in a fork, and the caller works too."""

from __future__ import annotations

import contextlib
import os
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from ..errors import InputError

Task = TypeVar("Task")
_local = threading.local()
_chosen: int | None = None
_NO_MORE: Any = object()


def set_threads(count: int | None) -> None:
    """Use `count` threads. None restores the default: SPRINGLINE_THREADS, or else every core."""
    global _chosen
    if count is not None and (type(count) is not int or count < 1):
        raise InputError(f"threads = {count!r} is not allowed; it must be a whole number of at least 1")
    _chosen = count


def thread_count() -> int:
    if getattr(_local, "serial", False):
        return 1
    if _chosen:
        return _chosen
    if text := os.environ.get("SPRINGLINE_THREADS"):
        if not text.isdecimal() or int(text) < 1:
            raise InputError(f"SPRINGLINE_THREADS = {text!r} is not allowed; it must be a whole number of at least 1")
        return int(text)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextlib.contextmanager
def serial() -> Iterator[None]:
    """Start no threads from this one, because the cores are already shared out."""
    before, _local.serial = getattr(_local, "serial", False), True
    try:
        yield
    finally:
        _local.serial = before


def share(
    work: Callable[[Task], Any], tasks: Iterable[Task], count: int, collect: Callable[[Any], Any] | None = None
) -> None:
    """Do `work` on each of the `count` tasks, and `collect` the results one at a time in the tasks' order.

    An error or Ctrl-C stops every thread after its present task.
    """
    helpers = min(thread_count(), count) - 1 if count > 1 else 0
    pending, lock = enumerate(tasks), threading.Lock()
    finished: dict[int, Any] = {}
    errors: list[BaseException] = []
    collected = 0

    def run() -> None:
        nonlocal collected
        try:
            with serial() if helpers else contextlib.nullcontext():
                while not errors:
                    with lock:
                        number, task = next(pending, (0, _NO_MORE))
                    if task is _NO_MORE:
                        return
                    result = work(task)
                    with lock:
                        finished[number] = result
                        while collected in finished:
                            ready = finished.pop(collected)
                            collected += 1
                            if collect:
                                collect(ready)
        except BaseException as error:
            errors.append(error)

    threads = [threading.Thread(target=run, daemon=True) for _ in range(helpers)]
    try:
        for thread in threads:
            thread.start()
        run()
        for thread in threads:
            thread.join()
    except BaseException as error:
        errors.append(error)
        raise
    if errors:
        raise errors[0]
