# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels derived from S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
bridges in connection with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""
