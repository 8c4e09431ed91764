# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The solution of either 6 × 6 system that Okamoto printed, for any alpha_1 and each printed row of load terms.

okamoto: eq. 1', eq. 2', eq. 3', eq. 4', eq. 5', eq. 6', eq. 1'', eq. 2'', eq. 3'', eq. 4'', eq. 5'', eq. 6'', table
1, table 2.
Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido Development Bureau
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import flag, model_kernel, option
from ..lanes import where
from ..elementary import minimum


@model_kernel
def printed_trussed_arch(alpha_1: Any, load_row: Any, symmetry: Any = "symmetric", form: Any = "printed") -> Any:
    """The solution of either 6 × 6 system that Okamoto printed, for any alpha_1 and each printed row of load terms.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The scale of the redundants and the place of each row's load are lost with the paper's figure. `form="repaired"`
    restores reciprocity and the balance of the hanger rows. Even then the symmetric system is indefinite at small
    alpha_1, so these numbers document the paper and are not for design.

    Inputs:
      alpha_1: hanger flexibility against the rib's: 10⁴ EI/(EA_h L²) (a number in [0, inf))
      load_row: row of the printed table of load terms (a whole number in [1, 6])
      symmetry: eq. 1' to 6' with Table 1, or eq. 1'' to 6'' with Table 2 (one of 'symmetric',
          'antisymmetric'; default 'symmetric')
      form: the coefficients as in our copy, or with its three misprints mended (one of 'printed',
          'repaired'; default 'printed')

    Outputs:
      redundant: the paper's X_1 to X_6, from the left (one per panel)
      positive_definite: the matrix is positive definite, as an elastic structure's must be (true or
          false)

    No result where:
      our copy of Table 2 ends after load_row 5

    Computed with a warning where:
      at this alpha_1 the printed matrix is not positive definite (our limit, not the paper's)

    Source:
      Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido
          Development Bureau
      eq. 1': Row 1 of the symmetric system (unverifiable)
      eq. 2': Row 2 of the symmetric system (unverifiable)
      eq. 3': Row 3 of the symmetric system (unverifiable)
      eq. 4': Row 4 of the symmetric system (erratum)
      eq. 5': Row 5 of the symmetric system (erratum)
      eq. 6': Row 6 of the symmetric system (unverifiable)
      eq. 1'': Row 1 of the antisymmetric system (unverifiable)
      eq. 2'': Row 2 of the antisymmetric system (unverifiable)
      eq. 3'': Row 3 of the antisymmetric system (unverifiable)
      eq. 4'': Row 4 of the antisymmetric system (erratum)
      eq. 5'': Row 5 of the antisymmetric system (unverifiable)
      eq. 6'': Row 6 of the antisymmetric system (unverifiable)
      table 1: Load terms of the symmetric system (unverifiable)
      table 2: Load terms of the antisymmetric system (unverifiable)

    Example:
      printed_trussed_arch(alpha_1=1, load_row=3)
    """
    symmetry = option(symmetry, ("symmetric", "antisymmetric"))
    form = option(form, ("printed", "repaired"))
    symmetry_is_symmetric = symmetry == 0.0
    form_is_printed = form == 0.0
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_4 = power_3 * power_3
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_7 = power_6 * h
    power_8 = h * h
    power_9 = power_5 * power_8
    power_10 = h * power_8
    power_11 = power_3 * power_10
    power_12 = power_8 * power_8
    power_13 = power_2 * power_12
    power_14 = h * power_12
    power_15 = r * power_14
    power_16 = power_10 * power_10
    series = 49.435905467863776 * power_15 + -0.004171814280502604 * power_16
    series_2 = 184.20825788538576 * power_11 + (234.03742603191137 * power_13 + series)
    series_3 = -7.2194808097177 * power_7 + (11.752186838322908 * power_9 + series_2)
    # determinant of the matrix, over (1 + alpha_1)^6
    Delta = -0.361784761459 * power_4 + series_3
    t1 = load_row <= 1.0
    t2 = load_row <= 2.0
    t3 = load_row <= 3.0
    t4 = load_row <= 4.0
    t5 = load_row <= 5.0
    t6 = where(t3, 0.0268, where(t4, 0.13898, where(t5, 0.16613, 0.11254)))
    t7 = where(t2, -0.73954, where(t3, -0.60289, where(t4, -0.4814, -0.21168)))
    # load term 1
    a_1 = where(symmetry_is_symmetric, where(t1, -0.19292, where(t2, -0.07637, t6)), where(t1, -0.82529, t7))
    series_4 = 182.60639968775462 * power_11 + (144.0694150481423 * power_13 + 2.1831626749445157 * power_15)
    series_5 = -7.650840731313 * power_7 + (18.7678341821165 * power_9 + series_4)
    t8 = where(t3, -0.12862, where(t4, 0.08574, where(t5, 0.23312, 0.15005)))
    t9 = where(t2, -0.5804, where(t3, -0.47159, where(t4, -0.33591, -0.17551)))
    # load term 2
    a_2 = where(symmetry_is_symmetric, where(t1, -0.26527, where(t2, -0.31082, t8)), where(t1, -0.45552, t9))
    series_6 = 2.1886374968349394 * power_15
    series_7 = 82.63559792349079 * power_13 + series_6
    series_8 = -6.6187800692336 * power_9 + (46.20799469225412 * power_11 + series_7)
    series_9 = -0.0075630669 * power_4 + (-0.704122811242 * power_7 + series_8)
    t10 = where(t3, -0.53054, where(t4, -0.19828, where(t5, 0.10718, 0.11522)))
    t11 = where(t2, -1.04501, where(t3, -1.13072, where(t4, -0.86012, -0.44855)))
    # load term 3
    a_3 = where(symmetry_is_symmetric, where(t1, -0.39121, where(t2, -0.62482, t10)), where(t1, -0.72882, t11))
    series_10 = 2.192631192297798 * power_15
    series_11 = 40.50771471549686 * power_13 + series_10
    series_12 = -2.3385718771881 * power_9 + (-3.9284164303022524 * power_11 + series_11)
    series_13 = 0.0052612065 * power_4 + (0.290727484117 * power_7 + series_12)
    t12 = where(t3, -0.16613, where(t4, -0.26187, where(t5, 0.24651, 0.26259)))
    t13 = where(t2, -1.28187, where(t3, -1.74703, where(t4, -1.71488, -1.00374)))
    # load term 4
    a_4 = where(symmetry_is_symmetric, where(t1, -0.15005, where(t2, -0.30814, t12)), where(t1, -0.88959, t13))
    series_14 = 2.195691726580318 * power_15
    series_15 = -13.088705094652244 * power_11 + (12.424787518064207 * power_13 + series_14)
    series_16 = -0.006796117649 * power_7 + (1.88616571606532 * power_9 + series_15)
    t14 = where(t2 | t3, 0.26795, where(t4, -0.01072, where(t5, -0.1956, -0.04019)))
    t15 = where(t2, -1.11548, where(t3, -1.58626, where(t4, -2.08106, -1.59162)))
    # load term 5
    a_5 = where(symmetry_is_symmetric, where(t1, 0.28939, t14), where(t1, -0.76098, t15))
    series_17 = -5.049164472736555 * power_11 + (series_14 + -9.02631042744564 * power_13)
    series_18 = 0.079179147973 * power_7 + (0.27378518216068 * power_9 + series_17)
    t16 = where(t3, 0.75562, where(t4, 0.43408, where(t5, -0.82529, -0.00536)))
    t17 = where(t2, -0.43408, where(t3, -0.627, where(t4, -0.92175, -0.90081)))
    # load term 6
    a_6 = where(symmetry_is_symmetric, where(t1, 0.61093, where(t2, 0.69935, t16)), where(t1, -0.3001, t17))
    series_19 = 0.4493973739523986 * power_11 + (series_14 + -19.542518386801536 * power_13)
    series_20 = 0.237191401429 * power_7 + (-0.91633332137947 * power_9 + series_19)
    t18 = a_3 * series_13 + (a_1 * (-0.39961947 * power_4 + series_5) + a_2 * series_9)
    t19 = a_5 * (0.0052340334 * power_4 + series_18) + (a_4 * (0.0035562256 * power_4 + series_16) + t18)
    # that determinant with the load terms in column 1
    Delta_1 = a_6 * (0.0093334864 * power_4 + series_20) + t19
    t20 = 1.0 / Delta
    power_17 = power_5 * h
    power_18 = power_3 * power_8
    power_19 = power_2 * power_10
    power_20 = r * power_12
    series_21 = 186.71848757413832 * power_19 + (234.2770182988264 * power_20 + 49.0078393372727 * power_14)
    series_22 = -7.2992714936021 * power_17 + (12.698821142124133 * power_18 + series_21)
    # determinant of the matrix, over (1 + alpha_1)^5
    Delta_2 = -0.407659408453 * power_6 + series_22
    series_23 = 2.195691726580318 * power_14
    series_24 = 184.70180263752164 * power_19 + (143.09293464376663 * power_20 + series_23)
    series_25 = -7.698764004473 * power_17 + (19.8067487881018 * power_18 + series_24)
    series_26 = 46.82185097573118 * power_19 + (series_23 + 82.23596710390268 * power_20)
    series_27 = -0.763104243536 * power_17 + (-6.40139883148834 * power_18 + series_26)
    series_28 = -0.0095934447 * power_6 + series_27
    series_29 = -4.615124922242606 * power_19 + (series_23 + 40.53337869173198 * power_20)
    series_30 = 0.306711142663 * power_17 + (-2.5120586887008 * power_18 + series_29)
    series_31 = 0.0097783455 * power_6 + series_30
    series_32 = -13.387954613526045 * power_19 + (series_23 + 12.424787518064207 * power_20)
    series_33 = 0.002597049123 * power_17 + (1.95106522666828 * power_18 + series_32)
    series_34 = 0.0020956324 * power_6 + series_33
    series_35 = -5.050020060623391 * power_19 + (series_23 + -9.03228679066213 * power_20)
    series_36 = 0.079197131625 * power_17 + (0.27383600334662 * power_18 + series_35)
    series_37 = 0.0052340334 * power_6 + series_36
    series_38 = 0.595195616371946 * power_19 + (series_23 + -19.551438126925234 * power_20)
    series_39 = 0.235950510231 * power_17 + (-0.96995373140708 * power_18 + series_38)
    series_40 = 0.0113101072 * power_6 + series_39
    t21 = a_3 * series_31 + (a_1 * (-0.450322716 * power_6 + series_25) + a_2 * series_28)
    # that determinant with the load terms in column 1
    Delta_1_2 = a_6 * series_40 + (a_5 * series_37 + (a_4 * series_34 + t21))
    t22 = 1.0 / Delta_2
    t23 = 19.679066835189374 * power_4
    t24 = 232.36530539430055 * power_7
    series_41 = 847.7629221584124 * power_13 + (163.67184274264477 * power_15 + 9.223109167762107 * power_16)
    series_42 = 913.4520737170461 * power_9 + (1428.3008070756136 * power_11 + series_41)
    # determinant of the matrix, over (1 + alpha_1)^6
    Delta_3 = t23 + (t24 + series_42)
    t25 = 7.87247335355 * power_4
    series_43 = 483.230178527251 * power_11 + (238.92443738402548 * power_13 + 25.04365477595826 * power_15)
    series_44 = 89.6293878177025 * power_7 + (335.3011374509257 * power_9 + series_43)
    t26 = -1.2543666094575 * power_4
    series_45 = 12.939836970496176 * power_15
    series_46 = 169.22902861433963 * power_11 + (107.99817163768768 * power_13 + series_45)
    series_47 = 3.39780707039155 * power_7 + (71.00197286843868 * power_9 + series_46)
    series_48 = t26 + series_47
    t27 = 0.15002040361 * power_4
    series_49 = 9.627454106767262 * power_15
    series_50 = 38.249951141683724 * power_11 + (51.11031182054577 * power_13 + series_49)
    series_51 = -1.9178134649842 * power_7 + (-0.1100254257403238 * power_9 + series_50)
    t28 = -0.028754100375 * power_4
    series_52 = 7.08903789412606 * power_15
    series_53 = -0.5592820797464604 * power_11 + (19.143390178249415 * power_13 + series_52)
    series_54 = 0.5564753930435 * power_7 + (-2.8372405622250056 * power_9 + series_53)
    series_55 = t28 + series_54
    t29 = a_4 * series_55
    t30 = 0.00658735616 * power_4
    series_56 = 4.487881453022223 * power_15
    series_57 = -2.907267746941671 * power_11 + (0.2361971396973813 * power_13 + series_56)
    series_58 = -0.1504258508368 * power_7 + (1.130247614899816 * power_9 + series_57)
    series_59 = t30 + series_58
    t31 = a_5 * series_59
    t32 = -0.00178585792 * power_4
    series_60 = 1.7731804749133355 * power_11 + (series_14 + -3.2776452462205476 * power_13)
    series_61 = 0.045818045875 * power_7 + (-0.426502892237876 * power_9 + series_60)
    series_62 = t32 + series_61
    t33 = a_6 * series_62
    t34 = a_3 * (t27 + series_51) + (a_1 * (t25 + series_44) + a_2 * series_48)
    # that determinant with the load terms in column 1
    Delta_1_3 = t33 + (t31 + (t29 + t34))
    t35 = 1.0 / Delta_3
    series_63 = 719.4950492759773 * power_13 + (113.67067551000419 * power_15 + 3.473584311450063 * power_16)
    series_64 = 906.1018499225871 * power_9 + (1340.450142375864 * power_11 + series_63)
    # determinant of the matrix, over (1 + alpha_1)^6
    Delta_4 = t23 + (235.3192888759484 * power_7 + series_64)
    series_65 = 198.18386737199538 * power_13 + 17.521121940357116 * power_15
    series_66 = 332.0176291143474 * power_9 + (449.2546248589044 * power_11 + series_65)
    series_67 = 12.962612345278293 * power_15
    series_68 = 169.2873680153083 * power_11 + (108.07954185330681 * power_13 + series_67)
    series_69 = 3.396258721714675 * power_7 + (71.01054592127979 * power_9 + series_68)
    series_70 = t26 + series_69
    series_71 = 9.63733538620299 * power_15
    series_72 = 38.255751102591624 * power_11 + (51.13924266785246 * power_13 + series_71)
    series_73 = -1.91763723017545 * power_7 + (-0.1126611598660513 * power_9 + series_72)
    series_74 = t27 + series_73
    t36 = a_1 * (t25 + (90.805384117263 * power_7 + series_66)) + (t33 + (t29 + t31))
    # that determinant with the load terms in column 1
    Delta_1_4 = a_3 * series_74 + (a_2 * series_70 + t36)
    t37 = 1.0 / Delta_4
    redundant = where(symmetry_is_symmetric, where(form_is_printed, Delta_1 * t20, Delta_1_2 * t22), where(form_is_printed, Delta_1_3 * t35, Delta_1_4 * t37))
    series_75 = -6.6119211703912 * power_9 + (series_7 + 45.99226891822839 * power_11)
    series_76 = -0.0086859381 * power_4 + (-0.69248751678 * power_7 + series_75)
    series_77 = 144.67928167980213 * power_11 + (series_6 + 86.08483533398898 * power_13)
    series_78 = -9.238128993129 * power_7 + (46.78859935646419 * power_9 + series_77)
    series_79 = series_10 + 43.96172149984176 * power_13
    series_80 = -6.2464257126137 * power_9 + (46.21576474285993 * power_11 + series_79)
    series_81 = 0.3200190301 * power_4 + (-2.408763144369 * power_7 + series_80)
    series_82 = 5.2091400253072075 * power_11 + (series_14 + 15.882569764647384 * power_13)
    series_83 = 2.545717168966 * power_7 + (-11.07396773353478 * power_9 + series_82)
    series_84 = -10.811116697867895 * power_11 + (series_14 + -5.569348133219871 * power_13)
    series_85 = 0.854679883464 * power_7 + (-1.41545844407747 * power_9 + series_84)
    series_86 = -17.16171741018315 * power_11 + (series_14 + -16.085953499470282 * power_13)
    series_87 = -0.708651843135 * power_7 + (4.40265050395931 * power_9 + series_86)
    t38 = a_1 * series_76 + a_2 * (-0.7314077461 * power_4 + series_78)
    t39 = a_4 * (-0.1494603981 * power_4 + series_83) + (a_3 * series_81 + t38)
    # that determinant with the load terms in column 2
    Delta_2_2 = a_6 * (0.0927796212 * power_4 + series_87) + (a_5 * (-0.0326055742 * power_4 + series_85) + t39)
    series_88 = 145.0310524491892 * power_19 + (series_23 + 85.69374935048586 * power_20)
    series_89 = -9.075886271016 * power_17 + (47.96948323589194 * power_18 + series_88)
    series_90 = 45.775655783322826 * power_19 + (series_23 + 43.99116093831516 * power_20)
    series_91 = -2.407899439032 * power_17 + (-6.65210382969638 * power_18 + series_90)
    series_92 = 0.3366139667 * power_6 + series_91
    series_93 = 5.004832358343983 * power_19 + (series_23 + 15.882569764647384 * power_20)
    series_94 = 2.606959359536 * power_17 + (-11.1520010847473 * power_18 + series_93)
    series_95 = -0.1565042063 * power_6 + series_94
    series_96 = -10.815618861271746 * power_19 + (series_23 + -5.574504544078952 * power_20)
    series_97 = 0.854717441638 * power_17 + (-1.41482768178164 * power_18 + series_96)
    series_98 = -0.0326055742 * power_6 + series_97
    series_99 = -17.067510636886077 * power_19 + (series_23 + -16.093655880342055 * power_20)
    series_100 = -0.748067146586 * power_17 + (4.42682457318824 * power_18 + series_99)
    series_101 = 0.0996033612 * power_6 + series_100
    t40 = a_1 * series_28 + a_2 * (-0.8174767775 * power_6 + series_89)
    t41 = a_5 * series_98 + (a_4 * series_95 + (a_3 * series_92 + t40))
    # that determinant with the load terms in column 2
    Delta_2_3 = a_6 * series_101 + t41
    t42 = 40.92167432412 * power_4
    series_102 = 540.6103436602181 * power_11 + (series_45 + 151.96305079334988 * power_13)
    series_103 = 306.5305432540582 * power_7 + (683.508949693974 * power_9 + series_102)
    t43 = -4.89417212816 * power_4
    series_104 = 215.20968034534695 * power_11 + (series_49 + 83.82091376597941 * power_13)
    series_105 = 12.6476975952152 * power_7 + (147.73121165365762 * power_9 + series_104)
    t44 = 0.938055846 * power_4
    series_106 = 66.91690934904875 * power_11 + (series_52 + 43.22937325947299 * power_13)
    series_107 = -8.586454651786 * power_7 + (2.080981794144608 * power_9 + series_106)
    series_108 = t44 + series_107
    t45 = a_4 * series_108
    t46 = -0.21490180096 * power_4
    series_109 = -0.5639272490671596 * power_11 + (series_56 + 15.48439278520202 * power_13)
    series_110 = 2.7155194750208 * power_7 + (-8.510800913309696 * power_9 + series_109)
    series_111 = t46 + series_110
    t47 = a_5 * series_111
    t48 = 0.05826071552 * power_4
    series_112 = -8.609222179018095 * power_11 + (series_14 + 4.182519950782659 * power_13)
    series_113 = -0.90051223736 * power_7 + (4.548981681512656 * power_9 + series_112)
    series_114 = t48 + series_113
    t49 = a_6 * series_114
    t50 = a_3 * (t43 + series_105) + (a_1 * series_48 + a_2 * (t42 + series_103))
    # that determinant with the load terms in column 2
    Delta_2_4 = t49 + (t47 + (t45 + t50))
    series_115 = 540.9529690700429 * power_11 + (series_67 + 152.12180348313032 * power_13)
    series_116 = 306.5810556160882 * power_7 + (683.744465964387 * power_9 + series_115)
    series_117 = 215.31716939461404 * power_11 + (series_71 + 83.88341762176262 * power_13)
    series_118 = 12.6419482206752 * power_7 + (147.75855775495737 * power_9 + series_117)
    series_119 = t43 + series_118
    t51 = a_2 * (t42 + series_116) + (a_1 * series_70 + (t49 + (t45 + t47)))
    # that determinant with the load terms in column 2
    Delta_2_5 = a_3 * series_119 + t51
    redundant_2 = where(symmetry_is_symmetric, where(form_is_printed, t20 * Delta_2_2, t22 * Delta_2_3), where(form_is_printed, t35 * Delta_2_4, t37 * Delta_2_5))
    series_120 = -2.51260300151362 * power_9 + (series_11 + -4.605992983435856 * power_11)
    series_121 = 0.0097783455 * power_4 + (0.306667596525 * power_7 + series_120)
    series_122 = -6.64248299742634 * power_9 + (series_79 + 45.753913963752055 * power_11)
    series_123 = 0.3366139667 * power_4 + (-2.408758476057 * power_7 + series_122)
    series_124 = 116.18552867053387 * power_11 + (series_10 + 49.16950568800302 * power_13)
    series_125 = -3.090486581108 * power_7 + (33.09275405632816 * power_9 + series_124)
    series_126 = 34.90509416877281 * power_11 + (series_14 + 21.09539331616872 * power_13)
    series_127 = -2.908363196839 * power_7 + (-9.87097050315832 * power_9 + series_126)
    series_128 = -11.123389599196422 * power_11 + (series_14 + -0.3582890570041263 * power_13)
    series_129 = 0.355544538573 * power_7 + (-4.33382262211406 * power_9 + series_128)
    series_130 = -32.129830802487014 * power_11 + (series_14 + -10.875764107498133 * power_13)
    series_131 = 1.865441920806 * power_7 + (1.880306441453 * power_9 + series_130)
    t52 = a_3 * (-1.209632105 * power_4 + series_125) + (a_1 * series_121 + a_2 * series_123)
    t53 = a_5 * (0.2085211227 * power_4 + series_129) + (a_4 * (0.6005805949 * power_4 + series_127) + t52)
    # that determinant with the load terms in column 3
    Delta_3_2 = a_6 * (-0.2491915272 * power_4 + series_131) + t53
    series_132 = 116.25111961975223 * power_19 + (series_23 + 49.2039844898365 * power_20)
    series_133 = -3.093466688985 * power_17 + (33.0977142751242 * power_18 + series_132)
    series_134 = 34.90509416877281 * power_19 + (series_23 + 21.09539331616872 * power_20)
    series_135 = -2.908363196839 * power_17 + (-9.87097050315832 * power_18 + series_134)
    series_136 = 0.6005805949 * power_6 + series_135
    series_137 = -11.12896667251069 * power_19 + (series_23 + -0.3616809925576152 * power_20)
    series_138 = 0.355721778629 * power_17 + (-4.33399446933394 * power_18 + series_137)
    series_139 = 0.2085211227 * power_6 + series_138
    series_140 = -32.138026876280314 * power_19 + (series_23 + -10.88083232882072 * power_20)
    series_141 = 1.865749417585 * power_17 + (1.88024043310878 * power_18 + series_140)
    series_142 = -0.2491915272 * power_6 + series_141
    t54 = a_3 * (-1.209632105 * power_6 + series_133) + (a_1 * series_31 + a_2 * series_92)
    # that determinant with the load terms in column 3
    Delta_3_3 = a_6 * series_142 + (a_5 * series_139 + (a_4 * series_136 + t54))
    series_143 = 4.110515538596783 * power_15
    series_144 = 12.306711670024011 * power_11 + (21.08254611566106 * power_13 + series_143)
    series_145 = -1.2763690821203 * power_7 + (-3.5239564100254106 * power_9 + series_144)
    series_146 = 85.3488339807206 * power_11 + (series_143 + 35.04858906766509 * power_13)
    series_147 = -8.2783840899032 * power_7 + (45.67068916952289 * power_9 + series_146)
    t55 = 17.3966749500145 * power_4
    series_148 = 403.50176557527993 * power_11 + (series_49 + 114.29034060589188 * power_13)
    series_149 = 149.6608314733286 * power_7 + (415.4847596582752 * power_9 + series_148)
    series_150 = 147.04202846154215 * power_11 + (series_52 + 65.66509916219246 * power_13)
    series_151 = -6.780870338730362 * power_7 + (57.364304955692994 * power_9 + series_150)
    series_152 = -3.33438469479375 * power_4 + series_151
    t56 = a_4 * series_152
    series_153 = 12.55335080815758 * power_11 + (series_56 + 29.687854477420544 * power_13)
    series_154 = -1.10688002039368 * power_7 + (-14.345410435042107 * power_9 + series_153)
    series_155 = 0.763883386112 * power_4 + series_154
    t57 = a_5 * series_155
    series_156 = -12.930582051697932 * power_11 + (series_14 + 11.131550056157474 * power_13)
    series_157 = 0.88418172870379 * power_7 + (2.455320533723525 * power_9 + series_156)
    series_158 = -0.207091762144 * power_4 + series_157
    t58 = a_6 * series_158
    t59 = a_3 * (t55 + series_149) + (a_1 * (t27 + series_145) + a_2 * (t43 + series_147))
    # that determinant with the load terms in column 3
    Delta_3_4 = t58 + (t57 + (t56 + t59))
    series_159 = 403.7280516881364 * power_11 + (series_71 + 114.38411720704606 * power_13)
    series_160 = 149.6812680246838 * power_7 + (415.6161813253586 * power_9 + series_159)
    # that determinant with the load terms in column 3
    Delta_3_5 = a_3 * (t55 + series_160) + (a_2 * series_119 + (a_1 * series_74 + (t58 + (t56 + t57))))
    redundant_3 = where(symmetry_is_symmetric, where(form_is_printed, t20 * Delta_3_2, t22 * Delta_3_3), where(form_is_printed, t35 * Delta_3_4, t37 * Delta_3_5))
    series_161 = -13.289219871102874 * power_11 + (series_14 + 12.070409864298767 * power_13)
    series_162 = -0.018974736585 * power_7 + (2.08298353971964 * power_9 + series_161)
    series_163 = 4.666408315282228 * power_11 + (series_14 + 15.528192110881944 * power_13)
    series_164 = 2.72985176834 * power_7 + (-10.94137371842562 * power_9 + series_163)
    series_165 = 33.98316489454453 * power_11 + (series_14 + 20.74101566240328 * power_13)
    series_166 = -2.589017074931 * power_7 + (-9.9678262638488 * power_9 + series_165)
    series_167 = 84.22234134333678 * power_11 + (series_14 + 28.940025924521848 * power_13)
    series_168 = -3.602357606443 * power_7 + (32.55632673696048 * power_9 + series_167)
    series_169 = 1.7668296902781333 * power_11 + (series_14 + 7.482951615795512 * power_13)
    series_170 = -1.744646795917 * power_7 + (-1.81779593456046 * power_9 + series_169)
    series_171 = -36.93836588695133 * power_11 + (series_14 + -3.0361997204675917 * power_13)
    series_172 = 3.007024550829 * power_7 + (-11.74229460530678 * power_9 + series_171)
    t60 = a_1 * (0.0006791272 * power_4 + series_162) + a_2 * (-0.1795367389 * power_4 + series_164)
    t61 = a_4 * (-0.8062592558 * power_4 + series_168) + (a_3 * (0.6790524147 * power_4 + series_166) + t60)
    # that determinant with the load terms in column 4
    Delta_4_2 = a_6 * (0.4320225655 * power_4 + series_172) + (a_5 * (-0.223738945 * power_4 + series_170) + t61)
    series_173 = 84.61509177584603 * power_19 + (series_23 + 28.940025924521848 * power_20)
    series_174 = -3.582459507299 * power_17 + (33.20209312071792 * power_18 + series_173)
    series_175 = 1.7668296902781333 * power_19 + (series_23 + 7.482951615795512 * power_20)
    series_176 = -1.744646795917 * power_17 + (-1.81779593456046 * power_18 + series_175)
    series_177 = -0.223738945 * power_6 + series_176
    series_178 = -37.132462133899544 * power_19 + (series_23 + -3.0361997204675917 * power_20)
    series_179 = 3.054548056221 * power_17 + (-12.0303646706483 * power_18 + series_178)
    series_180 = 0.4528997185 * power_6 + series_179
    t62 = a_4 * (-0.8267817886 * power_6 + series_174) + (a_3 * series_136 + (a_1 * series_34 + a_2 * series_95))
    # that determinant with the load terms in column 4
    Delta_4_3 = a_6 * series_180 + (a_5 * series_177 + t62)
    series_181 = 3.0267192234158746 * power_15
    series_182 = -1.7819815396886272 * power_11 + (7.628975115450712 * power_13 + series_181)
    series_183 = 0.43353107529725 * power_7 + (-1.375251019667103 * power_9 + series_182)
    series_184 = 25.177678745544437 * power_11 + (series_181 + 17.91267074461567 * power_13)
    series_185 = -4.575595870246 * power_7 + (-4.705508715586932 * power_9 + series_184)
    t63 = a_3 * series_152
    t64 = 12.80633985856875 * power_4
    series_186 = 111.28766091922189 * power_13 + 10.202160983718796 * power_15
    series_187 = 314.5305117725531 * power_9 + (326.8340616740966 * power_11 + series_186)
    t65 = -2.933839718656 * power_4
    series_188 = 62.870799496832916 * power_11 + (53.351924203523986 * power_13 + 6.458716929347586 * power_15)
    series_189 = -15.97701759318936 * power_7 + (3.013712879515714 * power_9 + series_188)
    series_190 = t65 + series_189
    t66 = 0.795375378272 * power_4
    series_191 = -4.723043772629582 * power_11 + (21.219061243149657 * power_13 + 3.159921106325735 * power_15)
    series_192 = 2.08807574155913 * power_7 + (-10.777801466564943 * power_9 + series_191)
    series_193 = t66 + series_192
    t67 = a_4 * (t64 + (114.3402160195947 * power_7 + series_187)) + (t63 + (a_1 * (t28 + series_183) + a_2 * (t44 + series_185)))
    # that determinant with the load terms in column 4
    Delta_4_4 = a_6 * series_193 + (a_5 * series_190 + t67)
    series_194 = 292.96935383657774 * power_11 + (series_52 + 91.59565667089507 * power_13)
    series_195 = 116.1515715983547 * power_7 + (305.91505059464555 * power_9 + series_194)
    series_196 = 61.470057591027 * power_11 + (series_56 + 46.10380116127999 * power_13)
    series_197 = -16.39198603852696 * power_7 + (6.432636975992386 * power_9 + series_196)
    series_198 = t65 + series_197
    series_199 = -1.4099246505566578 * power_11 + (series_14 + 19.163036336496013 * power_13)
    series_200 = 2.20057530385033 * power_7 + (-12.021990085676432 * power_9 + series_199)
    series_201 = t66 + series_200
    t68 = a_4 * (t64 + series_195) + (a_2 * series_108 + (t63 + a_1 * series_55))
    # that determinant with the load terms in column 4
    Delta_4_5 = a_6 * series_201 + (a_5 * series_198 + t68)
    redundant_4 = where(symmetry_is_symmetric, where(form_is_printed, t20 * Delta_4_2, t22 * Delta_4_3), where(form_is_printed, t35 * Delta_4_4, t37 * Delta_4_5))
    series_202 = -6.383100238155216 * power_11 + (series_14 + -9.741912330354044 * power_13)
    series_203 = 0.143522597605 * power_7 + (0.24849478218232 * power_9 + series_202)
    series_204 = -13.056298521135187 * power_11 + (series_14 + -6.284950036128276 * power_13)
    series_205 = 0.798038798986 * power_7 + (-3.18519419510511 * power_9 + series_204)
    series_206 = -14.605723548143338 * power_11 + (series_14 + -1.0738909599125304 * power_13)
    series_207 = -1.557463495771 * power_7 + (-9.29695410106102 * power_9 + series_206)
    series_208 = 0.3718284503013404 * power_11 + (series_14 + 7.121223160016218 * power_13)
    series_209 = -1.555120243757 * power_7 + (-3.08443031790314 * power_9 + series_208)
    series_210 = 2.1925677080985877 * power_15
    series_211 = 53.10011056234823 * power_11 + (22.705056262254367 * power_13 + series_210)
    series_212 = 8.044869590231 * power_7 + (38.63793257578306 * power_9 + series_211)
    series_213 = series_210 + 12.19683095077229 * power_13
    series_214 = -24.91662178225496 * power_9 + (-10.645433955971784 * power_11 + series_213)
    series_215 = -0.2381804415 * power_4 + (-6.363387044309 * power_7 + series_214)
    t69 = a_1 * (0.0062245482 * power_4 + series_203) + a_2 * (0.0254373206 * power_4 + series_205)
    t70 = a_4 * (-0.1015485646 * power_4 + series_209) + (a_3 * (-0.0103377219 * power_4 + series_207) + t69)
    # that determinant with the load terms in column 5
    Delta_5 = a_6 * series_215 + (a_5 * (0.2993172804 * power_4 + series_212) + t70)
    series_216 = 53.13303818166104 * power_19 + (series_23 + 22.72487336613215 * power_20)
    series_217 = 8.046256300443 * power_17 + (38.65274503835728 * power_18 + series_216)
    series_218 = -11.321433549920995 * power_19 + (series_23 + 12.205722029869047 * power_20)
    series_219 = -6.645991667397 * power_17 + (-26.34457954649116 * power_18 + series_218)
    series_220 = -0.2230256601 * power_6 + series_219
    t71 = a_4 * series_177 + (a_3 * series_139 + (a_1 * series_37 + a_2 * series_98))
    # that determinant with the load terms in column 5
    Delta_5_2 = a_6 * series_220 + (a_5 * (0.2993172804 * power_6 + series_217) + t71)
    series_221 = 1.916135485399111 * power_15
    series_222 = -1.3056142422746047 * power_11 + (-0.24382587704595407 * power_13 + series_221)
    series_223 = -0.1222601979984 * power_7 + (0.69722566235756 * power_9 + series_222)
    series_224 = -1.4761778262973038 * power_11 + (series_221 + 6.266508469014806 * power_13)
    series_225 = 1.7966607746304 * power_7 + (-3.75601406102656 * power_9 + series_224)
    t72 = a_3 * series_155
    t73 = 7.7163897093976 * power_4
    series_226 = 235.15055840147548 * power_11 + (91.05953292149009 * power_13 + 8.461243719532806 * power_15)
    series_227 = 74.66203169933542 * power_7 + (219.3896911448213 * power_9 + series_226)
    t74 = -2.0919433140737 * power_4
    series_228 = 52.560204172669934 * power_11 + (38.15339928822204 * power_13 + 4.139655431193909 * power_15)
    series_229 = -14.34084229945197 * power_7 + (-8.32085205533454 * power_9 + series_228)
    series_230 = t74 + series_229
    t75 = a_4 * series_190 + (t72 + (a_1 * (t30 + series_223) + a_2 * (t46 + series_225)))
    # that determinant with the load terms in column 5
    Delta_5_3 = a_6 * series_230 + (a_5 * (t73 + series_227) + t75)
    series_231 = 213.69162068796228 * power_11 + (series_56 + 71.98120657409346 * power_13)
    series_232 = 75.81449831346193 * power_7 + (214.1680825408999 * power_9 + series_231)
    series_233 = 53.498900707611014 * power_11 + (series_14 + 31.823532288771325 * power_13)
    series_234 = -14.653280488671335 * power_7 + (-6.024021815526168 * power_9 + series_233)
    series_235 = t74 + series_234
    t76 = a_4 * series_198 + (a_2 * series_111 + (t72 + a_1 * series_59))
    # that determinant with the load terms in column 5
    Delta_5_4 = a_6 * series_235 + (a_5 * (t73 + series_232) + t76)
    redundant_5 = where(symmetry_is_symmetric, where(form_is_printed, t20 * Delta_5, t22 * Delta_5_2), where(form_is_printed, t35 * Delta_5_3, t37 * Delta_5_4))
    series_236 = 1.8824781283763459 * power_11 + (series_14 + -20.258120289709943 * power_13)
    series_237 = 0.179063905453 * power_7 + (-0.87493246057399 * power_9 + series_236)
    series_238 = -16.639882713607832 * power_11 + (series_14 + -16.80155540237869 * power_13)
    series_239 = -0.674270282251 * power_7 + (6.02365039084063 * power_9 + series_238)
    series_240 = -32.84514823159132 * power_11 + (series_14 + -11.591366010406537 * power_13)
    series_241 = 3.304643523502 * power_7 + (4.6645579324674 * power_9 + series_240)
    series_242 = -37.26234471502041 * power_11 + (series_14 + -3.3979281762468863 * power_13)
    series_243 = 3.026717945737 * power_7 + (-10.46406761573098 * power_9 + series_242)
    series_244 = -26.33222229459548 * power_9 + (series_213 + -11.307109245957648 * power_11)
    series_245 = -0.2230256601 * power_4 + (-6.644659974269 * power_7 + series_244)
    series_246 = 70.74909089036926 * power_11 + (34.31593079419641 * power_13 + 2.1898147621565904 * power_15)
    series_247 = 1.67328984301 * power_7 + (27.30686557795739 * power_9 + series_246)
    t77 = a_1 * (0.0088604446 * power_4 + series_237) + a_2 * (0.0478801578 * power_4 + series_239)
    t78 = a_4 * (0.3296485729 * power_4 + series_243) + (a_3 * (-0.0755589516 * power_4 + series_241) + t77)
    # that determinant with the load terms in column 6
    Delta_6 = a_6 * (-0.0500258273 * power_4 + series_247) + (a_5 * series_245 + t78)
    series_248 = 70.7430419183494 * power_19 + (series_23 + 34.026440917489204 * power_20)
    series_249 = 1.922348903661 * power_17 + (28.81148425014298 * power_18 + series_248)
    series_250 = -0.0901647767 * power_6 + series_249
    t79 = a_4 * series_180 + (a_3 * series_142 + (a_1 * series_40 + a_2 * series_101))
    # that determinant with the load terms in column 6
    Delta_6_2 = a_6 * series_250 + (a_5 * series_220 + t79)
    series_251 = 0.9374674612816598 * power_15
    series_252 = 0.9861979156396191 * power_11 + (-1.5680463114648444 * power_13 + series_251)
    series_253 = 0.0381822276542 * power_7 + (-0.287572131185538 * power_9 + series_252)
    series_254 = -4.0195939934864 * power_11 + (series_251 + 1.6171285668267794 * power_13)
    series_255 = -0.6514060637152 * power_7 + (2.557336565124528 * power_9 + series_254)
    t80 = a_3 * series_158
    t81 = 6.9564413968964 * power_4
    series_256 = 224.08123822415658 * power_11 + (65.41731814302223 * power_13 + 5.003016403497565 * power_15)
    series_257 = 71.3061351407301 * power_7 + (220.06631486291022 * power_9 + series_256)
    t82 = a_4 * series_193 + (t80 + (a_1 * (t32 + series_253) + a_2 * (t48 + series_255)))
    # that determinant with the load terms in column 6
    Delta_6_3 = a_6 * (t81 + series_257) + (a_5 * series_230 + t82)
    series_258 = 200.67020424545308 * power_11 + (series_14 + 49.493098479643024 * power_13)
    series_259 = 72.3499238971087 * power_7 + (215.8537898075047 * power_9 + series_258)
    t83 = a_4 * series_201 + (a_2 * series_114 + (t80 + a_1 * series_62))
    # that determinant with the load terms in column 6
    Delta_6_4 = a_6 * (t81 + series_259) + (a_5 * series_235 + t83)
    redundant_6 = where(symmetry_is_symmetric, where(form_is_printed, t20 * Delta_6, t22 * Delta_6_2), where(form_is_printed, t35 * Delta_6_3, t37 * Delta_6_4))
    series_260 = 0.762 * h
    power_21 = r * h
    series_261 = 0.7959852 * power_8
    t84 = minimum(0.91 * r + series_260, 0.5278 * power_2 + (2.085966 * power_21 + series_261))
    power_22 = power_2 * h
    power_23 = r * power_8
    series_262 = 1.08500742612 * power_10
    series_263 = 2.98650608 * power_22 + (4.9209016266 * power_23 + series_262)
    t85 = minimum(t84, 0.311426 * power_3 + series_263)
    t86 = 0.18821673 * power_5
    power_24 = power_3 * h
    power_25 = power_2 * power_8
    power_26 = r * power_10
    series_264 = 16.02761709645 * power_25 + (12.3668120488131 * power_26 + 1.44685740273102 * power_12)
    series_265 = 70.72311880071639 * power_19 + (34.31593079419641 * power_20 + 2.1898147621565904 * power_14)
    series_266 = 1.62659687471 * power_17 + (27.22743780869303 * power_18 + series_265)
    t87 = minimum(minimum(t85, t86 + (4.2694066423 * power_24 + series_264)), -0.0574032578 * power_6 + series_266)
    series_267 = 184.01672951819367 * power_11 + (series + 233.9980679272514 * power_13)
    series_268 = -7.32469625160662 * power_7 + (11.479214606980825 * power_9 + series_267)
    series_269 = 1.448918916840648 * power_12
    series_270 = 16.033291458002 * power_25 + (12.37616176190364 * power_26 + series_269)
    t88 = minimum(minimum(t85, t86 + (4.2699983517 * power_24 + series_270)), series_250)
    t89 = where(form_is_printed, minimum(t87, -0.373821997912 * power_4 + series_268), minimum(t88, Delta_2))
    t90 = minimum(series_260 + 2.512 * r, 1.250071 * power_2 + (series_261 + 5.0365272 * power_21))
    t91 = 1.48835213 * power_3
    series_271 = 9.7140034107 * power_22 + (11.86917965336 * power_23 + 1.49322383346 * power_10)
    t92 = 2.50532133422 * power_5
    series_272 = 48.98931633496475 * power_25 + (25.955104192171625 * power_26 + 2.547653766764064 * power_12)
    t93 = minimum(minimum(t90, t91 + series_271), t92 + (21.7214446099748 * power_24 + series_272))
    t94 = 6.9564413968964 * power_6
    series_273 = 220.39674855901671 * power_19 + (63.07288393324146 * power_20 + 4.599995509732796 * power_14)
    series_274 = 71.3061351407301 * power_17 + (218.95970806454346 * power_18 + series_273)
    series_275 = 828.3292464999461 * power_13 + (156.37306435154204 * power_15 + 8.397499311035395 * power_16)
    series_276 = 910.3204855928681 * power_9 + (1413.027449885863 * power_11 + series_275)
    t95 = minimum(minimum(t93, t94 + series_274), t23 + (t24 + series_276))
    series_277 = 9.9245190587 * power_22 + (series_262 + 10.58731702152 * power_23)
    series_278 = 47.31464373500732 * power_25 + (series_269 + 21.798455578945006 * power_26)
    t96 = minimum(minimum(t90, t91 + series_277), t92 + (22.0956220820938 * power_24 + series_278))
    series_279 = 200.67020424545308 * power_19 + (series_23 + 49.493098479643024 * power_20)
    series_280 = 72.3499238971087 * power_17 + (215.8537898075047 * power_18 + series_279)
    t97 = where(form_is_printed, t95, minimum(minimum(t96, t94 + series_280), Delta_4))
    # least leading minor of the matrix's symmetric part, scaled likewise
    m = where(symmetry_is_symmetric, t89, t97)
    t98 = m > 0.0
    positive_definite = where(m != m, nan, where(t98, 1.0, 0.0))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # our copy of Table 2 ends after load_row 5
    _requires_1 = symmetry_is_symmetric | t5
    # at this alpha_1 the printed matrix is not positive definite (our limit, not the paper's)
    _covers_1 = t98
    return Outputs(
        redundant=(redundant, redundant_2, redundant_3, redundant_4, redundant_5, redundant_6),
        positive_definite=flag(positive_definite),
    )


Outputs = namedtuple("Outputs", ["redundant", "positive_definite"])
