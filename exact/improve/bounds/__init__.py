"""Lower bounds on the makespan, wherever a job takes a set of named machines.

``priced_sets`` puts prices on the machines, ``unit`` rounds a bound up to a multiple of a
unit of time, and ``branching`` argues by cases. Floats propose; the checker's rules decide.
"""
