"""The 1973 NIISF manual on isolating centrifugal machines."""

from .rubber import MACHINE_RUBBER
from .springs import MACHINE_SPRINGS

METHODS = (MACHINE_SPRINGS, MACHINE_RUBBER)
