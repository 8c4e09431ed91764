"""Settles which columns give each input, and in which unit."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from ..adapters.units.measures import factor
from ..core.inputs import suggestion
from ..core.records import ModelRecord
from ..core.tally import warn
from ..errors import InputError, SpringlineWarning
from .headers import LOOSE, Named, Namer, measure
from .slips import check_unread, guessed_columns
from .table import Table, cell_text

Matched = Mapping[str, Mapping[int, Named]]


def match_columns(table: Table, keep: Collection[str]) -> Matched:
    """The columns of each input by position: one, or one per member in order. Those in `keep` are the user's own."""
    headers, kept = [header.strip() for header in table.headers], {name.strip() for name in keep}
    if unknown := sorted(kept - set(headers)):
        raise InputError(f"there is no column {unknown[0]!r} to keep; the columns are {', '.join(table.headers)}")
    found: dict[str, dict[int, Named]] = {}
    for place, named in enumerate(table.names):
        if named and headers[place] not in kept:
            found.setdefault(named.entry.name, {})[place] = named
    matched = {}
    for name, columns in found.items():
        best = min(named.rank for named in columns.values())
        members = {named.member for named in columns.values() if named.rank == best}
        # One member may be mapped, or spelt loosely, beside the others.
        chosen = [(p, n) for p, n in columns.items() if n.rank == best or (n.member and not {None, n.member} & members)]
        own = matched[name] = dict(sorted(chosen, key=lambda pair: pair[1].member or 0))
        if [named.member for named in own.values()] in ([None], list(range(1, len(own) + 1))):
            continue
        listed = " and ".join(repr(table.headers[place]) for place in own)
        if any(named.member is not None for named in own.values()):
            raise InputError(f"the columns {listed} must number the values of {name} from 1, with no gap or repeat")
        raise InputError(f"the columns {listed} both give {name}; rename one, or mark it as your own with --keep")
    read = {place: named for own in matched.values() for place, named in own.items()}
    if loose := [f"{headers[place]!r} as {named.entry.name}" for place, named in read.items() if named.rank == LOOSE]:
        table.notes.append(f"read {', '.join(loose)}")
    table.names = [named if place in read else None for place, named in enumerate(table.names)]
    return matched


def check_columns(
    record: ModelRecord,
    table: Table,
    matched: Matched,
    fixed: Collection[str],
    keep: Collection[str],
    results: Collection[int],
) -> dict[str, np.ndarray]:
    """Refuse an input that is given twice or not at all. The columns `results` may be those of an earlier run.

    Returns the remarks to make, each with its rows.
    """
    if twice := [name for name in matched if name in fixed]:
        raise InputError(f"{twice[0]} is both a column and a value for every row; drop one, or --keep the column")
    unread, given = [place for place, named in enumerate(table.names) if not named], {*matched, *fixed}
    absent = [entry for entry in record.inputs.values() if entry.name not in given]
    remarks = check_unread(
        record, table, [place for place in unread if table.headers[place].strip() not in keep], given, results
    )
    if missing := [entry for entry in absent if entry.required]:
        cells = (cell for columns in matched.values() for place in columns for cell in table.columns[place][:50])
        down_the_side = map(Namer(record).named, map(cell_text, cells))
        if any(named and named.entry in missing for named in down_the_side):
            raise InputError("the inputs are named down a column; transpose the table, so that each case is a row")
        raise InputError(
            f"there is no column for {' and '.join(entry.name for entry in missing)}, which {record.name} needs; add "
            f"one, give {missing[0].name}=VALUE for every row, or name yours with "
            f"{guessed_columns(table, unread, missing)} (columns={{HEADER: INPUT}}). "
            f"The columns are: {', '.join(table.headers)[:400]}"
        )
    if not matched:
        raise InputError(f"no column is an input of {record.name}; {suggestion(''.join(table.headers), record.inputs)}")
    for name in dict.fromkeys(name for name in table.named_above if name not in given):
        warn(
            f"{table.source}: {name} stands above the header, and is not read; "
            f"give it a column, or {name}=VALUE for every row",
            SpringlineWarning,
        )
    defaults = [f"{e.name}={e.default}".removesuffix(".0") for e in absent if e.default not in (None, "unstated")]
    if unread and defaults:
        names = ", ".join(table.headers[place].strip() or "(no name)" for place in unread)
        table.notes.append(f"copied but not read: {names[:400]}. Left at their defaults: {', '.join(defaults)}")
    return remarks


def header_unit(table: Table, place: int, named: Named, registry: Any) -> tuple[int, Any]:
    """The power of ten that a column is in, and its unit if it has one."""
    header = " ".join(table.headers[place].split())
    try:
        found = [measured for text in named.qualifiers if (measured := measure(named.entry, text, registry))]
    except InputError as error:
        raise InputError(f"column {header!r}: {error}") from None
    scales = {power for power, _ in found if power}
    units: Sequence[Any] = [unit for _, unit in found if unit is not None]
    if len(scales) > 1 or any(not math.isclose(factor(unit, units[0]), 1) for unit in units):
        raise InputError(f"the column {header!r} has two units")
    if scales:
        table.notes.append(f"1 in the column {header!r} was read as 1e{min(scales)}")
    return min(scales, default=0), next(iter(units), None)
