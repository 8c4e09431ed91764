"""Section constants of thin walls, by integrating along their mid-lines.

y points toward the centre of curvature and z down. Each section is symmetric about y = 0.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import sympy as sp

from ... import step
from ..symbols import paper

h = paper.symbol("h", "length", "depth between the flanges' mid-planes", positive=True)
b = paper.symbol("b", "length", "width of a flange", positive=True)
t_f = paper.symbol("t_f", "length", "thickness of a flange", positive=True)
t_w = paper.symbol("t_w", "length", "thickness of a web", positive=True)
A_f = paper.symbol("A_f", "length^2", "area of one flange", positive=True)
A_w = paper.symbol("A_w", "length^2", "area of the web", positive=True)

Point = tuple[sp.Expr, sp.Expr]
Field = Callable[[Point], sp.Expr]


@dataclass(frozen=True)
class Wall:
    """A horizontal or vertical plate. The walls `in_cell` run round one closed cell, turning from y toward z."""

    start: Point
    end: Point
    thickness: sp.Expr
    in_cell: bool = False

    @property
    def length(self) -> sp.Expr:
        return abs(self.end[0] - self.start[0] + self.end[1] - self.start[1])

    @property
    def swept(self) -> sp.Expr:
        """Twice the area that the wall sweeps, seen from the origin."""
        return sp.expand(self.start[0] * self.end[1] - self.start[1] * self.end[0])


class Section:
    """Walls in an order in which each starts where an earlier one starts or ends; the first starts on y = 0."""

    def __init__(self, walls: Sequence[Wall]) -> None:
        self.walls = walls
        self.area = step("A", self.integral(_one, _one), "area")
        self.centroid = step("z_G", self.integral(_z, _one) / self.area, "depth of the centroid")
        self.inertia = step("I_H", self.integral(self.depth, self.depth), "second moment about the horizontal axis")
        self.lateral_inertia = step("I_Z", self.integral(_y, _y), "second moment about the vertical axis")
        cell = [wall for wall in walls if wall.in_cell]
        twice_enclosed = sp.Add(*(wall.swept for wall in cell))
        slenderness = sp.Add(*(wall.length / wall.thickness for wall in cell))
        # The flow that lets the warping displacement close on itself round the cell.
        self.flow = step("q_s", twice_enclosed / slenderness, "shear flow of pure torsion") if cell else sp.S.Zero
        open_walls = sp.Add(*(wall.length * wall.thickness**3 / 3 for wall in walls if not wall.in_cell))
        self.torsion_constant = step("K", self.flow * twice_enclosed + open_walls, "torsion constant")
        about_origin = self._ordinates_about_origin()
        # About the shear centre, warping stresses have no lateral bending moment.
        moment = self.integral(about_origin.__getitem__, _y)
        self.shear_centre = step("z_S", moment / self.lateral_inertia, "depth of the shear centre")
        self._ordinates = {at: step("omega", value - self.shear_centre * at[0]) for at, value in about_origin.items()}
        self.warping_constant = step("I_omega", self.integral(self.ordinate, self.ordinate), "warping constant")

    def _ordinates_about_origin(self) -> dict[Point, sp.Expr]:
        ordinates = {self.walls[0].start: sp.S.Zero}
        for wall in self.walls:
            shear = self.flow * wall.length / wall.thickness if wall.in_cell else 0
            ordinates.setdefault(wall.end, ordinates[wall.start] - wall.swept + shear)
        return ordinates

    def depth(self, point: Point) -> sp.Expr:
        return point[1] - self.centroid

    def ordinate(self, point: Point) -> sp.Expr:
        return self._ordinates[point]

    def integral(self, first: Field, second: Field) -> sp.Expr:
        """The integral over the area of the product of two fields that are linear along each wall."""
        total = sp.S.Zero
        for wall in self.walls:
            ends = (first(wall.start), first(wall.end), second(wall.start), second(wall.end))
            total += wall.thickness * wall.length * _mean_product()(*ends)
        return total


@functools.cache
def _mean_product() -> sp.Lambda:
    u, f0, f1, g0, g1 = sp.symbols("u f0 f1 g0 g1")
    product = (f0 + (f1 - f0) * u) * (g0 + (g1 - g0) * u)
    return sp.Lambda((f0, f1, g0, g1), sp.factor(sp.Poly(product, u).integrate().as_expr().subs(u, 1)))


def _one(point: Point) -> sp.Expr:
    return sp.S.One


def _y(point: Point) -> sp.Expr:
    return point[0]


def _z(point: Point) -> sp.Expr:
    return point[1]


@functools.cache
def i_girder(top_width: sp.Expr, top: sp.Expr, bottom_width: sp.Expr, bottom: sp.Expr) -> Section:
    """A web of depth h and thickness t_w, with flanges of these widths and thicknesses."""
    zero = sp.S.Zero
    walls = [Wall((zero, zero), (zero, h), t_w)]
    for depth, width, thickness in ((zero, top_width, top), (h, bottom_width, bottom)):
        walls += [Wall((zero, depth), (side * width / 2, depth), thickness) for side in (1, -1)]
    return Section(walls)


@functools.cache
def box(width: sp.Expr, top: sp.Expr, bottom: sp.Expr, overhang: sp.Expr) -> Section:
    """One cell of depth h with webs t_w, whose top flange may reach out beyond the webs."""
    zero, half = sp.S.Zero, width / 2
    corners = [(zero, zero), (half, zero), (half, h), (-half, h), (-half, zero), (zero, zero)]
    plates = zip(corners[:-1], corners[1:], (top, t_w, bottom, t_w, top), strict=True)
    walls = [Wall(start, end, thickness, in_cell=True) for start, end, thickness in plates]
    return Section(walls + [Wall((side * half, zero), (side * (half + overhang), zero), top) for side in (1, -1)])


def ordinate_in_deck(girder: Section, offset: sp.Expr, point: Point) -> sp.Expr:
    """Of a girder at y = `offset` in a deck that keeps its shape: a twist bends it about its own centroid."""
    return girder.ordinate(point) - offset * girder.depth(point)


def offset_of(number: sp.Expr, count: sp.Expr, spacing: sp.Expr) -> sp.Expr:
    """y of one of `count` equally spaced girders; number 1 is the outermost."""
    return (number - (count + 1) / sp.S(2)) * spacing


def deck_warping_constant(girder: Section, count: sp.Expr, spacing: sp.Expr) -> sp.Expr:
    """The sum of the integrals of `ordinate_in_deck` squared. A girder's own warping is orthogonal to its bending."""
    number = sp.Dummy("j", integer=True)
    squares = sp.factor(sp.summation(sp.expand(offset_of(number, count, spacing) ** 2), (number, 1, count)))
    return count * girder.warping_constant + squares * girder.inertia
