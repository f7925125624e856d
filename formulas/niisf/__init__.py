"""The 1973 NIISF manual on isolating centrifugal machines."""

from .springs import MACHINE_SPRINGS

METHODS = (MACHINE_SPRINGS,)
