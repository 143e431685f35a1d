"""Section 5 of Fotakis, Matuschke and Papadigenopoulos's paper on M♮-concave speeds."""
