"""Fotakis, Matuschke and Papadigenopoulos, "Malleable scheduling beyond identical machines"."""
