"""Integrality gaps of LP(C): the families of Appendices A.5 to A.7, and a user's own instances."""
