"""What a search finds, and why it finds nothing. It is all that the terminal and the JSON are made from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...case import Case, CaseSource, load_case
from ...case.storage.places import CaseFile
from ...messages import Caution, Language, Problem, Text, listed_keys
from ...messages.kinds import stated
from ...messages.wording import designing
from ...model.quantity import is_index
from ...results.digits import rounded
from ...results.doubts import RaisedDoubt
from ...results.summary import (
    Json,
    check_name,
    doubts_with_values,
    failures,
    value_data,
    values_data,
    with_values,
    worded,
)
from ...results.trace import Outcome, Scalar, Trace, Value, Verdict
from .ballast import Cure, least_ballast
from .choices import candidates_for, design_of, fixed_keys, holds
from .rows import search_rows
from .search import Option, Search, Settings

_CAVEAT = "design-caveat"
"""The code of the warnings that a method words itself."""


def design(source: CaseSource, overrides: Mapping[str, str] | None = None) -> "Report":
    with CaseFile(source).pointed_at(overrides):
        search = _search(load_case(source, overrides))
    sample = search.trace(search.options[0].place if search.options else search.nearest)
    return Report(search, sample, overrides or {})


def _search(case: Case) -> Search:
    terms = design_of(case)
    first = terms.choices[0]
    if case.method[first.key].collection:
        return search_rows(case, terms, first)
    return Search(case, terms, candidates_for(case))


@dataclass(frozen=True, eq=False)
class Report:
    """`sample` is the best option's trace, or the nearest combination's."""

    search: Search
    sample: Trace
    overrides: Mapping[str, str]

    @property
    def options(self) -> list[Option]:
        return self.search.options

    @property
    def passed(self) -> bool:
        return bool(self.options or self.search.needless)

    @cached_property
    def warnings(self) -> list[Problem]:
        case = self.search.case
        caveats = [text for condition, text in self.search.design.warnings if holds(condition, case)]
        caveats += self.search.caveats
        doubts = [doubt.problem for doubt in self.sample.open_doubts] if self.options else []
        problems = [*case.warnings, *doubts, *map(_as_warning, caveats)]
        return with_values(self.sample, dict.fromkeys(problems))

    @cached_property
    def cure(self) -> Cure | None:
        ballast = self.search.design.ballast
        return least_ballast(self.search, ballast) if ballast and not self.passed else None

    @property
    def shown_keys(self) -> list[str]:
        """What to list beside each option: the choices, then the method's own selection of results."""
        results = [key for key in self.search.design.shown if key in self.sample.values]
        return list(dict.fromkeys([*self.search.candidates, *results]))

    def replay(self, settings: Settings) -> Settings:
        """With the command's own overrides too, so that `run --set` gives the combination on the file as it stands."""
        return {**self.overrides, **settings}

    def tally(self) -> Text:
        """How many options there are. They are said to pass only if each of them was checked in full."""
        verdicts = {option.verdict for option in self.options}
        common: Verdict = "incomplete"
        if verdicts in ({"passed"}, {"unchecked"}):
            (common,) = verdicts
        is_doubted = any(option.open_doubts for option in self.options)
        tally = designing.TALLY_WITH_DOUBTS if is_doubted else designing.TALLIES[common]
        best = worded(self.sample, self.search.design.best)
        return tally.filled(count=self.search.passing, tried=self.search.tried, best=best)

    def notes(self) -> list[Text]:
        """Why there is no option, or else the checks that the best one was not held to."""
        if self.search.needless:
            return [worded(self.sample, self.search.needless)]
        if self.options:
            return [self._not_made(outcome) for outcome in self.sample.binding(passed=None)]
        return list(self._why_nothing_passes())

    def to_data(self, lang: Language = "en", top: int | None = None) -> Json:
        data: Json = {
            "options": [self._option_data(option, lang) for option in self.options[:top]],
            "tried": self.search.tried,
            "passing": self.search.passing,
            "notes": [*(warning.said(lang) for warning in self.warnings), *(note[lang] for note in self.notes())],
            "warnings": [warning.to_data(lang) for warning in self.warnings],
        }
        if not self.passed:
            data["nearest"] = {
                "set": self.replay(self.search.settings(self.search.nearest)),
                "values": values_data(self.sample),
                "failed": [outcome.check.id for outcome in self.sample.binding(passed=False)],
                "verdict": self.sample.verdict,
            }
        if cure := self.cure:
            data["ballast"] = {"value": cure.weight, "unit": cure.unit.text, "set": self.replay(cure.settings)}
        return data

    def _not_made(self, outcome: Outcome) -> Text:
        told = worded(self.sample, outcome.reason or Text.typed(""))
        reason = Text(told.ru.rstrip("."), told.en.rstrip("."))
        why = designing.GIVE_FOR_A_CHECK.filled(keys=listed_keys(outcome.lacks)) if outcome.lacks else told
        return designing.NOT_MADE.filled(check=check_name(self.sample, outcome), reason=reason.on_the_page(why))

    def _why_nothing_passes(self) -> Iterator[Text]:
        search, cure = self.search, self.cure
        reason = worded(self.sample, search.design.nothing)
        yield designing.NONE_PASSES.filled(reason=reason, tried=search.tried)
        failed = [self._failed(outcome) for outcome in self.sample.binding(passed=False)]
        nearest = designing.NEAREST_FAILS if failed else designing.NEAREST
        yield nearest.filled(choice=_named(search.settings(search.nearest)), checks=Text.joined(failed, "; "))
        if cure:
            not_made = self.sample.binding(passed=None)
            sentence = designing.BALLAST_MEETS_CHECKS_MADE if not_made else designing.BALLAST_PASSES
            yield sentence.filled(weight=cure.weight, unit=cure.unit.worded, choice=_named(cure.settings))
        else:
            yield from failures(self.sample)
            if search.design.ballast:
                yield designing.NO_BALLAST
        if fixed := fixed_keys(search.case):
            released = " ".join(f"--set {key}=" for key in fixed)
            yield designing.WIDEN.filled(keys=listed_keys(fixed), settings=released)

    def _failed(self, outcome: Outcome) -> Text:
        title = check_name(self.sample, outcome)
        if not outcome.utilisation:
            return title
        return designing.OF_ITS_LIMIT.filled(check=title, share=f"{outcome.utilisation:.0%}")

    def _option_data(self, option: Option, lang: Language) -> Json:
        method = self.search.case.method
        values = {}
        for key in self.search.run.values:
            if key not in method.scope.quantities or is_index(key):
                continue
            found = self.search.value(key, option.place)
            if found is not None:
                origin = self.sample.values[key].origin if key in self.sample.values else "computed"
                values[key] = value_data(Value(method[key], found, origin))
        return {
            "set": self.replay(option.settings),
            "values": values,
            "utilisations": option.utilisations,
            "advice": list(option.advice),
            "verdict": option.verdict,
            "doubts": [doubt.to_data(lang) for doubt in self.doubts_of(option)],
        }

    def doubts_of(self, option: Option) -> Sequence[RaisedDoubt]:
        """With the option's own figures in their messages."""
        return doubts_with_values(self.search.trace(option.place)) if option.doubts else ()


def _as_warning(caveat: Caution | Text) -> Problem:
    return caveat() if isinstance(caveat, Caution) else Problem(_CAVEAT, None, caveat)


def printed(value: Scalar | tuple[Scalar | None, ...] | None) -> Text:
    if isinstance(value, tuple):
        return Text.joined(map(printed, value), "; ")
    if isinstance(value, float):
        return Text.figure(rounded(value).text)
    return Text.typed("-" if value is None else str(value))


def _named(settings: Settings) -> Text:
    return Text.joined((stated(key, printed(value)) for key, value in settings.items()), ", ")
