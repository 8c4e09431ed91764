"""What an audit tells: for each output that loses digits, the worst point and the region around it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from .auditor import Auditor
from .judge import REPORTED, Defect
from .kernels import Kernels
from .points import Point, Span, changed

_WORK_FOR_A_REGION = 40_000


@dataclass(frozen=True)
class Finding:
    """At `point`, the kernel gives `kernel` for `output`, or for its derivative by `wrt`, where `exact` is right."""

    output: str
    wrt: str | None
    region: str
    point: dict[str, Any]
    kernel: float
    exact: float
    relative_error: float

    @property
    def summary(self) -> str:
        subject = f"the derivative of {self.output} by {self.wrt}" if self.wrt else self.output
        kept = int(-math.log10(self.relative_error))
        loss = f"keeps as few as {kept} digits" if kept > 1 else "can lose every digit"
        return f"{subject} {loss if math.isfinite(self.kernel) else 'has no value, though one exists,'} {self.region}"

    @property
    def evidence(self) -> str:
        arguments = " ".join(f"{name}={value}" for name, value in self.point.items())
        return f"at {arguments}, the kernel gives {self.kernel!r} and the true value is {self.exact!r}"


@dataclass(frozen=True)
class Audit:
    """The `findings` in a `model`, from so many `points`, chosen among those `screened`."""

    model: str
    screened: int
    points: int
    findings: Sequence[Finding]

    @property
    def losses(self) -> list[str]:
        """A line for each finding. Having compared nothing is one too."""
        unknown = "no point could be compared, as the true values take too long to compute"
        return [finding.summary for finding in self.findings] if self.points else [unknown]


def findings(auditor: Auditor, kernels: Kernels, defects: Sequence[Defect]) -> list[Finding]:
    """The worst defect of each output and kind. Slopes are not mentioned where the value has the same trouble."""
    groups: dict[tuple[str, bool], list[Defect]] = {}
    for defect in sorted(defects, key=lambda defect: defect.member):
        groups.setdefault((auditor.members[defect.member].output, math.isfinite(defect.kernel)), []).append(defect)
    found, space = [], auditor.space
    for group in groups.values():
        worst = max(group, key=lambda d: (d.wrt is None, min(d.error, 0.1), -space.distance(d.point)))
        worst, region = _located(auditor, kernels, worst)
        wrt = None if worst.wrt is None else space.spans[worst.wrt].entry.name
        name, point = auditor.members[worst.member].name, space.keywords(worst.point)
        found.append(Finding(name, wrt, region, point, worst.kernel, worst.exact, worst.error))
    return found


def _located(auditor: Auditor, kernels: Kernels, worst: Defect) -> tuple[Defect, str]:
    """Takes back to the example each input that is not to blame, then finds how far the others may go."""

    def at(point: Point) -> Defect | None:
        compared = (
            auditor.compare(kernels, [point], REPORTED, [worst.member]) if auditor.reference.can_afford(point) else ()
        )
        return next((defect for _, found in compared for defect in found if defect.wrt in (None, worst.wrt)), None)

    def blamed() -> list[int]:
        return [index for index, x in enumerate(worst.point) if repr(x) != repr(spans[index].example)]

    spans, terms = auditor.space.spans, dict[int, str]()
    with auditor.reference.meter.allowing(_WORK_FOR_A_REGION):
        for index in blamed():
            simpler = at(changed(worst.point, index, spans[index].example))
            if simpler and simpler.wrt == worst.wrt and simpler.error >= min(worst.error, 0.1) / 100:
                worst = simpler
        for index in blamed():
            terms[index] = _extent(spans[index], worst.point, index, at)
    words = [terms.get(index) or _is(spans[index], worst.point[index]) for index in blamed()]
    others = ", with the other inputs as in the example" * (len(words) < len(spans))
    return worst, f"where {' and '.join(words)}{others}" if words else "at the example"


def _is(span: Span, x: float) -> str:
    entry = span.entry
    if math.isnan(x) or entry.options:
        return f"{entry.name} is {'left out' if math.isnan(x) else entry.options[int(x)]}"
    return f"{entry.name} is {'near ' * (entry.continuous and x not in span.edges)}{x:.6g}"


def _extent(span: Span, point: Point, index: int, at: Callable[[Point], Defect | None]) -> str:
    def is_wrong(value: float) -> bool:
        # Rounding errors are small by chance at some points.
        tried = (float(f"{value * factor:.4g}") for factor in (1, 1.013))
        return any(x in span and at(changed(point, index, x)) for x in tried)

    bad = point[index]
    good = math.copysign(span.typical, bad)
    if not span.entry.continuous or bad in span.edges or math.isnan(bad) or good not in span:
        return _is(span, bad)
    if not is_wrong(bad * (1.5 if abs(bad) > abs(good) else 0.7)) or is_wrong(good):
        return _is(span, bad)
    outward = abs(bad) > abs(good)
    for _ in range(6):
        middle = math.copysign(math.sqrt(good * bad), bad)
        good, bad = (good, middle) if is_wrong(middle) else (middle, bad)
    good = float(f"{good:.2g}")
    if span.low < 0 and not outward:
        return f"{span.entry.name} is within about {abs(good):g} of 0"
    return f"{span.entry.name} is {'above' if outward == (bad > 0) else 'below'} about {good:g}"
