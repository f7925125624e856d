"""What the audit holds the standard to."""

from calcsheet.model import Constant, Statement

from .. import laws

EVIDENCE = (
    Constant("9.55", "30[s/min] / pi", ["gost.app2.1"]),
    Statement(laws.UNBALANCE_FORCE, "gost.app3.1", {"F_p": "F", "e_n": "e"}, through=["gost.chi.rigid"]),
)
