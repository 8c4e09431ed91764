"""`list` and `show`."""

from __future__ import annotations

import argparse

from ..core.describe import describe
from ..library import find_model, load, models
from .printing import print_table


def list_models_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", help="list the models of your own paper instead")


def list_models(args: argparse.Namespace) -> int:
    found = vars(load(args.file)) if args.file else models()
    print_table([(name, model.record.paper, model.record.summary) for name, model in found.items()])
    return 0


def show_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", help="a model of `springline list`, or FILE.py:NAME for your own")


def show(args: argparse.Namespace) -> int:
    record = find_model(args.model).record
    print(f"{record.name}: {describe(record)}")
    return 0
