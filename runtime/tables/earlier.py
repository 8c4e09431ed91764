"""Results that a table already holds. Those of this model are replaced, and the failures of another's carry over."""

from __future__ import annotations

import contextlib
import functools
import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.records import ModelRecord
from ..core.sweep import MASKS
from ..core.tally import warn
from ..errors import SpringlineWarning
from .table import Table, cell_text
from .verdicts import STATUSES, Verdicts

_RESULT = re.compile(
    r"(?P<member>(?P<name>[A-Za-z]\w*?)(?:\[[^\]]*\])?)(?:_computed(?:_\d+)?)?(?P<unit> \[.*\])?", re.ASCII
)
_STATUS_AND_CAUSE = re.compile(r"status(_computed(_\d+)?)?,cause(_computed(_\d+)?)?")
# What was doubtful in these rows cannot be seen any more once the table has been written out.
_UNSEEN = re.compile(r"more cells than|' could be \d|is shown in|is merged with|has a decimal comma")
_CLEAR = "; once the row is right, clear its status"
_NO_RESULT = "the row has no earlier result to go on from"
_COMPARED = 2000


@dataclass(frozen=True)
class _Run:
    """The columns from `start` that end with one run's two of status, the first of which is at `end`."""

    start: int
    end: int
    statuses: np.ndarray
    causes: Sequence[str]


def _text(cell: object) -> str:
    return "" if (text := cell_text(cell).strip()) == "nan" else text


def _runs(table: Table) -> Iterator[_Run]:
    """Those of `run --cases`, and of a sweep's CSV."""
    start = 0
    for place, pair in enumerate(itertools.pairwise(table.headers)):
        if pair != MASKS and not _STATUS_AND_CAUSE.fullmatch(",".join(pair)):
            continue
        statuses, causes = ([*map(_text, cells)] for cells in table.columns[place : place + 2])
        if pair == MASKS:
            marks = (
                (outside.lower() == "true", invalid.lower() == "true")
                for outside, invalid in zip(statuses, causes, strict=True)
            )
            statuses = ["invalid" if invalid else "outside_range" if outside else "ok" for outside, invalid in marks]
            causes = [""] * len(table)
        if set(statuses) <= {"", *STATUSES}:
            yield _Run(start, place, np.array(statuses, object), causes)
            start = place + 2


class Earlier:
    """The earlier runs in a table whose columns have been matched."""

    def __init__(self, record: ModelRecord, table: Table) -> None:
        self._record, self._table, self._runs = record, table, list(_runs(table))
        first = next((order for order, run in enumerate(self._runs) if self._is_own(run)), len(self._runs))
        # Whatever was computed after this model's results may rest on them, and goes stale with them.
        self._others, self._stale = self._runs[:first], self._runs[first:]

    def _outputs(self, run: _Run) -> list[int]:
        """The run's columns that are named as this model's outputs. Of two with one name, the first is the user's."""
        found = {place: _RESULT.fullmatch(self._table.headers[place]) for place in range(run.start, run.end)}
        return sorted({m["member"]: p for p, m in found.items() if m and m["name"] in self._record.outputs}.values())

    def _is_own(self, run: _Run) -> bool:
        places = self._outputs(run)
        return bool(places) and (places[-1] == run.end - 1 or not any(self._table.names[places[0] : run.end]))

    @functools.cached_property
    def columns(self) -> set[int]:
        """Those that may be results: they stand after an input, and have a name such as an output has."""
        first = next((place for place, named in enumerate(self._table.names) if named), 0)
        places = (place for run in self._runs for place in range(max(first, run.start), run.end))
        return {place for place in places if re.match(r"[a-z][a-z_]{3}", self._table.headers[place])}

    def carry_failures(self, blanks: Mapping[int, np.ndarray], verdicts: Verdicts) -> None:
        """`blanks` has the empty cells of each column that is read. The result of a failed row is no default."""
        for run in self._runs:
            is_other, empty = any(run is other for other in self._others), np.zeros(len(self._table), bool)
            for place in blanks.keys() & range(run.start, run.end):
                empty |= blanks[place]
            for row in np.flatnonzero(run.statuses == "skipped").tolist() if is_other else ():
                verdicts.skip(row, run.causes[row])
            for row in np.flatnonzero(run.statuses == "invalid").tolist():
                if _UNSEEN.search(cause := run.causes[row]):
                    verdicts.fail_cell(row, cause.removesuffix(_CLEAR) + _CLEAR, "the row could not be read earlier")
                elif is_other and empty[row] and not _text(self._table.columns[run.end - 1][row]):
                    verdicts.fail_cell(row, f"{_NO_RESULT}: {cause}" if cause else _NO_RESULT, _NO_RESULT)

    def carry_warnings(self, verdicts: Verdicts) -> None:
        for run in self._others:
            verdicts.outside(
                run.statuses == "outside_range", "the row's earlier results are outside their model's range"
            )

    def retire(self, results: Mapping[str, np.ndarray]) -> dict[int, str]:
        """The columns that stay, with their headers. `results` are the new ones, by header.

        Stale results are dropped where some come out the same, which shows that they are this model's. Else they could
        be another's of the same name, and are only renamed.
        """
        table, headers, renamed = self._table, dict(enumerate(self._table.headers)), []
        for run in self._stale:
            places, dropped = self._outputs(run), [run.end, run.end + 1]
            if any(self._is_reproduced(place, results) for place in places):
                dropped += [place for count, place in enumerate(reversed(places), 1) if place == run.end - count]
            if not self._is_own(run):
                places = [
                    place for place in range(run.start, run.end) if place in self.columns and not table.names[place]
                ]
            for place in dropped:
                del headers[place]
            for place in (place for place in places if place in headers):
                while list(headers.values()).count(headers[place]) > 1 or headers[place] == table.headers[place]:
                    headers[place] = f"previous_{headers[place]}"
                renamed.append(headers[place])
        if renamed:
            warn(
                f"{table.source} holds results that may be out of date; they are now {', '.join(renamed)[:400]}",
                SpringlineWarning,
            )
        elif self._stale:
            table.notes.append("the table's earlier results were replaced")
        if self._others:
            table.notes.append("the table holds another model's results, which are taken as they stand")
        return headers

    def _is_reproduced(self, place: int, results: Mapping[str, np.ndarray]) -> bool:
        values = results.get(re.sub(r"_computed(_\d+)?", "", self._table.headers[place]), ())
        for cell, value in zip(self._table.columns[place][:_COMPARED], values, strict=False):
            with contextlib.suppress(ValueError):
                if value and math.isclose(float(cell_text(cell).replace(",", ".")), value, rel_tol=1e-7):
                    return True
        return False
