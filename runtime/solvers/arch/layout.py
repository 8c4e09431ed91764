"""Names and codes that the arch's declarations and its solver share."""

from __future__ import annotations

AXES = ("parabola", "circle", "catenary", "takeda")
PARABOLA, CIRCLE, CATENARY, TAKEDA = range(4)
FIXED, HINGED, THREE_HINGED = range(3)

# The entries of a design. An input that was left out is NaN.
INPUTS = (
    "span", "rise", "EI", "EA", "axis", "support", "section_law", "load_ratio", "tie_EA", "crown_load",
    "springing_load", "unit_weight", "position", "uniform_load", "self_weight", "temperature_change",
    "thermal_expansion", "spread", "settlement", "left_rotation", "right_rotation",
)  # fmt: skip
(
    SPAN, RISE, EI, EA, AXIS, SUPPORT, SECTION_LAW, LOAD_RATIO, TIE_EA, CROWN_LOAD,
    SPRINGING_LOAD, UNIT_WEIGHT, POSITION, UNIFORM_LOAD, SELF_WEIGHT, TEMPERATURE,
    EXPANSION, SPREAD, SETTLEMENT, LEFT_ROTATION, RIGHT_ROTATION,
    # What is worked out from the inputs follows them.
    SHAPE_0, SHAPE_1, SHAPE_2, FILL_LOAD, FILL_WEIGHT, FILL_DROP, PANEL_DENSITY, END_MOMENT, END_SHEAR, PULL,
) = range(len(INPUTS) + 10)  # fmt: skip
DESIGN_SIZE = PULL + 1

# The results, of which the first `LINES` are linear in the loads.
RESULTS = (
    "thrust", "left_reaction", "right_reaction", "left_moment", "right_moment", "moment", "axial_force", "shear",
    "deflection", "horizontal_displacement", "buckling_ratio", "height", "arc_length",
    "peak_sagging_moment", "peak_sagging_position", "peak_hogging_moment", "peak_hogging_position",
)  # fmt: skip
MOMENT, BUCKLING, HEIGHT, ARC_LENGTH = map(RESULTS.index, ("moment", "buckling_ratio", "height", "arc_length"))
LINES, PEAKS = HEIGHT, ARC_LENGTH + 1

# Status codes, in the order of the failures that the models declare. The shared one of the loads is 1.
(
    BEYOND_SEMICIRCLE, MECHANISM, TIE_WITHOUT_HINGES, NO_LOAD_RATIO, NO_FILL, NO_EXPANSION, TOO_SHARP,
    NEAR_BUCKLING, MOVES_FAR, STOCKY, SPREAD_ROLLS, UNRESOLVED, FIRST_OF_TRAFFIC,
) = range(2, 15)  # fmt: skip
# At this share of the buckling load, second-order effects add a third.
BUCKLING_SHARE = 0.25
LARGEST_MOVEMENT = 0.1
LARGEST_GYRATION = 0.1

SIDES = ("max", "min")
_AT_ONE_PLACE = (
    ("moment", "axial_force", "shear"),
    ("thrust", "left_reaction", "left_moment"),
    ("thrust", "right_reaction", "right_moment"),
)


def acting_with(name: str) -> list[str]:
    """The other forces at the same section or support."""
    return [other for group in _AT_ONE_PLACE if name in group for other in group if other != name]
