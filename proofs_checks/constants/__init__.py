"""The constant behind each ratio, and the proof that the rational in use is no smaller."""
