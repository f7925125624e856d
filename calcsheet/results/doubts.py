"""The doubts that a calculation raises, each with its author's answer."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ..messages import Language, Problem, Text
from ..messages.wording import runs as wording
from ..model.checks import Check


class RaisedDoubt(NamedTuple):
    """A doubt is open while its `answer` is None."""

    id: str
    problem: Problem
    answer: str | None = None

    def to_data(self, lang: Language) -> dict[str, str | None]:
        return {"id": self.id, "message": self.problem.said(lang), "accepted": self.answer}


def raised_by(warnings: Iterable[Problem], answers: Mapping[str, str]) -> tuple[RaisedDoubt, ...]:
    """Pick the doubts out of the warnings. Those with one id are told as one, since one answer closes them all."""
    by_id: dict[str, Problem] = {}
    for warning in dict.fromkeys(warning for warning in warnings if warning.is_doubt):
        by_id[warning.id] = by_id[warning.id].with_hints(warning) if warning.id in by_id else warning
    return tuple(RaisedDoubt(name, problem, answers.get(name)) for name, problem in by_id.items())


def missed_advice(check: Check) -> Problem:
    """Word a missed advisory check as a warning. Its id is the check's."""
    text = Text.joined([wording.ADVICE_IS_MISSED.filled(check=check.text), check.remedy])
    return Problem(check.id, None, replace(text, literal=check.text.literal), is_doubt=check.doubt)
