"""Makarychev and Panigrahi: precedence-constrained scheduling of malleable jobs with preemption."""
