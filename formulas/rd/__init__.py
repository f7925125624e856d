"""RD 39-0147103-314-88, on isolating the pump units of block pump stations."""

from .unit import PUMP_UNIT

METHODS = (PUMP_UNIT,)
