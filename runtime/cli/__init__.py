"""The `springline` command. Each command's module has `NAME_arguments(parser)` and `NAME(args) -> exit status`."""

from __future__ import annotations

import argparse
import contextlib
import errno
import importlib
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NoReturn

from ..errors import ConvergenceError, InputError, SpringlineError, SpringlineWarning
from ..version import __version__

# The command, its module and function, and what it does. A module is imported only when its command runs.
_COMMANDS = {
    "list": ("models", "list_models", "list the models"),
    "show": ("models", "show", "describe a model: inputs, outputs and source"),
    "run": ("run", "run", "compute one case, or a table of cases"),
    "sweep": ("sweep", "sweep", "compute a grid, into a file or a plot"),
    "summarize": ("summarize", "summarize", "extremes, means and shares of a grid of any size"),
    "best": ("best", "best", "the best designs of a grid within limits, or their Pareto front"),
    "jacobian": ("analysis", "jacobian", "derivatives of the outputs by the inputs"),
    "solve": ("analysis", "solve", "find the input that gives a target output"),
    "report": ("pages", "report", "write a calculation sheet for one case"),
    "check": ("papers", "check", "derive each equation and table again, and judge what was printed"),
    "errata": ("papers", "errata", "list where the papers differ from the derivation, worst first"),
    "generate": ("generate", "generate", "write the kernels from the derivations"),
    "audit": ("audit", "audit", "compare the kernels with high precision, and tell where they lose digits"),
    "export": ("export", "export", "write a closed form as C, or as a workbook with live formulas"),
    "book": ("pages", "book", "write the derivation book as an offline site"),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see {self.prog} --help")


class _Terminated(KeyboardInterrupt):
    """SIGTERM, which `timeout` and batch queues send, or Ctrl-Break on Windows."""


@contextlib.contextmanager
def _unwinding_on_sigterm() -> Iterator[None]:
    """As after Ctrl-C, half-written files are then removed."""

    def terminate(*_: Any) -> NoReturn:
        raise _Terminated

    with contextlib.ExitStack() as stack:
        for number in {signal.SIGTERM, getattr(signal, "SIGBREAK", signal.SIGTERM)}:
            if threading.current_thread() is threading.main_thread() and signal.getsignal(number) == signal.SIG_DFL:
                stack.callback(signal.signal, number, signal.signal(number, terminate))
        yield


def _usage() -> str:
    commands = "".join(f"  {name:<10} {summary}\n" for name, (_, _, summary) in _COMMANDS.items())
    return (
        "usage: springline COMMAND ...\n\nChecked formulas for arches and curved girder bridges.\n\n"
        f"{commands}\n`springline COMMAND --help` tells more; `springline --version` gives the version."
    )


def _dispatch(argv: Sequence[str]) -> int:
    if not argv or argv[0] in ("-h", "--help", "--version"):
        print(f"springline {__version__}" if argv and argv[0] == "--version" else _usage())
        return 0
    if argv[0] not in _COMMANDS:
        from ..core.inputs import suggestion

        raise InputError(f"there is no command {argv[0]!r}; {suggestion(argv[0], _COMMANDS)}")
    module_name, function, summary = _COMMANDS[argv[0]]
    module = importlib.import_module(f"{__name__}.{module_name}")
    parser = _Parser(
        prog=f"springline {argv[0]}", description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
    )
    getattr(module, f"{function}_arguments")(parser)
    status = getattr(module, function)(parser.parse_intermixed_args(argv[1:]))
    sys.stdout.flush()
    return int(status)


def _show_warning(message: Any, *details: Any) -> None:
    print(f"springline: warning: {message}", file=sys.stderr)


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports one as an invalid argument, with no file's name."""
    nameless = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (nameless and sys.platform == "win32")


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 a check failed or a case has no result, 2 a mistake in the command or its files."""
    if sys.stdout is None:
        print("springline: error: standard output is closed", file=sys.stderr)
        return 2
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")  # a console's code page may lack Greek letters
    with warnings.catch_warnings(), _unwinding_on_sigterm():
        warnings.simplefilter("always", SpringlineWarning)
        warnings.showwarning = _show_warning  # type: ignore[assignment]
        try:
            return _dispatch(sys.argv[1:] if argv is None else argv)
        except (SpringlineError, OSError) as error:
            if _is_closed_pipe(error):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes again as it exits
                return 141
            described = (
                f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else error
            )
            print(f"springline: error: {described}", file=sys.stderr)
            return 1 if isinstance(error, ConvergenceError) else 2
        except MemoryError:
            print("springline: error: there is not enough memory; ask for fewer points or outputs", file=sys.stderr)
            return 2
        except KeyboardInterrupt as interruption:
            print("springline: interrupted", file=sys.stderr)
            return 143 if isinstance(interruption, _Terminated) else 130
