"""Gathers what a judged run leaves into a trace."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate
from types import MappingProxyType

import numpy as np
from msgspec import structs

from ...language.arrays import anywhere
from ...model.items import Placed, ThisItem
from ...model.method import Erratum
from ...model.notes import Note
from ...model.quantity import is_index
from ...model.rules.base import Origin
from ...results.trace import Illustration, Remark, Step, Trace, Value
from ..diagnosis.assessment import Assessment
from ..operations.cells import magnitude
from .curves import curves_of
from .ends import ends_of
from .order import PlacedStep, steps_in_order
from .readable import in_readable_units
from .remarks import conversion_remarks, unused_inputs, unusual_values, with_idle_answers_told
from .usage import Usage


class Recording:
    """The steps and values of one run."""

    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self.notes = self._holding(assessment.case.method.contents.notes)
        if assessment.is_partial:
            # On a part of a calculation, a note must say what it is about to earn its place.
            self.notes = [note for note in self.notes if note.item.about]
        placed = steps_in_order(assessment.operations, assessment.run)
        # An instruction quotes what the calculation has, and does not make an idle input a used one.
        quoting = [note for note in self.notes if note.item.kind == "note"]
        self.usage = Usage(assessment, [step for _, step in placed], quoting)
        self.placed = [each for each in placed if each.step.kind != "default" or each.step.key in self.usage]
        self.values = dict(self._values())

    def trace(self, placed: Sequence[PlacedStep], values: Mapping[str, Value]) -> Trace:
        """With these steps and values, which may hold those of a derivation as well as its own."""
        assessment, case = self.assessment, self.assessment.case
        steps = tuple(step for _, step in placed)
        reached = list(accumulate((order for order, _ in placed), max))
        remarks = [
            Remark(note.item.text, note.item.kind, bisect_right(reached, note.order), note.section)
            for note in self.notes
            if _is_about_the_sheet(note.item, values)
        ]
        if stop := assessment.stop:
            remarks.append(Remark(stop.item.text, "note", bisect_right(reached, stop.order), stop.section))
        drawings = self._holding(case.method.contents.drawings)
        headline = case.method.headline or case.method.results
        return Trace(
            case,
            MappingProxyType(in_readable_units(values, steps)),
            steps,
            tuple(assessment.outcomes),
            remarks=(*remarks, *conversion_remarks(case, values)),
            results=tuple(key for key in headline if key in values and values[key].used),
            errata=tuple(self._errata(steps)),
            sources=tuple(case.method.sources),
            illustrations=tuple(
                Illustration(each.item, bisect_right(reached, each.order), each.section) for each in drawings
            ),
            warnings=(*case.warnings, *assessment.warnings, *unusual_values(values, assessment.plan.rules.supplied)),
            inapplicable=tuple(assessment.inapplicable),
            ends=ends_of(assessment, values),
            curves=partial(curves_of, assessment.plan, assessment.run.values),
        )

    def _holding(self, items: Sequence[Placed[ThisItem]]) -> list[Placed[ThisItem]]:
        """Those before any stop whose conditions hold, in some row at least."""
        before_stop = [each for each in items if not self.assessment.is_past_stop(each.order)]
        return [each for each in before_stop if anywhere(self.assessment.run.truth(each.condition) == 1)]

    def _values(self) -> Iterator[tuple[str, Value]]:
        case = self.assessment.case
        origins: dict[str, Origin] = dict.fromkeys(case.given, "given")
        origins.update(dict.fromkeys(case.adopted, "adopted"))
        for _, step in self.placed:
            if step.key is None or step.kind in ("proof", "verified"):
                continue
            if step.kind in ("root", "rearranged"):
                origins[step.key] = "computed"
            elif step.adopted is None and step.key not in case.shape.given:
                origins[step.key] = step.rule.origin
        for key, origin in origins.items():
            found = magnitude(self.assessment.run[key])
            if found is not None and not is_index(key):
                yield key, Value(case.method[key], found, origin, key in self.usage)

    def _errata(self, steps: Sequence[Step]) -> Iterator[Erratum]:
        method, run = self.assessment.case.method, self.assessment.run
        made = [
            outcome.check for outcome in self.assessment.outcomes if outcome.passed is not None or not outcome.lacks
        ]
        cited = {*(step.rule for step in steps), *made}
        for erratum in method.errata_touching({name for each in cited for name in each.cited_ids}):
            if not erratum.when or anywhere(run.truth(method.scope.condition(erratum.when)) == 1):
                yield erratum


@np.errstate(all="ignore")
def forward_trace(assessment: Assessment) -> Trace:
    recording = Recording(assessment)
    trace = recording.trace(recording.placed, recording.values)
    # Where a failure has cut the calculation short, nobody can tell which inputs it would have taken.
    is_cut_short = not trace.passed and not assessment.stop and any(map(assessment.lacks, assessment.goals))
    unused = () if is_cut_short else unused_inputs(assessment.case, recording.usage)
    return with_idle_answers_told(structs.replace(trace, warnings=(*trace.warnings, *unused)))


def _is_about_the_sheet(note: Note, values: Mapping[str, Value]) -> bool:
    if note.about and not (note.about in values and values[note.about].used):
        return False
    return all(key in values for key in note.text.value_keys)
