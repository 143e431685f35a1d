"""Fotakis, Matuschke and Papadigenopoulos on M♮-concave processing speeds.

The statements and their numbers are those of docs/models/substitutes.md.
"""
