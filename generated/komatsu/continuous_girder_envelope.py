# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Extremes of a continuous curved girder's forces and reactions, under dead load and traffic in several lanes.

komatsu: eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, continuous member, warping layers.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

continuous_girder_envelope.stages.json chains the stages.
"""
