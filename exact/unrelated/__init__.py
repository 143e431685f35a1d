"""Malleable jobs on unrelated machines.

After Fotakis, Matuschke and Papadigenopoulos, "Malleable scheduling beyond identical
machines" (version of 27 March 2019), whose numbering the modules use. Job j has the speed
s_ij on machine i, and takes the time f_j(s) on a set of total speed s.
"""
