"""Reads `[accept]`: the author's answers to doubts, each under its doubt's id."""

from collections.abc import Mapping

from ..messages import CalcsheetError, excerpt
from ..messages.wording import cases as wording

ACCEPT = "accept"


def read_answers(table: Mapping[str, object]) -> dict[str, str]:
    """An answer is a reason for the checker to sign, so one with no words in it is refused."""
    answers = {name: " ".join(raw.split()) if isinstance(raw, str) else "" for name, raw in table.items()}
    if empty := [name for name, answer in answers.items() if not any(map(str.isalpha, answer))]:
        raise CalcsheetError(*(wording.EMPTY_ANSWER(f"{ACCEPT}.{excerpt(name)}") for name in empty))
    return answers
