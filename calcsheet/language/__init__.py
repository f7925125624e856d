"""Formulas as trees: parsing, units, evaluation, rearranging."""
