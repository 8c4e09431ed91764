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
    t3 = t2 * (9.869604401089358 * EIw) / t1
    r = (GK + t3) / EI
    t4 = span * t1
    t5 = 9.869604401089358 * t2
    phi = span / radius
    t6 = phi * phi
    t7 = t5 + r * t6
    t8 = 1.0 / t4
    t9 = 4.934802200544679 * t8
    t10 = t2 * (EI * t9)
    t11 = 1.0 + r
    t12 = 1.0 / t1
    t13 = 4.934802200544679 * t12
    t14 = t2 * (EI * t13)
    t15 = phi * t14
    t16 = t6 + r * t5
    t17 = 1.0 / span
    t18 = 0.5 * t17
    t19 = EI * t18
    t20 = 3.141592653589793 * harmonic
    t21 = -phi + t20
    t22 = t21 * t21
    t23 = phi + t20
    t24 = t23 * t23
    t25 = span * point_load
    t26 = t2 * (9.869604401089358 * point_torque)
    t27 = phi * t26
    t28 = 9.869604401089358 * span
    t29 = t2 * (point_load * t28)
    t30 = r * t27 + (-(r * t29) + (-(t6 * t25) + t27))
    t31 = harmonic * (3.141592653589793 * position)
    t32 = sin(t31)
    t33 = harmonic * (3.141592653589793 * load_position)
    t34 = sin(t33)
    t35 = -0.20264236728467555 * t1
    t36 = t34 * t35
    t37 = t32 * t36
    t38 = t22 * t24
    t39 = EI * t2
    t40 = t38 * t39
    t41 = r * t40
    t42 = 1.0 / t41
    t43 = t37 * t42
    t44 = point_torque * t6
    t45 = phi * t25
    t46 = r * t44 + (-(r * t45) + (t26 - t45))
    t47 = 2.0 * span
    t48 = t34 * t47
    t49 = t32 * t48
    t50 = EI * t38
    t51 = r * t50
    t52 = 1.0 / t51
    t53 = t49 * t52
    d_rigidity_ratio_d_GK = 1.0 / EI
    t54 = 1.0 / radius
    t55 = -t54
    t56 = -t42 / t41
    t57 = -t52 / t51
    return t1, t2, t3, r, t4, t5, phi, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t42, t43, t44, t45, t46, t47, t48, t49, t50, t52, t53, d_rigidity_ratio_d_GK, t54, t55, t56, t57


@stage
def stage_2(span: Any, EI: Any, point_load: Any, point_torque: Any, t1: Any, t2: Any, t3: Any, r: Any, t4: Any, t5: Any, phi: Any, t6: Any, t7: Any, t8: Any, t10: Any, t11: Any, t12: Any, t14: Any, t15: Any, t16: Any, t17: Any, t19: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, t29: Any, t30: Any, t32: Any, t34: Any, t37: Any, t39: Any, t40: Any, t42: Any, t43: Any, t44: Any, t45: Any, t46: Any, t49: Any, t50: Any, t52: Any, t53: Any, d_rigidity_ratio_d_GK: Any, t54: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d span, d deflection_stiffness/d span, d coupling_stiffness/d span, d rotation_stiffness/d span,
    d deflection/d span, d rotation/d span.

    105 operations.
    """
    t58 = span + span
    t59 = -t12
    d_rigidity_ratio_d_span = t58 * (t3 * t59) * d_rigidity_ratio_d_GK
    t60 = phi * t54
    t61 = t60 + t60
    t62 = 4.934802200544679 * ((t1 + span * t58) * (-t8 / t4))
    d_deflection_stiffness_d_span = t10 * (t6 * d_rigidity_ratio_d_span + r * t61) + t7 * (t2 * (EI * t62))
    t63 = t2 * (EI * (4.934802200544679 * (t58 * (t59 / t1))))
    d_coupling_stiffness_d_span = t15 * d_rigidity_ratio_d_span + t11 * (t14 * t54 + phi * t63)
    d_rotation_stiffness_d_span = t19 * (t61 + t5 * d_rigidity_ratio_d_span) + t16 * (EI * (0.5 * (-t17 / span)))
    t64 = t21 * t55
    t65 = t23 * t54
    t66 = t26 * t54
    t67 = t29 * d_rigidity_ratio_d_span + r * (t2 * (9.869604401089358 * point_load))
    t68 = t27 * d_rigidity_ratio_d_span + r * t66 + (-t67 + (-(t25 * t61 + point_load * t6) + t66))
    t69 = t24 * (t64 + t64) + t22 * (t65 + t65)
    t70 = (t40 * d_rigidity_ratio_d_span + r * (t39 * t69)) * t56
    t71 = t42 * (t32 * (t34 * (-0.20264236728467555 * t58)))
    d_deflection_d_span = t43 * t68 + t30 * (t71 + t37 * t70)
    t72 = t44 * d_rigidity_ratio_d_span + r * (point_torque * t61)
    t73 = t25 * t54 + point_load * phi
    t74 = t72 + (-(t45 * d_rigidity_ratio_d_span + r * t73) - t73)
    t75 = (t50 * d_rigidity_ratio_d_span + r * (EI * t69)) * t57
    d_rotation_d_span = t53 * t74 + t46 * (t52 * (t32 * (2.0 * t34)) + t49 * t75)
    return d_rigidity_ratio_d_span, d_deflection_stiffness_d_span, d_coupling_stiffness_d_span, d_rotation_stiffness_d_span, d_deflection_d_span, d_rotation_d_span


@stage
def stage_3(EI: Any, point_torque: Any, r: Any, phi: Any, t10: Any, t11: Any, t14: Any, t19: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t30: Any, t37: Any, t39: Any, t43: Any, t46: Any, t49: Any, t53: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection_stiffness/d radius, d coupling_stiffness/d radius, d rotation_stiffness/d radius, d deflection/d
    radius, d rotation/d radius.

    43 operations.
    """
    t76 = phi * t55
    t77 = phi * t76
    t78 = t77 + t77
    d_deflection_stiffness_d_radius = t10 * (r * t78)
    d_coupling_stiffness_d_radius = t11 * (t14 * t76)
    d_rotation_stiffness_d_radius = t19 * t78
    t79 = t21 * -t76
    t80 = t23 * t76
    t81 = t26 * t76
    t82 = t24 * (t79 + t79) + t22 * (t80 + t80)
    d_deflection_d_radius = t43 * (r * t81 + (-(t25 * t78) + t81)) + t30 * (t37 * (t56 * (r * (t39 * t82))))
    t83 = t25 * t76
    t84 = t53 * (r * (point_torque * t78) + (-(r * t83) - t83))
    d_rotation_d_radius = t84 + t46 * (t49 * (t57 * (r * (EI * t82))))
    return d_deflection_stiffness_d_radius, d_coupling_stiffness_d_radius, d_rotation_stiffness_d_radius, d_deflection_d_radius, d_rotation_d_radius


@stage
def stage_4(t2: Any, r: Any, t5: Any, phi: Any, t6: Any, t7: Any, t9: Any, t10: Any, t11: Any, t13: Any, t15: Any, t16: Any, t18: Any, t19: Any, t27: Any, t29: Any, t30: Any, t37: Any, t38: Any, t40: Any, t43: Any, t44: Any, t45: Any, t46: Any, t49: Any, t50: Any, t53: Any, d_rigidity_ratio_d_GK: Any, t56: Any, t57: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d EI, d deflection_stiffness/d EI, d coupling_stiffness/d EI, d rotation_stiffness/d EI, d
    deflection/d EI, d rotation/d EI.

    39 operations.
    """
    d_rigidity_ratio_d_EI = r * -d_rigidity_ratio_d_GK
    d_deflection_stiffness_d_EI = t10 * (t6 * d_rigidity_ratio_d_EI) + t7 * (t2 * t9)
    d_coupling_stiffness_d_EI = t15 * d_rigidity_ratio_d_EI + t11 * (phi * (t2 * t13))
    d_rotation_stiffness_d_EI = t19 * (t5 * d_rigidity_ratio_d_EI) + t16 * t18
    t85 = t27 * d_rigidity_ratio_d_EI - t29 * d_rigidity_ratio_d_EI
    t86 = t56 * (t40 * d_rigidity_ratio_d_EI + r * (t2 * t38))
    d_deflection_d_EI = t43 * t85 + t30 * (t37 * t86)
    t87 = t44 * d_rigidity_ratio_d_EI - t45 * d_rigidity_ratio_d_EI
    t88 = t49 * (t57 * (t50 * d_rigidity_ratio_d_EI + r * t38))
    d_rotation_d_EI = t53 * t87 + t46 * t88
    return d_rigidity_ratio_d_EI, d_deflection_stiffness_d_EI, d_coupling_stiffness_d_EI, d_rotation_stiffness_d_EI, d_deflection_d_EI, d_rotation_d_EI


@stage
def stage_5(t5: Any, t6: Any, t10: Any, t15: Any, t19: Any, t27: Any, t29: Any, t30: Any, t37: Any, t40: Any, t43: Any, t44: Any, t45: Any, t46: Any, t49: Any, t50: Any, t53: Any, d_rigidity_ratio_d_GK: Any, t56: Any, t57: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection_stiffness/d GK, d coupling_stiffness/d GK, d rotation_stiffness/d GK, d deflection/d GK, d rotation/d
    GK.

    23 operations.
    """
    d_deflection_stiffness_d_GK = t10 * (t6 * d_rigidity_ratio_d_GK)
    d_coupling_stiffness_d_GK = t15 * d_rigidity_ratio_d_GK
    d_rotation_stiffness_d_GK = t19 * (t5 * d_rigidity_ratio_d_GK)
    t89 = t27 * d_rigidity_ratio_d_GK - t29 * d_rigidity_ratio_d_GK
    t90 = t30 * (t37 * (t56 * (t40 * d_rigidity_ratio_d_GK)))
    d_deflection_d_GK = t43 * t89 + t90
    t91 = t44 * d_rigidity_ratio_d_GK - t45 * d_rigidity_ratio_d_GK
    t92 = t46 * (t49 * (t57 * (t50 * d_rigidity_ratio_d_GK)))
    d_rotation_d_GK = t53 * t91 + t92
    return d_deflection_stiffness_d_GK, d_coupling_stiffness_d_GK, d_rotation_stiffness_d_GK, d_deflection_d_GK, d_rotation_d_GK


@stage
def stage_6(t5: Any, t6: Any, t10: Any, t12: Any, t15: Any, t19: Any, t27: Any, t29: Any, t30: Any, t37: Any, t40: Any, t43: Any, t44: Any, t45: Any, t46: Any, t49: Any, t50: Any, t53: Any, d_rigidity_ratio_d_GK: Any, t56: Any, t57: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    rigidity_ratio/d EIw, d deflection_stiffness/d EIw, d coupling_stiffness/d EIw, d rotation_stiffness/d EIw, d
    deflection/d EIw, d rotation/d EIw.

    25 operations.
    """
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (t5 * t12)
    d_deflection_stiffness_d_EIw = t10 * (t6 * d_rigidity_ratio_d_EIw)
    d_coupling_stiffness_d_EIw = t15 * d_rigidity_ratio_d_EIw
    d_rotation_stiffness_d_EIw = t19 * (t5 * d_rigidity_ratio_d_EIw)
    t93 = t27 * d_rigidity_ratio_d_EIw - t29 * d_rigidity_ratio_d_EIw
    t94 = t30 * (t37 * (t56 * (t40 * d_rigidity_ratio_d_EIw)))
    d_deflection_d_EIw = t43 * t93 + t94
    t95 = t44 * d_rigidity_ratio_d_EIw - t45 * d_rigidity_ratio_d_EIw
    t96 = t46 * (t49 * (t57 * (t50 * d_rigidity_ratio_d_EIw)))
    d_rotation_d_EIw = t53 * t95 + t96
    return d_rigidity_ratio_d_EIw, d_deflection_stiffness_d_EIw, d_coupling_stiffness_d_EIw, d_rotation_stiffness_d_EIw, d_deflection_d_EIw, d_rotation_d_EIw


@stage
def stage_7(span: Any, t2: Any, r: Any, phi: Any, t6: Any, t28: Any, t43: Any, t53: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic. Gives d deflection/d point_load, d
    rotation/d point_load.

    11 operations.
    """
    d_deflection_d_point_load = t43 * (-(span * t6) - r * (t2 * t28))
    t97 = span * phi
    d_rotation_d_point_load = t53 * (-(r * t97) - t97)
    return d_deflection_d_point_load, d_rotation_d_point_load


@stage
def stage_8(r: Any, t5: Any, phi: Any, t7: Any, t43: Any, t53: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic. Gives d deflection/d point_torque, d
    rotation/d point_torque.

    5 operations.
    """
    t98 = t5 * phi
    d_deflection_d_point_torque = t43 * (t98 + r * t98)
    d_rotation_d_point_torque = t7 * t53
    return d_deflection_d_point_torque, d_rotation_d_point_torque


@stage
def stage_9(t20: Any, t30: Any, t32: Any, t33: Any, t35: Any, t42: Any, t46: Any, t47: Any, t52: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection/d load_position, d rotation/d load_position.

    10 operations.
    """
    t99 = t20 * cos(t33)
    d_deflection_d_load_position = t30 * (t42 * (t32 * (t35 * t99)))
    d_rotation_d_load_position = t46 * (t52 * (t32 * (t47 * t99)))
    return d_deflection_d_load_position, d_rotation_d_load_position


@stage
def stage_10(t20: Any, t30: Any, t31: Any, t36: Any, t42: Any, t46: Any, t48: Any, t52: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives d
    deflection/d position, d rotation/d position.

    8 operations.
    """
    t100 = t20 * cos(t31)
    d_deflection_d_position = t30 * (t42 * (t36 * t100))
    d_rotation_d_position = t46 * (t52 * (t48 * t100))
    return d_deflection_d_position, d_rotation_d_position
