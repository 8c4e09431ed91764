"""Finds a table's header among titles and notes. Its names, symbols and units may be spread over several rows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ..adapters.units.text import is_mere_letter, is_usual_unit, scale_and_unit
from ..adapters.units.typed import DASHES
from ..core.inputs import suggestion
from ..errors import InputError, MissingExtraError
from .headers import MAPPED, Named, Namer, is_own_symbol, measures, name_and_brackets, spelling
from .slips import resembles
from .stacks import MEMBER, Stack, bracketed_units, flattened, read_stack, rival, written
from .table import HEADER_SEARCH, Heading, Merged, Row, Uncalculated, cell_text, is_blank, looks_numeric, unbracketed

_MOST_ROWS = 4  # on either side of the row that names the most inputs
_NO_NUMBER = re.compile(r"[^-+.,\deE]|^[eE]")
# What may stand below an input's name without making it a title.
_FILLER = re.compile(rf"|value|magnitude|size|[^\W\d_]\w?|[^\x00-\u03ff]*[値值]|大きさ|{MEMBER.pattern}", re.IGNORECASE)
Stacks = Sequence[Stack]


def find_names(namer: Namer, rows: Iterable[Row]) -> tuple[int, int]:
    """How many inputs the likeliest header row names, and its position."""
    named = ([namer.named(cell) for cell in row if isinstance(cell, str) and _NO_NUMBER.search(cell)] for row in rows)
    counts = [len({name.entry.name for name in names if name}) for names in named]
    most = max(counts, default=0)
    return most, counts.index(most) if counts else 0


def no_header(namer: Namer, source: str, rows: Iterable[Row]) -> InputError:
    record, cells = namer.record, [cell for row in rows for cell in row if not is_blank(cell)]
    if not cells:
        return InputError(f"{source} is empty")
    texts = [cell for cell in cells[:200] if isinstance(cell, str)]
    near = next((text for text in texts for entry in record.inputs.values() if resembles(text, entry)), cells[0])
    return InputError(
        f"{source} has no header that names an input of {record.name} in its first {HEADER_SEARCH} rows; "
        f"it has {cell_text(near)[:60]!r}: {suggestion(near, record.inputs)}. "
        "--column HEADER=INPUT (columns={HEADER: INPUT}) says which input a column holds"
    )


def read_heading(namer: Namer, source: str, rows: Sequence[Row], levels: int = 0) -> Heading:
    """The header around the row that names the most inputs. A DataFrame's first `levels` rows are its column names."""
    anchor = find_names(namer, rows)[1]
    try:
        block = _Block(namer, rows, list(range(levels)) if anchor < levels else [anchor])
        block.grow(1)
        block.grow(-1)
        heading = block.heading(anchor)
        if namer.unused:
            listed = ", ".join(filter(None, heading.headers))[:400]
            raise InputError(f"there is no column {next(iter(namer.unused))!r} to map; the columns are {listed}")
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    if len(block.numbers) > max(1, levels):
        heading.notes.append(f"rows {block.numbers[0] + 1} to {heading.end} were read as the header")
    given = {named.entry.name for named in heading.names if named}
    above = (cell for row in rows[: block.numbers[0]] for cell in row if isinstance(cell, str))
    heading.named_above = [n.entry.name for cell in above if (n := namer.named(cell)) and n.entry.name not in given]
    return heading


def _inputs(stacks: Stacks) -> dict[int, Named]:
    return {place: stack.named for place, stack in enumerate(stacks) if stack.named}


def _is_nameless(stack: Stack) -> bool:
    return all(is_usual_unit(unbracketed(part)) for part in stack.parts)


def _is_numbered_unit(text: str) -> bool:
    """Whether a text that starts as a number does is a unit, as "10^6 kNm2" and "1/K" are."""
    text = unbracketed(text)
    return is_usual_unit(text) or ("^" in text and scale_and_unit(text)[0] != 0)


class _Block:
    """The rows of a header, by their `numbers` counted from 0."""

    def __init__(self, namer: Namer, rows: Sequence[Row], numbers: list[int]) -> None:
        self._namer, self._rows, self.numbers = namer, rows, numbers

    def _cell(self, number: int, place: int) -> Any:
        return self._rows[number][place] if place < len(self._rows[number]) else ""

    def _text(self, number: int, place: int) -> str:
        cell = self._cell(number, place)
        return cell_text(cell.value if isinstance(cell, Merged) else cell).strip()

    def _parts(self, numbers: Iterable[int], place: int) -> list[str]:
        return list(dict.fromkeys(filter(None, (self._text(number, place) for number in numbers))))

    def _stacks(self, numbers: Sequence[int]) -> Stacks:
        stacks, leftward = [], dict.fromkeys(numbers, "")
        for place in range(max(len(self._rows[number]) for number in numbers)):
            texts = [self._text(number, place) for number in numbers]
            reaching = (leftward[n] for order, n in enumerate(numbers) if not texts[order] and any(texts[order:]))
            stacks.append(read_stack(self._namer, place, self._parts(numbers, place), [*filter(None, reaching)]))
            leftward |= {number: text for number, text in zip(numbers, texts, strict=True) if text}
        return stacks

    def _absent(self, stacks: Stacks) -> list[str]:
        given = {named.entry.name for named in _inputs(stacks).values()}
        return [name for name in self._namer.record.inputs if name not in given]

    def grow(self, step: int) -> None:
        """Take in the rows below or above that add to the header, and one that lies between."""
        start = self.numbers[-1 if step > 0 else 0]
        passed: list[int] = []
        reach = range(start + step, len(self._rows) if step > 0 else -1, step)
        for number in itertools.islice((n for n in reach if not all(map(is_blank, self._rows[n]))), _MOST_ROWS):
            numbers = sorted([*self.numbers, *passed, number])
            after = self._stacks(numbers)
            before = [*self._stacks(self.numbers), *[Stack((), ())] * len(after)][: len(after)]
            if self._holds_values(number, before, after) or self._is_caption(number, before, after):
                return
            if (self._adds_below if step > 0 else self._adds_above)(number, before, after):
                self.numbers, passed = numbers, []
            elif passed or sum(not is_blank(cell) for cell in self._rows[number]) < 2:
                return
            else:
                passed.append(number)

    def _holds_values(self, number: int, before: Stacks, after: Stacks) -> bool:
        known, texts = _inputs(before), {p: self._text(number, p) for p in (*_inputs(before), *_inputs(after))}
        if any(isinstance(cell, Uncalculated) for cell in self._rows[number]):
            return True
        if any(spelling(texts[place]) in map(spelling, named.entry.options) for place, named in known.items()):
            return True
        # 1, 2, 3 below the name of a list count its members.
        counted = {p: texts[p] for p, named in _inputs(after).items() if texts[p] == str(named.member)}
        counted = {p: text for p, text in counted.items() if p not in known or known[p].holds_lists}
        numeric = [text for p, text in texts.items() if looks_numeric(text) and not (p in counted and len(counted) > 1)]
        return not all(map(_is_numbered_unit, numeric)) or len(numeric) == len(texts) > 0

    def _is_caption(self, number: int, before: Stacks, after: Stacks) -> bool:
        """A title or a subheading has only its first cell, and may well be called "Point load"."""
        first = next(place for place, stack in enumerate(after) if stack.parts)
        filled = [place for place, cell in enumerate(self._rows[number]) if not is_blank(cell)]
        if filled != [first] or is_usual_unit(unbracketed(self._text(number, first))):
            return False
        numbered = [
            new for old, new in zip(before, after, strict=True) if new.named and new.named.member and not old.named
        ]
        return len(after) > 1 and len(numbered) < 2

    def _units_in(self, number: int, stacks: Stacks, usual_only: bool) -> list[int]:
        """The columns whose cell in this row is nothing but their unit."""

        def is_unit(named: Named, text: str) -> bool:
            is_name = self._namer.named(text) or is_own_symbol(named.entry, text) or text.isdecimal()
            return (is_usual_unit(text) or not (usual_only or is_name)) and measures(named.entry, text)

        try:
            return [p for p, named in _inputs(stacks).items() if is_unit(named, unbracketed(self._text(number, p)))]
        except MissingExtraError as error:
            raise MissingExtraError(f"row {number + 1} has no numbers and may hold units; {error}") from None

    def _brings_units(self, number: int, stacks: Stacks) -> bool:
        return any(bracketed_units(named.entry, self._text(number, place)) for place, named in _inputs(stacks).items())

    def _adds_below(self, number: int, before: Stacks, after: Stacks) -> bool:
        texts = [(named.entry, self._text(number, place)) for place, named in _inputs(after).items()]
        worded = {text for _, text in texts if text and (is_mere_letter(text) or not re.search(r"[\d#]", text))}
        return bool(
            any(self._namer.named(text) or is_own_symbol(entry, text) for entry, text in texts)
            or any(text in DASHES and not entry.axis for entry, text in texts)
            or any(old.meaning != new.meaning for old, new in zip(before, after, strict=True))
            or self._units_in(number, after, False)
            or self._brings_units(number, after)
            or len(worded) == len(texts) > 2  # a translation, or symbols of the user's own
        )

    def _adds_above(self, number: int, before: Stacks, after: Stacks) -> bool:
        """Unlike a title, such a row fits the columns below it."""
        filled = [place for place, cell in enumerate(self._rows[number]) if not is_blank(cell)]
        if len(units := self._units_in(number, after, True)) > 1 or units == filled:
            return True
        fresh = [(old, new) for old, new in zip(before, after, strict=True) if old.meaning != new.meaning]
        below = (
            name_and_brackets(part)[0] for old, new in fresh if len(new.run) < 2 and not old.named for part in old.parts
        )
        is_apart, absent = all(map(is_blank, self._rows[number + 1])), self._absent(after)
        if is_apart or not all(_FILLER.fullmatch(part) or is_usual_unit(part) for part in below):
            return False
        return bool(
            fresh
            or any(place and not before[place].named and _is_nameless(before[place]) for place in filled)
            or self._brings_units(number, after)
            or any(rival(stack, absent) for stack in after)
        )

    def heading(self, anchor: int) -> Heading:
        numbers, stacks = self.numbers, self._stacks(self.numbers)
        unit_rows = [n for n in numbers if len(numbers) > 1 and self._units_in(n, stacks, n == anchor)]
        heading = Heading([], [], [list(self._rows[number]) for number in numbers], numbers[-1] + 1)
        for place, stack in enumerate(stacks):
            for key in (f"#{place + 1}", " ".join(stack.run)):
                self._namer.mapped(key, used=True)
            if stack.named and (other := rival(stack, self._absent(stacks))):
                raise InputError(
                    f"column {place + 1}, {' '.join(stack.parts)!r}, could be {stack.named.entry.name} or {other}; "
                    f'say which, as in --column "#{place + 1}={other}" (columns={{"#{place + 1}": "{other}"}})'
                )
            if all(is_blank(self._cell(number, place)) for number in numbers):
                named = _continued(heading, stack.named)
                text = written(named) if named else ""
            elif len(numbers) == 1:
                text, named = cell_text(self._cell(anchor, place)), stack.named
            else:
                others = self._parts((number for number in numbers if number not in unit_rows), place)
                text, named = flattened(self._namer, stack, set(stack.parts) - set(others))
            heading.headers.append(text)
            heading.names.append(named)
        return heading


def _continued(heading: Heading, named: Named | None) -> Named | None:
    """What a column with no header of its own holds. A list's name, merged over several, stands for its members."""
    last = heading.names[-1] if heading.names else None
    if not (named and last and last.entry is named.entry):
        return named if named and named.rank == MAPPED else None
    if named.member or not named.entry.axis:
        return named if named.member != last.member else None
    if last.holds_lists:
        last = heading.names[-1] = replace(last, member=1)
        heading.headers[-1] = written(last)
    return replace(last, member=(last.member or 0) + 1)
