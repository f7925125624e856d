"""The 2025 NNSTU guide to spring isolators."""

from .levels import VIBRATION_LEVELS
from .springs import SPRING_DESIGN

METHODS = (SPRING_DESIGN, VIBRATION_LEVELS)
