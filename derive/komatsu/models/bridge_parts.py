"""The links of the chain in `girder_bridge`: each joins some of the other models with `use`."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sympy as sp

from ... import step, use
from ..solution import walls
from ..solution.distribution import E
from ..solution.supports import worst_place
from ..solution.walls import h, t_w
from ..symbols import L, R
from . import bridge_inputs as told
from . import plates
from .bridge_inputs import DECK, SECTION, bearing_spacing, lane_load, live_eccentricity, point_load, poisson
from .plates import Corner

# A value of a cross-section, by the name of its output and, for a corner, the corner's.
Constants = Callable[..., sp.Expr]
Loads = dict[str, sp.Expr]


def greatest(*values: sp.Expr) -> sp.Expr:
    return sp.Max(*values, evaluate=False)


def cross_section(label: str, **slab: sp.Expr) -> Constants:
    """The outputs of the chosen section model."""
    shared = {"depth": h, "overall_depth": plates.overall_depth, "web_thickness": t_w, **slab}
    shared |= {"top_thickness": plates.top, "bottom_thickness": plates.bottom}
    flanges = {"top_width": told.top_width, "bottom_width": told.bottom_width}
    i_girders = use("i_girder_section", label, **shared, **flanges, girders=told.girders, spacing=told.spacing)
    box = use("box_section", label, **shared, width=told.width, overhang=told.overhang)

    @functools.cache
    def constant(name: str, corner: str = "") -> sp.Expr:
        of_box = box[name][corner] if corner else box[name]
        if corner == "overhang" or name == "torsion_flow":
            return step(name, SECTION.pick(i_girders=0, box=of_box))
        return step(name, SECTION.pick(i_girders=i_girders[name][corner] if corner else i_girders[name], box=of_box))

    return constant


@functools.cache
def webs() -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """How many there are, the distance between the outermost two, and that of two which would resist torque alike."""
    count = step("n_w", SECTION.pick(i_girders=told.girders, box=2))
    apart = step("a_w", SECTION.pick(i_girders=told.spacing, box=told.width))
    outermost = -walls.offset_of(sp.S.One, count, apart)
    pair = sp.factor(2 * walls.offsets_squared(count, apart) / (count * outermost))
    return (
        count,
        step("B", sp.factor(2 * outermost), "distance between the outermost webs"),
        step("B_e", pair, "a torque over this, times 2 over the number of webs, is the outermost web's share of it"),
    )


def live_loads(side: int) -> Loads:
    """As inputs of `curved_girder`, on the outside of the centre line (1) or on the inside (-1)."""
    arm = -side * live_eccentricity
    loads = {"uniform_load": lane_load, "point_load": point_load}
    return loads | {"uniform_torque": arm * lane_load, "point_torque": arm * point_load}


def added(*loads: Loads) -> Loads:
    return {name: sp.Add(*(part.get(name, 0) for part in loads)) for part in loads for name in part}


class Midspan:
    """The girder with these `constants` under these loads, with the point load at midspan, read there."""

    def __init__(self, label: str, constants: Constants, loads: Loads) -> None:
        self._label, self._constants = label, constants
        self.forces = use("curved_girder", label, span=L, radius=R, **_stiffnesses(constants), **loads)

    def sinking(self, side: int) -> sp.Expr:
        """Of the outermost web (1) or the innermost (-1)."""
        return self.forces.deflection - side * self.forces.rotation * webs()[1] / 2

    def stress(self, place: str) -> sp.Expr:
        """Its size at a corner, or at the edge of the slab, on the worse side of the section."""
        names = ("depth", "offset", "ordinate")
        of = self._constants
        at = Corner(*(of(f"slab_{name}") if place == "slab" else of(f"corner_{name}", place) for name in names))
        found = use(
            "girder_normal_stress",
            moment=self.forces.moment,
            bimoment=self.forces.bimoment,
            inertia=of("inertia"),
            warping_constant=of("warping_constant"),
            radius=R,
            point_depth=at.depth,
            point_offset=at.offset,
            warping_ordinate=at.ordinate,
        )
        return step("sigma", found.governing_stress, f"size of the stress at the {place}: {self._label}")

    def flange_stress(self, flange: str) -> sp.Expr:
        at_corner = self.stress(flange)
        if flange == "bottom":
            return at_corner
        return SECTION.pick(i_girders=at_corner, box=greatest(at_corner, self.stress("overhang")))


@functools.cache
def _stiffnesses(constants: Constants) -> dict[str, sp.Expr]:
    return {
        "EI": step("EI", E * constants("inertia"), "bending stiffness"),
        "GK": step("GK", E / (2 * (1 + poisson)) * constants("torsion_constant"), "pure torsional stiffness"),
        "EIw": step("EI_omega", E * constants("warping_constant"), "warping stiffness"),
    }


def lateral_bending(flange: str, stress: sp.Expr) -> sp.Expr:
    """What the curve adds to this stress in a flange of the outer I-girder, between its cross frames."""
    width, thickness = (told.top_width, plates.top) if flange == "top" else (told.bottom_width, plates.bottom)
    found = use(
        "flange_bending",
        flange,
        bending_stress=stress,
        radius=_outer_radius(),
        panel_length=told.panel,
        flange_width=width,
        flange_thickness=thickness,
        web_area=_web_area(),
    )
    return SECTION.pick(i_girders=found.flange_stress, box=0)


@functools.cache
def _outer_radius() -> sp.Expr:
    return step("R_o", R + webs()[1] / 2, "radius of the outer girder")


@functools.cache
def _web_area() -> sp.Expr:
    return step("A_w", plates.depth() * t_w, "area of one web")


@dataclass(frozen=True)
class Support:
    """The reaction and the torque at one end, which is positive when it presses the inside down."""

    reaction: sp.Expr
    torque: sp.Expr

    def __add__(self, other: Support) -> Support:
        return Support(self.reaction + other.reaction, self.torque + other.torque)

    def on_pair(self, side: int, apart: sp.Expr) -> sp.Expr:
        """The force on the outer (1) or inner (-1) of two props."""
        return self.reaction / 2 - side * self.torque / apart


class Ends:
    """What the webs and bearings at the ends of the span carry under `dead` loads and the worst live loads."""

    def __init__(self, dead: Loads) -> None:
        self._dead = self._under("dead load", **dead)
        self._lane = {side: self._live("lane load", side, "uniform") for side in (1, -1)}
        # For the inner web, and for lifting the outer bearing, the influence line is convex and peaks at the support.
        self._inward_point = self._live("point load", -1, "point", load_position=0)

    def _under(self, label: str, **loads: Any) -> Support:
        found = use("girder_bearings", span=L, radius=R, bearing_spacing=webs()[1], **loads)
        reaction = step("V", found.start_reaction, f"reaction: {label}")
        return Support(reaction, step("T", found.start_torque, f"torque on the support: {label}"))

    def _live(self, label: str, side: int, kind: str, **more: Any) -> Support:
        loads = {name: size for name, size in live_loads(side).items() if name.startswith(kind)}
        return self._under(f"{label} {'outside' if side > 0 else 'inside'}", **loads, **more)

    def _worst_point(self, lever: sp.Expr, of: str) -> Support:
        place = worst_place(lever, live_eccentricity, of)
        return self._live(f"worst point load for {of},", 1, "point", load_position=place)

    def shear_stress(self, steel: Constants) -> sp.Expr:
        """The greater of the mean stresses in the outer and the inner web."""
        count, width, pair = webs()
        # Round a box, a torque is a shear flow, and the flanges take half of it.
        lever = SECTION.pick(i_girders=pair / 2, box=width * (1 + width / (2 * R)) ** 2)
        points = {1: self._worst_point(lever, "the outer web"), -1: self._inward_point}
        thinnest = step("t_min", sp.Min(t_w, plates.top, plates.bottom), "thinnest plate of the cell")
        stresses = []
        for side, name in ((1, "outer web"), (-1, "inner web")):
            end = self._dead + self._lane[side] + points[side]
            force = step("Q_w", 2 / count * end.on_pair(side, pair), f"shear force of the {name}")
            in_girder = use("girder_shear_stress", thickness=t_w, shear=force, web_area=_web_area())
            in_box = use(
                "girder_shear_stress",
                thickness=thinnest,
                shear=end.reaction,
                web_area=2 * plates.depth() * thinnest,
                pure_torsion=-side * end.torque,
                torsion_constant=steel("torsion_constant"),
                torsion_flow=steel("torsion_flow"),
                radius=R,
                point_offset=-side * width / 2,
            )
            stresses.append(abs(SECTION.pick(i_girders=in_girder.stress, box=in_box.stress)))
        return greatest(*stresses)

    def bearings(self) -> tuple[sp.Expr, sp.Expr]:
        """The least reaction of any bearing, and the mean reaction of the bearings under dead load."""
        count, _, pair = webs()
        two = bearing_spacing > 0
        apart = step("B_b", sp.Piecewise((bearing_spacing, two), (pair, True)))
        share = step("s_b", sp.Piecewise((1, two), (2 / count, True)))
        points = {-1: self._worst_point(-apart / 2, "the inner bearing"), 1: self._inward_point}
        reactions = []
        for side, name in ((-1, "inner"), (1, "outer")):
            lifting = (sp.Min(load.on_pair(side, apart), 0) for load in (self._lane[-side], points[side]))
            total = share * sp.Add(self._dead.on_pair(side, apart), *lifting)
            reactions.append(step(f"V_{name}", total, f"least reaction of the {name} bearing"))
        mean = step("V_mean", share * self._dead.reaction / 2, "mean reaction of the bearings under dead load")
        return sp.Min(*reactions, evaluate=False), mean


def by_deck(steel: Constants, composite: Constants) -> Constants:
    """The section that carries the live loads."""
    return functools.cache(lambda *key: step(key[0], DECK.pick(steel=steel(*key), composite=composite(*key))))
