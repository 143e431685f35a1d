"""Max-min fair allocation: give items to agents so that the least utility is large.

After section 5 of Fotakis, Matuschke and Papadigenopoulos, "A constant-factor approximation for
generalized malleable scheduling under M♮-concave processing speeds". The optimum is always that
of allocations in which no item is shared. Indices are by agent j, and then by item i.
"""
