"""Decides how to read a user's own value that is marked as rms, peak or gauge, such as `0.4 mm/s rms`."""

import re
from collections.abc import Mapping

from ...language.tree import Compare, Sym, keys_in, walk
from ...messages.wording import own_formulas as wording
from ...messages.wording.values import SWINGS
from ...model.quantity import Measured
from .draft import OwnDraft
from .values import TypedValue

_NAMED_BY: Mapping[Measured, str] = {
    "rms": r"rms|_eff|скз|эфф|среднеквадрат",
    "peak-to-peak": r"_pp|peak.to.peak|размах",
    "peak": r"peak|_pk|amplitude|пиков|амплитуд",
}


def measure_to_read(value: TypedValue, draft: OwnDraft) -> Measured:
    """A limit is read in the measure of what it is compared with. With no measure, the reader refuses the mark.

    Where nothing says which measure that is, the limit is taken as typed, and the draft gains a doubt.
    """
    if value.measure in ("gauge", "absolute"):
        return value.measure
    comparisons = [node for tree in draft.conditions.values() for node in walk(tree) if isinstance(node, Compare)]
    others = [key for each in comparisons if Sym(value.key) in walk(each) for key in keys_in(each) if key != value.key]
    known = [measure for key in others if (measure := _measure_of(key, draft))]
    if known or not others:
        return known[0] if known else ""
    draft.warnings.append(wording.MEASURE_NOT_KNOWN(value.key, swing=SWINGS[value.measure], other=others[0]))
    return value.measure


def _measure_of(key: str, draft: OwnDraft) -> Measured:
    """As the method declares it, as its value is marked, or as its name or its description says."""
    if key in draft.base.scope.quantities and draft.base[key].measure in SWINGS:
        return draft.base[key].measure
    if key in draft.typed and draft.typed[key].measure in SWINGS:
        # Two marked values must be read in one measure, so that of the first typed serves for all.
        return next(each.measure for each in draft.typed.values() if each.measure in SWINGS)
    words = f"{key} {draft.descriptions[key].text if key in draft.descriptions else ''}"
    return next((measure for measure, pattern in _NAMED_BY.items() if re.search(pattern, words.lower())), "")
