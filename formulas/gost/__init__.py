"""GOST 26563-85, on vibration in pulp and paper equipment, with its amendment of 1990."""

from .balance import ROTOR_BALANCE
from .isolation import ISOLATION_RULES
from .loads import ROTOR_LOADS

METHODS = (ROTOR_BALANCE, ROTOR_LOADS, ISOLATION_RULES)
