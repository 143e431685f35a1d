"""Grage, Jansen and Ohnesorge, "Improved algorithms for monotone moldable job scheduling"."""
