"""Verifies the sheets of release 0.1.0. This code is frozen: those sheets exist, and will never change."""

from .figures import VERSION, compare_figures

__all__ = ["VERSION", "compare_figures"]
