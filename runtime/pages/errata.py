"""The page docs/errata.md. Its text is the same on every machine, so that it can be compared with a fresh one."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from ..derive import Table
from ..derive.checker import Finding
from ..derive.evidence import Judgement
from .typeset import latex

# Last digits of floating-point results differ between processors.
_DIGITS, _CONSTANT_DIGITS = 4, 6
_LONGEST_FORMULA = 700
_MOST_CELLS = 12
_INTRODUCTION = (
    "Where a paper differs from its derivation, worst first: faults that reverse a conclusion, then the papers' other "
    "faults, then the rest by the size of their effect. A fault is called the paper's only where its own later numbers "
    "depend on it; otherwise it differs from our copy, and may be a flaw of the copy. The size is the relative change "
    "of the result most affected. `springline book -o FOLDER` shows each derivation in full."
)


def _escaped(text: str) -> str:
    """Text that Markdown leaves alone."""
    return re.sub(r"[\\`*\[\]<|$~&]|(?<!\w)_|_(?!\w)", r"\\\g<0>", " ".join(text.split()))


def _paragraph(text: str, label: str = "") -> str:
    # A break before a sign or a number could start a list, so such a word is tied to the one before it.
    tied = re.sub(r" (?=[-+>#=]|\d+[.)])", "\0", f"**{label}:** {_escaped(text)}" if label else _escaped(text))
    return textwrap.fill(tied, 120, break_long_words=False, break_on_hyphens=False).replace("\0", " ")


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (header, ["---"] * len(header), *rows))


def size_text(finding: Finding) -> str:
    """The size of an erratum's effect, to two digits."""
    size = float(f"{100 * abs(finding.effect.size):.2g}") if finding.effect else 0
    return f"{size:,.12g}%" if size >= 0.01 else "below 0.01%" if size > 1e-9 else "–"


def _formula(label: str, expression: Any) -> str:
    text = latex(expression, _CONSTANT_DIGITS).replace(r"\operatorname", r"\mathrm")  # GitHub refuses the former
    if len(text) > _LONGEST_FORMULA:
        return f"The {label} form is too long for this page; see the derivation book."
    return f"```math\n\\text{{{label}:}}\\quad {text}\n```"


def _evidence(line: Any, judged: Judgement) -> Iterator[str]:
    if isinstance(line, Table):
        wrong = [cell for cell in line.cells if cell.agrees is False]
        yield _paragraph(judged.detail + ".")
        rows = [[_escaped(c.row), _escaped(c.column), f"{c.printed:g}", f"{c.derived:.{_DIGITS}g}"] for c in wrong]
        yield _table(["Row", "Column", "Printed", "Derived"], rows[:_MOST_CELLS])
        if len(rows) > _MOST_CELLS:
            yield f"The derivation book shows the other {len(rows) - _MOST_CELLS} cells that differ."
        return
    name = getattr(line, "name", None)
    if name is not None:
        yield _paragraph(f"For {name}:") if isinstance(name, str) else f"For $`{latex(name)}`$:"
    if hasattr(line, "statement"):
        yield _paragraph(line.statement, "Does not hold")
    for side in ("printed", "derived"):
        if getattr(line, side, None) is not None:
            yield _formula(side, getattr(line, side))
    if judged.counterexample and judged.counterexample != getattr(line, "statement", None):
        yield _paragraph(judged.counterexample, "Counterexample")


def errata_markdown(findings: Sequence[Finding]) -> str:
    """The findings of `checker.errata`, which come worst first, as a page of Markdown."""
    blocks = ["# Errata", "<!-- Written by `springline errata --markdown`. Do not edit: change the claims. -->"]
    blocks.append(textwrap.fill(_INTRODUCTION, 120))
    if not findings:
        return "\n\n".join([*blocks, "No erratum is declared."]) + "\n"
    headings = [f"{finding.paper.key} {finding.claim.reference}" for finding in findings]
    rows = [
        [f"[{_escaped(heading)}](#erratum-{rank})", _escaped(finding.claim.title), finding.standing, size_text(finding)]
        for rank, (heading, finding) in enumerate(zip(headings, findings, strict=True), 1)
    ]
    blocks.append(_table(["Where", "What", "Standing", "Size"], rows))
    for rank, (heading, finding) in enumerate(zip(headings, findings, strict=True), 1):
        blocks += [f'<a id="erratum-{rank}"></a>', f"## {_escaped(heading)}: {_escaped(finding.claim.title)}"]
        blocks.append(_paragraph(finding.effect.text if finding.effect else "", finding.standing.capitalize()))
        blocks += [block for line, judged in finding.decisive for block in _evidence(line, judged)]
    papers = {finding.paper.key: finding.paper.citation for finding in findings}
    blocks += ["## Sources", "\n".join(f"- **{key}**: {_escaped(papers[key])}" for key in sorted(papers))]
    return "\n\n".join(blocks) + "\n"
