"""The 1973 NIISF manual on isolating centrifugal machines."""

from .connector import FLEXIBLE_CONNECTOR
from .rubber import MACHINE_RUBBER
from .springs import MACHINE_SPRINGS

METHODS = (MACHINE_SPRINGS, MACHINE_RUBBER, FLEXIBLE_CONNECTOR)
