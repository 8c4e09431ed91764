"""Matches a table's columns to a model's inputs, and refuses the near misses."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ..adapters.units.text import normalized
from ..core.records import InputRecord, ModelRecord
from ..errors import InputError

_LONGEST = 200
_WITH_UNIT = re.compile(r"([^\[(【]*(?:\[\d+\]\s*)?)(?:\[(.*)\]|\((.*)\)|【(.*)】)", re.DOTALL)
_SIMILAR = 0.78


@dataclass(frozen=True)
class Header:
    """The column at `position` holds `entry`, or its `member` counted from 1, in the `unit` written, if any."""

    position: int
    entry: InputRecord
    member: int | None
    unit: str | None

    @property
    def holds_lists(self) -> bool:
        return bool(self.entry.axis) and self.member is None


def spelling(text: str) -> str:
    """What is left of a name when letter case, spaces and punctuation do not count."""
    return "".join(_words(text))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", normalized(text[:_LONGEST]).casefold())


def name_and_unit(text: str) -> tuple[str, str | None]:
    """The two parts of "EI [kN*m^2]" or "span (m)"."""
    written = normalized(text[:_LONGEST])
    if match := _WITH_UNIT.fullmatch(written):
        return match[1].strip(), next(unit for unit in match.groups()[1:] if unit is not None).strip()
    return written, None


def _match(record: ModelRecord, text: str) -> tuple[InputRecord, int | None, str | None] | None:
    name, unit = name_and_unit(text)
    # The sign would be lost with the punctuation, and a hundredfold error with it.
    if unit is None and name.endswith(("%", "°")):
        name, unit = name[:-1], name[-1]
    key = spelling(name)
    exact = [record.inputs[name]] if name in record.inputs else []
    for entry in exact or record.inputs.values():
        own = spelling(entry.name)
        if key == own:
            return (entry, int(unit), None) if entry.axis and unit and unit.isdecimal() else (entry, None, unit)
        if entry.axis and key.startswith(own) and key[len(own) :].isdecimal():
            return entry, int(key[len(own) :]), unit
    return None


def input_named(record: ModelRecord, text: str) -> str | None:
    found = _match(record, text)
    return found and found[0].name


def match_headers(record: ModelRecord, headers: Sequence[str], keep: Collection[str]) -> dict[str, list[Header]]:
    """The columns of each input: one, or one per member in order. Those in `keep` are the user's own."""
    if unknown := [name for name in keep if name.strip() not in map(str.strip, headers)]:
        raise InputError(f"there is no column {unknown[0]!r} to keep; the columns are {', '.join(headers)}")
    matched: dict[str, list[Header]] = {}
    for position, text in enumerate(headers):
        if text.strip() not in map(str.strip, keep) and (found := _match(record, text)):
            matched.setdefault(found[0].name, []).append(Header(position, *found))
    for name, columns in matched.items():
        columns.sort(key=lambda header: header.member or 0)
        if [header.member for header in columns] in ([None], list(range(1, len(columns) + 1))):
            continue
        listed = " and ".join(repr(headers[header.position]) for header in columns)
        if any(header.member is not None for header in columns):
            raise InputError(f"the columns {listed} must number the values of {name} from 1, with no gap or repeat")
        raise InputError(f"the columns {listed} both give {name}; rename one, or mark it as your own with --keep")
    return matched


def resembles(text: str, entry: InputRecord) -> bool:
    """Whether a column's name could be a slip for this input."""
    name = name_and_unit(text)[0]
    key, own, words, own_words = spelling(name), spelling(entry.name), _words(name), _words(entry.name)
    if not key:
        return False
    swapped = sorted(key) == sorted(own)
    one_wrong = len(key) == len(own) > 2 and sum(a != b for a, b in zip(key, own, strict=True)) == 1
    extended = set(own_words) <= set(words) or (len(own) > 3 and key.startswith(own))
    # "load" may well mean point_load, but "width" does not mean span_to_width.
    shortened = set(words) <= set(own_words) and len(key) > 2 and (entry.dimension != "1" or words[0] == own_words[0])
    abbreviated = len(key) > 2 and len(words) == len(own_words) and all(map(str.startswith, own_words, words))
    similar = difflib.SequenceMatcher(None, key, own).ratio() >= _SIMILAR
    return swapped or one_wrong or extended or shortened or abbreviated or similar


def could_be(entry: InputRecord, text: str, cells: Sequence[str]) -> bool:
    """Whether a column that matched no input was probably meant as this one, by its name and its first cells."""
    if not entry.options:
        return resembles(text, entry) and any(re.match(r"[-+−\[( ]*(?:[.,]?\d|inf|∞)", normalized(c)) for c in cells)
    options = {spelling(option) for option in entry.options}
    if resembles(text, entry):
        return any(difflib.get_close_matches(spelling(cell), options, 1, _SIMILAR) for cell in cells)
    return bool(cells) and all(spelling(cell) in options for cell in cells)


def likeliest(text: str, entries: Sequence[InputRecord]) -> InputRecord:
    return max(entries, key=lambda e: difflib.SequenceMatcher(None, spelling(text), spelling(e.name)).ratio())
