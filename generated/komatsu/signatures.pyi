# Written by `springline generate`. Do not edit: change the derivation and generate again.
from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike
from xarray import Dataset

from springline import Model, Result

class CurvedGirderResult(Result):
    deflection: Any
    rotation: Any
    twist: Any
    moment: Any
    bimoment: Any
    shear: Any
    torque: Any
    pure_torsion: Any
    warping_torsion: Any

class CurvedGirder(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., uniform_load: ArrayLike = ..., uniform_torque: ArrayLike = ..., load_position: ArrayLike = ..., position: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> CurvedGirderResult:  # type: ignore[override, unused-ignore]
        """Exact forces and displacements at any station of a simply supported girder curved in plan.

        Both ends are held against deflection and twist, and are free to warp. The four loads act together. Sweep
        `position` for diagrams and `load_position` for influence lines. A load at a distance e outside the shear centre
        adds a torque of -e times the load. Where the station is at the point load, shear and torques are those just
        before it. `girder_bearings` gives the support torques and the bearing reactions.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
              (0, inf])
          EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
          GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
          EIw [force*length^4]: warping stiffness (a number in [0, inf))
          point_load [force]: point load, downward (a number in (-inf, inf); default 0)
          point_torque [force*length]: point torque, positive when it presses the inner edge down (a number
              in (-inf, inf); default 0)
          uniform_load [force/length]: load per unit of arc, downward (a number in (-inf, inf); default 0)
          uniform_torque [force]: torque per unit of arc, positive when it presses the inner edge down (a
              number in (-inf, inf); default 0)
          load_position: place of the point load and point torque, as a fraction of the span (a number in
              [0, 1]; default 0.5)
          position: station, as a fraction of the span (a number in [0, 1]; default 0.5)

        Outputs:
          deflection [length]: deflection of the shear centre, along the load
          rotation [angle]: rotation of the section, positive when the inner edge goes down
          twist [angle]: angle of twist: the rotation plus deflection/radius
          moment [force*length]: bending moment, sagging positive
          bimoment [force*length^2]: bimoment, positive at midspan under a downward load
          shear [force]: shear force, positive at the first support under a downward load
          torque [force*length]: torque on the section: pure torsion plus warping torsion
          pure_torsion [force*length]: the part of the torque carried by pure torsion
          warping_torsion [force*length]: the part of the torque carried by warping

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports
          GK and EIw are both 0, so nothing resists twisting

        Computed with a warning where:
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)
          the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not
              the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 2: The angle of twist (proved)
          eq. 3: Pure torsion and warping torsion (given)
          eq. 4: The equation of twist (proved)
          eq. 5: The equation of the bending moment (proved)
          eq. 6: Bending moment and curvature (proved)
          eq. 7: The bimoment (given)
          exact solution: The closed form behind curved_girder (proved)

        Example:
          curved_girder(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000, point_load=100,
              load_position=0.3, position=0.6)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., uniform_load: ArrayLike = ..., uniform_torque: ArrayLike = ..., load_position: ArrayLike = ..., position: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., uniform_load: ArrayLike = ..., uniform_torque: ArrayLike = ..., load_position: ArrayLike = ..., position: ArrayLike = ...) -> Any: ...

curved_girder: CurvedGirder

class GirderBearingsResult(Result):
    start_reaction: Any
    start_torque: Any
    start_inner: Any
    start_outer: Any
    end_reaction: Any
    end_torque: Any
    end_inner: Any
    end_outer: Any
    least_reaction: Any
    uplift: Any

class GirderBearings(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, bearing_spacing: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., uniform_load: ArrayLike = ..., uniform_torque: ArrayLike = ..., load_position: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderBearingsResult:  # type: ignore[override, unused-ignore]
        """Support torques and the reactions of the inner and outer bearings of a curved span, with uplift flagged.

        Each support has two bearings on a radial line, equally far from the shear centre. The reactions do not depend
        on the stiffnesses. A negative reaction means that the bearing must be held down.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
              (0, inf])
          bearing_spacing [length]: distance between the two bearings of a support (a number in (0, inf))
          point_load [force]: point load, downward (a number in (-inf, inf); default 0)
          point_torque [force*length]: point torque, positive when it presses the inner edge down (a number
              in (-inf, inf); default 0)
          uniform_load [force/length]: load per unit of arc, downward (a number in (-inf, inf); default 0)
          uniform_torque [force]: torque per unit of arc, positive when it presses the inner edge down (a
              number in (-inf, inf); default 0)
          load_position: place of the point load and point torque, as a fraction of the span (a number in
              [0, 1]; default 0.5)

        Outputs:
          start_reaction [force]: upward reaction at the start, both bearings together
          start_torque [force*length]: torque on the support at the start, positive when it presses the
              inner bearing
          start_inner [force]: upward reaction of the inner bearing at the start
          start_outer [force]: upward reaction of the outer bearing at the start
          end_reaction [force]: upward reaction at the end, both bearings together
          end_torque [force*length]: torque on the support at the end, positive when it presses the inner
              bearing
          end_inner [force]: upward reaction of the inner bearing at the end
          end_outer [force]: upward reaction of the outer bearing at the end
          least_reaction [force]: least of the four bearing reactions
          uplift: whether any bearing lifts (true or false)

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports
          the inner bearing lies beyond the centre of curvature: bearing_spacing must be less than twice
              radius

        Computed with a warning where:
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)

        Our assumptions, not the paper's:
          Each support has two rigid bearings, equally far from the shear centre, that can hold down.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 4: The equation of twist (proved)
          eq. 5: The equation of the bending moment (proved)
          exact solution: The closed form behind curved_girder (proved)

        Example:
          girder_bearings(span=30, radius=60, bearing_spacing=5.4, uniform_load=80, point_load=100)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, bearing_spacing: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., uniform_load: ArrayLike = ..., uniform_torque: ArrayLike = ..., load_position: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

girder_bearings: GirderBearings

class GirderApproximationsResult(Result):
    moment: Any
    exact_deflection: Any
    one_term_deflection: Any
    one_term_error: Any
    exact_bimoment: Any
    paper_bimoment: Any
    paper_bimoment_error: Any
    large_alpha_bimoment: Any
    large_alpha_error: Any

class GirderApproximations(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike, outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderApproximationsResult:  # type: ignore[override, unused-ignore]
        """The paper's midspan formulas beside the exact values, for a load at midspan.

        The paper keeps one sine wave for the deflection and assumes a large alpha for the bimoment. Each error is the
        approximation over the exact value, less 1. The girder must be curved, with both kinds of torsional stiffness.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan (a number in (0, inf))
          EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
          GK [force*length^2]: pure (St Venant) torsional stiffness (a number in (0, inf))
          EIw [force*length^4]: warping stiffness (a number in (0, inf))
          point_load [force]: point load, downward (a number in (-inf, inf))

        Outputs:
          moment [force*length]: bending moment (eq. 12, which is exact)
          exact_deflection [length]: exact deflection
          one_term_deflection [length]: deflection of the first sine wave (eq. 58)
          one_term_error: relative error of one_term_deflection
          exact_bimoment [force*length^2]: exact bimoment
          paper_bimoment [force*length^2]: bimoment of eq. 13, with alpha squared
          paper_bimoment_error: relative error of paper_bimoment
          large_alpha_bimoment [force*length^2]: the true limit for large alpha
          large_alpha_error: relative error of large_alpha_bimoment

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports

        Computed with a warning where:
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)
          the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not
              the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 12: Bending moment at midspan (proved)
          eq. 13: Bimoment at midspan for large alpha (erratum)
          eq. 58: Deflection of a curved girder, by one wave (approximation)

        Example:
          girder_approximations(span=30, radius=60, EI=42000000, GK=20000000, EIw=200000000, point_load=100)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike, outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

girder_approximations: GirderApproximations

class GirderFourierTermResult(Result):
    rigidity_ratio: Any
    deflection_stiffness: Any
    coupling_stiffness: Any
    rotation_stiffness: Any
    deflection: Any
    rotation: Any

class GirderFourierTerm(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., load_position: ArrayLike = ..., position: ArrayLike = ..., harmonic: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderFourierTermResult:  # type: ignore[override, unused-ignore]
        """One term of the paper's sine series for a point load and a point torque, with its stiffnesses.

        Sweep `harmonic` over 1, 2, 3, ... and add up `deflection` or `rotation` to get the series of eq. 35.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
              (0, inf])
          EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
          GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
          EIw [force*length^4]: warping stiffness (a number in [0, inf))
          point_load [force]: point load, downward (a number in (-inf, inf); default 0)
          point_torque [force*length]: point torque, positive when it presses the inner edge down (a number
              in (-inf, inf); default 0)
          load_position: place of the point load and point torque, as a fraction of the span (a number in
              [0, 1]; default 0.5)
          position: station, as a fraction of the span (a number in [0, 1]; default 0.5)
          harmonic: number of half waves in the span (a whole number in [1, inf); default 1)

        Outputs:
          rigidity_ratio: r of this wave (eq. 34)
          deflection_stiffness [force/length]: K_ww (eq. 32)
          coupling_stiffness [force]: K_w beta (eq. 32)
          rotation_stiffness [force*length]: K_beta beta (eq. 32)
          deflection [length]: this wave's share of the deflection
          rotation [angle]: this wave's share of the rotation

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports
          GK and EIw are both 0, so nothing resists twisting

        Computed with a warning where:
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)
          the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not
              the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 31: The equations of one wave (proved)
          eq. 32: The stiffnesses of one wave (proved)
          eq. 34: The rigidity ratio r (proved)
          eq. 35: The series for the deflection and the rotation (proved)

        Example:
          girder_fourier_term(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000, point_load=100,
              load_position=0.3, position=0.6)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, point_load: ArrayLike = ..., point_torque: ArrayLike = ..., load_position: ArrayLike = ..., position: ArrayLike = ..., harmonic: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

girder_fourier_term: GirderFourierTerm

class LoadDistributionResult(Result):
    share: Any

class LoadDistribution(Model):
    def __call__(self, *, girders: ArrayLike, width: ArrayLike, eccentricity: ArrayLike = ..., girder: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> LoadDistributionResult:  # type: ignore[override, unused-ignore]
        """The share of an eccentric load that one of several parallel I-girders takes, by bending-torsion theory.

        The deck is straight and keeps its shape, and the girders have no pure torsional stiffness. The paper treats two
        and three girders; the same derivation holds for any number.

        Inputs:
          girders: number of equal, equally spaced girders (a whole number in [2, inf))
          width [length]: distance between the outermost webs (a number in (0, inf))
          eccentricity [length]: distance of the load from the deck's centre line, toward girder 1 (a number
              in (-inf, inf); default 0)
          girder: number of the girder, from 1 (a whole number in [1, inf); default 1)

        Outputs:
          share: the girder's share of the load

        No result where:
          girder must not be greater than the number of girders

        Computed with a warning where:
          the load stands more than twice the width from the centre line, off any deck (our limit, not the
              paper's)

        Our assumptions, not the paper's:
          The paper's derivation for two and three girders is carried on to any number.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 50: Total stress of two girders (proved)
          eq. 51: Load distribution of two girders (proved)
          eq. 52: Bending stress of three girders (proved)
          eq. 53: Load distribution of three girders (proved)

        Example:
          load_distribution(girders=3, width=5.4, eccentricity=2.7)
        """
    def sweep(self, *, girders: ArrayLike, width: ArrayLike, eccentricity: ArrayLike = ..., girder: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

load_distribution: LoadDistribution

class GrillageDistributionResult(Result):
    outer_from_outer: Any
    outer_from_middle: Any
    outer_from_opposite: Any
    middle_from_middle: Any

class GrillageDistribution(Model):
    def __call__(self, *, stiffness: ArrayLike, outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GrillageDistributionResult:  # type: ignore[override, unused-ignore]
        """Leonhardt's load distribution for three equal girders and one cross beam at midspan.

        As `stiffness` grows, the shares tend to those of `load_distribution`; inf gives that limit. The shares are
        reciprocal, so the middle girder takes `outer_from_middle` of a load on an outer girder.

        Inputs:
          stiffness: grillage stiffness: a main girder's deflection over the cross beam's (a number in [0,
              inf])

        Outputs:
          outer_from_outer: X_11: an outer girder's share of a load on itself
          outer_from_middle: X_12: an outer girder's share of a load on the middle girder
          outer_from_opposite: X_13: an outer girder's share of a load on the other one
          middle_from_middle: X_22: the middle girder's share of a load on itself

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 55: Leonhardt's coefficients for an outer girder (confirmed)
          eq. 56: Leonhardt's coefficients for the middle girder (confirmed)

        Example:
          grillage_distribution(stiffness=10)
        """
    def sweep(self, *, stiffness: ArrayLike, outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

grillage_distribution: GrillageDistribution

class GrillageStiffnessResult(Result):
    straight_stiffness: Any
    rigidity_ratio: Any
    deflection_ratio: Any
    stiffness: Any

class GrillageStiffness(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, spacing: ArrayLike, cross_EI: ArrayLike, outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GrillageStiffnessResult:  # type: ignore[override, unused-ignore]
        """The grillage stiffness of three curved girders and one cross beam, for `grillage_distribution`.

        `EI`, `GK` and `EIw` are those of one main girder. As in the paper, each girder is taken to twist freely between
        its supports; a cross beam that restrains that twist makes the true value smaller.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
              (0, inf])
          EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
          GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
          EIw [force*length^4]: warping stiffness (a number in [0, inf))
          spacing [length]: spacing of the main girders (a number in (0, inf))
          cross_EI [force*length^2]: bending stiffness of the cross beam (a number in [0, inf))

        Outputs:
          straight_stiffness: z of the same grillage if it were straight (eq. 54)
          rigidity_ratio: r of one girder (eq. 62)
          deflection_ratio: mu of one girder (eq. 39)
          stiffness: z* of the curved grillage (eq. 60)

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports
          GK and EIw are both 0, so nothing resists twisting
          the inner girder lies beyond the centre of curvature: spacing must be less than radius

        Computed with a warning where:
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)
          spacing is over a quarter of the radius, so the girders are far from equal in length and stiffness
              (our limit, not the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 54: The grillage stiffness (proved)
          eq. 57: What the grillage stiffness means (given)
          eq. 60: The grillage stiffness of curved girders (erratum)
          eq. 62: The rigidity ratio of an I-girder (proved)

        Example:
          grillage_stiffness(span=30, radius=150, EI=2900000, GK=250, EIw=48000, spacing=2.7,
              cross_EI=200000)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, spacing: ArrayLike, cross_EI: ArrayLike, outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

grillage_stiffness: GrillageStiffness

class EquivalentCrossBeamResult(Result):
    model_inertia: Any

class EquivalentCrossBeam(Model):
    def __call__(self, *, inertia: ArrayLike, clear_span: ArrayLike, model_span: ArrayLike, outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> EquivalentCrossBeamResult:  # type: ignore[override, unused-ignore]
        """The inertia to give a cross beam between two boxes when a grillage model lengthens it to their centre lines.

        Inputs:
          inertia [length^4]: second moment of area of the cross beam (a number in (0, inf))
          clear_span [length]: true span of the cross beam, between the boxes' webs (a number in (0, inf))
          model_span [length]: span of the cross beam in the grillage model (a number in (0, inf))

        Outputs:
          model_inertia [length^4]: inertia in the model (eq. 42)

        No result where:
          the boxes' centre lines lie beyond their webs: model_span must be at least clear_span

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 42: Inertia of a lengthened cross beam (proved)

        Example:
          equivalent_cross_beam(inertia=0.004, clear_span=3.2, model_span=5)
        """
    def sweep(self, *, inertia: ArrayLike, clear_span: ArrayLike, model_span: ArrayLike, outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

equivalent_cross_beam: EquivalentCrossBeam

class GirderScreeningResult(Result):
    central_angle: Any
    kappa: Any
    kappa_critical: Any
    warping_negligible: Any
    rigidity_ratio: Any
    deflection_ratio: Any
    exact_deflection_ratio: Any
    warping_stress_ratio: Any
    exact_warping_stress_ratio: Any
    angle_limit: Any
    exact_angle_limit: Any
    section_class: Any
    stress_combination: Any
    uniform_warping_stress_ratio: Any
    stress_ratios_for: Any

class GirderScreening(Model):
    def __call__(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, psi: ArrayLike = ..., span_to_width: ArrayLike = ..., eccentricity: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderScreeningResult:  # type: ignore[override, unused-ignore]
        """Whether warping may be ignored in a curved girder, and how much more it deflects than a straight one.

        The ratios are at midspan under a load at midspan. The paper's load passes through the shear centre. Traffic does
        not, and at the edge of a box it gives many times the warping stress: give its `eccentricity`, which acts on the
        two exact stress ratios and can overrule `warping_negligible`. The stress ratios are proportional to `psi` and
        `span_to_width`, whose defaults are the paper's upper bounds for a twin box; `stress_ratios_for` says whether they
        stood in for your section.
        `stress_combination` is "no_warping" (eq. 71) from the critical kappa up, "grillage" (eq. 73) up to kappa = 3,
        the top of the paper's range for I-girders, and "with_warping" (eq. 72) in between.

        Inputs:
          span [length]: span, along the arc (a number in (0, inf))
          radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
              (0, inf])
          EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
          GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
          EIw [force*length^4]: warping stiffness (a number in [0, inf))
          psi: section shape factor (I omega)/(Iw z) B/2; 1 for two I-girders (a number in [0, inf); default
              2.5)
          span_to_width: span over the distance between the outermost webs, L/B (a number in (0, inf);
              default 10)
          eccentricity [length]: distance of the load outside the shear centre (a number in (-inf, inf);
              default 0)

        Outputs:
          central_angle [angle]: span over radius
          kappa: torsion parameter L sqrt(GK/EIw) (eq. 10)
          kappa_critical: kappa from which warping may be ignored (eq. 26)
          warping_negligible: whether kappa reaches its critical value, and an eccentric load's stress
              ratios are at most 6.25% (true or false)
          rigidity_ratio: r: effective torsional stiffness over EI (eq. 34)
          deflection_ratio: mu: deflection over the straight girder's, one wave (eq. 39)
          exact_deflection_ratio: the same ratio from the exact solution
          warping_stress_ratio: warping stress over bending stress, as in the paper (eq. 21)
          exact_warping_stress_ratio: warping stress over bending stress, exact and with the eccentricity
          angle_limit [angle]: angle for 5% more deflection (eq. 41)
          exact_angle_limit [angle]: angle at which deflection_ratio is exactly 1.05
          section_class: the kind of section that has this r (eq. 40) (one of 'parallel I-girders', 'twin
              box', 'single box')
          stress_combination: which stresses to add (eq. 71-73) (one of 'with_warping', 'no_warping',
              'grillage')
          uniform_warping_stress_ratio: warping stress over bending stress, exact, under a uniform load
              there instead
          stress_ratios_for: whether the stress ratios are for your section, or psi or span_to_width is at
              its default (one of 'your section', 'a default section')

        No result where:
          the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
              about the line through its supports
          GK and EIw are both 0, so nothing resists twisting
          the load lies beyond the centre of curvature: eccentricity must be above -radius
          the inner web lies beyond the centre of curvature: span/span_to_width must be less than twice
              radius

        Computed with a warning where:
          the rigidity ratio is outside 0.008 to 1.04, and eq. 41 is stated for 0.05 to 1: angle_limit is
              extrapolated and may be unsafe, so use exact_angle_limit (our limit, not the paper's)
          eq. 26 calls warping negligible, but at this angle, eccentricity, psi and span_to_width its stress
              may exceed the 6.25% of the bending stress that the paper accepts: see
              exact_warping_stress_ratio (our limit, not the paper's)
          psi or span_to_width is at its default, that of a twin box, so the warping stress ratios may be
              far too low for this girder: give those of your section (our limit, not the paper's)
          the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
              grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
              the paper's)

        Our assumptions, not the paper's:
          We take kappa as far below its critical value up to 3.
          The exact ratios and the eccentric load are ours. They neglect the shear strain of warping, which
              overstates the warping stress of a box under a point torque.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 10: The torsion parameter kappa (proved)
          eq. 21: The stress ratio in psi and L/B (erratum)
          eq. 26: Two straight lines for the critical kappa (approximation)
          eq. 34: The rigidity ratio r (proved)
          eq. 39: The deflection ratio mu (proved)
          eq. 40: Ranges of r (erratum)
          eq. 41: The angle up to which deflection grows by at most 5% (approximation)
          eq. 71: Stresses to add from the critical kappa up (given)
          eq. 72: Stresses to add below the critical kappa (given)
          eq. 73: Stresses to add far below the critical kappa (given)

        Example:
          girder_screening(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000)
        """
    def sweep(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, psi: ArrayLike = ..., span_to_width: ArrayLike = ..., eccentricity: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, span: ArrayLike, radius: ArrayLike, EI: ArrayLike, GK: ArrayLike, EIw: ArrayLike, psi: ArrayLike = ..., span_to_width: ArrayLike = ..., eccentricity: ArrayLike = ...) -> Any: ...

girder_screening: GirderScreening

class IGirderSectionResult(Result):
    area: Any
    inertia: Any
    torsion_constant: Any
    warping_constant: Any
    centroid_depth: Any
    shear_centre_depth: Any
    point_depth: Any
    warping_ordinate: Any
    psi: Any
    tip_ordinate: Any
    width: Any
    lateral_inertia: Any
    governing_depth: Any
    corner_depth: Any
    slab_depth: Any
    governing_offset: Any
    corner_offset: Any
    slab_offset: Any
    governing_ordinate: Any
    corner_ordinate: Any
    slab_ordinate: Any

class IGirderSection(Model):
    def __call__(self, *, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_width: ArrayLike, top_thickness: ArrayLike, bottom_width: ArrayLike, bottom_thickness: ArrayLike, girders: ArrayLike = ..., spacing: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> IGirderSectionResult:  # type: ignore[override, unused-ignore]
        """Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

        Give `depth`, between the flanges' mid-planes, or `overall_depth`. A slab acts with the girders if it has a
        thickness. Each girder's own warping constant is included, which eq. 17 leaves out. For the greatest stress, give
        the three `governing_` outputs to `girder_normal_stress`, and read its `governing_stress`.

        Inputs:
          depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
              overall_depth (a number in (0, inf); optional)
          web_thickness [length]: thickness of a web (a number in (0, inf))
          top_width [length]: width of the top flange (a number in (0, inf))
          top_thickness [length]: thickness of the top flange (a number in (0, inf))
          bottom_width [length]: width of the bottom flange (a number in (0, inf))
          bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
          girders: number of equal, equally spaced girders (a whole number in [1, inf); default 1)
          spacing [length]: spacing of the girders; 0 for a single one (a number in [0, inf); default 0)
          overall_depth [length]: depth of the steel over both flanges; or give depth (a number in (0, inf);
              optional)
          slab_thickness [length]: thickness of a slab that acts with the steel (a number in [0, inf);
              default 0)
          slab_width [length]: width of the whole slab (a number in [0, inf); default 0)
          modular_ratio: modulus of the steel over that of the slab (a number in (0, inf); optional)
          haunch [length]: gap between the top flange and the slab; it has no area (a number in [0, inf);
              default 0)

        Outputs:
          area [length^2]: area
          inertia [length^4]: I: second moment of area about the horizontal axis
          torsion_constant [length^4]: K: pure torsion constant
          warping_constant [length^6]: Iw: warping constant
          centroid_depth [length]: depth of the centroid below the top flange's mid-plane
          shear_centre_depth [length]: depth of the shear centre below that plane
          point_depth [length]: depth of the bottom flange's mid-plane below the centroid
          warping_ordinate [length^2]: omega at the foot of the outer web, or a single girder's worse flange
              tip; governing_ordinate is the greatest
          psi: size of the shape factor of that ordinate (eq. 20); 0 if nothing warps
          tip_ordinate [length^2]: greatest omega of the bottom flanges: outer girder, inner tip
          width [length]: B: between the outermost webs, or a single girder's bottom flange
          lateral_inertia [length^4]: of all the area, about the centre line
          governing_depth [length]: point_depth for girder_normal_stress: the steel face farthest from the
              centroid
          corner_depth [length]: point_depth of each corner where stress can peak (one per corner; only when
              named in outputs)
          slab_depth [length]: point_depth of the top of the slab's outer edge (only when named in outputs)
          governing_offset [length]: point_offset for girder_normal_stress: the edge where the stress peaks
          corner_offset [length]: point_offset of each corner where stress can peak (one per corner; only
              when named in outputs)
          slab_offset [length]: point_offset of the top of the slab's outer edge (only when named in
              outputs)
          governing_ordinate [length^2]: warping_ordinate for girder_normal_stress: the steel's greatest,
              with the sign that adds
          corner_ordinate [length^2]: warping_ordinate of each corner where stress can peak (one per corner;
              only when named in outputs)
          slab_ordinate [length^2]: warping_ordinate of the top of the slab's outer edge (only when named in
              outputs)

        No result where:
          give one of depth (between the flanges' mid-planes) and overall_depth
          the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
          a slab needs a modular_ratio
          slab_width must be enough to cover the top flanges
          web_thickness must be less than each flange's width
          the girders overlap: spacing must be at least the width of the wider flange

        Computed with a warning where:
          a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5%
              off, above all in torsion_constant (our limit, not the paper's)
          a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be
              more than 5% off (our limit, not the paper's)
          modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for
              concrete (our limit, not the paper's)

        Our assumptions, not the paper's:
          Plates are thin and are measured along their mid-planes, with no fillets, welds or stiffeners. The
              section keeps its shape, has no shear lag, and its constants are those of a straight girder.
          A slab is uncracked, does not slip, and counts over its whole width. The modular ratio holds for
              the shear moduli too. Constants are then in terms of steel.
          Cross frames hold the girders; no lateral bracing closes the section. The slab and the top flanges
              twist each on their own, which understates a composite torsion constant by 10% to 20%.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 15: Inertia of two girders (proved)
          eq. 16: Depth of the bottom flange (proved)
          eq. 17: Warping constant of two girders (proved)
          eq. 18: Warping ordinate of the outer bottom flange (proved)
          eq. 20: The shape factor psi (given)
          eq. 61: Section constants of an I-girder (proved)

        Example:
          i_girder_section(depth=1.5, web_thickness=0.01, top_width=0.4, top_thickness=0.02,
              bottom_width=0.5, bottom_thickness=0.028, girders=3, spacing=2.7)
        """
    def sweep(self, *, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_width: ArrayLike, top_thickness: ArrayLike, bottom_width: ArrayLike, bottom_thickness: ArrayLike, girders: ArrayLike = ..., spacing: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_width: ArrayLike, top_thickness: ArrayLike, bottom_width: ArrayLike, bottom_thickness: ArrayLike, girders: ArrayLike = ..., spacing: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ...) -> Any: ...

i_girder_section: IGirderSection

class BoxSectionResult(Result):
    area: Any
    inertia: Any
    torsion_constant: Any
    warping_constant: Any
    centroid_depth: Any
    shear_centre_depth: Any
    point_depth: Any
    warping_ordinate: Any
    psi: Any
    lateral_inertia: Any
    torsion_flow: Any
    governing_depth: Any
    corner_depth: Any
    slab_depth: Any
    governing_offset: Any
    corner_offset: Any
    slab_offset: Any
    governing_ordinate: Any
    corner_ordinate: Any
    slab_ordinate: Any

class BoxSection(Model):
    def __call__(self, *, width: ArrayLike, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, overhang: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> BoxSectionResult:  # type: ignore[override, unused-ignore]
        """Section constants of a single rectangular box, with or without deck overhangs and a slab, from plate sizes.

        Give `depth`, between the flanges' mid-planes, or `overall_depth`. For a pair of I-girders closed by bracing,
        `bracing_plate` gives the thickness that stands for the bracing in shear. For the greatest stress, give the three
        `governing_` outputs to `girder_normal_stress`: they join the worst of each corner, on the safe side.

        Inputs:
          width [length]: distance between the outermost webs (a number in (0, inf))
          depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
              overall_depth (a number in (0, inf); optional)
          web_thickness [length]: thickness of a web (a number in (0, inf))
          top_thickness [length]: thickness of the top flange (a number in (0, inf))
          bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
          overhang [length]: reach of the top flange beyond each web (a number in [0, inf); default 0)
          overall_depth [length]: depth of the steel over both flanges; or give depth (a number in (0, inf);
              optional)
          slab_thickness [length]: thickness of a slab that acts with the steel (a number in [0, inf);
              default 0)
          slab_width [length]: width of the whole slab (a number in [0, inf); default 0)
          modular_ratio: modulus of the steel over that of the slab (a number in (0, inf); optional)
          haunch [length]: gap between the top flange and the slab; it has no area (a number in [0, inf);
              default 0)

        Outputs:
          area [length^2]: area
          inertia [length^4]: I: second moment of area about the horizontal axis
          torsion_constant [length^4]: K: pure torsion constant
          warping_constant [length^6]: Iw: warping constant
          centroid_depth [length]: depth of the centroid below the top flange's mid-plane
          shear_centre_depth [length]: depth of the shear centre below that plane
          point_depth [length]: depth of the bottom flange's mid-plane below the centroid
          warping_ordinate [length^2]: omega at the foot of the outer web; governing_ordinate is the
              greatest
          psi: size of the shape factor of that ordinate (eq. 20); 0 if nothing warps
          lateral_inertia [length^4]: second moment of area about the vertical axis
          torsion_flow [length^2]: q_s: shear flow round the cell per unit of T_s/K (eq. 69)
          governing_depth [length]: point_depth for girder_normal_stress: the steel face farthest from the
              centroid
          corner_depth [length]: point_depth of each corner where stress can peak (one per corner; only when
              named in outputs)
          slab_depth [length]: point_depth of the top of the slab's outer edge (only when named in outputs)
          governing_offset [length]: point_offset for girder_normal_stress: the edge where the stress peaks
          corner_offset [length]: point_offset of each corner where stress can peak (one per corner; only
              when named in outputs)
          slab_offset [length]: point_offset of the top of the slab's outer edge (only when named in
              outputs)
          governing_ordinate [length^2]: warping_ordinate for girder_normal_stress: the steel's greatest,
              with the sign that adds
          corner_ordinate [length^2]: warping_ordinate of each corner where stress can peak (one per corner;
              only when named in outputs)
          slab_ordinate [length^2]: warping_ordinate of the top of the slab's outer edge (only when named in
              outputs)

        No result where:
          give one of depth (between the flanges' mid-planes) and overall_depth
          the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
          a slab needs a modular_ratio
          slab_width must be enough to cover the top flanges
          the webs overlap: web_thickness must be less than width

        Computed with a warning where:
          a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5%
              off, above all in torsion_constant (our limit, not the paper's)
          a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be
              more than 5% off (our limit, not the paper's)
          modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for
              concrete (our limit, not the paper's)

        Our assumptions, not the paper's:
          Plates are thin and are measured along their mid-planes, with no fillets, welds or stiffeners. The
              section keeps its shape, has no shear lag, and its constants are those of a straight girder.
          A slab is uncracked, does not slip, and counts over its whole width. The modular ratio holds for
              the shear moduli too. Constants are then in terms of steel.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 20: The shape factor psi (given)
          eq. 69: Shear stress from pure torsion (proved)

        Example:
          box_section(width=2.4, depth=1.6, web_thickness=0.01, top_thickness=0.016, bottom_thickness=0.02,
              overhang=0.6)
        """
    def sweep(self, *, width: ArrayLike, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, overhang: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, width: ArrayLike, depth: ArrayLike | None = ..., web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, overhang: ArrayLike = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ...) -> Any: ...

box_section: BoxSection

class TwinBoxSectionResult(Result):
    area: Any
    inertia: Any
    torsion_constant: Any
    warping_constant: Any
    centroid_depth: Any
    shear_centre_depth: Any
    point_depth: Any
    warping_ordinate: Any
    psi: Any
    width: Any
    lateral_inertia: Any
    torsion_flow: Any
    governing_depth: Any
    corner_depth: Any
    slab_depth: Any
    governing_offset: Any
    corner_offset: Any
    slab_offset: Any
    governing_ordinate: Any
    corner_ordinate: Any
    slab_ordinate: Any

class TwinBoxSection(Model):
    def __call__(self, *, box_width: ArrayLike, spacing: ArrayLike, web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, depth: ArrayLike | None = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> TwinBoxSectionResult:  # type: ignore[override, unused-ignore]
        """Section constants of two equal rectangular boxes side by side, with or without a slab, from plate sizes.

        Give `depth`, between the flanges' mid-planes, or `overall_depth`. A steel deck plate is a slab with a
        `modular_ratio` of 1. For the greatest stress, give the three `governing_` outputs to `girder_normal_stress`.

        Inputs:
          box_width [length]: distance between the two webs of each box (a number in (0, inf))
          spacing [length]: distance between the centre lines of the boxes (a number in (0, inf))
          web_thickness [length]: thickness of a web (a number in (0, inf))
          top_thickness [length]: thickness of the top flange (a number in (0, inf))
          bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
          depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
              overall_depth (a number in (0, inf); optional)
          overall_depth [length]: depth of the steel over both flanges; or give depth (a number in (0, inf);
              optional)
          slab_thickness [length]: thickness of a slab that acts with the steel (a number in [0, inf);
              default 0)
          slab_width [length]: width of the whole slab (a number in [0, inf); default 0)
          modular_ratio: modulus of the steel over that of the slab (a number in (0, inf); optional)
          haunch [length]: gap between the top flange and the slab; it has no area (a number in [0, inf);
              default 0)

        Outputs:
          area [length^2]: area
          inertia [length^4]: I: second moment of area about the horizontal axis
          torsion_constant [length^4]: K: pure torsion constant
          warping_constant [length^6]: Iw: warping constant
          centroid_depth [length]: depth of the centroid below the top flange's mid-plane
          shear_centre_depth [length]: depth of the shear centre below that plane
          point_depth [length]: depth of the bottom flange's mid-plane below the centroid
          warping_ordinate [length^2]: omega at the foot of the outer web; governing_ordinate is the
              greatest
          psi: size of the shape factor of that ordinate (eq. 20); 0 if nothing warps
          width [length]: B: distance between the outermost webs
          lateral_inertia [length^4]: of all the area, about the centre line
          torsion_flow [length^2]: q_s: shear flow round the cell per unit of T_s/K (eq. 69)
          governing_depth [length]: point_depth for girder_normal_stress: the steel face farthest from the
              centroid
          corner_depth [length]: point_depth of each corner where stress can peak (one per corner; only when
              named in outputs)
          slab_depth [length]: point_depth of the top of the slab's outer edge (only when named in outputs)
          governing_offset [length]: point_offset for girder_normal_stress: the edge where the stress peaks
          corner_offset [length]: point_offset of each corner where stress can peak (one per corner; only
              when named in outputs)
          slab_offset [length]: point_offset of the top of the slab's outer edge (only when named in
              outputs)
          governing_ordinate [length^2]: warping_ordinate for girder_normal_stress: the steel's greatest,
              with the sign that adds
          corner_ordinate [length^2]: warping_ordinate of each corner where stress can peak (one per corner;
              only when named in outputs)
          slab_ordinate [length^2]: warping_ordinate of the top of the slab's outer edge (only when named in
              outputs)

        No result where:
          give one of depth (between the flanges' mid-planes) and overall_depth
          the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
          a slab needs a modular_ratio
          slab_width must be enough to cover the top flanges
          the webs overlap: web_thickness must be less than box_width
          the boxes overlap: spacing must be at least box_width plus web_thickness

        Computed with a warning where:
          a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5%
              off, above all in torsion_constant (our limit, not the paper's)
          a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be
              more than 5% off (our limit, not the paper's)
          modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for
              concrete (our limit, not the paper's)

        Our assumptions, not the paper's:
          Plates are thin and are measured along their mid-planes, with no fillets, welds or stiffeners. The
              section keeps its shape, has no shear lag, and its constants are those of a straight girder.
          A slab is uncracked, does not slip, and counts over its whole width. The modular ratio holds for
              the shear moduli too. Constants are then in terms of steel.
          Cross beams hold the boxes; no lateral bracing closes the gap.

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 17: Warping constant of two girders (proved)
          eq. 20: The shape factor psi (given)
          eq. 69: Shear stress from pure torsion (proved)

        Example:
          twin_box_section(box_width=1.5, spacing=5, depth=1.6, web_thickness=0.01, top_thickness=0.016,
              bottom_thickness=0.02)
        """
    def sweep(self, *, box_width: ArrayLike, spacing: ArrayLike, web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, depth: ArrayLike | None = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]
    def plot(self, *, box_width: ArrayLike, spacing: ArrayLike, web_thickness: ArrayLike, top_thickness: ArrayLike, bottom_thickness: ArrayLike, depth: ArrayLike | None = ..., overall_depth: ArrayLike | None = ..., slab_thickness: ArrayLike = ..., slab_width: ArrayLike = ..., modular_ratio: ArrayLike | None = ..., haunch: ArrayLike = ...) -> Any: ...

twin_box_section: TwinBoxSection

class BracingPlateResult(Result):
    thickness: Any
    diagonal_length: Any

class BracingPlate(Model):
    def __call__(self, *, spacing: ArrayLike, panel_length: ArrayLike, diagonal_area: ArrayLike, flange_area: ArrayLike, modulus_ratio: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> BracingPlateResult:  # type: ignore[override, unused-ignore]
        """The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

        The bracing is a Warren truss, with one diagonal in each panel, and the girders' flanges are its chords. The
        plate closes the section for torsion; it carries no normal stress.

        Inputs:
          spacing [length]: spacing of the main girders (a number in (0, inf))
          panel_length [length]: length along the girder that one diagonal covers (a number in (0, inf))
          diagonal_area [length^2]: area of a diagonal (a number in (0, inf))
          flange_area [length^2]: area of one flange (a number in (0, inf))
          modulus_ratio: Young's modulus over the shear modulus (a number in (0, inf); default 2.6)

        Outputs:
          thickness [length]: thickness of the equivalent plate (eq. 64)
          diagonal_length [length]: length of a diagonal; its force is the shear flow times this

        No result where:
          diagonal_area and flange_area must each be less than the spacing squared

        Computed with a warning where:
          modulus_ratio is outside 2 to 3, the range of E/G for a Poisson's ratio of 0 to 0.5 (our limit,
              not the paper's)
          the diagonal is too stocky to act as the bar of a truss (our limit, not the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 64: The plate that stands for the bracing (erratum)

        Example:
          bracing_plate(spacing=2.7, panel_length=3, diagonal_area=0.002, flange_area=0.014)
        """
    def sweep(self, *, spacing: ArrayLike, panel_length: ArrayLike, diagonal_area: ArrayLike, flange_area: ArrayLike, modulus_ratio: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

bracing_plate: BracingPlate

class GirderNormalStressResult(Result):
    bending_stress: Any
    warping_stress: Any
    stress: Any
    governing_stress: Any

class GirderNormalStress(Model):
    def __call__(self, *, moment: ArrayLike, inertia: ArrayLike, point_depth: ArrayLike, bimoment: ArrayLike = ..., warping_constant: ArrayLike | None = ..., warping_ordinate: ArrayLike | None = ..., radius: ArrayLike = ..., point_offset: ArrayLike = ..., product_of_inertia: ArrayLike = ..., lateral_inertia: ArrayLike = ..., flange_stress: ArrayLike = ..., combination: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderNormalStressResult:  # type: ignore[override, unused-ignore]
        """Normal stress at a point of a curved girder's section, tension positive.

        `flange_stress` comes from `flange_bending`, and is added at the flange tip where it does harm. "no_warping"
        keeps the bending stress alone. "grillage" adds up as "with_warping" does: give the moment and inertia of one girder
        and no bimoment, or the moment, bimoment and constants of the whole deck. In a symmetric section, the warping
        stress adds on one side and subtracts on the other: `governing_stress` is that of the worse side.

        Inputs:
          moment [force*length]: bending moment, sagging positive (a number in (-inf, inf))
          inertia [length^4]: second moment of area about the horizontal axis (a number in (0, inf))
          point_depth [length]: depth of the point below the centroid (a number in (-inf, inf))
          bimoment [force*length^2]: bimoment (a number in (-inf, inf); default 0)
          warping_constant [length^6]: warping constant (a number in [0, inf); optional)
          warping_ordinate [length^2]: warping ordinate, positive at the outer bottom corner (a number in
              (-inf, inf); optional)
          radius [length]: radius of the centroid's line; inf if straight (a number in (0, inf]; default
              inf)
          point_offset [length]: distance of the point from the centroid, toward the centre of curvature (a
              number in (-inf, inf); default 0)
          product_of_inertia [length^4]: product of inertia, the integral of Y Z (a number in (-inf, inf);
              default 0)
          lateral_inertia [length^4]: second moment of area about the vertical axis (a number in (0, inf];
              default inf)
          flange_stress [force/length^2]: size of the flange's lateral bending stress (a number in [0, inf);
              default 0)
          combination: which stresses are added: eq. 72, eq. 71 or eq. 73 (one of 'with_warping',
              'no_warping', 'grillage'; default 'with_warping')

        Outputs:
          bending_stress [force/length^2]: stress from the bending moment (eq. 65)
          warping_stress [force/length^2]: stress from the bimoment (eq. 66)
          stress [force/length^2]: the combined stress (eq. 71-73)
          governing_stress [force/length^2]: the same or, if it is greater in size, that at the point's
              mirror image in a symmetric section

        No result where:
          the point lies beyond the centre of curvature: point_offset must be less than radius
          a bimoment needs a warping_constant above 0 and a warping_ordinate
          a product_of_inertia needs a finite lateral_inertia
          product_of_inertia squared must be less than inertia times lateral_inertia

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 65: Bending stress in an unsymmetric curved section (erratum)
          eq. 66: Warping stress (proved)
          eq. 71: Stresses to add from the critical kappa up (given)
          eq. 72: Stresses to add below the critical kappa (given)
          eq. 73: Stresses to add far below the critical kappa (given)

        Example:
          girder_normal_stress(moment=9500, inertia=0.204, point_depth=1.1, radius=60, point_offset=-2.7,
              bimoment=14000, warping_constant=0.984, warping_ordinate=2)
        """
    def sweep(self, *, moment: ArrayLike, inertia: ArrayLike, point_depth: ArrayLike, bimoment: ArrayLike = ..., warping_constant: ArrayLike | None = ..., warping_ordinate: ArrayLike | None = ..., radius: ArrayLike = ..., point_offset: ArrayLike = ..., product_of_inertia: ArrayLike = ..., lateral_inertia: ArrayLike = ..., flange_stress: ArrayLike = ..., combination: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

girder_normal_stress: GirderNormalStress

class GirderShearStressResult(Result):
    bending_stress: Any
    pure_torsion_stress: Any
    warping_stress: Any
    stress: Any

class GirderShearStress(Model):
    def __call__(self, *, thickness: ArrayLike, shear: ArrayLike = ..., bending_flow: ArrayLike | None = ..., web_area: ArrayLike | None = ..., pure_torsion: ArrayLike = ..., torsion_constant: ArrayLike | None = ..., torsion_flow: ArrayLike | None = ..., warping_torsion: ArrayLike = ..., warping_constant: ArrayLike | None = ..., warping_flow: ArrayLike | None = ..., radius: ArrayLike = ..., point_offset: ArrayLike = ..., combination: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> GirderShearStressResult:  # type: ignore[override, unused-ignore]
        """Shear stress at a point of a curved girder's section.

        Each force that is not zero needs its shear flow at the point; give the three flows in one sense along the plate.
        Without `bending_flow`, `web_area` gives the mean stress in the web (eq. 68). "no_warping" leaves out the warping
        stress. "grillage" keeps the bending stress alone, so `shear` must be that of one girder from a grillage analysis.

        Inputs:
          thickness [length]: thickness of the plate at the point (a number in (0, inf))
          shear [force]: shear force (a number in (-inf, inf); default 0)
          bending_flow [1/length]: shear flow at the point per unit of shear force (a number in (-inf, inf);
              optional)
          web_area [length^2]: area of the web (a number in (0, inf); optional)
          pure_torsion [force*length]: the part of the torque carried by pure torsion (a number in (-inf,
              inf); default 0)
          torsion_constant [length^4]: torsion constant (a number in (0, inf); optional)
          torsion_flow [length^2]: shear flow of pure torsion at the point, per unit of T_s/K (a number in
              (-inf, inf); optional)
          warping_torsion [force*length]: the part of the torque carried by warping (a number in (-inf,
              inf); default 0)
          warping_constant [length^6]: warping constant (a number in [0, inf); optional)
          warping_flow [length^4]: shear flow of warping torsion at the point, per unit of T_omega/I_omega
              (a number in (-inf, inf); optional)
          radius [length]: radius of the centroid's line; inf if straight (a number in (0, inf]; default
              inf)
          point_offset [length]: distance of the point from the centroid, toward the centre of curvature (a
              number in (-inf, inf); default 0)
          combination: which stresses are added: eq. 72, eq. 71 or eq. 73 (one of 'with_warping',
              'no_warping', 'grillage'; default 'with_warping')

        Outputs:
          bending_stress [force/length^2]: stress from the shear force (eq. 67 or 68)
          pure_torsion_stress [force/length^2]: stress from pure torsion (eq. 69)
          warping_stress [force/length^2]: stress from warping torsion (eq. 70)
          stress [force/length^2]: the combined stress (eq. 71-73)

        No result where:
          the point lies beyond the centre of curvature: point_offset must be less than radius
          a shear force needs a bending_flow or a web_area
          pure_torsion needs a torsion_constant and a torsion_flow
          warping_torsion needs a warping_constant above 0 and a warping_flow
          the "grillage" combination takes one girder's shear and no warping_torsion; for the forces of a
              whole deck, use "with_warping"

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 67: Shear stress from bending (given)
          eq. 68: Mean shear stress in a web (approximation)
          eq. 69: Shear stress from pure torsion (proved)
          eq. 70: Shear stress from warping (given)
          eq. 71: Stresses to add from the critical kappa up (given)
          eq. 72: Stresses to add below the critical kappa (given)
          eq. 73: Stresses to add far below the critical kappa (given)

        Example:
          girder_shear_stress(thickness=0.01, shear=1200, bending_flow=0.33, radius=60, point_offset=-1.2,
              pure_torsion=1500, torsion_constant=0.1, torsion_flow=0.013)
        """
    def sweep(self, *, thickness: ArrayLike, shear: ArrayLike = ..., bending_flow: ArrayLike | None = ..., web_area: ArrayLike | None = ..., pure_torsion: ArrayLike = ..., torsion_constant: ArrayLike | None = ..., torsion_flow: ArrayLike | None = ..., warping_torsion: ArrayLike = ..., warping_constant: ArrayLike | None = ..., warping_flow: ArrayLike | None = ..., radius: ArrayLike = ..., point_offset: ArrayLike = ..., combination: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

girder_shear_stress: GirderShearStress

class FlangeBendingResult(Result):
    lateral_load: Any
    flange_stress: Any

class FlangeBending(Model):
    def __call__(self, *, bending_stress: ArrayLike, radius: ArrayLike, panel_length: ArrayLike, flange_width: ArrayLike, flange_thickness: ArrayLike, web_area: ArrayLike, moment_factor: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> FlangeBendingResult:  # type: ignore[override, unused-ignore]
        """The extra stress at the tips of a curved I-girder's flange, which bends sideways between its lateral supports.

        The girder is about symmetric top to bottom. The default `moment_factor` is that of a long row of equal panels;
        two panels alone have 0.125.

        Inputs:
          bending_stress [force/length^2]: bending stress in the flange (a number in (-inf, inf))
          radius [length]: radius of the girder in plan (a number in (0, inf])
          panel_length [length]: length of a bracing panel, between lateral supports (a number in (0, inf))
          flange_width [length]: width of a flange (a number in (0, inf))
          flange_thickness [length]: thickness of a flange (a number in (0, inf))
          web_area [length^2]: area of the web (a number in [0, inf))
          moment_factor: lateral moment of the flange over its lateral load times the panel squared (a
              number in (0, inf); default 0.106)

        Outputs:
          lateral_load [force/length]: sideways load per unit length of the flange, toward the centre if it
              is in tension
          flange_stress [force/length^2]: size of the stress at the tips: tension at one, compression at the
              other (eq. 74)

        No result where:
          panel_length must be less than half the circle, pi times radius
          the flange reaches the centre of curvature: flange_width must be below twice radius

        Computed with a warning where:
          panel_length or flange_width is over a fifth of the radius, too much to take the flange as
              straight (our limit, not the paper's)
          the flange is wider than the panel is long, or thicker than it is wide, so it is no slender beam
              (our limit, not the paper's)

        Source:
          S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
              bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
              received 1973)
          eq. 74: Lateral bending stress of a curved flange (proved)
          eq. 75: The moment factor k = 0.106 (approximation)

        Example:
          flange_bending(bending_stress=120000, radius=60, panel_length=3, flange_width=0.5,
              flange_thickness=0.028, web_area=0.015)
        """
    def sweep(self, *, bending_stress: ArrayLike, radius: ArrayLike, panel_length: ArrayLike, flange_width: ArrayLike, flange_thickness: ArrayLike, web_area: ArrayLike, moment_factor: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

flange_bending: FlangeBending
