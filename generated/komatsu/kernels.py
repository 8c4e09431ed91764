# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels of S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in
connection with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from typing import Any
from ..elementary import exp
from ..lanes import kernel, sqrt, where


@kernel
def layer_width(GK: Any, EIw: Any) -> Any:
    """The length over which a disturbance of the warping falls by the factor e.

    komatsu: eq. 10. Returns width.

    3 operations.
    """
    width = sqrt(EIw) / sqrt(GK)
    return width


@kernel
def member_from_start(x: Any, curvature: Any, EI: Any, GK: Any, EIw: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any, moment: Any, torque: Any, bimoment: Any, load: Any, load_slope: Any, line_torque: Any, torque_slope: Any) -> Any:
    """The readings at x along a member of small kappa, from its state and its loads at the start.

    komatsu: continuous member. Returns deflection_at, slope_at, twist_at, twist_rate_at, shear_at, moment_at,
    torque_at, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at.

    446 operations.
    """
    t1 = x * x
    t2 = curvature * curvature
    z = t1 * t2
    series = -8.007112253205516e-21 + 1.6117375710961184e-23 * z
    series_2 = -1.093344487801036e-15 + z * (3.288254098649732e-18 + z * series)
    series_3 = -5.735372798864862e-11 + z * (2.867686399432431e-13 + z * series_2)
    series_4 = -8.267195767195768e-07 + z * (8.35070279514724e-09 + z * series_3)
    series_5 = -0.001388888888888889 + z * (4.96031746031746e-05 + z * series_4)
    t3 = 1.6117375710961184e-24 * z
    series_6 = -8.896791392450574e-22 + t3
    series_7 = 4.110317623312165e-19 + z * series_6
    series_8 = -1.5619206968586225e-16 + z * series_7
    series_9 = 4.779477332387385e-14 + z * series_8
    series_10 = -1.1470745597729725e-11 + z * series_9
    series_11 = 2.08767569878681e-09 + z * series_10
    series_12 = -2.755731922398589e-07 + z * series_11
    series_13 = 2.48015873015873e-05 + z * series_12
    series_14 = 0.041666666666666664 + z * (-0.001388888888888889 + z * series_13)
    difference = z * series_5 + series_14
    difference_2 = -0.5 + z * series_14
    difference_3 = z * difference + difference_2
    t4 = -t1
    wave = difference_3 * t4
    t5 = 1.0 / EI
    t6 = x * t1
    t7 = t6 * t6
    t8 = 1.0 / EIw
    z_2 = GK * t4 * t8
    series_15 = t3 + series_6
    series_16 = series_7 + z * series_15
    series_17 = z_2 * (1.6117375710961184e-24 * z_2 + series_15) + series_16
    series_18 = series_8 + z * series_16
    series_19 = series_9 + z * series_18
    t9 = z_2 * (z_2 * (z_2 * series_17 + series_18) + series_19)
    series_20 = series_10 + z * series_19
    series_21 = series_11 + z * series_20
    series_22 = series_12 + z * series_21
    series_23 = z_2 * (z_2 * (t9 + series_20) + series_21) + series_22
    series_24 = z_2 * series_23 + (series_13 + z * series_22)
    difference_4 = series_5 + z_2 * series_24
    t10 = -t7
    wave_2 = difference_4 * t10
    t11 = t2 * t8
    t12 = -(wave * t5) - wave_2 * t11
    series_25 = 1.565835285071301e-19 + -3.4813531535676156e-22 * z
    series_26 = 1.6868743526073125e-14 + z * (-5.75444467263703e-17 + z * series_25)
    series_27 = 6.423617534728645e-10 + z * (-3.823581865909908e-12 + z * series_26)
    series_28 = 5.5114638447971785e-06 + z * (-7.515632515632516e-08 + z * series_27)
    series_29 = -0.0001984126984126984 + z * series_28
    t13 = -3.868170170630684e-23 * z
    series_30 = 1.9572941063391263e-20 + t13
    series_31 = -8.22063524662433e-18 + z * series_30
    series_32 = 2.8114572543455206e-15 + z * series_31
    series_33 = -7.647163731819816e-13 + z * series_32
    series_34 = 1.6059043836821613e-10 + z * series_33
    series_35 = -2.505210838544172e-08 + z * series_34
    series_36 = 2.7557319223985893e-06 + z * series_35
    series_37 = 0.008333333333333333 + z * (-0.0001984126984126984 + z * series_36)
    difference_5 = z * series_29 + series_37
    difference_6 = -0.16666666666666666 + z * series_37
    difference_7 = z * difference_5 + difference_6
    t14 = -t6
    wave_3 = difference_7 * t14
    t15 = t5 * wave_3
    series_38 = t13 + series_30
    series_39 = series_31 + z * series_38
    series_40 = z_2 * (-3.868170170630684e-23 * z_2 + series_38) + series_39
    series_41 = series_32 + z * series_39
    series_42 = series_33 + z * series_41
    t16 = z_2 * (z_2 * (z_2 * series_40 + series_41) + series_42)
    series_43 = series_34 + z * series_42
    series_44 = series_35 + z * series_43
    series_45 = z_2 * (z_2 * (t16 + series_43) + series_44) + (series_36 + z * series_44)
    difference_8 = series_29 + z_2 * series_45
    t17 = -(x * t7)
    wave_4 = difference_8 * t17
    t18 = t11 * wave_4
    t19 = t1 * t1
    difference_9 = difference_5 + z_2 * difference_8
    t20 = -(x * t19)
    wave_5 = difference_9 * t20
    t21 = curvature * t8
    t22 = wave_5 * t21
    t23 = curvature * t5
    t24 = wave_3 * t23
    t25 = -t19
    wave_6 = difference * t25
    t26 = t19 * t19
    wave_7 = series_24 * -t26
    t27 = -(t5 * wave_6) - t11 * wave_7
    wave_8 = difference_5 * t20
    wave_9 = series_45 * -(x * t26)
    t28 = wave_2 * t21 + t23 * wave_6
    difference_10 = 1.0 + z * difference_6
    wave_10 = -x
    wave_11 = difference_10 * wave_10
    difference_11 = 1.0 + z * difference_2
    wave_12 = -difference_11
    t29 = z_2 - z
    difference_12 = series_29 + series_45 * t29
    difference_13 = series_37 + z_2 * difference_12
    difference_14 = difference_6 + z_2 * difference_13
    wave_13 = t14 * difference_14
    t30 = curvature * twist_rate
    wave_14 = difference_2 * t4
    t31 = curvature * twist
    difference_15 = series_5 + series_24 * t29
    difference_16 = series_14 + z_2 * difference_15
    wave_15 = t25 * difference_16
    t32 = bimoment * t21
    t33 = wave_14 * t31 + (-(slope * wave_11) - deflection * wave_12)
    t34 = shear * (-t15 - t18) + (-(wave_15 * t32) + (wave_13 * t30 + t33))
    t35 = load * t27 + (torque * (t22 + t24) + (moment * t12 + t34))
    t36 = load_slope * (-(t5 * wave_8) - t11 * wave_9) + t35
    y = torque_slope * (wave_4 * t21 + t23 * wave_8) + (line_torque * t28 + t36)
    t37 = t11 * wave_5 + (t5 * wave_11 + wave_3 * (t2 * t5))
    difference_17 = difference + z_2 * difference_4
    wave_16 = t25 * difference_17
    difference_18 = difference_2 + z_2 * difference_16
    wave_17 = t4 * difference_18
    t38 = -(wave_11 * t31) + (-(slope * wave_12) + wave_11 * (deflection * t2))
    t39 = shear * t12 + (wave_13 * t32 + (t30 * wave_17 + t38))
    t40 = torque * (t21 * wave_16 + wave * t23) + (moment * t37 + t39)
    t41 = line_torque * (-t22 - t24) + (load_slope * t27 + (load * (t15 + t18) + t40))
    y_2 = torque_slope * t28 + t41
    difference_19 = series_37 + t29 * difference_12
    difference_20 = -0.16666666666666666 + z_2 * difference_19
    difference_21 = 1.0 + z_2 * difference_20
    wave_18 = wave_10 * difference_21
    difference_22 = series_14 + t29 * difference_15
    difference_23 = -0.5 + z_2 * difference_22
    wave_19 = t4 * difference_23
    t42 = bimoment * t8
    t43 = torque * t8
    t44 = line_torque * t8
    wave_20 = t20 * difference_13
    t45 = torque_slope * t8
    t46 = curvature * moment
    t47 = moment * t21
    t48 = curvature * shear
    t49 = shear * t21
    wave_21 = t10 * difference_15
    t50 = curvature * load
    t51 = load * t21
    wave_22 = t17 * difference_12
    t52 = curvature * load_slope
    t53 = load_slope * t21
    t54 = wave_15 * t47 + (wave_20 * t49 + (twist - twist_rate * wave_18))
    t55 = wave_21 * t51 + (wave_19 * t42 + (-(wave_13 * t43) + t54))
    y_3 = -(wave_20 * t45) + (-(wave_15 * t44) + (wave_22 * t53 + t55))
    difference_24 = 1.0 + z_2 * difference_23
    wave_23 = -difference_24
    t56 = -(wave_13 * t47) + (-(twist_rate * wave_23) + wave_15 * t49)
    t57 = -(wave_20 * t51) + (-(wave_18 * t42) + (-(wave_17 * t43) + t56))
    y_4 = -(wave_15 * t45) + (wave_13 * t44 + (wave_21 * t53 + t57))
    wave_24 = 0.5 * t1
    y_5 = -(load_slope * wave_24) + (shear + load * wave_10)
    wave_25 = difference_6 * t14
    t58 = wave_11 * (curvature * torque) + (-(moment * wave_12) - shear * wave_11)
    t59 = -(load_slope * wave_25) + (-(load * wave_14) + t58)
    y_6 = wave_25 * (curvature * torque_slope) + (wave_14 * (curvature * line_torque) + t59)
    wave_26 = series_14 * t25
    t60 = -(torque * wave_12) + (wave_14 * t48 - wave_11 * t46)
    t61 = line_torque * wave_11 + (t52 * wave_26 + (-(t50 * wave_25) + t60))
    y_7 = -(torque_slope * wave_14) + t61
    t62 = -(wave_17 * t46) + (-(wave_13 * t48) - wave_18 * (GK * twist_rate))
    t63 = -(bimoment * wave_23) + (torque * (wave_18 + t2 * wave_13) + t62)
    t64 = line_torque * wave_17 + (-(wave_20 * t52) + (-(wave_15 * t50) + t63))
    y_8 = torque_slope * wave_13 + t64
    rotation_at = y_3 - curvature * y
    pure_torsion_at = GK * y_4
    warping_torsion_at = y_7 - pure_torsion_at
    return y, y_2, y_3, y_4, y_5, y_6, y_7, y_8, rotation_at, pure_torsion_at, warping_torsion_at


@kernel
def member_with_layers(x: Any, rest: Any, curvature: Any, EI: Any, GK: Any, width: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any, moment: Any, torque: Any, bimoment: Any, load: Any, load_slope: Any, line_torque: Any, torque_slope: Any) -> Any:
    """The readings at x along a member of large kappa. `twist_rate` and `bimoment` are the sizes of its layers.

    komatsu: continuous member. Returns deflection_at, slope_at, twist_at, twist_rate_at, shear_at, moment_at,
    torque_at, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at.

    431 operations.
    """
    t1 = width * width
    t2 = curvature * curvature
    t3 = t1 * t2
    t4 = 1.0 + t3
    t5 = width > 0.0
    layer = bimoment * where(t5, exp(-rest / width), 0.0)
    t6 = 1.0 / t4
    t7 = curvature * (width * t1) * t6
    wave = -x
    layer_2 = twist_rate * where(t5, exp(wave / width), 0.0)
    t8 = x * x
    z = t2 * t8
    series = 3.288254098649732e-18 + -8.007112253205516e-21 * z
    series_2 = 2.867686399432431e-13 + z * (-1.093344487801036e-15 + z * series)
    series_3 = 8.35070279514724e-09 + z * (-5.735372798864862e-11 + z * series_2)
    series_4 = 4.96031746031746e-05 + z * (-8.267195767195768e-07 + z * series_3)
    series_5 = -0.001388888888888889 + z * series_4
    series_6 = 4.110317623312165e-19 + -8.896791392450574e-22 * z
    series_7 = 4.779477332387385e-14 + z * (-1.5619206968586225e-16 + z * series_6)
    series_8 = 2.08767569878681e-09 + z * (-1.1470745597729725e-11 + z * series_7)
    series_9 = 2.48015873015873e-05 + z * (-2.755731922398589e-07 + z * series_8)
    series_10 = 0.041666666666666664 + z * (-0.001388888888888889 + z * series_9)
    difference = z * series_5 + series_10
    difference_2 = -0.5 + z * series_10
    difference_3 = z * difference + difference_2
    t9 = -t8
    wave_2 = difference_3 * t9
    t10 = 1.0 / EI
    t11 = -(wave_2 * t10)
    t12 = t8 * t8
    t13 = -t12
    wave_3 = difference * t13
    t14 = t2 * wave_3
    t15 = 1.0 / (GK * t4)
    t16 = x * t8
    series_11 = 1.565835285071301e-19 + -3.4813531535676156e-22 * z
    series_12 = 1.6868743526073125e-14 + z * (-5.75444467263703e-17 + z * series_11)
    series_13 = 6.423617534728645e-10 + z * (-3.823581865909908e-12 + z * series_12)
    series_14 = 5.5114638447971785e-06 + z * (-7.515632515632516e-08 + z * series_13)
    series_15 = -0.0001984126984126984 + z * series_14
    series_16 = 1.9572941063391263e-20 + -3.868170170630684e-23 * z
    series_17 = 2.8114572543455206e-15 + z * (-8.22063524662433e-18 + z * series_16)
    series_18 = 1.6059043836821613e-10 + z * (-7.647163731819816e-13 + z * series_17)
    series_19 = 2.7557319223985893e-06 + z * (-2.505210838544172e-08 + z * series_18)
    series_20 = 0.008333333333333333 + z * (-0.0001984126984126984 + z * series_19)
    difference_4 = z * series_15 + series_20
    difference_5 = -0.16666666666666666 + z * series_20
    difference_6 = z * difference_4 + difference_5
    t17 = -t16
    wave_4 = difference_6 * t17
    t18 = t10 * wave_4
    t19 = t15 * (t3 * wave_4)
    t20 = -1.0 - t3
    t21 = -(x * t12)
    wave_5 = difference_4 * t21
    t22 = t15 * (t20 * (t2 * wave_5))
    t23 = curvature * t10
    t24 = wave_4 * t23
    t25 = t15 * (curvature * wave_4)
    t26 = t16 * t16
    wave_6 = series_5 * -t26
    t27 = 1.0 / GK
    t28 = t2 * t27
    t29 = -(t10 * wave_3) - wave_6 * t28
    wave_7 = series_15 * -(x * t26)
    t30 = t1 * t28
    t31 = t1 * t1
    t32 = t2 * t31
    t33 = wave_5 * t30 - t15 * (wave_4 * t32) + (-(t10 * wave_5) - t28 * wave_7)
    t34 = curvature * wave_3
    t35 = wave_3 * t23
    t36 = curvature * t1
    t37 = -(t15 * (wave_4 * t36)) - t15 * (t20 * (curvature * wave_5))
    difference_7 = 1.0 + z * difference_5
    wave_8 = wave * difference_7
    difference_8 = 1.0 + z * difference_2
    wave_9 = -difference_8
    wave_10 = difference_2 * t9
    t38 = curvature * twist
    t39 = wave_10 * t38 + (-(slope * wave_8) - deflection * wave_9)
    t40 = moment * (t11 - t14 * t15) + (shear * (-t18 + (t19 + t22)) + t39)
    t41 = load * (t15 * (t3 * wave_3) + t29) + (torque * (t24 + t25) + t40)
    t42 = line_torque * (t35 + t15 * t34) + (load_slope * t33 + t41)
    y = torque_slope * (wave_5 * t23 + t37) + t42
    deflection_at = y + (layer * t7 - t7 * layer_2)
    t43 = t6 * t36
    t44 = t15 * (t2 * wave_4) + (t10 * wave_8 + wave_4 * (t2 * t10))
    t45 = shear * (t11 + (t15 * (t3 * wave_2) + t15 * (t14 * t20)))
    t46 = torque * (wave_2 * t23 + t15 * (curvature * wave_2))
    t47 = load_slope * (t29 + (wave_3 * t30 - t15 * (wave_2 * t32)))
    t48 = t35 + (-(t15 * (wave_2 * t36)) - t15 * (t20 * t34))
    t49 = -(wave_8 * t38) + (-(slope * wave_9) + wave_8 * (deflection * t2))
    t50 = load * (t18 + (-t19 - t22)) + (t46 + (moment * t44 + (t45 + t49)))
    y_2 = torque_slope * t48 + (line_torque * (-t24 - t25) + (t47 + t50))
    slope_at = y_2 + (layer_2 * t43 + layer * t43)
    wave_11 = difference_5 * t17
    t51 = curvature * t27
    wave_12 = series_10 * t13
    t52 = -(t15 * (t36 * wave_10)) - t15 * (t20 * (curvature * wave_12))
    t53 = curvature * t31
    wave_13 = series_20 * t21
    t54 = -(t15 * (t20 * (curvature * wave_13))) + (-(wave_11 * (t1 * t51)) + t15 * (wave_8 * t53))
    t55 = torque_slope * (-(t27 * wave_11) + t15 * (t1 * wave_8))
    t56 = curvature * moment
    t57 = twist + shear * (wave_11 * t51 - t15 * (t36 * wave_8))
    t58 = -(t15 * (torque * wave_8)) + (t15 * (wave_10 * t56) + t57)
    t59 = -(t15 * (line_torque * wave_10)) + (load_slope * t54 + (load * t52 + t58))
    y_3 = t55 + t59
    twist_at = y_3 + (width * layer - width * layer_2)
    t60 = -(torque * wave_9) + (wave_10 * (curvature * shear) - wave_8 * t56)
    t61 = wave_12 * (curvature * load_slope) + (-(wave_11 * (curvature * load)) + t60)
    y_4 = -(torque_slope * wave_10) + (line_torque * wave_8 + t61)
    t62 = torque_slope * t1
    wave_14 = 0.5 * t8
    y_5 = -(load_slope * wave_14) + (shear + load * wave)
    t63 = load_slope * t53
    t64 = -(t15 * t62) + (-(t15 * t63) + (layer + layer_2))
    twist_rate_at = t15 * y_4 + (y_5 * (t15 * t36) + t64)
    t65 = wave_8 * (curvature * torque) + (-(moment * wave_9) - shear * wave_8)
    t66 = -(load_slope * wave_11) + (-(load * wave_10) + t65)
    y_6 = wave_11 * (curvature * torque_slope) + (wave_10 * (curvature * line_torque) + t66)
    t67 = GK * width
    y_7 = line_torque - torque_slope * wave
    y_8 = load - load_slope * wave
    t68 = -(y_8 * (t6 * t53)) + (layer * t67 - layer_2 * t67)
    bimoment_at = t43 * y_6 + (-(y_7 * (t1 * t6)) + t68)
    t69 = width * t6
    rotation_at = -(curvature * y) + (y_3 + (layer * t69 - layer_2 * t69))
    t70 = GK * layer_2
    t71 = GK * layer
    t72 = t6 * t62
    t73 = t43 * y_5
    t74 = t6 * t63
    pure_torsion_at = t6 * y_4 + (t73 + (t71 + (t70 + (-t72 - t74))))
    warping_torsion_at = y_4 * (t3 * t6) + (-t73 + (-t71 + (-t70 + (t72 + t74))))
    return deflection_at, slope_at, twist_at, twist_rate_at, y_5, y_6, y_4, bimoment_at, rotation_at, pure_torsion_at, warping_torsion_at


@kernel
def dislocation_from_start(curvature: Any, GK: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any, moment: Any, torque: Any, bimoment: Any, rotation: Any, pure_torsion: Any, warping_torsion: Any) -> Any:
    """The unknowns of `member_from_start` beyond a section, for the influence line of its weighted readings.

    komatsu: influence lines. Returns deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump,
    moment_jump, torque_jump, bimoment_jump.

    14 operations.
    """
    slope_jump = -moment
    twist_jump = curvature * shear + (torque + warping_torsion)
    shear_jump = -deflection - curvature * twist
    torque_jump = -rotation - twist
    bimoment_jump = GK * warping_torsion + (-twist_rate - GK * pure_torsion)
    return shear, slope_jump, twist_jump, bimoment, shear_jump, slope, torque_jump, bimoment_jump


@kernel
def dislocation_with_layers(curvature: Any, GK: Any, width: Any, deflection: Any, slope: Any, twist: Any, twist_rate: Any, shear: Any, moment: Any, torque: Any, bimoment: Any, rotation: Any, pure_torsion: Any, warping_torsion: Any) -> Any:
    """The same for `member_with_layers`. The layer in the place of the bimoment lies before the section.

    komatsu: influence lines. Returns deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump,
    moment_jump, torque_jump, bimoment_jump.

    102 operations.
    """
    t1 = width * width
    t2 = curvature * curvature
    t3 = 1.0 + t1 * t2
    t4 = curvature * t1
    t5 = 1.0 / t3
    t6 = GK * t3
    t7 = 1.0 / t6
    t8 = t2 * (t1 * t1)
    t9 = 1.0 / (GK * (t3 * t3))
    t10 = -(t5 * (warping_torsion * t4)) + (shear + pure_torsion * t4 * t5)
    deflection_jump = twist_rate * t4 * t7 + (slope * t8 * t9 + t10)
    t11 = -(t9 * (deflection * t8)) + (-moment - t5 * (bimoment * t4))
    slope_jump = -(t9 * (rotation * t4)) + (-(t7 * (twist * t4)) + t11)
    t12 = curvature * shear + (twist_rate / GK + (torque + pure_torsion))
    twist_jump = t7 * (slope * t4) + t12
    t13 = 0.5 * pure_torsion / width
    t14 = -0.5 * warping_torsion / width
    t15 = 0.5 * twist_rate / (GK * width)
    t16 = 0.5 * curvature
    t17 = t7 * (slope * (width * t16))
    t18 = t14 + (t13 + (0.5 * bimoment + 0.5 * twist / GK))
    t19 = t17 + (t7 * (deflection * (t1 * t16)) + (t15 + t18))
    t20 = where(width > 0.0, 1.0, 0.0) > 0.0
    twist_rate_jump = where(t20, 0.5 * rotation / t6 + t19, 0.0)
    shear_jump = -deflection - curvature * twist
    torque_jump = -rotation - twist
    t21 = t14 + (t13 + (-0.5 * bimoment + -0.5 * twist / GK))
    t22 = t7 * (deflection * (t1 * (-0.5 * curvature))) + (t15 + t21)
    bimoment_jump = where(t20, -0.5 * rotation / t6 + (t17 + t22), 0.0)
    return deflection_jump, slope_jump, twist_jump, twist_rate_jump, shear_jump, slope, torque_jump, bimoment_jump


@kernel
def angle_of_twist(rotation: Any, deflection: Any, curvature: Any) -> Any:
    """The twist of a section, from its rotation and deflection.

    komatsu: eq. 2. Returns twist.

    2 operations.
    """
    twist = rotation + deflection * curvature
    return twist


@kernel
def eccentric_torque(load: Any, offset: Any) -> Any:
    """The torque of a load that stands off the shear centre.

    Derived from the premises of komatsu. Returns torque.

    2 operations.
    """
    torque = offset * -load
    return torque


@kernel
def bearing_forces(reaction: Any, torque: Any, spacing: Any) -> Any:
    """The upward forces of a support's two bearings.

    Derived from the premises of komatsu. Returns inner, outer.

    4 operations.
    """
    t1 = 0.5 * reaction
    t2 = torque / spacing
    inner = t1 + t2
    outer = t1 - t2
    return inner, outer


@kernel
def deck_girder(moment: Any, bimoment: Any, girder: Any, girders: Any, spacing: Any) -> Any:
    """The bending moment in one of several parallel I-girders, numbered from the outside.

    komatsu: girder moments. Returns girder_moment.

    15 operations.
    """
    t1 = (-girders + (-1.0 + 2.0 * girder)) * (-6.0 * bimoment)
    t2 = spacing * ((-1.0 + girders) * (girders * (1.0 + girders)))
    girder_moment = moment / girders + t1 * (1.0 / t2)
    return girder_moment


@kernel
def deck_warping(EI: Any, girders: Any, spacing: Any) -> Any:
    """The warping stiffness that parallel I-girders have by bending against each other.

    komatsu: eq. 17. Returns EIw.

    7 operations.
    """
    t1 = (1.0 + girders) * (-1.0 + girders) * (0.08333333333333333 * EI)
    EIw = spacing * spacing * t1
    return EIw
