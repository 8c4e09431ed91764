"""`jacobian` and `solve`."""

from __future__ import annotations

import argparse
from typing import Any

import numpy as np

from ..core.inputs import name_list
from ..core.records import ModelRecord
from ..errors import InputError
from ..library import find_model
from ..pages.noise import derivatives_without_noise, zeroed
from .assignments import (
    add_model_arguments,
    add_units_argument,
    call_verb,
    names,
    parse_inputs,
    parse_number,
    parse_value,
    split_assignments,
)
from .printing import print_json, print_table, shown, value_rows


def jacobian_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("--wrt", type=names, action="extend", metavar="A,B", help="the inputs to differentiate by")
    add_units_argument(parser)
    parser.add_argument("--json", action="store_true", help="print {output: {input: derivative}}")


def jacobian(args: argparse.Namespace) -> int:
    model = find_model(args.model)
    inputs = parse_inputs(model.record, args.assignments, single="jacobian")
    derivatives = call_verb(model, "jacobian", {**inputs, "wrt": args.wrt, "outputs": args.outputs}, args.units)
    nested: dict[str, dict[str, Any]] = {}
    rows: list[tuple[str, str]] = []
    for (name, variable), value in (
        derivatives if args.json else derivatives_without_noise(derivatives, args.units)
    ).items():
        nested.setdefault(name, {})[variable] = value
        note = "" if derivatives.method[name, variable] == "exact" else " (by differences)"
        rows += value_rows(f"d {name} / d {variable}{note}", value)
    print_json(nested) if args.json else print_table(rows)
    return 0


def solve_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", help="a model of `springline list`, or FILE.py:NAME for your own")
    parser.add_argument("unknown", help="the input to find")
    parser.add_argument(
        "assignments", nargs="*", metavar="name=value",
        help="the other inputs, and the target as output=value or output[member]=value; "
        "lists and START:STOP:COUNT ranges give every combination",
    )  # fmt: skip
    parser.add_argument(
        "--between", required=True, metavar="LOW:HIGH", help="the bracket; write --between=-1:1 if LOW is negative"
    )
    add_units_argument(parser)
    parser.add_argument("--json", action="store_true", help="print JSON")


def solve(args: argparse.Namespace) -> int:
    model = find_model(args.model)
    [unknown] = name_list(args.unknown, "solve", model.record.inputs, f"an input of {model.name}")
    ends = args.between.replace(",", ":").split(":")
    if len(ends) != 2:
        raise InputError(f"--between {args.between} is not a bracket; write LOW:HIGH")
    between = tuple(parse_number(model.record.inputs[unknown], end) for end in ends)
    values, members = _inputs_and_target(model.record, args.assignments)
    # Each list is an axis, so that every combination is solved.
    axes = [
        name
        for name, value in values.items()
        if np.ndim(value) > bool(getattr(model.record.inputs.get(name), "axis", 0))
    ]
    for position, name in enumerate(axes):
        count, *listed = np.shape(values[name])
        values[name] = np.reshape(values[name], (count, *(1,) * (len(axes) - position - 1), *listed))
    keywords = {name: {members[name]: value} if name in members else value for name, value in values.items()}
    solution = call_verb(model, "solve", {**keywords, "between": between}, args.units, unknown)
    if not axes:
        # A target of 0 is met only to rounding.
        met = {name: zeroed(value, name in values and values[name] == 0) for name, value in solution.items()}
        print_json(solution) if args.json else print_table([(name, shown(value)) for name, value in met.items()])
        return 0
    shape = np.shape(solution.root)
    columns = {}
    for position, name in enumerate(axes):
        listed = np.shape(values[name])[len(axes) - position :]
        columns[name] = np.broadcast_to(values[name], (*shape, *listed)).reshape(-1, *listed)
    columns |= {unknown: solution.root.ravel(), "status": solution.status.ravel()}
    if args.json:
        print_json(columns)
    else:
        print_table([list(columns), *([shown(value) for value in row] for row in zip(*columns.values(), strict=True))])
    return 0 if solution.solved.all() else 1


def _inputs_and_target(
    record: ModelRecord, assignments: list[str]
) -> tuple[dict[str, Any], dict[str, tuple[str, ...]]]:
    values, members = {}, {}
    for key, text in split_assignments(assignments).items():
        name, _, member = key.removesuffix("]").partition("[")
        if name in record.outputs:
            if name in values:
                raise InputError(f"{name} has two targets, and solve meets one")
            if (axes := record.outputs[name].axes) and not member:
                raise InputError(
                    f"{name} has one value per {' and '.join(axes)}; name the one meant, as '{name}[label]={text}'"
                )
            values[name] = parse_value(record.outputs[name].as_input(), text)
            if member:
                members[name] = tuple(names(member))
        else:
            values |= parse_inputs(record, [f"{key}={text}"])
    return values, members
