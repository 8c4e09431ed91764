"""The calculation sheet: one case of one model, in one file that a checker can print and sign."""

from __future__ import annotations

import contextlib
import datetime
import html
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..adapters.units import UnitSystem, naming_units, split
from ..adapters.units.conversion import wanted_units
from ..core.evaluation import Evaluation
from ..core.evaluator import Evaluator
from ..core.inputs import one_case, prepare, select_outputs
from ..core.records import InputRecord, OutputRecord
from ..core.tally import outside_words
from ..derive import Paper
from ..derive.catalog import located, paper_of
from ..derive.checker import check_claim
from ..errors import InputError, SpringlineError
from ..files import check_target, writing
from .agreement import AGREEMENT, disagreement
from .markup import Html, number, pretty_unit
from .pictures import data_url, sensitivity_chart
from .rendering import render, require_extra, sentence
from .tables import member_tables, with_unit
from .working import Line, Working

_INPUT_DIGITS = 10


class Sheet(str):
    """The HTML of a calculation sheet. Jupyter shows it as a page."""

    def __repr__(self) -> str:
        return f"<calculation sheet: {len(self):,} characters of HTML>"

    def _repr_html_(self) -> str:
        # In a frame of its own, the sheet's style cannot leak into the notebook.
        style = "width: 100%; height: 40em; border: 1px solid #ccc; background: white"
        return f'<iframe sandbox title="Calculation sheet" style="{style}" srcdoc="{html.escape(self)}"></iframe>'


@dataclass(frozen=True)
class _Entry:
    """A row of the inputs or the results. `members` is a table, for a value with member axes."""

    record: InputRecord | OutputRecord
    value: str
    unit: str
    members: Html | None = None
    note: str = ""
    is_default: bool = False


def report(
    model: Evaluator,
    path: str | os.PathLike[str] | None = None,
    /,
    *,
    outputs: Sequence[str] | None = None,
    units: str | Sequence[str] | Mapping[str, str] = (),
    overwrite: bool = False,
    title: str = "",
    project: str = "",
    author: str = "",
    notes: str = "",
    **inputs: Any,
) -> Sheet:
    """The calculation sheet of one case as self-contained HTML, also written to `path` if one is given.

    It holds the inputs, the results, each formula with symbols and with numbers, the source with its verdicts and
    errata, range warnings, a diagram and a signature block. `title`, `project`, `author` and `notes` head the sheet.
    `units` chooses those of the results: "kip,ft", or {"deflection": "mm"}.
    """
    heading = {"title": title, "project": project, "author": author, "notes": notes}
    return write_sheet(
        model, inputs, path, outputs=outputs, overwrite=overwrite, heading=heading, units=wanted_units(units)
    )


def write_sheet(
    model: Evaluator,
    inputs: Mapping[str, Any],
    path: str | os.PathLike[str] | None,
    *,
    outputs: Sequence[str] | None,
    overwrite: bool,
    heading: Mapping[str, Any],
    units: Sequence[str] = (),
) -> Sheet:
    """`report`, with the inputs and the heading as mappings."""
    if path is not None and check_target(path, overwrite).suffix.lower() not in (".html", ".htm"):
        raise InputError(f"a sheet is HTML, so {path} must end in .html; a browser can print it to PDF")
    require_extra()
    record = model.record
    bare, system = split(record, inputs, wanted=units)
    with naming_units(system):
        case = one_case(record, bare, "a calculation sheet")
    evaluation = model.evaluate(prepare(record, case), select_outputs(record, outputs, case))
    result = model.result(inputs, evaluation)
    with _declarations(model) as paper:
        working = Working(paper, paper.models[model.name](), case, list(result), result)
        findings = [check_claim(paper, equation["reference"]) for equation in record.equations]
        diagrams = _diagrams(model, case, evaluation, system)
    quantities = _Quantities(model, case, system, evaluation)
    sheet = render(
        "sheet.html",
        **{field: str(text or "") for field, text in heading.items()},
        model=model,
        record=record,
        paper=paper,
        today=datetime.date.today().isoformat(),
        system=system.name if system else "",
        inputs=[quantities.input(entry, case, inputs) for entry in record.inputs.values() if entry.name in case],
        results=[quantities.output(record.outputs[name], value) for name, value in result.items()],
        warnings=list(evaluation.tally.outside_causes),
        outside_words=outside_words(evaluation.tally.outside_causes),
        working=working,
        quantities=quantities,
        agreement=AGREEMENT,
        findings=findings,
        diagrams=diagrams,
    )
    if path is not None:
        with writing(path, overwrite) as partial:
            partial.write_text(sheet, encoding="utf-8", errors="replace")
    return Sheet(sheet)


@contextlib.contextmanager
def _declarations(model: Evaluator) -> Iterator[Paper]:
    """The model's paper. A user's must be the one the kernel came from, and what it raises names its line."""
    if not model.is_current():
        raise InputError(f"{model.source} was generated again after {model.name} was loaded; load it again")
    try:
        yield paper_of(model)
    except Exception as error:
        if model.source is None or isinstance(error, SpringlineError):
            raise
        raise located(error, model.source) from error


class _Quantities:
    """Words the values of one case, with units if it has any."""

    def __init__(
        self, model: Evaluator, case: Mapping[str, Any], system: UnitSystem | None, evaluation: Evaluation
    ) -> None:
        self._model, self._case, self._system, self._evaluation = model, case, system, evaluation

    def _unit(self, entry: InputRecord | OutputRecord) -> str:
        """The entry's unit or, for a bare number, its dimension."""
        unit = self._system.text(entry.name) if self._system else ""
        return pretty_unit(unit or ("rad" if entry.dimension == "angle" else entry.dimension)) or "–"

    def _shown(self, name: str, value: Any) -> Any:
        return self._system.shown(name, value) if self._system else value

    def _base_unit(self, dimension: str) -> str:
        has_root = "^" in dimension and dimension.rpartition("/")[2].isdigit()
        return self._system.base_text(dimension) if self._system and not has_root else ""

    def input(self, entry: InputRecord, case: Mapping[str, Any], given: Mapping[str, Any]) -> _Entry:
        value = case[entry.name]
        if entry.options:
            return _Entry(entry, value, "", is_default=entry.name not in given)
        shown, notes = self._shown(entry.name, value), []
        if entry.axis:
            labels = self._evaluation.axes.get(entry.axis, range(1, len(value) + 1))
            return _Entry(entry, "", self._unit(entry), member_tables(shown, [(entry.axis, list(labels))]))
        if shown != value:
            notes.append(f"= {with_unit(value, self._base_unit(entry.dimension))}")
        if entry.covers and not entry.covers.low <= value <= entry.covers.high:
            notes.append(f"outside {'our own range, ' * entry.ours}{entry.covers}")
        text = number(shown, _INPUT_DIGITS)
        return _Entry(entry, text, self._unit(entry), note="; ".join(notes), is_default=entry.name not in given)

    def output(self, entry: OutputRecord, value: Any) -> _Entry:
        shown = self._shown(entry.name, value) if entry.continuous else value
        if not entry.axes:
            return _Entry(entry, number(shown), self._unit(entry))
        axes = [(axis, list(self._evaluation.axes[axis])) for axis in entry.axes]
        units = self._system.member_texts(entry.name) if self._system else ()
        return _Entry(entry, "", self._unit(entry), member_tables(shown, axes, units))

    def of_line(self, line: Line) -> str:
        if line.label or isinstance(line.value, bool):
            return line.label or number(line.value)
        return with_unit(line.value, self._base_unit(line.dimension))

    def disagreement(self, line: Line) -> str:
        computed = disagreement(self._model, self._case, self._evaluation, line)
        return "" if computed is None else number(computed, 12)


def _diagrams(
    model: Evaluator, case: Mapping[str, Any], evaluation: Evaluation, system: UnitSystem | None
) -> list[tuple[str, str]]:
    """The caption and the URL of each picture."""
    figures = []
    if "plot" in model.record.methods:
        caption = " ".join(model.record.methods["plot"]["doc"].partition("\n\n")[0].split()) or "This case."
        units = f" Values are in {pretty_unit(system.name)}." if system and system.name else ""
        figures.append((caption + units, model.plot(**case)))  # type: ignore[attr-defined]
    elif chart := sensitivity_chart(model, case, {name: np.asarray(v) for name, v in evaluation.values.items()}):
        figures.append(("How the results change as each input alone moves by up to 10% from this case.", chart))
    if sketch := paper_of(model).figures.get("sketch"):
        figures.append((f"Notation. {sentence(sketch.caption)}", sketch.draw()))
    return [(caption, data_url(figure)) for caption, figure in figures]
