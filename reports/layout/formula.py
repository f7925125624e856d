"""One formula of the registry, with its symbols and its source, as a notebook shows it."""

from calcsheet.language.tree import Compare, Sym
from calcsheet.packs import RegisteredFormula

from ..document import Block, Document, Equation, Note, Where
from ..inline import Inline
from . import wording
from .citations import clause_of, number_of
from .dispatch import lay_out
from .printer import notation_of, with_units


@lay_out.register
def _formula(formula: RegisteredFormula) -> Document:
    write, rule, trees = with_units(notation_of(formula.method, "en")), formula.rule, formula.bound.trees
    meanings = (
        (write(Sym(key)), (", ".join(filter(None, (formula.method[key].en, unit.label("en")))),))
        for key, unit in formula.bound.units.items()
    )
    blocks: list[Block] = [
        Equation(write(Compare(trees, ("==",)) if len(trees) == 2 else trees[0]), number_of(rule)),
        Where(tuple(meanings)),
    ]
    if rule.note:
        pieces = (text if kind == "words" else Inline(write(Sym(text))) for kind, text in rule.note.pieces("en"))
        status = wording.STATUSES.get(rule.status)
        blocks.append(Note((f"{status.en} " if status else "", *pieces)))
    origin = (formula.source.name.en if formula.source else "", clause_of(rule.clause, "en"))
    return Document(formula.id, "en", tuple(blocks), ", ".join(filter(None, origin)), title_block=None)
