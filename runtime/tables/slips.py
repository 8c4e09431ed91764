"""Looks at the columns that name no input, so that none which was meant as one is lost in silence."""

from __future__ import annotations

import contextlib
import difflib
import itertools
import re
from collections.abc import Collection, Sequence

import numpy as np

from ..adapters.units.text import is_usual_unit
from ..core.dimensions import powers
from ..core.records import InputRecord, ModelRecord
from ..core.tally import warn
from ..errors import InputError, MissingExtraError, SpringlineWarning
from .headers import is_own_symbol, measures, name_and_brackets, spelling, words
from .table import Table, cell_text, is_blank, looks_numeric

_SIMILAR = 0.78
_LOAD = re.compile(
    r"\b(?:loads?|loading|force|weight|udl|charge|carga|carico)\b|last$|荷重|荷载|載荷|自重|하중|нагрузк"
)
_NO_LOAD = re.compile(
    r"\b(?:case|no|id|type|class|factor|ratio|comb|allow|limit|capacit|yield|resist|rating)|許容|耐力|番号|ケース|係数"
)
_STIFFNESS = re.compile(r"E[AI]|G[KJ]|modulus|stiffness|^[EG]$")
# Words of the inputs' names, as users may have them in other languages or by another name.
_SYNONYMS = {
    "position": r"位置|위치|stelle|\blage\b|posici|posizion|\bstation\b", "temperature": r"温度|온도|temp\b|温差",
    "torque": r"トルク|ねじり|扭矩|torsion", "radius": r"半径|반경|\brayon\b|\bradio\b|raggio",
    "settlement": r"沈下|沉降|setzung|tassement", "eccentricity": r"偏心|exzentri",
}  # fmt: skip


def resembles(text: str, entry: InputRecord) -> bool:
    """Whether a column's name could be a slip for this input."""
    name = name_and_brackets(text)[0]
    key, own, said, own_words = spelling(name), spelling(entry.name), words(name), words(entry.name)
    if not key:
        return False
    swapped = sorted(key) == sorted(own)
    one_wrong = len(key) == len(own) > 2 and sum(a != b for a, b in zip(key, own, strict=True)) == 1
    extended = set(own_words) <= set(said) or (len(own) > 3 and key.startswith(own))
    # "load" may well mean point_load, but "width" does not mean span_to_width.
    shortened = set(said) <= set(own_words) and len(key) > 2 and (entry.dimension != "1" or said[0] == own_words[0])
    abbreviated = len(key) > 2 and len(said) == len(own_words) and all(map(str.startswith, own_words, said))
    similar = difflib.SequenceMatcher(None, key, own).ratio() >= _SIMILAR
    return swapped or one_wrong or extended or shortened or abbreviated or similar


def _is_slip(entry: InputRecord, text: str, cells: Sequence[str]) -> bool:
    """Whether a column was probably meant as this input, by its name and its first cells."""
    if not entry.options:
        return resembles(text, entry) and any(map(looks_numeric, cells))
    options = {spelling(option) for option in entry.options}
    if resembles(text, entry):
        return any(difflib.get_close_matches(spelling(cell), options, 1, _SIMILAR) for cell in cells)
    # A column of units is no choice of one.
    return bool(cells) and all(spelling(cell) in options for cell in cells) and "unstated" not in options


def _is_load(entry: InputRecord) -> bool:
    own = powers(entry.dimension)
    return (own.force == 1 or own.temperature == 1) and not _STIFFNESS.search(entry.name)


def _signs(entry: InputRecord, text: str) -> int:
    """How many signs there are that a column of numbers holds this input: its symbol, its unit and its words."""
    name, brackets = name_and_brackets(text)
    said, units = " ".join(words(name)), [unit for unit in brackets if is_usual_unit(unit)]
    if entry.options or _NO_LOAD.search(said):
        return 0
    fits = False
    with contextlib.suppress(MissingExtraError):
        if units and not (fits := any(measures(entry, unit) for unit in units)):
            return 0
    has_symbol = any(is_own_symbol(entry, part) for part in (name, *name.split()[-1:], *brackets) if part not in units)
    has_word = any(word in entry.name and re.search(others, said) for word, others in _SYNONYMS.items())
    is_load = _is_load(entry) and (fits or not said or ("load" in entry.name and _LOAD.search(said)))
    return 2 * has_symbol + has_word + bool(is_load)


def _advice(table: Table, place: int, entry: InputRecord) -> str:
    text = table.headers[place].strip()
    key = name_and_brackets(text)[0] or f"#{table.places[place] + 1}"
    advice = f"If so, rename it, or pass --column '{key}={entry.name}' (columns={{{key!r}: {entry.name!r}}})."
    if entry.dimension != "1" and not name_and_brackets(text)[1]:
        advice += f" A unit goes in brackets: '{entry.name} [unit]'."
    return advice + ("" if entry.required else f" If the column is your own, pass --keep {text!r} (keep=[{text!r}]).")


def check_unread(
    record: ModelRecord, table: Table, unread: Sequence[int], given: Collection[str]
) -> dict[str, np.ndarray]:
    """Refuse a column that was meant for an input not `given`. One that only may have been gets a warning.

    Returns the remarks to make, each with its rows.
    """
    absent = [entry for entry in record.inputs.values() if entry.name not in given]
    is_unloaded = not any(_is_load(record.inputs[name]) for name in given)
    outputs, remarks = set(map(spelling, record.outputs)), {}
    for place in unread:
        text, left = table.headers[place], table.names[place - 1] if place else None
        filled = (cell_text(cell).strip() for cell in table.columns[place] if not is_blank(cell))
        cells = list(itertools.islice((cell for cell in filled if cell != "nan"), 50))
        shown = repr(text) if text.strip() else f"{table.places[place] + 1}, which has no name,"
        if near := [entry for entry in absent if _is_slip(entry, text, cells)]:
            entry = max(near, key=lambda e: difflib.SequenceMatcher(None, spelling(text), spelling(e.name)).ratio())
            raise InputError(
                f"the column {shown} is not an input; did you mean {entry.name!r}? {_advice(table, place, entry)}"
            )
        if (
            left
            and not left.entry.options
            and cells
            and all(is_usual_unit(c) and measures(left.entry, c) for c in cells)
        ):
            warn(
                f"{table.source}: the column {shown} holds units, which are not read; "
                f"a unit goes in the header of {left.entry.name}, or after each number",
                SpringlineWarning,
            )
        # An unnamed first column is an index, and one beyond the header marks its rows.
        is_stray = not text.strip() and not 0 < table.places[place] < table.width
        if is_stray or spelling(name_and_brackets(text)[0]) in outputs or not any(map(looks_numeric, cells)):
            continue
        if not text.strip() and left and left.entry.axis:
            raise InputError(
                f"the column {shown} may go on with {left.entry.name}; number them, as in {left.entry.name}[2]"
            )
        signs = {entry.name: _signs(entry, text) for entry in absent}
        if not any(signs.values()):
            continue
        entry = record.inputs[max(signs, key=signs.__getitem__)]
        doubt = f"the column {shown} is not read, but may be {entry.name}"
        if entry.required:
            continue
        if is_unloaded and _is_load(entry):
            raise InputError(f"{doubt}, and no other load is given. {_advice(table, place, entry)}")
        warn(f"{table.source}: {doubt}. {_advice(table, place, entry)}", SpringlineWarning)
        remarks[doubt] = np.array(
            [cell_text(c).strip() not in ("", "nan", "0", "0.0") for c in table.columns[place]], bool
        )
    return remarks


def guessed_columns(table: Table, unread: Sequence[int], missing: Sequence[InputRecord]) -> str:
    """The options that would read the columns which have the symbols of the `missing` inputs."""
    names = [name_and_brackets(table.headers[place])[0] for place in unread]
    pairs = [f"--column '{name}={entry.name}'" for entry in missing for name in names if is_own_symbol(entry, name)]
    return " ".join(pairs) or f"--column 'HEADER={missing[0].name}'"
