"""Turns a subject into a `Document`. Each kind of subject has a module here that registers with `lay_out`."""

from . import audit, calculation, formula, review
from .dispatch import lay_out

__all__ = ["audit", "calculation", "formula", "lay_out", "review"]
