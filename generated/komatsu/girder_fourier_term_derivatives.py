# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_fourier_term.

komatsu: eq. 31, eq. 32, eq. 34, eq. 35.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_fourier_term_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import cos, sin
from ..lanes import stage


@stage
def stage_1(span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, point_load: Any, point_torque: Any, load_position: Any, position: Any, harmonic: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d GK.

    86 operations.
    """
    t1 = span * span
    t2 = harmonic * harmonic
    t3 = 1.0 / t1
    t4 = 9.869604401089358 * t3
    t5 = GK + t2 * (EIw * t4)
    d_rigidity_ratio_d_GK = 1.0 / EI
    r = t5 * d_rigidity_ratio_d_GK
    t6 = span * t1
    t7 = 9.869604401089358 * t2
    phi = span / radius
    t8 = phi * phi
    t9 = t7 + r * t8
    t10 = 1.0 / t6
    t11 = 4.934802200544679 * t10
    t12 = t2 * (EI * t11)
    t13 = 1.0 + r
    t14 = 4.934802200544679 * t3
    t15 = t2 * (EI * t14)
    t16 = phi * t15
    t17 = t8 + r * t7
    t18 = 1.0 / span
    t19 = 0.5 * t18
    t20 = EI * t19
    t21 = 3.141592653589793 * harmonic
    t22 = -phi + t21
    t23 = t22 * t22
    t24 = phi + t21
    t25 = t24 * t24
    t26 = span * point_load
    t27 = t2 * (9.869604401089358 * point_torque)
    t28 = phi * t27
    t29 = 9.869604401089358 * span
    t30 = t2 * (point_load * t29)
    t31 = r * t28 + (-(r * t30) + (-(t8 * t26) + t28))
    t32 = harmonic * (3.141592653589793 * position)
    t33 = sin(t32)
    t34 = harmonic * (3.141592653589793 * load_position)
    t35 = sin(t34)
    t36 = -0.20264236728467555 * t1
    t37 = t35 * t36
    t38 = t33 * t37
    t39 = t23 * t25
    t40 = EI * t2
    t41 = t39 * t40
    t42 = r * t41
    t43 = 1.0 / t42
    t44 = t38 * t43
    t45 = point_torque * t8
    t46 = phi * t26
    t47 = r * t45 + (-(r * t46) + (t27 - t46))
    t48 = 2.0 * span
    t49 = t35 * t48
    t50 = t33 * t49
    t51 = EI * t39
    t52 = r * t51
    t53 = 1.0 / t52
    t54 = t50 * t53
    t55 = 1.0 / radius
    t56 = -t55
    t57 = -t43 / t42
    t58 = -t53 / t52
    return t1, t2, t3, t4, t5, d_rigidity_ratio_d_GK, r, t6, t7, phi, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t43, t44, t45, t46, t47, t48, t49, t50, t51, t53, t54, t55, t56, t57, t58


@stage
def stage_2(span: Any, EI: Any, EIw: Any, point_load: Any, point_torque: Any, t1: Any, t2: Any, t3: Any, d_rigidity_ratio_d_GK: Any, r: Any, t6: Any, t7: Any, phi: Any, t8: Any, t9: Any, t10: Any, t12: Any, t13: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, t30: Any, t31: Any, t33: Any, t35: Any, t38: Any, t40: Any, t41: Any, t43: Any, t44: Any, t45: Any, t46: Any, t47: Any, t50: Any, t51: Any, t53: Any, t54: Any, t55: Any, t56: Any, t57: Any, t58: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d span, d deflection_stiffness/d span, d coupling_stiffness/d span, d rotation_stiffness/d span,
    d deflection/d span, d rotation/d span.

    106 operations.
    """
    t59 = span + span
    t60 = t59 * (-t3 / t1)
    d_rigidity_ratio_d_span = d_rigidity_ratio_d_GK * (t2 * (EIw * (9.869604401089358 * t60)))
    t61 = phi * t55
    t62 = t61 + t61
    t63 = 4.934802200544679 * ((t1 + span * t59) * (-t10 / t6))
    d_deflection_stiffness_d_span = t12 * (t8 * d_rigidity_ratio_d_span + r * t62) + t9 * (t2 * (EI * t63))
    t64 = t15 * t55 + phi * (t2 * (EI * (4.934802200544679 * t60)))
    d_coupling_stiffness_d_span = t16 * d_rigidity_ratio_d_span + t13 * t64
    d_rotation_stiffness_d_span = t20 * (t62 + t7 * d_rigidity_ratio_d_span) + t17 * (EI * (0.5 * (-t18 / span)))
    t65 = t22 * t56
    t66 = t24 * t55
    t67 = t27 * t55
    t68 = t30 * d_rigidity_ratio_d_span + r * (t2 * (9.869604401089358 * point_load))
    t69 = t28 * d_rigidity_ratio_d_span + r * t67 + (-t68 + (-(t26 * t62 + point_load * t8) + t67))
    t70 = t25 * (t65 + t65) + t23 * (t66 + t66)
    t71 = (t41 * d_rigidity_ratio_d_span + r * (t40 * t70)) * t57
    t72 = t43 * (t33 * (t35 * (-0.20264236728467555 * t59)))
    d_deflection_d_span = t44 * t69 + t31 * (t72 + t38 * t71)
    t73 = t45 * d_rigidity_ratio_d_span + r * (point_torque * t62)
    t74 = t26 * t55 + point_load * phi
    t75 = t73 + (-(t46 * d_rigidity_ratio_d_span + r * t74) - t74)
    t76 = (t51 * d_rigidity_ratio_d_span + r * (EI * t70)) * t58
    d_rotation_d_span = t54 * t75 + t47 * (t53 * (t33 * (2.0 * t35)) + t50 * t76)
    return d_rigidity_ratio_d_span, d_deflection_stiffness_d_span, d_coupling_stiffness_d_span, d_rotation_stiffness_d_span, d_deflection_d_span, d_rotation_d_span


@stage
def stage_3(EI: Any, point_torque: Any, r: Any, phi: Any, t12: Any, t13: Any, t15: Any, t20: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, t31: Any, t38: Any, t40: Any, t44: Any, t47: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection_stiffness/d radius, d coupling_stiffness/d radius, d rotation_stiffness/d radius, d deflection/d
    radius, d rotation/d radius.

    43 operations.
    """
    t77 = phi * t56
    t78 = phi * t77
    t79 = t78 + t78
    d_deflection_stiffness_d_radius = t12 * (r * t79)
    d_coupling_stiffness_d_radius = t13 * (t15 * t77)
    d_rotation_stiffness_d_radius = t20 * t79
    t80 = t22 * -t77
    t81 = t24 * t77
    t82 = t27 * t77
    t83 = t25 * (t80 + t80) + t23 * (t81 + t81)
    d_deflection_d_radius = t44 * (r * t82 + (-(t26 * t79) + t82)) + t31 * (t38 * (t57 * (r * (t40 * t83))))
    t84 = t26 * t77
    t85 = t54 * (r * (point_torque * t79) + (-(r * t84) - t84))
    d_rotation_d_radius = t85 + t47 * (t50 * (t58 * (r * (EI * t83))))
    return d_deflection_stiffness_d_radius, d_coupling_stiffness_d_radius, d_rotation_stiffness_d_radius, d_deflection_d_radius, d_rotation_d_radius


@stage
def stage_4(EI: Any, t2: Any, t5: Any, d_rigidity_ratio_d_GK: Any, r: Any, t7: Any, phi: Any, t8: Any, t9: Any, t11: Any, t12: Any, t13: Any, t14: Any, t16: Any, t17: Any, t19: Any, t20: Any, t28: Any, t30: Any, t31: Any, t38: Any, t39: Any, t41: Any, t44: Any, t45: Any, t46: Any, t47: Any, t50: Any, t51: Any, t54: Any, t57: Any, t58: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d EI, d deflection_stiffness/d EI, d coupling_stiffness/d EI, d rotation_stiffness/d EI, d
    deflection/d EI, d rotation/d EI.

    40 operations.
    """
    d_rigidity_ratio_d_EI = t5 * (-d_rigidity_ratio_d_GK / EI)
    d_deflection_stiffness_d_EI = t12 * (t8 * d_rigidity_ratio_d_EI) + t9 * (t2 * t11)
    d_coupling_stiffness_d_EI = t16 * d_rigidity_ratio_d_EI + t13 * (phi * (t2 * t14))
    d_rotation_stiffness_d_EI = t20 * (t7 * d_rigidity_ratio_d_EI) + t17 * t19
    t86 = t28 * d_rigidity_ratio_d_EI - t30 * d_rigidity_ratio_d_EI
    t87 = t57 * (t41 * d_rigidity_ratio_d_EI + r * (t2 * t39))
    d_deflection_d_EI = t44 * t86 + t31 * (t38 * t87)
    t88 = t45 * d_rigidity_ratio_d_EI - t46 * d_rigidity_ratio_d_EI
    t89 = t50 * (t58 * (t51 * d_rigidity_ratio_d_EI + r * t39))
    d_rotation_d_EI = t54 * t88 + t47 * t89
    return d_rigidity_ratio_d_EI, d_deflection_stiffness_d_EI, d_coupling_stiffness_d_EI, d_rotation_stiffness_d_EI, d_deflection_d_EI, d_rotation_d_EI


@stage
def stage_5(d_rigidity_ratio_d_GK: Any, t7: Any, t8: Any, t12: Any, t16: Any, t20: Any, t28: Any, t30: Any, t31: Any, t38: Any, t41: Any, t44: Any, t45: Any, t46: Any, t47: Any, t50: Any, t51: Any, t54: Any, t57: Any, t58: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection_stiffness/d GK, d coupling_stiffness/d GK, d rotation_stiffness/d GK, d deflection/d GK, d rotation/d
    GK.

    23 operations.
    """
    d_deflection_stiffness_d_GK = t12 * (d_rigidity_ratio_d_GK * t8)
    d_coupling_stiffness_d_GK = d_rigidity_ratio_d_GK * t16
    d_rotation_stiffness_d_GK = t20 * (d_rigidity_ratio_d_GK * t7)
    t90 = d_rigidity_ratio_d_GK * t28 - d_rigidity_ratio_d_GK * t30
    t91 = t31 * (t38 * (t57 * (d_rigidity_ratio_d_GK * t41)))
    d_deflection_d_GK = t44 * t90 + t91
    t92 = d_rigidity_ratio_d_GK * t45 - d_rigidity_ratio_d_GK * t46
    t93 = t47 * (t50 * (t58 * (d_rigidity_ratio_d_GK * t51)))
    d_rotation_d_GK = t54 * t92 + t93
    return d_deflection_stiffness_d_GK, d_coupling_stiffness_d_GK, d_rotation_stiffness_d_GK, d_deflection_d_GK, d_rotation_d_GK


@stage
def stage_6(t2: Any, t4: Any, d_rigidity_ratio_d_GK: Any, t7: Any, t8: Any, t12: Any, t16: Any, t20: Any, t28: Any, t30: Any, t31: Any, t38: Any, t41: Any, t44: Any, t45: Any, t46: Any, t47: Any, t50: Any, t51: Any, t54: Any, t57: Any, t58: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d EIw, d deflection_stiffness/d EIw, d coupling_stiffness/d EIw, d rotation_stiffness/d EIw, d
    deflection/d EIw, d rotation/d EIw.

    25 operations.
    """
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (t2 * t4)
    d_deflection_stiffness_d_EIw = t12 * (t8 * d_rigidity_ratio_d_EIw)
    d_coupling_stiffness_d_EIw = t16 * d_rigidity_ratio_d_EIw
    d_rotation_stiffness_d_EIw = t20 * (t7 * d_rigidity_ratio_d_EIw)
    t94 = t28 * d_rigidity_ratio_d_EIw - t30 * d_rigidity_ratio_d_EIw
    t95 = t31 * (t38 * (t57 * (t41 * d_rigidity_ratio_d_EIw)))
    d_deflection_d_EIw = t44 * t94 + t95
    t96 = t45 * d_rigidity_ratio_d_EIw - t46 * d_rigidity_ratio_d_EIw
    t97 = t47 * (t50 * (t58 * (t51 * d_rigidity_ratio_d_EIw)))
    d_rotation_d_EIw = t54 * t96 + t97
    return d_rigidity_ratio_d_EIw, d_deflection_stiffness_d_EIw, d_coupling_stiffness_d_EIw, d_rotation_stiffness_d_EIw, d_deflection_d_EIw, d_rotation_d_EIw


@stage
def stage_7(span: Any, t2: Any, r: Any, phi: Any, t8: Any, t29: Any, t44: Any, t54: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic. Gives d deflection/d point_load, d
    rotation/d point_load.

    11 operations.
    """
    d_deflection_d_point_load = t44 * (-(span * t8) - r * (t2 * t29))
    t98 = span * phi
    d_rotation_d_point_load = t54 * (-(r * t98) - t98)
    return d_deflection_d_point_load, d_rotation_d_point_load


@stage
def stage_8(r: Any, t7: Any, phi: Any, t9: Any, t44: Any, t54: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic. Gives d deflection/d point_torque, d
    rotation/d point_torque.

    5 operations.
    """
    t99 = t7 * phi
    d_deflection_d_point_torque = t44 * (t99 + r * t99)
    d_rotation_d_point_torque = t9 * t54
    return d_deflection_d_point_torque, d_rotation_d_point_torque


@stage
def stage_9(t21: Any, t31: Any, t33: Any, t34: Any, t36: Any, t43: Any, t47: Any, t48: Any, t53: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection/d load_position, d rotation/d load_position.

    10 operations.
    """
    t100 = t21 * cos(t34)
    d_deflection_d_load_position = t31 * (t43 * (t33 * (t36 * t100)))
    d_rotation_d_load_position = t47 * (t53 * (t33 * (t48 * t100)))
    return d_deflection_d_load_position, d_rotation_d_load_position


@stage
def stage_10(t21: Any, t31: Any, t32: Any, t37: Any, t43: Any, t47: Any, t49: Any, t53: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection/d position, d rotation/d position.

    8 operations.
    """
    t101 = t21 * cos(t32)
    d_deflection_d_position = t31 * (t43 * (t37 * t101))
    d_rotation_d_position = t47 * (t53 * (t49 * t101))
    return d_deflection_d_position, d_rotation_d_position
