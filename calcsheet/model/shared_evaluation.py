"""One evaluation that serves several askers."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from ..language.arrays import Array, Values

Result = TypeVar("Result")


class SharedEvaluation(Generic[Result]):
    """Keeps its last result, for as long as it is asked about the very same arrays."""

    def __init__(self, inputs: Sequence[str], evaluate: Callable[[Values], Result]) -> None:
        self._inputs = inputs
        self._evaluate = evaluate
        self._last: tuple[list[Array | None], Result] | None = None

    def results(self, values: Values) -> Result:
        arguments = [values.get(key) for key in self._inputs]
        last = self._last  # Read once, since another thread may replace it.
        if last is None or any(new is not old for new, old in zip(arguments, last[0], strict=True)):
            last = self._last = arguments, self._evaluate(values)
        return last[1]
