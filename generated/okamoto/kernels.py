# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels of Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido Development
Bureau
"""

from typing import Any
from ..elementary import asinh, cos, sin
from ..lanes import kernel, spread, sqrt


@kernel
def tie_panel(span: Any, panels: Any, tie_EA: Any) -> Any:
    """Length of a tie panel, and its stretch under a unit force.

    okamoto: eq. 2. Returns length, flexibility.

    3 operations.
    """
    a = span / panels
    flexibility = a * (1.0 / tie_EA)
    return a, flexibility


@kernel
def tie_panel_tangent(span: Any, panels: Any, tie_EA: Any, d_span: Any, d_panels: Any, d_tie_EA: Any) -> Any:
    """The results of `tie_panel`, then their rates of change for the given rates of its arguments.

    15 operations.
    """
    a = span / panels
    t1 = 1.0 / tie_EA
    flexibility = a * t1
    t2 = 1.0 / panels
    t3 = d_span * t2 + d_panels * (a * -t2)
    t4 = t1 * t3 + a * (d_tie_EA * (-t1 / tie_EA))
    return a, flexibility, t3, t4


@kernel
def lumped_load(span: Any, panels: Any, load_per_length: Any) -> Any:
    """The load that an inner node takes from simply supported deck panels on both sides.

    Derived from the premises of okamoto. Returns load.

    3 operations.
    """
    load = load_per_length * (span * (1.0 / panels))
    return load


@kernel
def lumped_load_tangent(span: Any, panels: Any, load_per_length: Any, d_span: Any, d_panels: Any, d_load_per_length: Any) -> Any:
    """The results of `lumped_load`, then their rates of change for the given rates of its arguments.

    12 operations.
    """
    t1 = 1.0 / panels
    t2 = span * t1
    load = load_per_length * t2
    t3 = load_per_length * (t1 * d_span + span * (d_panels * (-t1 / panels)))
    t4 = t2 * d_load_per_length + t3
    return load, t4


@kernel
def springing_load(span: Any, panels: Any, load_per_length: Any) -> Any:
    """The load that a support takes straight from the simply supported deck panel beside it.

    Derived from the premises of okamoto. Returns load.

    4 operations.
    """
    load = load_per_length * (0.5 * span * (1.0 / panels))
    return load


@kernel
def springing_load_tangent(span: Any, panels: Any, load_per_length: Any, d_span: Any, d_panels: Any, d_load_per_length: Any) -> Any:
    """The results of `springing_load`, then their rates of change for the given rates of its arguments.

    14 operations.
    """
    t1 = 0.5 * span
    t2 = 1.0 / panels
    t3 = t1 * t2
    load = load_per_length * t3
    t4 = t2 * (0.5 * d_span) + t1 * (d_panels * (-t2 / panels))
    t5 = t3 * d_load_per_length + load_per_length * t4
    return load, t5


@kernel
def panel_buckling(span: Any, panels: Any, rib_EI: Any) -> Any:
    """The buckling load of a piece of the rib that is one panel long and pinned at both ends.

    Derived from the premises of okamoto. Returns load.

    6 operations.
    """
    t1 = panels * panels * (9.869604401089358 * (1.0 / (span * span)))
    load = rib_EI * t1
    return load


@kernel
def hanger_direction(angle: Any, lean: Any) -> Any:
    """The unit vector from a node up one of its hangers.

    Derived from the premises of okamoto. Returns across, up.

    3 operations.
    """
    across = lean * sin(angle)
    up = cos(angle)
    return across, up


@kernel
def hanger_direction_tangent(angle: Any, lean: Any, d_angle: Any, d_lean: Any) -> Any:
    """The results of `hanger_direction`, then their rates of change for the given rates of its arguments.

    9 operations.
    """
    t1 = sin(angle)
    across = lean * t1
    up = cos(angle)
    t2 = t1 * d_lean + lean * (up * d_angle)
    t3 = d_angle * -t1
    return across, up, t2, t3


@kernel
def hanger(span: Any, rise: Any, node: Any, across: Any, up: Any, hanger_EA: Any) -> Any:
    """A hanger's head, length and flexibility, and what its unit tension adds to the tie and the rib on its right.

    okamoto: eq. 1, eq. 2. Returns head, length, flexibility, tie, horizontal, vertical, moment.

    35 operations.
    """
    t1 = span * span
    t2 = -(up * t1) + (span + -2.0 * node) * (across * (4.0 * rise))
    t3 = 1.0 / t1
    b = t2 * t3
    c = across * across * (rise * (-4.0 * t3))
    y_j = (span - node) * (node * (rise * (4.0 * t3)))
    l_h = 2.0 * y_j / (sqrt(b * b + c * (-4.0 * y_j)) - b)
    head = node + across * l_h
    flexibility = l_h * (1.0 / hanger_EA)
    tie = -across
    vertical = -up
    moment = node * up
    return head, l_h, flexibility, tie, tie, vertical, moment


@kernel
def hanger_tangent(span: Any, rise: Any, node: Any, across: Any, up: Any, hanger_EA: Any, d_span: Any, d_rise: Any, d_node: Any, d_across: Any, d_up: Any, d_hanger_EA: Any) -> Any:
    """The results of `hanger`, then their rates of change for the given rates of its arguments.

    109 operations.
    """
    t1 = span * span
    t4 = span + -2.0 * node
    t5 = 4.0 * rise
    t6 = across * t5
    t2 = -(up * t1) + t4 * t6
    t3 = 1.0 / t1
    b = t2 * t3
    t7 = across * across
    t8 = -4.0 * t3
    t9 = rise * t8
    c = t7 * t9
    t10 = span - node
    t11 = 4.0 * t3
    t12 = rise * t11
    t13 = node * t12
    y_j = t10 * t13
    t14 = -4.0 * y_j
    t15 = sqrt(b * b + c * t14)
    t16 = t15 - b
    l_h = 2.0 * y_j / t16
    head = node + across * l_h
    t17 = 1.0 / hanger_EA
    flexibility = l_h * t17
    tie = -across
    vertical = -up
    moment = node * up
    t18 = span * d_span
    t19 = t18 + t18
    t20 = t6 * (d_span + -2.0 * d_node) + t4 * (t5 * d_across + across * (4.0 * d_rise))
    t21 = t19 * (-t3 / t1)
    t22 = t3 * (-(t1 * d_up + up * t19) + t20) + t2 * t21
    t23 = b * t22
    t24 = across * d_across
    t25 = t9 * (t24 + t24) + t7 * (t8 * d_rise + rise * (-4.0 * t21))
    t26 = t12 * d_node + node * (t11 * d_rise + rise * (4.0 * t21))
    t27 = t13 * (d_span - d_node) + t10 * t26
    t28 = (t23 + t23 + (t14 * t25 + c * (-4.0 * t27))) * (0.5 / t15)
    t29 = 2.0 * t27 * (1.0 / t16) + (t28 - t22) * (-l_h / t16)
    t30 = d_node + (l_h * d_across + across * t29)
    t31 = t17 * t29 + l_h * (d_hanger_EA * (-t17 / hanger_EA))
    t32 = -d_across
    t33 = -d_up
    t34 = up * d_node + node * d_up
    return head, l_h, flexibility, tie, tie, vertical, moment, t30, t29, t31, t32, t32, t33, t34


@kernel
def hanger_forces(load: Any, imbalance: Any, up: Any) -> Any:
    """The tensions in a node's two hangers, and the imbalance at which the right one carries nothing.

    okamoto: eq. 1. Returns left, right, limit.

    4 operations.
    """
    limit = 0.5 * load / up
    left = imbalance + limit
    right = limit - imbalance
    return left, right, limit


@kernel
def hanger_forces_tangent(load: Any, imbalance: Any, up: Any, d_load: Any, d_imbalance: Any, d_up: Any) -> Any:
    """The results of `hanger_forces`, then their rates of change for the given rates of its arguments.

    13 operations.
    """
    limit = 0.5 * load / up
    left = imbalance + limit
    right = limit - imbalance
    t1 = 1.0 / up
    t2 = 0.5 * d_load * t1 + d_up * (limit * -t1)
    t3 = d_imbalance + t2
    t4 = t2 - d_imbalance
    return left, right, limit, t3, t4, t2


@kernel
def left_reaction(span: Any, node: Any) -> Any:
    """The left support's reaction to a unit load.

    Derived from the premises of okamoto. Returns reaction.

    3 operations.
    """
    reaction = (span - node) * (1.0 / span)
    return reaction


@kernel
def left_reaction_tangent(span: Any, node: Any, d_span: Any, d_node: Any) -> Any:
    """The results of `left_reaction`, then their rates of change for the given rates of its arguments.

    10 operations.
    """
    t1 = span - node
    t2 = 1.0 / span
    reaction = t1 * t2
    t3 = t2 * (d_span - d_node) + t1 * (d_span * (-t2 / span))
    return reaction, t3


@kernel
def springing_resultant(tie_force: Any, reaction: Any) -> Any:
    """What the tie's first panel and the left support put on the rib.

    okamoto: eq. 1. Returns horizontal, vertical, moment.

    0 operations.
    """
    return tie_force, reaction, spread(0.0, tie_force)


@kernel
def springing_resultant_tangent(tie_force: Any, reaction: Any, d_tie_force: Any, d_reaction: Any) -> Any:
    """The results of `springing_resultant`, then their rates of change for the given rates of its arguments.

    0 operations.
    """
    return tie_force, reaction, spread(0.0, tie_force), d_tie_force, d_reaction, spread(0.0, tie_force)


@kernel
def point_load_resultant(x: Any) -> Any:
    """What a unit downward load on the rib adds to the sections on its right.

    Derived from the premises of okamoto. Returns horizontal, vertical, moment.

    0 operations.
    """
    return spread(0.0, x), spread(-1.0, x), x


@kernel
def point_load_resultant_tangent(x: Any, d_x: Any) -> Any:
    """The results of `point_load_resultant`, then their rates of change for the given rates of its arguments.

    0 operations.
    """
    return spread(0.0, x), spread(-1.0, x), x, spread(0.0, x), spread(0.0, x), d_x


@kernel
def rib_slope(span: Any, rise: Any, x: Any) -> Any:
    """The slope of the rib.

    Derived from the premises of okamoto. Returns slope.

    8 operations.
    """
    slope = (-span + 2.0 * x) * (rise * (-4.0 * (1.0 / (span * span))))
    return slope


@kernel
def rib_integrands(span: Any, rise: Any, rib_EI: Any, rib_EA: Any, x: Any) -> Any:
    """The upper triangle of the rib's flexibility against the resultant, per unit of span.

    okamoto: eq. 2. Returns horizontal_horizontal, horizontal_vertical, horizontal_moment, vertical_vertical,
    vertical_moment, moment_moment.

    38 operations.
    """
    reciprocal = 1.0 / rib_EA
    t1 = rise * (-4.0 * (1.0 / (span * span)))
    t = (-span + 2.0 * x) * t1
    t2 = t * t
    s = sqrt(1.0 + t2)
    reciprocal_2 = 1.0 / s
    y = (x - span) * (x * t1)
    reciprocal_3 = 1.0 / rib_EI
    horizontal_horizontal = reciprocal * reciprocal_2 + reciprocal_3 * (s * (y * y))
    t3 = s * y
    t4 = x * reciprocal_3
    horizontal_vertical = reciprocal * (t * reciprocal_2) - t3 * t4
    horizontal_moment = t3 * -reciprocal_3
    vertical_vertical = s * (reciprocal_3 * (x * x)) + reciprocal * (t2 * reciprocal_2)
    vertical_moment = s * t4
    moment_moment = s * reciprocal_3
    return horizontal_horizontal, horizontal_vertical, horizontal_moment, vertical_vertical, vertical_moment, moment_moment


@kernel
def rib_integrands_tangent(span: Any, rise: Any, rib_EI: Any, rib_EA: Any, x: Any, d_span: Any, d_rise: Any, d_rib_EI: Any, d_rib_EA: Any, d_x: Any) -> Any:
    """The results of `rib_integrands`, then their rates of change for the given rates of its arguments.

    125 operations.
    """
    reciprocal = 1.0 / rib_EA
    t5 = span * span
    t6 = -span + 2.0 * x
    t7 = 1.0 / t5
    t8 = -4.0 * t7
    t1 = rise * t8
    t = t6 * t1
    t2 = t * t
    s = sqrt(1.0 + t2)
    reciprocal_2 = 1.0 / s
    t9 = x - span
    t10 = x * t1
    y = t9 * t10
    t11 = y * y
    reciprocal_3 = 1.0 / rib_EI
    t12 = s * t11
    horizontal_horizontal = reciprocal * reciprocal_2 + reciprocal_3 * t12
    t13 = t * reciprocal_2
    t3 = s * y
    t4 = x * reciprocal_3
    horizontal_vertical = reciprocal * t13 - t3 * t4
    t14 = -reciprocal_3
    horizontal_moment = t3 * t14
    t15 = x * x
    t16 = reciprocal_3 * t15
    t17 = t2 * reciprocal_2
    vertical_vertical = s * t16 + reciprocal * t17
    vertical_moment = s * t4
    moment_moment = s * reciprocal_3
    t18 = d_rib_EA * (-reciprocal / rib_EA)
    t19 = span * d_span
    t20 = t8 * d_rise + rise * (-4.0 * ((t19 + t19) * (-t7 / t5)))
    t21 = t1 * (-d_span + 2.0 * d_x) + t6 * t20
    t22 = t * t21
    t23 = t22 + t22
    t24 = t23 * (0.5 / s)
    t25 = t24 * (-reciprocal_2 / s)
    t26 = t10 * (d_x - d_span) + t9 * (t1 * d_x + x * t20)
    t27 = y * t26
    t28 = d_rib_EI * (t14 / rib_EI)
    t29 = t12 * t28 + reciprocal_3 * (t11 * t24 + s * (t27 + t27))
    t30 = reciprocal_2 * t18 + reciprocal * t25 + t29
    t31 = t13 * t18 + reciprocal * (reciprocal_2 * t21 + t * t25)
    t32 = y * t24 + s * t26
    t33 = reciprocal_3 * d_x + x * t28
    t34 = t31 - (t4 * t32 + t3 * t33)
    t35 = t14 * t32 + t3 * -t28
    t36 = x * d_x
    t37 = t16 * t24 + s * (t15 * t28 + reciprocal_3 * (t36 + t36))
    t38 = t17 * t18 + reciprocal * (reciprocal_2 * t23 + t2 * t25)
    t39 = t37 + t38
    t40 = t4 * t24 + s * t33
    t41 = reciprocal_3 * t24 + s * t28
    return horizontal_horizontal, horizontal_vertical, horizontal_moment, vertical_vertical, vertical_moment, moment_moment, t30, t34, t35, t39, t40, t41


@kernel
def rib_forces(span: Any, rise: Any, x: Any, horizontal: Any, vertical: Any, moment: Any) -> Any:
    """M, N and Q at a section of the rib.

    okamoto: eq. 1. Returns bending, axial, shear.

    28 operations.
    """
    t1 = rise * (-4.0 * (1.0 / (span * span)))
    y = (x - span) * (x * t1)
    bending = -(horizontal * y) + (moment + x * vertical)
    t = t1 * (-span + 2.0 * x)
    t2 = sqrt(1.0 + t * t)
    t3 = t * (1.0 / t2)
    axial = -(horizontal / t2) - vertical * t3
    shear = vertical / t2 - horizontal * t3
    return bending, axial, shear


@kernel
def rib_forces_tangent(span: Any, rise: Any, x: Any, horizontal: Any, vertical: Any, moment: Any, d_span: Any, d_rise: Any, d_x: Any, d_horizontal: Any, d_vertical: Any, d_moment: Any) -> Any:
    """The results of `rib_forces`, then their rates of change for the given rates of its arguments.

    86 operations.
    """
    t4 = span * span
    t5 = x - span
    t6 = 1.0 / t4
    t7 = -4.0 * t6
    t1 = rise * t7
    t8 = x * t1
    y = t5 * t8
    bending = -(horizontal * y) + (moment + x * vertical)
    t9 = -span + 2.0 * x
    t = t1 * t9
    t2 = sqrt(1.0 + t * t)
    t10 = horizontal / t2
    t11 = 1.0 / t2
    t3 = t * t11
    axial = -t10 - vertical * t3
    t12 = vertical / t2
    shear = t12 - horizontal * t3
    t13 = span * d_span
    t14 = t7 * d_rise + rise * (-4.0 * ((t13 + t13) * (-t6 / t4)))
    t15 = horizontal * (t8 * (d_x - d_span) + t5 * (t1 * d_x + x * t14))
    t16 = -(y * d_horizontal + t15) + (d_moment + (vertical * d_x + x * d_vertical))
    t17 = t9 * t14 + t1 * (-d_span + 2.0 * d_x)
    t18 = t * t17
    t19 = (t18 + t18) * (0.5 / t2)
    t20 = -t11
    t21 = t11 * t17 + t * (t19 * (t20 / t2))
    t22 = -(t11 * d_horizontal + t19 * (t10 * t20)) - (t3 * d_vertical + vertical * t21)
    t23 = t11 * d_vertical + t19 * (t12 * t20) - (t3 * d_horizontal + horizontal * t21)
    return bending, axial, shear, t16, t22, t23


@kernel
def moment_peak(span: Any, rise: Any, horizontal: Any, vertical: Any) -> Any:
    """Where the rib's moment is stationary under a constant resultant.

    Derived from the premises of okamoto. Returns x.

    8 operations.
    """
    t1 = vertical * (-0.125 * (span * span)) * (1.0 / (rise * horizontal))
    x = 0.5 * span + t1
    return x


@kernel
def slack_factor(dead_force: Any, live_force: Any) -> Any:
    """The multiple of the live load that just unloads a hanger.

    Derived from the premises of okamoto. Returns factor.

    2 operations.
    """
    factor = -dead_force / live_force
    return factor


@kernel
def slack_factor_tangent(dead_force: Any, live_force: Any, d_dead_force: Any, d_live_force: Any) -> Any:
    """The results of `slack_factor`, then their rates of change for the given rates of its arguments.

    9 operations.
    """
    factor = -dead_force / live_force
    t1 = 1.0 / live_force
    t2 = -d_dead_force * t1 + d_live_force * (factor * -t1)
    return factor, t2


@kernel
def tie_moment(length: Any, load: Any, left: Any, right: Any, z: Any) -> Any:
    """The moment in a tie panel, at a distance from its left end.

    Derived from the premises of okamoto. Returns moment.

    15 operations.
    """
    t1 = load * (length * length) + (-2.0 * left + 2.0 * right)
    moment = t1 * (z * (0.5 * (1.0 / length))) + (left + z * z * (-0.5 * load))
    return moment


@kernel
def tie_moment_tangent(length: Any, load: Any, left: Any, right: Any, z: Any, d_length: Any, d_load: Any, d_left: Any, d_right: Any, d_z: Any) -> Any:
    """The results of `tie_moment`, then their rates of change for the given rates of its arguments.

    42 operations.
    """
    t2 = z * z
    t3 = -0.5 * load
    t4 = length * length
    t1 = load * t4 + (-2.0 * left + 2.0 * right)
    t5 = 1.0 / length
    t6 = 0.5 * t5
    t7 = z * t6
    moment = t1 * t7 + (left + t2 * t3)
    t8 = z * d_z
    t9 = length * d_length
    t10 = t4 * d_load + load * (t9 + t9) + (-2.0 * d_left + 2.0 * d_right)
    t11 = t6 * d_z + z * (0.5 * (d_length * (-t5 / length)))
    t12 = t7 * t10 + t1 * t11 + (d_left + (t3 * (t8 + t8) + t2 * (-0.5 * d_load)))
    return moment, t12


@kernel
def tie_moment_peak(length: Any, load: Any, left: Any, right: Any) -> Any:
    """Where a tie panel's moment is stationary.

    Derived from the premises of okamoto. Returns z.

    8 operations.
    """
    t1 = load * (0.5 * (length * length)) + (right - left)
    z = t1 * (1.0 / (length * load))
    return z


@kernel
def tie_turns(length: Any, load: Any, left: Any, right: Any, tie_EI: Any) -> Any:
    """How far the ends of a tie panel turn against its chord: the energy's derivatives by the end moments.

    Derived from the premises of okamoto. Returns left_turn, right_turn.

    15 operations.
    """
    t1 = load * (length * length)
    t2 = 0.041666666666666664 * length * (1.0 / tie_EI)
    left_turn = (t1 + (4.0 * right + 8.0 * left)) * t2
    right_turn = t2 * (t1 + (4.0 * left + 8.0 * right))
    return left_turn, right_turn


@kernel
def tie_turns_tangent(length: Any, load: Any, left: Any, right: Any, tie_EI: Any, d_length: Any, d_load: Any, d_left: Any, d_right: Any, d_tie_EI: Any) -> Any:
    """The results of `tie_turns`, then their rates of change for the given rates of its arguments.

    41 operations.
    """
    t3 = length * length
    t1 = load * t3
    t4 = t1 + (4.0 * right + 8.0 * left)
    t5 = 0.041666666666666664 * length
    t6 = 1.0 / tie_EI
    t2 = t5 * t6
    left_turn = t4 * t2
    t7 = t1 + (4.0 * left + 8.0 * right)
    right_turn = t2 * t7
    t8 = length * d_length
    t9 = t3 * d_load + load * (t8 + t8)
    t10 = t6 * (0.041666666666666664 * d_length) + t5 * (d_tie_EI * (-t6 / tie_EI))
    t11 = t2 * (t9 + (4.0 * d_right + 8.0 * d_left)) + t4 * t10
    t12 = t7 * t10 + t2 * (t9 + (4.0 * d_left + 8.0 * d_right))
    return left_turn, right_turn, t11, t12


@kernel
def straight_moment(x: Any, vertical: Any, moment: Any) -> Any:
    """The moment in the tie, from the resultant of the forces left of a section.

    Derived from the premises of okamoto. Returns bending.

    2 operations.
    """
    bending = moment + x * vertical
    return bending


@kernel
def straight_moment_tangent(x: Any, vertical: Any, moment: Any, d_x: Any, d_vertical: Any, d_moment: Any) -> Any:
    """The results of `straight_moment`, then their rates of change for the given rates of its arguments.

    6 operations.
    """
    bending = moment + x * vertical
    t1 = d_moment + (vertical * d_x + x * d_vertical)
    return bending, t1


@kernel
def joint_forces(span: Any, left: Any, right: Any) -> Any:
    """The force and couple that the tie's end moments put on its left end. The rib gets their opposites.

    Derived from the premises of okamoto. Returns vertical, moment.

    3 operations.
    """
    vertical = (right - left) * (1.0 / span)
    return vertical, left


@kernel
def joint_forces_tangent(span: Any, left: Any, right: Any, d_span: Any, d_left: Any, d_right: Any) -> Any:
    """The results of `joint_forces`, then their rates of change for the given rates of its arguments.

    10 operations.
    """
    t1 = right - left
    t2 = 1.0 / span
    vertical = t1 * t2
    t3 = t2 * (d_right - d_left) + t1 * (d_span * (-t2 / span))
    return vertical, left, t3, d_left


@kernel
def weight_resultant(span: Any, rise: Any, weight: Any, x: Any) -> Any:
    """What the rib's weight left of a section adds to the resultant, whose horizontal part it leaves alone.

    Derived from the premises of okamoto. Returns vertical, moment.

    56 operations.
    """
    t1 = span * span
    t = (-span + 2.0 * x) * (rise * (-4.0 * (1.0 / t1)))
    t_0 = 4.0 * rise / span
    t2 = t * t
    sec = sqrt(1.0 + t2)
    t3 = t_0 * t_0
    sec_2 = sqrt(1.0 + t3)
    arc = -0.5 * asinh(t_0) + -0.5 * (t_0 * sec_2) + (0.5 * asinh(t) + 0.5 * (t * sec))
    t4 = 1.0 / rise
    vertical = arc * (weight * (0.125 * t1 * t4))
    t5 = (t2 - t3) * (sec_2 * sec_2 + (sec * sec + sec * sec_2))
    arc_moment = t5 / (3.0 * sec_2 + 3.0 * sec)
    t6 = weight * (0.015625 * (t1 * t1) * (1.0 / (rise * rise)))
    moment = arc * (weight * (t4 * (-0.0625 * (span * t1)))) + arc_moment * t6
    return vertical, moment


@kernel
def weight_resultant_tangent(span: Any, rise: Any, weight: Any, x: Any, d_span: Any, d_rise: Any, d_weight: Any, d_x: Any) -> Any:
    """The results of `weight_resultant`, then their rates of change for the given rates of its arguments.

    169 operations.
    """
    t1 = span * span
    t7 = -span + 2.0 * x
    t8 = 1.0 / t1
    t9 = -4.0 * t8
    t10 = rise * t9
    t = t7 * t10
    t_0 = 4.0 * rise / span
    t2 = t * t
    sec = sqrt(1.0 + t2)
    t3 = t_0 * t_0
    sec_2 = sqrt(1.0 + t3)
    arc = -0.5 * asinh(t_0) + -0.5 * (t_0 * sec_2) + (0.5 * asinh(t) + 0.5 * (t * sec))
    t11 = 0.125 * t1
    t4 = 1.0 / rise
    t12 = t11 * t4
    t13 = weight * t12
    vertical = arc * t13
    t14 = -0.0625 * (span * t1)
    t15 = t4 * t14
    t16 = weight * t15
    t17 = rise * rise
    t18 = 3.0 * sec_2 + 3.0 * sec
    t19 = t2 - t3
    t20 = sec_2 * sec_2 + (sec * sec + sec * sec_2)
    arc_moment = t19 * t20 / t18
    t21 = 0.015625 * (t1 * t1)
    t22 = 1.0 / t17
    t23 = t21 * t22
    t6 = weight * t23
    moment = arc * t16 + arc_moment * t6
    t24 = span * d_span
    t25 = t24 + t24
    t26 = t7 * (t9 * d_rise + rise * (-4.0 * (t25 * (-t8 / t1))))
    t27 = t10 * (-d_span + 2.0 * d_x) + t26
    t28 = 1.0 / span
    t29 = 4.0 * d_rise * t28 + d_span * (t_0 * -t28)
    t30 = t * t27
    t31 = t30 + t30
    t32 = t31 * (0.5 / sec)
    t33 = t_0 * t29
    t34 = t33 + t33
    t35 = t34 * (0.5 / sec_2)
    t36 = -0.5 * (t29 * (1.0 / sec_2)) + -0.5 * (sec_2 * t29 + t_0 * t35)
    t37 = 0.5 * (t27 * (1.0 / sec)) + 0.5 * (sec * t27 + t * t32)
    t38 = t36 + t37
    t39 = d_rise * (-t4 / rise)
    t40 = t12 * d_weight + weight * (t4 * (0.125 * t25) + t11 * t39)
    t41 = t13 * t38 + arc * t40
    t42 = t14 * t39 + t4 * (-0.0625 * (t1 * d_span + span * t25))
    t43 = t16 * t38 + arc * (t15 * d_weight + weight * t42)
    t44 = t1 * t25
    t45 = rise * d_rise
    t46 = sec_2 * t35
    t47 = sec * t32
    t48 = t46 + t46 + (t47 + t47 + (sec_2 * t32 + sec * t35))
    t49 = (t20 * (t31 - t34) + t19 * t48) * (1.0 / t18) + (3.0 * t35 + 3.0 * t32) * (-arc_moment / t18)
    t50 = t22 * (0.015625 * (t44 + t44)) + t21 * ((t45 + t45) * (-t22 / t17))
    t51 = t6 * t49 + arc_moment * (t23 * d_weight + weight * t50)
    t52 = t43 + t51
    return vertical, moment, t41, t52


@kernel
def weight_reaction(span: Any, rise: Any, weight: Any) -> Any:
    """Each support's reaction to the rib's weight.

    Derived from the premises of okamoto. Returns reaction.

    43 operations.
    """
    t_0 = 4.0 * rise / span
    t1 = t_0 * t_0
    sec = sqrt(1.0 + t1)
    t2 = -4.0 * rise
    t = t2 / span
    t3 = t * t
    sec_2 = sqrt(1.0 + t3)
    t4 = (t3 - t1) * (sec * sec_2 + (sec * sec + sec_2 * sec_2))
    arc_moment = t4 / (3.0 * sec + 3.0 * sec_2)
    t5 = 0.5 * (t * sec_2) + (0.5 * asinh(t) + -0.5 * asinh(t_0))
    arc = -0.5 * (t_0 * sec) + t5
    t6 = weight * (0.015625 * (span * span) * (1.0 / (rise * rise)))
    reaction = (-(span * arc_moment) + t2 * arc) * t6
    return reaction


@kernel
def weight_reaction_tangent(span: Any, rise: Any, weight: Any, d_span: Any, d_rise: Any, d_weight: Any) -> Any:
    """The results of `weight_reaction`, then their rates of change for the given rates of its arguments.

    127 operations.
    """
    t7 = rise * rise
    t_0 = 4.0 * rise / span
    t1 = t_0 * t_0
    sec = sqrt(1.0 + t1)
    t2 = -4.0 * rise
    t = t2 / span
    t3 = t * t
    sec_2 = sqrt(1.0 + t3)
    t8 = 3.0 * sec + 3.0 * sec_2
    t9 = t3 - t1
    t10 = sec * sec_2 + (sec * sec + sec_2 * sec_2)
    arc_moment = t9 * t10 / t8
    t5 = 0.5 * (t * sec_2) + (0.5 * asinh(t) + -0.5 * asinh(t_0))
    arc = -0.5 * (t_0 * sec) + t5
    t11 = -(span * arc_moment) + t2 * arc
    t12 = 0.015625 * (span * span)
    t13 = 1.0 / t7
    t14 = t12 * t13
    t6 = weight * t14
    reaction = t11 * t6
    t15 = span * d_span
    t16 = rise * d_rise
    t17 = 1.0 / span
    t18 = -t17
    t19 = 4.0 * d_rise * t17 + d_span * (t_0 * t18)
    t20 = t_0 * t19
    t21 = t20 + t20
    t22 = t21 * (0.5 / sec)
    t23 = -4.0 * d_rise
    t24 = t17 * t23 + d_span * (t * t18)
    t25 = t * t24
    t26 = t25 + t25
    t27 = t26 * (0.5 / sec_2)
    t28 = sec * t22
    t29 = sec_2 * t27
    t30 = sec_2 * t22 + sec * t27 + (t28 + t28 + (t29 + t29))
    t31 = (t10 * (t26 - t21) + t9 * t30) * (1.0 / t8) + (3.0 * t22 + 3.0 * t27) * (-arc_moment / t8)
    t32 = 0.5 * (t24 * (1.0 / sec_2)) + -0.5 * (t19 * (1.0 / sec))
    t33 = -0.5 * (sec * t19 + t_0 * t22) + (0.5 * (sec_2 * t24 + t * t27) + t32)
    t34 = -(arc_moment * d_span + span * t31) + (arc * t23 + t2 * t33)
    t35 = t13 * (0.015625 * (t15 + t15)) + t12 * ((t16 + t16) * (-t13 / t7))
    t36 = t6 * t34 + t11 * (t14 * d_weight + weight * t35)
    return reaction, t36


@kernel
def moment_inflections(span: Any, rise: Any, weight: Any, horizontal: Any) -> Any:
    """Where the moment of a heavy rib changes its curvature, from the left; NaN if it does not.

    Derived from the premises of okamoto. Returns left, right.

    18 operations.
    """
    t1 = 4.0 * rise
    sec = horizontal * (8.0 * rise) * (1.0 / (weight * (span * span)))
    t2 = span * sqrt(-1.0 + sec * sec)
    t3 = 0.125 * span * (1.0 / rise)
    left = (t1 - t2) * t3
    right = t3 * (t1 + t2)
    return left, right
