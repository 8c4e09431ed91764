"""`export`."""

from __future__ import annotations

import argparse

from ..library import find_model
from .assignments import parse_inputs


def export_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", help="a closed form of `springline list`, or FILE.py:NAME for your own")
    parser.add_argument(
        "assignments", nargs="*", metavar="NAME=VALUE", help="the case at which a workbook opens (default: the example)"
    )
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="FILE.c for C99, or FILE.xlsx for Excel")
    parser.add_argument("--overwrite", action="store_true", help="replace a file that exists")


def export(args: argparse.Namespace) -> int:
    from ..derive.export import export as write

    model = find_model(args.model)
    inputs = parse_inputs(model.record, args.assignments, single="export") if args.assignments else {}
    write(model, args.output, overwrite=args.overwrite, **inputs)
    print(f"wrote {args.output}")
    return 0
