# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels derived from Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido
Development Bureau
"""
