"""`run`."""

from __future__ import annotations

import argparse

from ..errors import InputError
from ..library import find_model
from .assignments import add_model_arguments, parse_inputs
from .printing import print_json, print_table, value_rows


def run_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the outputs as one JSON object")
    parser.add_argument("--plot", metavar="FILE", help="draw the case, as PNG, SVG or PDF")
    parser.add_argument("--overwrite", action="store_true", help="replace a file that exists")


def run(args: argparse.Namespace) -> int:
    model = find_model(args.model)
    inputs = parse_inputs(model.record, args.assignments, single="run")
    if args.plot and "plot" not in model.record.methods:
        raise InputError(f"{model.name} has no drawing of one case; `springline sweep --plot` draws it over a range")
    result = model(outputs=args.outputs, **inputs)
    if args.plot:
        from ..drawing import save_figure

        save_figure(model.plot(**inputs), args.plot, args.overwrite)  # type: ignore[attr-defined]
    if args.json:
        print_json(result)
    else:
        print_table([row for name, value in result.items() for row in value_rows(name, value)])
    return 0
