"""Monotone moldable jobs on identical machines.

After Grage, Jansen and Ohnesorge, "Improved algorithms for monotone moldable job scheduling using
compression and convolution", whose numbering the modules use. On k of the m machines, its *size*,
job j takes the time t(j, k), which never rises with k, and the work k t(j, k), which never falls.
g(j, d) is the least size with a time of at most d.

An *allotment* gives each job a size. Its *omega* is the larger of the longest time and the work
per machine. A *shelf* is a row of jobs that run side by side, and its height is the time that
they are given. A *plan* has each job's start and size, but not yet its machines.
"""
