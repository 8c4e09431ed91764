# Written by `springline generate`. Do not edit: change the derivation and generate again.
from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike
from xarray import Dataset

from springline import Model, Result

class ArchEndForcesResult(Result):
    spread_thrust: Any
    spread_moment: Any
    near_moment: Any
    far_moment: Any
    sway_moment: Any
    rotation_thrust: Any
    sway_shear: Any

class ArchEndForces(Model):
    def __call__(self, *, rise_ratio: ArrayLike, depth_ratio: ArrayLike, section_ratio: ArrayLike, form: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> ArchEndForcesResult:  # type: ignore[override, unused-ignore]
        """End forces of a fixed parabolic arch whose supports spread, turn or settle.

        The rib has a constant area and I cos(phi) = I0. Each output is a force per unit movement, made dimensionless with
        EI0 and the span l. End moments and rotations count clockwise.

        `form` chooses the assumptions. "derived" is the paper's: bending, and axial strain from N = H cos(phi). "full"
        adds the shear's share of N. "bending_only" is the classical eq. 1. "printed" repeats the wrong sign of the axial
        term in eq. 10 and 12, for comparison only: it overstates the thrust, and in a deep rib it passes through a pole.

        Inputs:
          rise_ratio: rise over span, f/l (a number in (0, inf); the paper covers (0, 1])
          depth_ratio: depth of the section over rise, h/f (a number in [0, inf); the paper covers [0, 0.5])
          section_ratio: A h^2/I0: about 5.7 for rolled H shapes, 12 for a rectangle (a number in (0, inf))
          form: the paper's assumptions, its sign error, no axial strain, or the whole axial force (one of
              'derived', 'printed', 'bending_only', 'full'; default 'derived')

        Outputs:
          spread_thrust: pull on the ends per unit spread, H l^3/(EI0 dl); 45/(4 lambda^2) in bending alone
          spread_moment: hogging end moment per unit spread, M l^2/(EI0 dl); 15/(2 lambda) in bending alone
          near_moment: moment at an end per unit rotation of that end, M l/(EI0 theta); 9 in bending alone
          far_moment: moment at the other end, in the same sense, M l/(EI0 theta); -3 in bending alone
          sway_moment: end moment per unit rotation of the chord, in the same sense, M l/(EI0 R); -6 in
              bending alone
          rotation_thrust: pull on the ends per unit clockwise rotation of the left end, H l^2/(EI0 theta)
              (only when named in outputs)
          sway_shear: upward force on the left end per unit clockwise rotation of the chord, Q l^2/(EI0 R)
              (only when named in outputs)

        No result where:
          the printed form has a pole here, where its axial term cancels the bending term

        Computed with a warning where:
          the printed form is past its pole here, so even the sign of its thrust is wrong

        Source:
          K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
              supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
              7, 163-170, doi:10.24546/00406482
          eq. 1: The slope-deflection equations of an arch, without axial strain (proved)
          eq. 3: End forces from a spread of the supports (proved)
          eq. 10: End forces of the parabola from a spread of the supports (erratum)
          eq. 11: End forces of the parabola from a rotation of one end (erratum)
          eq. 12: Far moment and thrust of the parabola, over the moment at the rotated end (erratum)
          eq. 13: End forces of the parabola from a rotation of the chord (proved)

        Example:
          arch_end_forces(rise_ratio=0.15, depth_ratio=0.3, section_ratio=5.7)
        """
    def sweep(self, *, rise_ratio: ArrayLike, depth_ratio: ArrayLike, section_ratio: ArrayLike, form: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

arch_end_forces: ArchEndForces

class ArchMemberResult(Result):
    stiffness: Any
    fixed_end_forces: Any
    thrust: Any
    left_reaction: Any
    right_reaction: Any
    left_moment: Any
    right_moment: Any

class ArchMember(Model):
    def __call__(self, *, span: ArrayLike, rise: ArrayLike, EI: ArrayLike, EA: ArrayLike, uniform_load: ArrayLike = ..., half_span_load: ArrayLike = ..., point_load: ArrayLike = ..., load_position: ArrayLike = ..., temperature_change: ArrayLike = ..., thermal_expansion: ArrayLike = ..., form: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> ArchMemberResult:  # type: ignore[override, unused-ignore]
        """Stiffness matrix and fixed-end forces of a parabolic arch, as one member of a plane frame.

        The rib has a constant EA, and EI cos(phi) is constant and equal to `EI` at the crown. x runs along the chord from
        end i to end k, y points toward the crown, and moments and rotations count anticlockwise. The forces on the ends
        are `stiffness @ displacements + fixed_end_forces`. Loads act in the direction of -y. With no rise it is the usual
        straight member.

        `form` is "full" for bending and the whole axial force, which is what a frame of many short members converges to;
        "derived" for the paper's N = H cos(phi); or "bending_only".

        Inputs:
          span [length]: span (a number in (0, inf))
          rise [length]: rise of the axis above the chord (a number in [0, inf))
          EI [force*length^2]: bending stiffness at the crown (a number in (0, inf))
          EA [force]: axial stiffness, the same all along the rib (a number in (0, inf])
          uniform_load [force/length]: downward load per unit of span, on the whole span (a number in (-inf,
              inf); default 0)
          half_span_load [force/length]: downward load per unit of span, on the half next to end i (a number
              in (-inf, inf); default 0)
          point_load [force]: downward point load (a number in (-inf, inf); default 0)
          load_position: distance of the point load from end i, over the span (a number in [0, 1]; default
              0.5)
          temperature_change [temperature]: uniform warming of the rib (a number in (-inf, inf); default 0)
          thermal_expansion [1/temperature]: coefficient of thermal expansion (a number in (-inf, inf);
              default 0)
          form: the whole axial force, the paper's N = H cos(phi), or no axial strain (one of 'full',
              'derived', 'bending_only'; default 'full')

        Outputs:
          stiffness [mixed]: force on an end (row) per unit displacement of an end (column) (one per
              end_force and end_displacement)
          fixed_end_forces [mixed]: forces that fixed supports apply to the ends (one per end_force)
          thrust [force]: horizontal reaction, positive in compression, with fixed ends
          left_reaction [force]: upward reaction at end i, with fixed ends
          right_reaction [force]: upward reaction at end k, with fixed ends
          left_moment [force*length]: sagging moment at end i, with fixed ends
          right_moment [force*length]: sagging moment at end k, with fixed ends

        No result where:
          a straight member with no axial strain is infinitely stiff along its chord
          a temperature_change needs a thermal_expansion

        Source:
          K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
              supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
              7, 163-170, doi:10.24546/00406482
          eq. 3: End forces from a spread of the supports (proved)
          eq. 8: A parabolic axis, with I cos(phi) constant (given)
          fixed-end forces: The load terms of eq. 1 reduce to the classical values (proved)
          reciprocity: The thrust from a unit rotation equals the moment from a unit spread (proved)

        Example:
          arch_member(span=40, rise=6, EI=420000, EA=4900000, uniform_load=30, half_span_load=10)
        """
    def sweep(self, *, span: ArrayLike, rise: ArrayLike, EI: ArrayLike, EA: ArrayLike, uniform_load: ArrayLike = ..., half_span_load: ArrayLike = ..., point_load: ArrayLike = ..., load_position: ArrayLike = ..., temperature_change: ArrayLike = ..., thermal_expansion: ArrayLike = ..., form: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, span: ArrayLike, rise: ArrayLike, EI: ArrayLike, EA: ArrayLike, uniform_load: ArrayLike = ..., half_span_load: ArrayLike = ..., point_load: ArrayLike = ..., load_position: ArrayLike = ..., temperature_change: ArrayLike = ..., thermal_expansion: ArrayLike = ..., form: ArrayLike = ...) -> Any: ...

arch_member: ArchMember

class HSectionResult(Result):
    area: Any
    second_moment: Any
    section_ratio: Any

class HSection(Model):
    def __call__(self, *, depth: ArrayLike, flange_width: ArrayLike, web_thickness: ArrayLike, flange_thickness: ArrayLike, fillet_radius: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> HSectionResult:  # type: ignore[override, unused-ignore]
        """Area, second moment and section ratio A h^2/I of an H or I shape, bent about its strong axis.

        The flanges are equal and of constant thickness. Leave `fillet_radius` at 0 for a welded section. The section ratio
        is the input of that name in `arch_end_forces`.

        Inputs:
          depth [length]: overall depth (a number in (0, inf))
          flange_width [length]: width of the flanges (a number in (0, inf))
          web_thickness [length]: thickness of the web (a number in (0, inf))
          flange_thickness [length]: thickness of each flange (a number in (0, inf))
          fillet_radius [length]: radius of the four fillets between web and flanges (a number in [0, inf);
              default 0)

        Outputs:
          area [length^2]: area
          second_moment [length^4]: second moment about the strong axis
          section_ratio: A h^2/I

        No result where:
          the flanges and fillets exceed the depth
          the web and fillets are wider than the flanges

        Source:
          K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
              supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
              7, 163-170, doi:10.24546/00406482
          eq. 9: The three ratios, and the area in terms of them (proved)
          section ratio: Rolled H shapes have a section ratio of 5.2 to 6.2, and 5.7 on average
              (unverifiable)

        Example:
          h_section(depth=400, flange_width=200, web_thickness=8, flange_thickness=13, fillet_radius=13)
        """
    def sweep(self, *, depth: ArrayLike, flange_width: ArrayLike, web_thickness: ArrayLike, flange_thickness: ArrayLike, fillet_radius: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, depth: ArrayLike, flange_width: ArrayLike, web_thickness: ArrayLike, flange_thickness: ArrayLike, fillet_radius: ArrayLike = ...) -> Any: ...

h_section: HSection
