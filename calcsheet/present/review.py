"""What a review has found: its tally, the cause of a wrong figure, and the conclusion."""

from collections.abc import Iterator

from ..messages import Language, Text, excerpt, listed_keys
from ..messages.wording import checking
from ..results.summary import worded
from ..results.trace import Trace
from ..tasks.check.findings import Conclusion, Finding, Review, Standing

LONGEST_LINE = 400


def tally_of(review: Review) -> Text:
    return checking.TALLY.filled(
        wrong=len(review.having("wrong")),
        carried=len(review.having("carried")),
        ok=len(review.having("ok")),
        tolerance=review.tolerance * 100,
    )


def causes_of(finding: Finding, trace: Trace, lang: Language) -> Iterator[Text]:
    if finding.cause:
        cause = worded(trace, finding.cause)
        short = Text.typed(excerpt(cause[lang].rstrip("."), LONGEST_LINE))
        yield checking.LIKELY_CAUSE.filled(cause=short.on_the_page(cause))
    elif finding.is_choice:
        yield checking.MAY_BE_CHOSEN
    if finding.because:
        yield checking.RESTS_ON.filled(slips=listed_keys(slip.name for slip in finding.because))


def conclusion_lines(conclusion: Conclusion | None, trace: Trace, lang: Language) -> Iterator[Text]:
    if conclusion is None:
        yield checking.NO_VERDICT
        return
    claimed, corrected = _told(conclusion.claimed, trace, lang), _told(conclusion.corrected, trace, lang)
    yield checking.CLAIMED_AND_CORRECTED.filled(claimed=claimed, corrected=corrected)
    if conclusion.with_claimed_sizes:
        yield checking.RESIZED.filled(keys=listed_keys(conclusion.resized))
        yield checking.WITH_CLAIMED_SIZES.filled(standing=_told(conclusion.with_claimed_sizes, trace, lang))
    yield checking.SURVIVES if conclusion.survives else checking.DOES_NOT_SURVIVE


def _told(standing: Standing, trace: Trace, lang: Language) -> Text:
    failed = [worded(trace, check.text) if check.text.en else Text.typed(check.condition) for check in standing.failed]
    others = [worded(trace, text) for text in standing.failures]
    line = "; ".join([*(text[lang] for text in failed), *(text[lang].rstrip(".") for text in others)])
    reasons = Text.typed(excerpt(line, LONGEST_LINE)).on_the_page(Text.joined([*failed, *others], "; "))
    return checking.STANDINGS[standing.outcome].filled(reasons=reasons)
