"""Lower bounds wherever a job takes a set of named machines: priced sets, a unit, and branching."""
