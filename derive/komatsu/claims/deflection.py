"""Eq. 27-41: the sine series and the deflection ratio."""

from __future__ import annotations

import sympy as sp

from ... import Approximates, Cell, Effect, Equal, Given, Holds, Show, Table, precise, step
from ..models.inputs import EXAMPLE_GIRDER
from ..premises import rules, theory
from ..solution import fourier, midspan
from ..solution.fourier import b_i, w_i, wave
from ..symbols import EI, GK, EIw, Gamma, L, P, R, beta, c, i, mu, paper, phi, r, s, w
from . import table
from .governing import Lines
from .warping import by_class, outside_ranges

_WAVE = i * sp.pi
_FITTED_RANGES = ((0.05, 0.2), (0.2, 0.5), (0.5, 1))
# The measured errors of eq. 41, rounded up. They guard the typed coefficients, and are no claim of the paper's.
_FIT_ERRORS = (0.4, 0.1, 0.06)
_EXAMPLE = {**dict(zip((L, R, EI, GK, EIw), EXAMPLE_GIRDER.values(), strict=True)), i: 1}


def _printed_stiffnesses() -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    return (
        EI / (2 * L**3) * _WAVE**2 * (_WAVE**2 + r * phi**2),
        EI / (2 * L**2) * _WAVE**2 * phi * (1 + r),
        EI / (2 * L) * (phi**2 + r * _WAVE**2),
    )


def _printed_couplings() -> tuple[sp.Expr, sp.Expr]:
    return L * (1 + r) * phi / (_WAVE**2 + r * phi**2), (1 + r) * _WAVE**2 * phi / (L * (phi**2 + r * _WAVE**2))


def _named() -> list[sp.Expr]:
    """The printed stiffnesses and couplings, under the names that the later equations use."""
    names = ("K_ww", "K_wb", "K_bb", "k_w", "k_beta")
    return list(map(step, names, (*_printed_stiffnesses(), *_printed_couplings())))


@paper.claim("eq. 27", "Sine series for the deflection and the rotation", "given")
def series() -> Lines:
    waves = [sp.Eq(w(s), w_i * wave(s)), sp.Eq(beta(s), b_i * wave(s))]
    yield Given('the assumed shapes are sums of these waves; see "end conditions"', waves)


@paper.claim("end conditions", "Each wave of eq. 27 meets the conditions at both supports", "proved")
def end_conditions() -> Lines:
    shapes = (w_i * wave(s), b_i * wave(s))
    held = [theory.responses()[name] for name in ("deflection", "twist", "moment", "bimoment")]
    at_ends = sp.Matrix([[theory.with_shapes(response, *shapes).subs(s, end) for response in held] for end in (0, L)])
    yield Equal(at_ends, sp.zeros(2, 4), name="deflection, twist, moment and bimoment at both ends")


@paper.claim("eq. 28", "The potential energy", "given")
def potential() -> Lines:
    energy, total = paper.symbol("U", "force*length", "strain energy"), sp.Symbol("Pi")
    yield Given("strain energy less the work of the loads", sp.Eq(total, energy - P * w(c) - Gamma * beta(c)))


@paper.claim("eq. 29", "The strain energy", "erratum")
def strain_energy() -> Lines:
    forces, slope = theory.responses(), w(s).diff(s)
    in_forces = forces["moment"] ** 2 / EI + forces["bimoment"] ** 2 / EIw + forces["pure_torsion"] ** 2 / GK
    yield Equal(theory.energy_density(), in_forces / 2, name="density, in forces")
    in_displacements = (
        EI * (w(s).diff(s, 2) - beta(s) / R) ** 2
        + EIw * (beta(s).diff(s, 2) + slope / R) ** 2
        + GK * (beta(s).diff(s) + slope / R) ** 2
    )
    yield Equal(theory.energy_density(), in_displacements / 2, name="density, in displacements")
    number, twist = _WAVE / L, b_i + w_i / R
    of_one_wave = EI * (number**2 * w_i + b_i / R) ** 2 + EIw * number**4 * twist**2 + GK * number**2 * twist**2
    yield Equal(fourier.strain_energy(), L / 4 * of_one_wave, name="energy of one wave")
    yield Effect("The warping term of the middle form needs the second derivative of w. The last form is right.")


@paper.claim("eq. 30", "Least potential energy", "given")
def stationary() -> Lines:
    yield Given("the principle of least potential energy: its derivatives by w_i and b_i are zero")


@paper.claim("eq. 31", "The equations of one wave", "proved")
def wave_equations() -> Lines:
    yield Show("The potential energy of one wave:", fourier.potential_energy())
    derived = [fourier.in_ratios(fourier.potential_energy().diff(amplitude)) for amplitude in (w_i, b_i)]
    along, coupling, about, _, _ = _named()
    yield Equal(derived[0], along * w_i + coupling * b_i - P * wave(c), name="first equation, left less right")
    yield Equal(derived[1], coupling * w_i + about * b_i - Gamma * wave(c), name="second equation, left less right")


@paper.claim("eq. 32", "The stiffnesses of one wave", "proved")
def stiffnesses() -> Lines:
    yield Show("They are the second derivatives of the wave's strain energy:", fourier.strain_energy())
    derived = (fourier.stiffness()[0, 0], fourier.stiffness()[0, 1], fourier.stiffness()[1, 1])
    for name, ours, theirs in zip(("K_ww", "K_wb", "K_bb"), derived, _printed_stiffnesses(), strict=True):
        yield Equal(ours, theirs, name=sp.Symbol(name))


@paper.claim("eq. 33", "The effective torsional stiffness", "erratum")
def effective_stiffness() -> Lines:
    yield Show("It is the GK that would store the energy of both warping and pure torsion in the same wave.")
    yield Equal(fourier.effective_torsional_stiffness(), GK + EI * (_WAVE / L) ** 2, name="effective GK")
    yield Effect("The second term needs EIw for EI. Eq. 62 and Table 1 use EIw.")


@paper.claim("eq. 34", "The rigidity ratio r", "erratum")
def rigidity_ratio() -> Lines:
    derived, printed = fourier.rigidity_ratio(), (GK + EI * (_WAVE / L) ** 2) / EI
    yield Equal(derived, printed, name=r)
    ours, theirs = (float(precise(side, _EXAMPLE)) for side in (derived, printed))
    yield Effect(
        f"The numerator needs EIw for EI. A 30 m span of I-girders has r = {ours:.3g}; as printed, and in metres, it "
        f"would have {theirs:.3g}. Table 1 uses EIw.",
        theirs / ours - 1,
    )


@paper.claim("eq. 35", "The series for the deflection and the rotation", "erratum")
def series_solved() -> Lines:
    along, _, about, k_w, k_beta = _named()
    derived = list(fourier.amplitudes() * wave(s))

    def printed(torque: sp.Symbol) -> list[sp.Expr]:
        common = wave(c) * wave(s) / (1 - k_w * k_beta)
        return [(P - torque * k_beta) / along * common, (torque - P * k_w) / about * common]

    yield Equal(derived, printed(r), name="terms of w and beta, as in our copy")
    yield Equal(derived, printed(Gamma), name="the same with Gamma for r")
    yield Effect("Our copy has r where the torque Gamma belongs. With Gamma, both series are right.")


@paper.claim("eq. 36", "The coupling factors", "proved")
def couplings() -> Lines:
    stiffness = fourier.stiffness()
    yield Show("Each is the coupling stiffness over a direct stiffness.")
    for index, (name, printed) in enumerate(zip(("k_w", "k_beta"), _printed_couplings(), strict=True)):
        yield Equal(stiffness[0, 1] / stiffness[index, index], printed, name=sp.Symbol(name))


@paper.claim("eq. 37", "Deflection under a load at midspan", "proved")
def midspan_series() -> Lines:
    *_, k_w, k_beta = _named()
    yield Show("Even waves have a node at midspan. Each odd wave adds this much.")
    printed = 2 * P * L**3 / (EI * _WAVE**2 * (_WAVE**2 + r * phi**2) * (1 - k_w * k_beta))
    yield Equal(fourier.midspan_term(), printed, name=w_i)


@paper.claim("eq. 38", "Deflection of the straight girder", "proved")
def straight_series() -> Lines:
    printed, n = 2 * P * L**3 / (EI * sp.pi**4) / i**4, sp.Symbol("n", integer=True, positive=True)
    yield Equal(fourier.midspan_term().subs(phi, 0), printed, name=w_i)
    odd_waves = sp.summation(printed.subs(i, n), (n, 1, sp.oo)) - sp.summation(printed.subs(i, 2 * n), (n, 1, sp.oo))
    yield Equal(midspan.straight_deflection(), odd_waves, name="sum over the odd waves")


@paper.claim("eq. 39", "The deflection ratio mu", "erratum")
def deflection_ratio() -> Lines:
    yield Show("The first wave of eq. 37 over the first wave of eq. 38.")
    stiff, soft = sp.pi**2 + r * phi**2, phi**2 + r * sp.pi**2
    printed = sp.pi**2 / stiff * (1 - (1 + r) * sp.pi * phi / (stiff * soft))
    yield Equal(fourier.deflection_ratio(), printed, name=mu)
    ours, theirs = (float(side.subs({r: 0.1, phi: 0.46})) for side in (fourier.deflection_ratio(), printed))
    yield Effect(
        f"The bracket must divide, and its fraction's numerator must be squared, as in eq. 58. At r = 0.1 and "
        f"phi = 0.46, mu is {ours:.3f}, not {theirs:.3f}; the paper quotes 1.25 there.",
        theirs / ours - 1,
    )


@paper.claim("eq. 40", "Ranges of r", "confirmed")
def ratio_ranges() -> Lines:
    ranges = by_class((0, 0.2), (0.2, 0.5), (0.5, float("inf")))
    outside, ours = (outside_ranges(rows["rigidity_ratio"], ranges) for rows in (table.printed(), table.recomputed()))
    yield Holds(
        "r as printed is up to 0.2 for I-girders, 0.2-0.5 for twin boxes and above 0.5 for single boxes",
        not outside,
        measured=f"{21 - len(outside)} of the 21 printed values lie in their range; recomputed, r is outside for "
        + (", ".join(f"bridge {bridge}" for bridge in ours) or "none"),
    )


@paper.claim("eq. 41", "The angle up to which deflection grows by at most 5%", "approximation")
def angle_limit() -> Lines:
    exact, fit = fourier.angle_at_ratio(rules.ALLOWED_DEFLECTION_RATIO), rules.fitted_angle_limit(r)
    yield Show("Solved for the angle, mu = 1.05 is a quadratic in phi².")
    yield Show("The paper states no accuracy for its three lines. Each is measured here over its own range of r.")
    for kind, ratios, within in zip(rules.SECTION_CLASSES, _FITTED_RANGES, _FIT_ERRORS, strict=True):
        line = next(line for line, applies in fit.args if applies.subs(r, ratios[0]))
        yield Approximates(exact, line, within=within, name=f"phi for {kind}", over={r: ratios})
    for ratio in (0.05, 0.2, 0.5, 1):
        angle = float(fit.subs(r, ratio))
        growth = float(fourier.deflection_ratio().subs({r: ratio, phi: angle})) - 1
        yield Show(
            f"At r = {ratio:g} the fit allows {angle:.2f} and the exact limit is {float(exact.subs(r, ratio)):.3f}; "
            f"at the fit's angle the deflection grows by {growth:.1%}."
        )


@paper.claim("angles for 25%", "The angles at which deflection grows by a quarter", "approximation")
def quarter_more() -> Lines:
    exact = fourier.angle_at_ratio(sp.Rational(5, 4))
    quoted = {0.1: 0.46, 0.3: 0.65}
    cells = [Cell(f"r = {ratio}", "phi", angle, float(exact.subs(r, ratio)), 0.02) for ratio, angle in quoted.items()]
    yield Table(cells, "within 0.02 rad, as read from the chart of fig. 12", fit=True)
