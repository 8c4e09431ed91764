"""Finds the rows of totals and averages, wherever they stand."""

from __future__ import annotations

import re
import unicodedata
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
_STATISTICS: dict[str, Any] = {
    _MEAN: np.nanmean,
    r"\bmax(?:imum)?\b|最大値?": np.nanmax,
    r"\bmin(?:imum)?\b|最小値?": np.nanmin,
}
_ANY = re.compile("|".join([_SUM, *_STATISTICS]))
# Searching for these first is many times quicker.
_STEMS = (
    "tota", "sum", "som", "razem", "ergebnis", "gesamt", "итого", "всего", "σ", "∑", "計", "计", "汇", "계", "aver",
    "avg", "mean", "mittel", "moyenne", "promedio", "平均", "평균", "max", "min", "最",
)  # fmt: skip
_ROUNDED = 2e-3
_LARGEST_GROUP = 5000  # else a long table of cases named "max" and "min" would take quadratic time


def skip_totals(table: Table, values: Sequence[np.ndarray], verdicts: Verdicts) -> None:
    """A row labelled "Total" and nothing else is one. Any other, such as "Total load", only if its numbers add up."""
    if not (values and (labels := _labels(table))):
        return
    rows, numbers = sorted(labels), _Numbers(values, verdicts.codes == SKIPPED)
    last_case = next(
        (row for row in reversed(range(len(table))) if row not in labels and verdicts.codes[row] != SKIPPED), 0
    )
    for row, following in zip(rows, [*rows[1:], len(table)], strict=True):
        label, is_closing = labels[row], row > last_case
        if not label:
            is_total = numbers.is_whole_sum(row)
        elif re.search(_SUM, label):
            is_plain = re.fullmatch(_SUM, label) and _is_first(table, row, label)
            is_total = bool(is_plain and (is_closing or not numbers.is_load_case(row))) or numbers.is_sum(
                row, following
            )
        else:
            is_plain = re.fullmatch(_MEAN, label) and _is_first(table, row, label)
            is_total = bool(is_plain and is_closing) or numbers.is_statistic(row, label)
        if is_total:
            verdicts.skip(row, "the row holds totals")
            numbers.set_aside(row)


class _Numbers:
    """A table's numbers, gone through from the top. A total may reach back to a subheading, a total or the start."""

    def __init__(self, columns: Sequence[np.ndarray], is_heading: np.ndarray) -> None:
        self._rows, self._headings = np.column_stack(columns), np.flatnonzero(is_heading)
        self._rows[np.isinf(self._rows) | is_heading[:, None]] = np.nan
        self._sums = np.vstack([np.zeros(len(columns)), np.nancumsum(self._rows, axis=0)])
        self._after_total, self._in_totals = 0, np.zeros(len(columns))

    def set_aside(self, row: int) -> None:
        self._after_total, self._in_totals = row + 1, self._in_totals + np.nan_to_num(self._rows[row])
        self._rows[row] = np.nan

    def _group_start(self, row: int) -> int:
        before = int(np.searchsorted(self._headings, row))
        return max(self._after_total, self._headings[before - 1] + 1 if before else 0)

    def _sums_above(self, row: int) -> list[np.ndarray]:
        earlier = (self._sums[self._group_start(row)], self._sums[self._after_total], self._in_totals)
        return [self._sums[row] - own for own in earlier]

    def _share(self, row: int, expected: np.ndarray) -> float:
        """The share of a row's numbers, zeros aside, that are as expected."""
        filled = np.nan_to_num(own := self._rows[row]) != 0
        return float(np.isclose(own[filled], expected[filled], _ROUNDED, 0).mean()) if filled.any() else 0.0

    def is_sum(self, row: int, following: int) -> bool:
        """Of the rows above, or of those below up to `following`. Ratios are seldom summed, so half is enough."""
        below = self._sums[following] - self._sums[row + 1]
        return any(self._share(row, expected) >= 0.5 for expected in (*self._sums_above(row), below))

    def is_whole_sum(self, row: int) -> bool:
        is_telling = row - self._group_start(row) > 1 and np.count_nonzero(np.nan_to_num(self._rows[row])) > 2
        return bool(is_telling) and any(self._share(row, expected) == 1 for expected in self._sums_above(row))

    def is_load_case(self, row: int) -> bool:
        """Dead, Live and Total are three cases of one bridge: most numbers repeat, and some do not."""
        return bool(row) and 0.5 <= self._share(row, self._rows[row - 1]) < 1

    def is_statistic(self, row: int, label: str) -> bool:
        groups = [self._rows[start:row] for start in (self._group_start(row), 0) if 1 < row - start <= _LARGEST_GROUP]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # about an empty column
            wanted = [statistic for word, statistic in _STATISTICS.items() if re.search(word, label)]
            return any(self._share(row, statistic(group, axis=0)) == 1 for statistic in wanted for group in groups)


def _plain(cell: Any) -> str:
    return normalized(cell).casefold().strip(" :.*()[]") if isinstance(cell, str) else ""


def _labels(table: Table) -> dict[int, str]:
    """The rows with a word for a total, and with an empty label those that alone have no name."""
    first_input = next(place for place, named in enumerate(table.names) if named)
    own = [cells for place, cells in enumerate(table.columns) if place == first_input or not table.names[place]]
    labels: dict[int, str] = {}
    if first_input:
        unnamed = [row for row, cell in enumerate(table.columns[0]) if type(cell) is str and not cell]
        labels |= dict.fromkeys(unnamed if len(unnamed) <= min(len(table) / 3, _LARGEST_GROUP) else (), "")
    for cells in reversed([table.row_names, *own]):
        if getattr(cells, "dtype", np.dtype(object)).kind != "O":
            continue
        texts = [cell for cell in cells if type(cell) is str]
        joined = unicodedata.normalize("NFKC", "\n".join(texts)).casefold()
        if stems := [stem for stem in _STEMS if stem in joined]:
            plain = {text: _plain(text) for text in set(texts) if len(text) < 80}
            worded = {
                text: label for text, label in plain.items() if any(s in label for s in stems) and _ANY.search(label)
            }
            labels |= {row: worded[cell] for row, cell in enumerate(cells) if type(cell) is str and cell in worded}
    return labels


def _is_first(table: Table, row: int, label: str) -> bool:
    """Whether the label is the row's name, and no entry in some other column."""
    cells = (cells[row] for cells in table.columns)
    first = next((cell for cell in cells if not is_blank(cell) and cell == cell), "")
    return label in (_plain(first), *map(_plain, table.row_names[row : row + 1]))
