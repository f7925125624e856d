"""A sound design draws no doubt. For a longer count, run `python -m formulas.test_false_doubts 500` in tests/."""

import random
import sys
from collections import Counter

import pytest
from support.judging import doubted
from support.sound_designs import sound_design

import calcsheet
from calcsheet.packs import methods


def tally(method, designs):
    """Count the designs that fail no check, and each set of doubts among them."""
    rng, doubts, working = random.Random(method), Counter(), 0
    for _ in range(designs):
        try:
            sheet = calcsheet.run(sound_design(method, rng))
        except calcsheet.CalcsheetError:
            continue
        # A spectrum whose total is over the limit of its octave band is not sound, although the guide allows it.
        is_over = any(each.check.id == "octave" and each.passed is False for each in sheet.trace.checks)
        if sheet.verdict != "failed" and not is_over:
            working += 1
            doubts.update(filter(None, [" ".join(sorted(doubted(sheet)))]))
    return working, doubts


@pytest.mark.parametrize("method", methods())
def test_a_sound_design_draws_no_doubt(method):
    working, doubts = tally(method, 20)
    assert working >= 5
    assert doubts == {}


if __name__ == "__main__":
    for method in methods():
        print(method, *tally(method, int(sys.argv[1])), flush=True)
