"""Monotone moldable jobs on identical machines.

After Grage, Jansen and Ohnesorge, "Improved algorithms for monotone moldable job scheduling
using compression and convolution", whose numbering the modules use. On k of the m machines,
its *size*, job j takes the time t(j, k), which never rises with k, and the work k t(j, k),
which never falls. g(j, d) is the least size with a time of at most d.
"""
