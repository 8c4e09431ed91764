# Written by `springline generate`. Do not edit: change the derivation and generate again.
from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike
from xarray import Dataset

from springline import Model, Result

class CatenaryAxisResult(Result):
    k: Any
    ordinate: Any
    slope: Any
    load: Any
    thrust_ratio: Any
    drop_ratio: Any
    load_case: Any

class CatenaryAxis(Model):
    def __call__(self, *, load_ratio: ArrayLike, rise_to_load: ArrayLike, position: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> CatenaryAxisResult:  # type: ignore[override, unused-ignore]
        """Axis of a filled arch that carries its dead load without bending (modified transformed catenary).

        Loads are heights of concrete above the axis: p_c at the crown and m p_c at the springing, under a top that is a
        parabola. The ordinate y is measured down from the crown. One formula covers the paper's cases A to F: m = 1 gives
        the parabola, and f/p_c = m - 1 gives Strassner's catenary, whose load has a level top.

        Inputs:
          load_ratio: load at the springing over load at the crown, p_s/p_c (a number in [0, inf))
          rise_to_load: rise over the crown load as a height of concrete, f/p_c (a number in (0, inf))
          position: 0 at the crown, 1 at the springing (a number in [0, 1]; default 0.5)

        Outputs:
          k: the constant of the catenary: the half span over the square root of the thrust
          ordinate: depth of the axis below the crown, y/f
          slope: derivative of y/f in the position
          load: load over the load at the crown, p_x/p_c
          thrust_ratio: H f/(p_c l_1^2), with l_1 the half span (only when named in outputs)
          drop_ratio: fall of the top of the load over p_c, the paper's mu m (only when named in outputs)
          load_case: the paper's case (one of 'A', 'B', 'C', 'D', 'E', 'F'; only when named in outputs)

        Source:
          E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented
              to the fifth annual conference of the Japan Society of Civil Engineers, Nagoya, 1950
          eq. 5: The axis (proved)
          eq. 6: The slope of the axis (proved)
          eq. 7: The load along the span (proved)
          eq. 8: The relation between m, mu and k (proved)

        Example:
          catenary_axis(load_ratio=3, rise_to_load=6, position=0.75)
        """
    def sweep(self, *, load_ratio: ArrayLike, rise_to_load: ArrayLike, position: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, load_ratio: ArrayLike, rise_to_load: ArrayLike, position: ArrayLike = ...) -> Any: ...

catenary_axis: CatenaryAxis

class CatenaryArchResult(Result):
    thrust: Any
    vertical_reaction: Any
    springing_force: Any
    springing_angle: Any
    k: Any
    ordinate: Any
    height: Any
    angle: Any
    load: Any
    axial_force: Any

class CatenaryArch(Model):
    def __call__(self, *, span: ArrayLike, rise: ArrayLike, crown_load: ArrayLike, springing_load: ArrayLike, unit_weight: ArrayLike | None = ..., position: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> CatenaryArchResult:  # type: ignore[override, unused-ignore]
        """Axis, thrust and reactions of a filled arch that carries its dead load without bending.

        The load is `crown_load`, plus `unit_weight` times the fall of the axis, plus a parabola that brings it to
        `springing_load`. The paper takes the unit weight of the concrete, times the width that the loads are for; with
        loads given as heights of concrete, it is 1. Leave it out for Strassner's catenary, which has no parabola. The rib
        is taken as inextensible.

        Inputs:
          span [length]: span (a number in (0, inf))
          rise [length]: rise (a number in (0, inf))
          crown_load [force/length]: dead load per unit of span at the crown (a number in (0, inf))
          springing_load [force/length]: dead load per unit of span at the springing (a number in [0, inf))
          unit_weight [force/length^2]: load gained per unit fall of the axis: unit weight times width (a
              number in [0, inf); optional)
          position: 0 at the crown, 1 at the springing (a number in [0, 1]; default 0.5)

        Outputs:
          thrust [force]: horizontal reaction, and the axial force at the crown
          vertical_reaction [force]: vertical reaction at each springing
          springing_force [force]: compression at the springing
          springing_angle [angle]: slope of the axis at the springing
          k: the constant of the catenary
          ordinate [length]: depth of the axis below the crown, at the position
          height [length]: height of the axis above the springings, at the position
          angle [angle]: slope of the axis at the position
          load [force/length]: load per unit of span at the position
          axial_force [force]: compression at the position

        No result where:
          Strassner's catenary needs a springing_load of at least the crown_load; give unit_weight for less

        Source:
          E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented
              to the fifth annual conference of the Japan Society of Civil Engineers, Nagoya, 1950
          eq. 2: The differential equation of the axis (proved)
          eq. 5: The axis (proved)
          eq. 6: The slope of the axis (proved)
          eq. 7: The load along the span (proved)
          eq. 8: The relation between m, mu and k (proved)
          eq. 10: Case B: a level top gives Strassner's transformed catenary (proved)

        Example:
          catenary_arch(span=30, rise=6, crown_load=24, springing_load=120, unit_weight=24, position=0.5)
        """
    def sweep(self, *, span: ArrayLike, rise: ArrayLike, crown_load: ArrayLike, springing_load: ArrayLike, unit_weight: ArrayLike | None = ..., position: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, span: ArrayLike, rise: ArrayLike, crown_load: ArrayLike, springing_load: ArrayLike, unit_weight: ArrayLike | None = ..., position: ArrayLike = ...) -> Any: ...

catenary_arch: CatenaryArch
