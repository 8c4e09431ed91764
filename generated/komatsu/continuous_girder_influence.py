# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Influence lines of a continuous curved girder, from one factorisation.

komatsu: eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, continuous member, warping layers.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

continuous_girder_influence.stages.json chains the stages.
"""
