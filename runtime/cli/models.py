"""`list` and `show`."""

from __future__ import annotations

import argparse
import sys

from ..core.describe import describe
from ..library import find_model, load, models
from .printing import print_table
from .tasks import TASKS


def list_models_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", help="list the models of your own paper instead")


def list_models(args: argparse.Namespace) -> int:
    found = vars(load(args.file)) if args.file else models()
    if args.file:
        print_table([(name, model.record.paper, model.record.summary) for name, model in found.items()])
        return 0
    others = tuple(name for name in found if not any(name in names for names in TASKS.values()))
    width = max(map(len, found))
    for number, (task, names) in enumerate((TASKS | {"Others": others} if others else TASKS).items()):
        # A script that reads the names skips the headings as it would comments, and meets no blank line.
        print("\n" * bool(number and sys.stdout.isatty()) + f"# {task}")
        for record in (found[name].record for name in names):
            print(f"{record.name:<{width}}  {record.paper:<7}  {record.summary}")
    return 0


def show_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", help="a model of `springline list`, or FILE.py:NAME for your own")


def show(args: argparse.Namespace) -> int:
    record = find_model(args.model).record
    print(f"{record.name}: {describe(record)}")
    return 0
