"""Which of a trace's steps serve a reader. The others stay in the JSON."""

from collections.abc import Iterator

from calcsheet.results.trace import Outcome, Step, Trace


class Selection:
    """Leaves out the steps that serve nothing.

    Those are a law restated to control itself, a method's `unprinted` figures, the way to a replaced value or to a
    check that was not made, and the count of failures at the ends of a tolerance, which a table shows in full.
    """

    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._needed = set(_named_beside_the_steps(trace))
        self._for_checks_not_made = _keys_behind_checks_not_made(trace)
        self._only_replaced: set[str] = set()
        self._left_out: set[int] = set()
        # A step's inputs stand before it, so one pass from the end meets every user of a value before the value.
        for step in reversed(trace.steps):
            self._consider(step)
        self._unworked = {step.key for step in trace.steps if not self.prints(step) and step.kind != "verified"}

    def prints(self, step: Step) -> bool:
        return id(step) not in self._left_out

    def lacks_working(self, step: Step) -> bool:
        """Whether the steps towards this one are left out, so that it can give only its result."""
        return not self._unworked.isdisjoint(step.inputs)

    def is_told_at_ends(self, outcome: Outcome) -> bool:
        """Whether it only counts what the table at the ends of a tolerance shows."""
        tolerance = self._trace.method.contents.tolerance
        return tolerance is not None and tolerance.key in outcome.test.keys and self._has_table_of_ends

    @property
    def _has_table_of_ends(self) -> bool:
        return any(end.checks for end in self._trace.ends)

    def _consider(self, step: Step) -> None:
        if self._restates_a_law(step) or self._is_idle(step):
            self._left_out.add(id(step))
            self._only_replaced.update(step.inputs if step.key in self._only_replaced else ())
        elif step.adopted is not None and step.row is None and not step.rule.as_typed:
            self._only_replaced.update(step.inputs)
        else:
            self._needed.update(step.inputs, step.condition.keys if step.condition else ())

    def _restates_a_law(self, step: Step) -> bool:
        """To confirm a figure that the case gives is a true control; to confirm the sheet's own is not."""
        if step.kind != "verified" or step.failure or step.rule.as_typed or step.key not in self._trace.values:
            return False
        case = self._trace.case
        return step.key not in case.given and step.key not in case.adopted and not case.find

    def _is_idle(self, step: Step) -> bool:
        if step.rule is self._trace.method.contents.tolerance:
            return self._has_table_of_ends
        is_plain = step.kind in ("formula", "default") and step.row is None and step.adopted is None
        if not is_plain or step.failure or step.rule.as_typed or step.key in self._needed:
            return False
        return any(
            step.key in keys for keys in (self._only_replaced, self._for_checks_not_made, self._trace.method.unprinted)
        )


def _named_beside_the_steps(trace: Trace) -> Iterator[str]:
    yield from (*trace.results, *trace.method.closing)
    yield from (key for key, _ in trace.case.find)
    for outcome in trace.checks:
        yield from () if outcome.passed is None else outcome.test.keys
    for warning in trace.warnings:
        yield from (warning.key or "", *warning.text.value_keys)
    for remark in trace.remarks:
        yield from remark.text.value_keys
    for illustration in trace.illustrations:
        needs = illustration.drawing.needs
        yield from needs if all(key in trace.values for key in needs) else ()


def _keys_behind_checks_not_made(trace: Trace) -> set[str]:
    """Follow each such check back through the values that the sheet lacks, and on through the steps that it has."""
    keys = {key for outcome in trace.checks if outcome.passed is None for key in outcome.test.keys}
    inputs: dict[str | None, set[str]] = {}
    for definition in trace.method.contents.definitions if keys else ():
        if definition.key not in trace.values:
            inputs.setdefault(definition.key, set()).update(definition.needs)
    for step in trace.steps if keys else ():
        inputs.setdefault(step.key, set()).update(step.inputs)
    pending = list(keys)
    while pending:
        earlier = inputs.get(pending.pop(), set()) - keys
        keys |= earlier
        pending += earlier
    return keys
