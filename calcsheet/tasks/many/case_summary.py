"""All that is said of one case apart from its numbers."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ...case.data import address
from ...messages import Problem, Text
from ...results.doubts import RaisedDoubt
from ...results.summary import doubts_with_values, root_hints, with_values
from ...results.trace import Trace, Verdict, verdict_of


class CaseSummary(NamedTuple):
    """Cases that end in the same way share one. `passed` is None where the input cannot be used."""

    passed: bool | None
    problems: tuple[Problem, ...] = ()
    failed_checks: tuple[str, ...] = ()
    failures: tuple[Text, ...] = ()
    """Why it fails apart from its checks: no catalogue item fits, a size is past its series."""
    not_made: tuple[str, ...] = ()
    binding_made: int = 0
    binding_not_made: int = 0
    keys: frozenset[str] = frozenset()
    """Those that have a value on its sheet."""
    computed: tuple[str, ...] = ()
    """The single values that it works out, the main results first."""
    cut_short: Text | None = None
    """Why the calculation ends early, if it does."""
    warnings: tuple[Problem, ...] = ()
    doubts: tuple[RaisedDoubt, ...] = ()

    @classmethod
    def refused(cls, problems: Iterable[Problem]) -> "CaseSummary":
        return cls(None, tuple(problems))

    @property
    def verdict(self) -> Verdict | None:
        if self.passed is None:
            return None
        made, not_made = self.binding_made, self.binding_not_made
        return verdict_of(self.passed, made=made, not_made=not_made, open_doubts=len(self.open_doubts))

    @property
    def open_doubts(self) -> list[str]:
        return [doubt.id for doubt in self.doubts if doubt.answer is None]

    @property
    def failed(self) -> list[Text]:
        return [*map(Text.typed, self.failed_checks), *self.failures]

    @property
    def error(self) -> Text | None:
        """Its problems on one line."""
        if not self.problems:
            return None
        text = Text.joined(problem.text.with_keys() for problem in self.problems)
        return Text(" ".join(text.ru.split()), " ".join(text.en.split()), literal=True)

    def exit_status(self, *, strict: bool = False) -> int:
        if self.passed is None:
            return 2
        if not self.passed or (strict and self.verdict != "passed"):
            return 1
        return 0


def summary_of(trace: Trace, cells: Collection[str] = ()) -> CaseSummary:
    """Leave out the doubts about how the values of `cells` are typed: each row of a table types its own."""
    # With keys in place of values, these are true of every case that ends in the same way.
    failures = [text.with_keys() for text in trace.failures]
    endings = [*failures, trace.stop.with_keys()] if trace.stop else failures
    failed = trace.binding(passed=False)
    return CaseSummary(
        trace.passed,
        failed_checks=tuple(outcome.check.id for outcome in failed),
        failures=tuple(failures),
        not_made=tuple(outcome.check.id for outcome in trace.checks if outcome.passed is None),
        binding_made=len(trace.binding(passed=True)) + len(failed),
        binding_not_made=len(trace.binding(passed=None)),
        keys=frozenset(trace.values),
        computed=_computed(trace),
        cut_short=Text.joined(endings) if endings else None,
        warnings=_warnings(trace),
        doubts=_doubts(trace, cells),
    )


def _computed(trace: Trace) -> tuple[str, ...]:
    asked = [trace.method[key].cell(row) for key, row in trace.case.find if row is not None]
    worked = [key for key, value in trace.values.items() if value.origin not in ("given", "default")]
    single = [key for key in (*trace.results, *worked) if not trace.method[key].collection]
    return tuple(dict.fromkeys((*asked, *single)))


def _warnings(trace: Trace) -> tuple[Problem, ...]:
    """Without those about one typed value, which are reported for its own cell."""
    about_cells = [warning for warning in trace.case.warnings if warning.key in trace.case.typed]
    warnings = [warning for warning in trace.warnings if warning not in about_cells]
    return (*with_values(trace, warnings), *root_hints(trace))


def _doubts(trace: Trace, cells: Collection[str]) -> tuple[RaisedDoubt, ...]:
    typed = {name for name in trace.case.typed if name in cells or address(name).key in cells}
    of_cells = {warning.id for warning in trace.case.warnings if warning.key in typed}
    return tuple(doubt for doubt in doubts_with_values(trace) if doubt.id not in of_cells)
