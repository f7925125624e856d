"""What rules and checks share: a place in a document."""

import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from ..messages import Text
from .items import Item

Status = Literal["as-printed", "corrected", "reconstructed", "substitute", "added"]
_NUMBER = re.compile(r"\.([0-9]+[a-z]?)(?:\.|$)")
_LONGEST_QUOTED = 200


@dataclass(frozen=True, eq=False)
class Cited(Item):
    """Whatever a sheet cites a document for. An id starts with the source's: `niisf.11`."""

    id: str
    _: KW_ONLY
    clause: str = ""
    when: str = ""
    """The condition under which it applies."""
    status: Status = "as-printed"
    note: Text | None = None
    """Printed at the step. Anything but `as-printed` and `added` needs one."""
    as_typed: bool = False
    """Whether a sheet shows it just as its author typed it: in the author's units and digits, and never shortened."""
    place: str = ""
    """Where it stands in a case file, such as `formulas.2`, so that a problem can name that key."""

    @property
    def registry_id(self) -> str:
        """Its id in the registry of formulas, if it stands there."""
        return ""

    @property
    def number(self) -> str:
        """The source's own: `5` for `niisf.5.x`, `1` for `gost.app2.1`, nothing for an unnumbered formula."""
        # What stands in a case file goes by the number of its step.
        match = None if self.place else _NUMBER.search(self.registry_id)
        return match[1] if match else ""

    @property
    def label(self) -> str:
        return f'{self.id} ("{self.written}")' if 0 < len(self.written) < _LONGEST_QUOTED else self.id

    @property
    def key_in_case(self) -> str | None:
        return self.place or None

    @property
    def cited_ids(self) -> Sequence[str]:
        return [name for name in (self.id, self.registry_id, *(table.id for table in self.tables)) if name]
