"""`generate`."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from ..derive.catalog import shipped_keys
from ..errors import DeclarationError
from .papers import PAPER_HELP


def generate_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paper", nargs="?", help=PAPER_HELP)
    parser.add_argument("--check", action="store_true", help="write nothing; exit 1 if any file is stale or was edited")


def generate(args: argparse.Namespace) -> int:
    import sympy

    from ..derive.emit.files import PINNED_SYMPY
    from ..derive.emit.files import generate as bring_up_to_date

    if sympy.__version__ != PINNED_SYMPY and args.paper in (None, *shipped_keys()):
        raise DeclarationError(
            f"the shipped kernels are written with SymPy {PINNED_SYMPY}, and {sympy.__version__} may order terms "
            f"differently; run pip install sympy=={PINNED_SYMPY}"
        )
    changed = bring_up_to_date(args.paper, check=args.check)
    for path in changed:
        state = "out of date" if args.check else "wrote" if path.exists() else "removed"
        print(f"{state}: {os.path.relpath(path) if path.is_relative_to(Path.cwd()) else path}")
    if not changed:
        print("the kernels are up to date")
    return 1 if changed and args.check else 0
