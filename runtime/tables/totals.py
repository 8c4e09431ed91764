"""Finds the rows of totals and averages, wherever they stand."""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..adapters.units.text import normalized
from .table import Table, is_blank
from .verdicts import SKIPPED, Verdicts

_SUM = (
    r"\b(?:(?:grand|sub|sous)[- ]?)?total(?:s|e|es)?\b"
    r"|\b(?:sum|sums|somme|somma|suma|soma|summa|totaal|razem|итого|всего)\b"
    r"|\b(?:zwischen|gesamt)?summe\b|\b(?:gesamt|teil)?ergebnis\b|\b(?:ins)?gesamt\b|[σ∑](?![^\W\d])"
    r"|[総合小集累中]+計|(?<![^\W\d_])計|[总合小]计|汇总|[합소총]계"
)
_MEAN = r"\b(?:average|avg|mean|mittelwert|moyenne|promedio)\b|平均値?|평균"
_STATISTICS = {_MEAN: np.nanmean, r"\bmax(?:imum)?\b|最大値?": np.nanmax, r"\bmin(?:imum)?\b|最小値?": np.nanmin}
_ANY = re.compile("|".join([_SUM, *_STATISTICS]))
# Searching for these first is many times quicker.
_STEMS = (
    "tota",
    "sum",
    "som",
    "razem",
    "ergebnis",
    "gesamt",
    "av",
    "mean",
    "mittel",
    "moyenne",
    "promedio",
    "max",
    "min",
)
_ROUNDED = 2e-3
_CAUSE = "the row holds totals"


def skip_totals(table: Table, values: Sequence[np.ndarray], verdicts: Verdicts) -> None:
    """A row labelled "Total" and nothing else is one. Any other, such as "Total load", only if its numbers add up."""
    labels = _labels(table)
    if not (labels and values):
        return
    numbers = np.column_stack(values)
    numbers[verdicts.codes == SKIPPED] = np.nan
    numbers[np.isinf(numbers)] = np.nan
    sums = np.vstack([np.zeros(len(values)), np.nancumsum(numbers, axis=0)])
    headings = np.flatnonzero(verdicts.codes == SKIPPED)
    rows, start, counted_twice, found = sorted(labels), 0, np.zeros(len(values)), []
    for row, following in zip(rows, [*rows[1:], len(table)], strict=True):
        label, own = labels[row], numbers[row]
        first = max(start, headings[: np.searchsorted(headings, row)].max(initial=-1) + 1)
        above = [sums[row] - sums[first], sums[row] - sums[start], sums[row] - counted_twice]
        is_last = all(r in labels or not verdicts.open[r] for r in range(row + 1, min(row + 11, len(table))))
        if not label:
            is_total = row - first > 1 and np.count_nonzero(own == own) > 1 and any(_share(own, s) == 1 for s in above)
        elif re.search(_SUM, label):
            is_plain = (
                re.fullmatch(_SUM, label)
                and _is_first(table, row, label)
                and (is_last or not _is_load_case(numbers, row))
            )
            is_total = bool(is_plain) or any(_share(own, s) >= 0.5 for s in (*above, sums[following] - sums[row + 1]))
        else:
            is_total = bool(is_last and row and re.fullmatch(_MEAN, label) and _is_first(table, row, label))
            is_total = is_total or _is_statistic(
                label, own, np.delete(numbers[:row], found, axis=0), first - len(found)
            )
        if is_total:
            verdicts.skip(row, _CAUSE)
            start, counted_twice = row + 1, counted_twice + np.nan_to_num(own)
            found.append(row)


def _plain(cell: Any) -> str:
    return normalized(cell).casefold().strip(" :.*()[]") if isinstance(cell, str) else ""


def _labels(table: Table) -> dict[int, str]:
    """The rows with a word for a total, and with an empty label those that alone have no name."""
    first_input = next(place for place, named in enumerate(table.names) if named)
    own = [cells for place, cells in enumerate(table.columns) if place == first_input or not table.names[place]]
    labels: dict[int, str] = {}
    if first_input:
        unnamed = [row for row, cell in enumerate(table.columns[0]) if isinstance(cell, str) and not cell]
        labels |= dict.fromkeys(unnamed if len(unnamed) <= min(len(table) / 3, 10_000) else (), "")
    for cells in reversed([*filter(len, [table.row_names]), *own]):
        if getattr(cells, "dtype", np.dtype(object)).kind != "O":
            continue
        texts = {cell for cell in cells if isinstance(cell, str)}
        joined = "\n".join(texts).casefold()
        if joined.isascii() and not any(stem in joined for stem in _STEMS):
            continue
        worded = {text: plain for text in texts if len(text) < 80 and _ANY.search(plain := _plain(text))}
        labels |= {row: worded[cell] for row, cell in enumerate(cells) if isinstance(cell, str) and cell in worded}
    return labels


def _is_first(table: Table, row: int, label: str) -> bool:
    """Whether the label is the row's name, and no entry in some other column."""
    cells = (cells[row] for cells in table.columns)
    first = next((cell for cell in cells if not is_blank(cell) and cell == cell), "")
    return label in (_plain(first), *map(_plain, table.row_names[row : row + 1]))


def _is_load_case(numbers: np.ndarray, row: int) -> bool:
    """Dead, Live and Total are three cases of one bridge: most numbers repeat, and some do not."""
    return bool(row) and 0.5 <= _share(numbers[row], numbers[row - 1]) < 1


def _share(own: np.ndarray, expected: np.ndarray) -> float:
    """The share of a row's numbers, zeros aside, that are as expected."""
    filled = np.nan_to_num(own) != 0
    return float(np.isclose(own[filled], expected[filled], _ROUNDED, 0).mean()) if filled.any() else 0.0


def _is_statistic(label: str, own: np.ndarray, above: np.ndarray, first: int) -> bool:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # about an empty column
        return any(
            re.search(word, label) and len(group) > 1 and _share(own, statistic(group, axis=0)) == 1
            for word, statistic in _STATISTICS.items()
            for group in (above[first:], above)
        )
