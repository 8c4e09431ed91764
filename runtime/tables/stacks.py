"""What the cells of a header that stand above one another say together about their column."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ..adapters.units.text import is_usual_unit
from ..adapters.units.typed import DASHES
from ..core.records import InputRecord
from .headers import EXACT, MAPPED, Named, Namer, measures, name_and_brackets, words
from .table import unbracketed

MEMBER = re.compile(r"(?:[^\W\d]{1,8}\.? ?|#)?(\d{1,3})")


@dataclass(frozen=True)
class Stack:
    """A column's `parts` from the top, the input that they name, and the `run` of parts that does so.

    `groups` are headings further left that may reach over the column, as merged ones do once they are saved as text.
    """

    parts: Sequence[str]
    groups: Sequence[str]
    named: Named | None = None
    run: Sequence[str] = ()

    @property
    def meaning(self) -> tuple[str, int | None] | None:
        return (self.named.entry.name, self.named.member) if self.named else None


def read_stack(namer: Namer, place: int, parts: Sequence[str], groups: Sequence[str]) -> Stack:
    """Several parts that make a name together come first, as "Rib" above "EI" does, and then the lowest."""
    if named := namer.mapped(f"#{place + 1}"):
        own = name_and_brackets(parts[-1])[1] if parts else ()
        return Stack(parts, groups, replace(named, qualifiers=named.qualifiers or own), parts[-1:])
    worded = [part for part in parts if name_and_brackets(part)[0] not in ("", *DASHES)]
    runs = [worded[start : start + n] for n in range(len(worded), 1, -1) for start in range(len(worded) - n + 1)]
    runs += [[part] for part in reversed(parts)] + [[group, part] for group in groups for part in worded]
    found = [(named, run) for run in runs if (named := namer.named(" ".join(run)))]
    found = sorted(
        (pair for pair in found if len(pair[1]) == 1 or pair[0].rank <= EXACT), key=lambda p: p[0].rank != MAPPED
    )
    lists = [(named, [group]) for group in groups if (named := namer.named(group)) and named.holds_lists]
    for named, run in [*found, *lists][:1]:
        others = (name_and_brackets(part)[0] for part in (*parts, *groups) if part not in run)
        numbers = [match[1] for other in others if (match := MEMBER.fullmatch(other)) and not is_usual_unit(other)]
        if named.holds_lists and numbers:
            return Stack(parts, groups, replace(named, member=int(numbers[0])), run)
        if found:
            return Stack(parts, groups, named, run)
    return Stack(parts, groups)


def rival(stack: Stack, absent: Collection[str]) -> str | None:
    """Another input that the column may be: "position" below "Point load" is hardly the station."""
    if not stack.named or stack.named.rank == MAPPED or len(stack.run) > 1:
        return None
    own, said = set(words(stack.named.entry.name)), set(words(" ".join([*stack.groups, *stack.parts])))
    return next((name for name in absent if own < set(words(name)) <= said), None)


def bracketed_units(entry: InputRecord, text: str) -> list[str]:
    return [unit for unit in name_and_brackets(text)[1] if is_usual_unit(unit) and measures(entry, unit)]


def flattened(namer: Namer, stack: Stack, units: Collection[str]) -> tuple[str, Named | None]:
    """One header that reads as the stack does, and what it names. The parts among `units` are from a row of units."""
    if not (named := stack.named):
        own = {part: unbracketed(part) for part in stack.parts if part not in DASHES}
        texts = (
            f"[{unit}]" if part in units and (order or is_usual_unit(unit)) else part
            for order, (part, unit) in enumerate(own.items())
        )
        return " ".join(texts), None
    found: list[str] = []
    for part in (part for part in stack.parts if part not in stack.run and not named.entry.options):
        is_unit = part in units and not namer.named(part)
        found += bracketed_units(named.entry, part) or [unbracketed(part)] * is_unit
    if not (found or named.qualifiers):
        found = [unit for group in stack.groups for unit in bracketed_units(named.entry, group)][-1:]
    added = [unit for unit in dict.fromkeys(found) if unit not in (*named.qualifiers, *DASHES)]
    named, text = replace(named, qualifiers=(*named.qualifiers, *added)), " ".join(stack.run)
    if (alone := namer.named(text)) and alone.member == named.member:
        return " ".join([text, *(f"[{unit}]" for unit in added)]), named
    return written(named), named


def written(named: Named) -> str:
    member = f"[{named.member}]" if named.member else ""
    return " ".join([named.entry.name + member, *(f"[{qualifier}]" for qualifier in named.qualifiers)])
