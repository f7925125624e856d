"""The 2025 NNSTU guide to spring isolators."""

from .springs import SPRING_DESIGN

METHODS = (SPRING_DESIGN,)
