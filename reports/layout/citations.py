"""Says where in its source a rule or a check stands."""

import re
from functools import lru_cache

from calcsheet.messages import Language
from calcsheet.model.checks import Check
from calcsheet.model.method import Method, Source
from calcsheet.model.rules.base import Rule

from . import wording


def clause_of(clause: str, lang: Language) -> str:
    """`3.4` is a clause; words stand as they are, and `прил. 2|appendix 2` gives them in both languages."""
    spelled = clause.split("|")[0 if lang == "ru" else -1]
    if not spelled[:1].isdigit():
        return spelled
    several = any(sign in spelled for sign in ",–")
    return (wording.CLAUSES if several else wording.CLAUSE)[lang].format(spelled)


def number_of(cited: Rule | Check) -> str:
    return f"({cited.number})" if cited.number else ""


class Citations:
    """They hold no figure of the case, so the sheets of one method share them."""

    def __init__(self, method: Method, lang: Language, sources: tuple[Source, ...], is_brief: bool) -> None:
        self.method = method
        self.lang = lang
        self.sources = sources
        self.is_brief = is_brief
        self.place = lru_cache(maxsize=1024)(self._place)

    def citation(self, cited: Rule | Check) -> str:
        """`clause 3.4, table 4`, and the source's number where the sheet has several."""
        tables = [table.label[self.lang].replace(" ", "\u00a0") for table in cited.tables]
        is_as_typed = cited.as_typed and not re.fullmatch(r"[\d.,–() ]+", cited.clause)
        clause = cited.clause if is_as_typed else clause_of(cited.clause, self.lang)
        # The sheet puts brackets round it, so `(6.3N)` does without its own.
        clause = re.sub(r"^\(([^()]*)\)$", r"\1", clause.strip())
        place = ", ".join(filter(None, [clause, *tables]))
        source = self.method.source_of(cited.registry_id or cited.id)
        if place and source and len(self.sources) > 1:
            place += f"\u00a0[{self.sources.index(source) + 1}]"
        if cited.status == "added":
            added = wording.ADDED_IN_BRIEF if self.is_brief else wording.ADDED
            return wording.ADDED_BESIDE[self.lang].format(place) if place else added[self.lang]
        return place

    def reference(self, cited: Rule | Check) -> str:
        """`formula (13) [1]`: the number is the source's, and would not do as the sheet's own."""
        name = self.formula_name(cited)
        words = wording.SOURCE_FORMULA_IN_BRIEF if self.is_brief else wording.SOURCE_FORMULA
        return words[self.lang].format(name) if name and not cited.as_typed else ""

    def _place(self, *cited: Rule | Check, numbered: bool = True) -> str:
        """`clause 3.16, formula (13) [1], corrected`: where these come from, and whether they depart from it."""
        from_source = [each for each in cited if each.status != "added"]
        clauses = "; ".join(filter(None, dict.fromkeys(map(self.citation, from_source or cited))))
        formula = self.reference(cited[0]) if numbered and len(set(cited)) == 1 else ""
        statuses = (wording.STATUSES[each.status] for each in cited if each.status in wording.STATUSES)
        words = dict.fromkeys(status[self.lang].lower().rstrip(".") for status in statuses)
        return ", ".join(filter(None, (clauses, formula, *words)))

    def formula_name(self, cited: Rule | Check) -> str:
        """`(13) [1]`, to follow the word "formula"."""
        source = self.method.source_of(cited.registry_id or cited.id)
        if not cited.number or source not in self.sources:
            return number_of(cited)
        return f"{number_of(cited)}\u00a0[{self.sources.index(source) + 1}]"


citations_of = lru_cache(maxsize=32)(Citations)
