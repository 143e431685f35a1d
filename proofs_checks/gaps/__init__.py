"""Integrality gaps of LP(C): the families of Appendices A.5 to A.7, and any instance of a user's."""
