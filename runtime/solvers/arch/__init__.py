"""The force method for any symmetric arch: quadrature along the rib, around the kernels of `hiraoka`."""
