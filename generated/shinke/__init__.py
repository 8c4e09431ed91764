# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels derived from Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying
capacity of arches. Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).
"""
