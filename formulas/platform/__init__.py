"""The guide to passive isolation of an operator's platform."""

from .springs import OPERATOR_PLATFORM

METHODS = (OPERATOR_PLATFORM,)
