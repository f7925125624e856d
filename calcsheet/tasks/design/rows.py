"""A search that makes one choice for each row of a collection: an isolator for each place."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...case import Case, load_case
from ...engine.planning.plan import Plan
from ...engine.tracing import trace_of
from ...language.arrays import Array, is_absent
from ...messages import CalcsheetError, Text, grouped, listed
from ...messages.wording import designing
from ...model import Choice, Design
from .combining import Combinations, Figures, Tried, try_combinations
from .search import Search, Settings

MOST_LISTED = 100
_DOUBTED = 0.5
"""The score of a combination that passes with an open doubt: behind those with none, and before any that fails."""
_COST_DECIMALS = 10
"""In SI. Costs that agree so far differ only by rounding."""


class Places:
    """The rows that the case leaves open, and how a combination for them is worked."""

    def __init__(self, case: Case, design: Design, choice: Choice) -> None:
        self.design = design
        self.quantity = case.method[choice.key]
        self.names = np.array(choice.values)
        self.rows = _open_rows(case, choice)
        first = self.settings(np.zeros(len(self.rows), dtype=np.intp))
        self.sample = load_case(case.data, first, folder=case.folder)
        # A case that cannot be worked is refused before the search, and not after it.
        trace_of(self.sample)

    def settings(self, combination: Combinations) -> Settings:
        names = self.names[combination].tolist()
        return {self.quantity.cell(row): name for row, name in zip(self.rows, names, strict=True)}

    def search(self, combinations: Combinations) -> Search:
        typed = self.sample.given[self.quantity.key]
        column = np.tile(typed, (len(combinations), 1)).astype(np.result_type(typed, self.names))
        column[:, self.rows] = self.names[combinations]
        return Search(self.sample, self.design, {self.quantity.key: column})

    def judge(self, combinations: Combinations) -> tuple[Figures, Figures]:
        search = self.search(combinations)
        scores = np.where((search.scores == 0) & search.is_doubted, _DOUBTED, search.scores)
        return scores, search.costs().round(_COST_DECIMALS)


def _open_rows(case: Case, choice: Choice) -> list[int]:
    quantity = case.method[choice.key]
    stated = {**case.given, **case.adopted}
    is_open = np.ones(len(case.names[str(quantity.collection)]), dtype=bool)
    fixing = [key for key in (choice.key, *choice.unless_given) if key in stated]
    for key in fixing:
        is_open &= is_absent(stated[key])
    if not is_open.any():
        raise CalcsheetError(designing.ALL_ROWS_FIXED(fixing[0], keys=listed(fixing), choice=choice.key))
    return [int(row) for row in np.flatnonzero(is_open)]


@dataclass
class RowSearch(Search):
    """Its `candidates` are only the best of those that it tried, in their order."""

    places: Places
    found: Tried

    @cached_property
    def plan(self) -> Plan:
        return self.places.search(self.found.combinations[:1]).plan

    @property
    def tried(self) -> int:
        return len(self.found.scores)

    @property
    def passing(self) -> int:
        return int(np.count_nonzero(self.found.scores <= _DOUBTED))

    @property
    def caveats(self) -> list[Text]:
        entries, places = len(self.places.names), len(self.places.rows)
        if self.tried == entries**places:
            return []
        return [designing.NOT_ALL_TRIED.filled(entries=entries, places=places, tried=grouped(self.tried))]

    def settings(self, place: int) -> Settings:
        return self.places.settings(self.found.combinations[place])

    def costs(self) -> Array:
        return np.arange(self.count)


def search_rows(case: Case, design: Design, choice: Choice) -> RowSearch:
    places = Places(case, design, choice)
    found = try_combinations(len(places.names), len(places.rows), places.judge)
    best = places.search(found.combinations[:MOST_LISTED])
    return RowSearch(case, design, best.candidates, places, found)
