"""One rule of the registry, with its symbols and its source, as a notebook shows it."""

from calcsheet.language.tree import Compare, Sym
from calcsheet.model import Doubt
from calcsheet.packs import RegisteredRule

from ..document import Block, Document, Equation, Note, Paragraph, Where
from ..inline import Inline
from . import wording
from .citations import clause_of, number_of
from .dispatch import lay_out
from .printer import notation_of, with_units


@lay_out.register
def _rule(entry: RegisteredRule) -> Document:
    write = with_units(notation_of(entry.method, "en"))
    statement: Block = Paragraph((entry.equation,))
    if entry.bound:
        trees = entry.bound.trees
        number = "" if isinstance(entry.rule, Doubt) else number_of(entry.rule)
        statement = Equation(write(Compare(trees, ("==",)) if len(trees) == 2 else trees[0]), number)
    meanings = tuple(
        (write(Sym(key)), (", ".join(filter(None, (entry.method[key].en, unit.label("en")))),))
        for key, unit in entry.symbols.items()
    )
    blocks: list[Block] = [statement, Where(meanings)] if meanings else [statement]
    if entry.note:
        pieces = (text if kind == "words" else Inline(write(Sym(text))) for kind, text in entry.note.pieces("en"))
        status = wording.STATUSES.get(entry.status)
        blocks.append(Note((f"{status.en} " if status else "", *pieces)))
    origin = (entry.source.name.en if entry.source else "", clause_of(entry.clause, "en"))
    return Document(entry.id, "en", tuple(blocks), ", ".join(filter(None, origin)), title_block=None)
