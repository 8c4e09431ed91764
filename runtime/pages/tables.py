"""The values of one case as HTML tables. Nothing here needs an extra."""

from __future__ import annotations

import html
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from .markup import Html, number, pretty_unit

# A row of more members than this would not fit on a printed page.
_MOST_COLUMNS = 6


def row(cells: Iterable[Any], tag: str = "td") -> Html:
    """Cells are escaped unless they are `Html`."""
    texts = (cell if isinstance(cell, Html) else html.escape(str(cell)) for cell in cells)
    return Html("<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>")


def table(header: Sequence[Any], rows: Iterable[Sequence[Any]], kind: str = "") -> Html:
    head = f"<thead>{row(header, 'th')}</thead>" if header else ""
    return Html(f'<table class="{kind}">{head}<tbody>{"".join(map(row, rows))}</tbody></table>')


def with_unit(value: Any, unit: str) -> str:
    return f"{number(value)} {pretty_unit(unit)}".strip()


def member_tables(values: Any, axes: Sequence[tuple[str, Sequence[Any]]], units: Sequence[str] = ()) -> Html:
    """An array with the name and labels of each axis, and the unit of each member if they differ."""
    array = np.asarray(values)
    texts = np.array([with_unit(value, units[place] if units else "") for place, value in enumerate(array.flat)])
    *outer, (last, columns) = axes
    texts = texts.reshape(-1, len(columns))
    rows = [
        ", ".join(str(labels[place]) for (_, labels), place in zip(outer, index, strict=True))
        for index in np.ndindex(array.shape[:-1])
    ]
    corner = " \\ ".join(filter(None, [", ".join(name for name, _ in outer), last]))
    return Html(
        "".join(
            table(
                [corner, *columns[start : start + _MOST_COLUMNS]],
                ([label, *own[start : start + _MOST_COLUMNS]] for label, own in zip(rows, texts, strict=True)),
                "members",
            )
            for start in range(0, len(columns), _MOST_COLUMNS)
        )
    )
