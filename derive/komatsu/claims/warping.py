"""Eq. 11-26: when the warping stress may be ignored."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Any

import sympy as sp

from ... import Approximates, Cell, Effect, Equal, Given, Holds, Show, Table, Unverifiable, inline, precise, step
from ..premises import rules
from ..solution import midspan, walls
from ..solution.distribution import I_H
from ..solution.midspan import I, Iw, Z, in_radius, ordinate
from ..solution.walls import b, h, t_f
from ..symbols import B, L, M, Mw, P, R, alpha, kappa, paper, phi, psi, s, span_to_width
from . import table
from .governing import Lines

_UPPER_BOUNDS = {psi: rules.LARGEST_PSI, span_to_width: rules.LARGEST_SPAN_TO_WIDTH}


@functools.cache
def _limit_ratio() -> sp.Expr:
    """Warping stress over bending stress for large alpha, in L, phi and alpha."""
    ratio = midspan.stress_ratio(midspan.bimoment_for_large_alpha(), in_radius(midspan.closed_form("moment")))
    return sp.trigsimp(ratio).subs(R, L / phi)


@functools.cache
def _exact_ratio() -> sp.Expr:
    ratio = midspan.stress_ratio(midspan.closed_form("bimoment"), midspan.closed_form("moment"))
    return midspan.with_shape_factor(ratio)


def _overstated(derived: sp.Expr, printed: sp.Expr, what: str) -> Effect:
    factor = float(sp.simplify(printed / derived))
    text = f"{what} is {factor:g} times its limit for large alpha, so the paper's criterion errs on the safe side."
    return Effect(text, factor - 1, "paper")


def outside_ranges(values: Any, ranges: dict[str, tuple[float, float]]) -> list[int]:
    """The bridges of Table 1 whose value lies outside the range of their kind of section."""
    sections = table.printed()["section"]
    return [bridge for bridge, kind in sections.items() if not ranges[kind][0] <= values[bridge] <= ranges[kind][1]]


def _by_section(ratios: Any) -> str:
    groups = (100 * ratios).groupby(table.printed()["section"], sort=False)
    spans = {kind: [float(f"{end:.2g}") for end in (group.min(), group.max())] for kind, group in groups}
    return ", ".join(f"{least:g}-{most:g}% for {kind}" for kind, (least, most) in spans.items())


def by_class(*ranges: tuple[float, float]) -> dict[str, tuple[float, float]]:
    return dict(zip(rules.SECTION_CLASSES, ranges, strict=True))


@paper.claim("eq. 11", "The ranges of kappa or the two stresses; the number is lost in our copy", "unverifiable")
def lost_number() -> Lines:
    yield Show(
        "Only the ranges of kappa stand between eq. 10 and 12 in our copy, and the like ranges of psi and r are "
        'numbered, as eq. 22 and 40. If they are eq. 11, it holds: see "ranges of kappa".'
    )
    yield Show(
        "But the text cites eq. 11 once, with eq. 12 and 13, as the source of the stress ratio in eq. 14, for which "
        "those ranges are of no use. That points to the ratio with which eq. 14 begins, which follows from eq. 65 "
        "and 66 for a symmetric section:",
        midspan.stress_ratio(Mw(s), M(s)),
    )
    yield Unverifiable("no equation carries this number in our copy, and the text allows both readings")


@paper.claim("ranges of kappa", "Kappa is 0.5-3 for I-girders, 3-10 for twin boxes, 30 or more for a box", "confirmed")
def kappa_ranges() -> Lines:
    ranges = by_class((0.5, rules.LARGEST_KAPPA_OF_I_GIRDERS), (3, 10), (30, float("inf")))
    outside = [outside_ranges(source["kappa"], ranges) for source in (table.printed(), table.recomputed())]
    measured = f"{len(outside[0])} of the 21 printed values and {len(outside[1])} of the recomputed ones lie outside"
    yield Holds("every bridge of Table 1 lies in the range of its section", not any(outside), measured=measured)


@paper.claim("eq. 12", "Bending moment at midspan", "proved")
def midspan_moment() -> Lines:
    yield Show("The exact solution of eq. 5, with the load and the station at midspan.")
    derived = in_radius(midspan.closed_form("moment"))
    yield Equal(derived, P * R * sp.sin(phi / 2) ** 2 / sp.sin(phi), name="first form")
    yield Equal(derived, P / 2 * R * sp.tan(phi / 2), name="second form")


@paper.claim("eq. 13", "Bimoment at midspan for large alpha", "erratum")
def midspan_bimoment() -> Lines:
    yield Show("The exact solution of eq. 8 at midspan:", in_radius(midspan.closed_form("bimoment")))
    yield Show("Our copy has alpha where eq. 14 has alpha². Even with the square, the limit is half as large.")
    derived = midspan.bimoment_for_large_alpha()
    yield Equal(derived, P * R / alpha * R * sp.tan(phi / 2), name="as in our copy", over={alpha: (20, 200)})
    yield Equal(derived, rules.estimated_bimoment(), name="as eq. 14 uses it", over={alpha: (20, 200)})
    yield _overstated(derived, rules.estimated_bimoment(), "Even with alpha squared, the bimoment")


@paper.claim("eq. 14", "Warping stress over bending stress", "erratum")
def stress_ratio() -> Lines:
    yield Show("The two stresses are M_omega omega/I_omega and M_y Z/I_y.", premise=True)
    printed = 2 * I * ordinate / (Iw * Z) * L / (alpha**2 * phi)
    yield Equal(_limit_ratio(), printed, name="stress ratio")
    yield _overstated(_limit_ratio(), printed, "With the factor of eq. 13, the stress ratio")


@functools.cache
def _twin_girders() -> tuple[sp.Expr, sp.Expr, sp.Expr, sp.Expr]:
    """I, Z, Iw and omega of two doubly symmetric girders, at the foot of the outer web; own warping neglected."""
    girder, foot = walls.i_girder(b, t_f, b, t_f), (sp.S.Zero, h)
    offsets = [walls.offset_of(sp.S(number), sp.S(2), B) for number in (1, 2)]
    named = {girder.inertia: I_H, girder.warping_constant: 0}
    inertia = sp.Add(*(girder.inertia for _ in offsets)).xreplace(named)
    warping = walls.deck_warping_constant(girder, sp.S(2), B).xreplace(named)
    depth, omega = (
        sp.factor(inline(x)) for x in (girder.depth(foot), walls.ordinate_in_deck(girder, offsets[0], foot))
    )
    return inertia, depth, warping, omega


@paper.claim("eq. 15", "Inertia of two girders", "proved")
def twin_inertia() -> Lines:
    yield Show("Two equal girders stand side by side, with their centroids at one level.", premise=True)
    yield Equal(_twin_girders()[0], 2 * I_H, name=I)


@paper.claim("eq. 16", "Depth of the bottom flange", "proved")
def twin_depth() -> Lines:
    yield Show("Each girder has two equal flanges, a distance h apart.", premise=True)
    yield Equal(_twin_girders()[1], h / 2, name=Z)


@paper.claim("eq. 17", "Warping constant of two girders", "erratum")
def twin_warping() -> Lines:
    yield Show("A twist of the deck bends one girder up and the other down. Their own warping is neglected.")
    derived, last = _twin_girders()[2], I_H * B**2 / 4
    yield Equal(derived, 2 * I_H * (B / 2) ** 2, name="first form")
    yield Equal(derived, I_H * B**2 / 2, name="second form")
    yield Equal(derived, last, name="last form")
    yield Effect("The last form needs I_y for I_H. Eq. 19 and 49 reach the right results.", float(last / derived - 1))


@paper.claim("eq. 18", "Warping ordinate of the outer bottom flange", "proved")
def twin_ordinate() -> Lines:
    yield Show("The ordinate grows by twice the area that the wall sweeps, seen from the shear centre.", premise=True)
    yield Equal(_twin_girders()[3], B * h / 4, name=ordinate)


@paper.claim("eq. 19", "The section's share of the stress ratio", "erratum")
def twin_factor() -> Lines:
    inertia, depth, warping, omega = _twin_girders()
    derived = inertia * omega / (warping * depth)
    middle = step("I_y", inertia) * B * h / 4 / (I_H * B**2 / 4 * h / 2)
    yield Equal(derived, middle, name="middle form")
    yield Equal(derived, 2 / B, name="result")
    size = float(inline(middle) / (2 / B) - 1)
    yield Effect("The middle form repeats I_H for I_y from eq. 17. The result, 2/B, is right.", size)


@paper.claim("eq. 20", "The shape factor psi", "given")
def shape_factor() -> Lines:
    yield Given("defines psi, which is 1 for two I-girders", sp.Eq(psi, I * ordinate / (Iw * Z) * B / 2))


@paper.claim("eq. 21", "The stress ratio in psi and L/B", "erratum")
def stress_ratio_in_psi() -> Lines:
    yield Show("For any kappa, the exact ratio at midspan is", sp.factor(_exact_ratio()))
    derived, printed = midspan.with_shape_factor(_limit_ratio()), 4 * psi / (alpha**2 * phi) * span_to_width
    yield Equal(derived, printed, name="stress ratio")
    yield _overstated(derived, printed, "With the factor of eq. 13, the stress ratio")


@paper.claim("eq. 22", "Ranges of psi", "erratum")
def psi_ranges() -> Lines:
    values = table.printed()["psi"]
    outside = outside_ranges(values, by_class((0.5, 1.5), (1.5, 2.5), (1.5, float("inf"))))
    measured = "; ".join(f"bridge {bridge} has psi = {values[bridge]:g}" for bridge in outside)
    statement = "psi is 0.5-1.5 for I-girders, 1.5-2.5 for twin boxes and above 1.5 for single boxes"
    yield Holds(statement, not outside, measured=measured)
    yield Effect(
        f"In Table 1, {measured}, below the range of a twin box. Only the upper end of that range is used later.",
        max((float(1.5 / values[bridge] - 1) for bridge in outside), default=0),
    )


@paper.claim("eq. 23", "L/B is at most about 10", "confirmed")
def largest_slenderness() -> Lines:
    largest = table.recomputed()["span_to_width"].max()
    bounded = bool(largest <= rules.LARGEST_SPAN_TO_WIDTH)
    yield Holds("no bridge of Table 1 has L/B above 10", bounded, measured=f"the largest is {largest:.2f}")


@paper.claim(
    "stress ratios of table 1", "Below 5% for a box, 30-70% for twin boxes, over 100% for I-girders", "erratum"
)
def stress_ratios_of_bridges() -> Lines:
    ours, theirs = table.recomputed(), table.printed()
    cases = zip(ours["central_angle"], ours["kappa"], theirs["psi"], ours["span_to_width"], strict=True)
    symbols = (phi, kappa, psi, span_to_width)
    exact = [float(precise(_exact_ratio(), {P: 1, L: 1, **dict(zip(symbols, case, strict=True))})) for case in cases]
    ratios = theirs.assign(ratio=exact)["ratio"]
    measured = _by_section(ratios)
    outside = outside_ranges(ratios, by_class((1, float("inf")), (0.3, 0.7), (0, 0.05)))
    by_eq_21 = 4 * theirs["psi"] * theirs["span_to_width"] * theirs["central_angle"] / theirs["kappa"] ** 2
    yield Show(
        f"With the printed columns, eq. 21 gives {_by_section(by_eq_21)}, much as the paper says. But it assumes a "
        "large alpha, and has the factor 2 of eq. 13."
    )
    yield Holds("the exact stress ratios lie in the stated ranges", not outside, measured=f"exactly, {measured}")
    yield Effect(
        f"The exact ratios are {measured}. Warping still matters in all but the single boxes.",
        float(1 / ratios[theirs["section"] == rules.SECTION_CLASSES[0]].max() - 1),
        "paper",
    )


@paper.claim("eq. 24", "The stress ratio in per cent, at psi = 2.5 and L/B = 10", "erratum")
def stress_ratio_in_per_cent() -> Lines:
    derived, printed = 100 * midspan.with_shape_factor(_limit_ratio()).subs(_UPPER_BOUNDS), 10000 / (alpha**2 * phi)
    yield Equal(derived, printed, name="per cent", over={alpha: (20, 200)})
    quoted = {50: 4.0, 40: 6.7, 30: 11.1}
    own = {root: float(printed.subs(alpha, root / sp.sqrt(phi))) for root in quoted}
    cells = [Cell(f"alpha sqrt(phi) = {root}", "per cent", quoted[root], own[root], 0.05) for root in quoted]
    yield Table(cells, "the paper's three figures against its own eq. 24, to one decimal")
    effect = _overstated(derived, printed, "With the factor of eq. 13, the stress ratio")
    yield replace(effect, text=f"{effect.text} Our copy also has {quoted[40]}% at 40, where eq. 24 gives {own[40]:g}%.")


@paper.claim("eq. 25", "The critical kappa", "proved")
def critical_kappa() -> Lines:
    yield Show("The paper ignores warping where alpha sqrt(phi) is 40 or more.", premise=True)
    least = sp.solve((alpha * sp.sqrt(phi) - 40).subs(alpha, kappa / phi), kappa)[0]
    yield Equal(least, 40 * sp.sqrt(phi), name=kappa)
    reached = 100 * midspan.with_shape_factor(_limit_ratio()).subs(_UPPER_BOUNDS).subs(alpha, least / phi)
    yield Show(
        "The choice of 40 inherits the factor of eq. 13. Eq. 24 puts the warping stress there at 6.25% of the bending "
        f"stress; it is {float(reached):g}%."
    )


@paper.claim("eq. 26", "Two straight lines for the critical kappa", "approximation")
def critical_kappa_fitted() -> Lines:
    fit, widest = rules.critical_kappa(phi), float(table.recomputed()["central_angle"].max())
    yield Show("The fit starts from the road bridge code's 10 for a straight girder, and levels off at 30.")
    yield Show("It leaves eq. 25 on purpose near phi = 0, so we compare from 0.1 to the widest angle of Table 1.")
    yield Approximates(40 * sp.sqrt(phi), fit, within=0.25, name=kappa, over={phi: (0.1, round(widest, 3))})
    on_limit = _exact_ratio().subs(_UPPER_BOUNDS).subs(kappa, step("kappa", fit, positive=True))
    at_widest, at_two = (float(precise(on_limit, {P: 1, L: 1, phi: angle})) for angle in (widest, 2))
    yield Holds(
        "up to the widest angle of Table 1, the exact stress ratio on the limit is below the 6.25% of eq. 24 and 25",
        on_limit < rules.IGNORED_STRESS_RATIO,
        over={phi: (0.001, round(widest, 3))},
        measured=f"{at_widest:.1%} at phi = {widest:.2f}; it grows with the angle, to {at_two:.1%} at phi = 2",
    )
