"""Makes a method of a draft: its quantities, its sections, and its main results."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from ...language.kinds import holds_pi
from ...language.tree import Add, Compare, Neg, Node, Num, Sym, Word, calls_in, keys_in, walk
from ...language.workings import RADIAN
from ...messages import CalcsheetError, Collector, DeclarationError, Problem, Text, excerpt, located, suggest
from ...messages.symbols import ROW_MARK, with_subscript
from ...messages.wording import own_formulas as wording
from ...model import ANY, NON_NEGATIVE, Check, Collection, Formula, Method, Note, Quantity, Range, Section
from ...model.items import Item
from ...model.working_units import PlainNumbers
from ...units import ONE, Unit, parse_unit
from ..descriptions import Description
from .draft import OwnDraft
from .lists import paired_lists
from .measures import measure_to_read
from .rows import FormulaRow
from .shown import Shown, shown_units
from .signs import doubts_about_sign
from .symbols import symbols_for, typed_symbol
from .ties import doubts_about_ties, taking_first_of_ties
from .units import OwnUnits
from .values import TypedValue, is_key

_NO_WORDS = Text.typed("")


def method_of(draft: OwnDraft) -> Method:
    base = draft.base
    units = OwnUnits(dict(draft.units), draft.maybe_gravity)
    units.settle(list(draft.equations.values()), list(draft.conditions.values()), draft.own_keys)
    sections = list(_sections(draft, units))
    quantities = [*(_described(draft, each) for each in base.quantities), *_Quantities(draft, units).all()]
    keys = [quantity.key for quantity in quantities]
    draft.warnings += _doubts(draft, keys)
    found = [each.subject for each in draft.equations.values() if each.subject]
    found += [key for key in draft.own_keys if key not in draft.typed]
    return replace(
        base,
        quantities=quantities,
        collections=(*base.collections, *(_table(draft, name) for name in draft.parts.tables)),
        warnings=tuple(draft.warnings),
        sections=(*base.sections, *sections),
        results=tuple(dict.fromkeys((*draft.parts.results, *base.results, *found))),
        headline=_chosen_results(draft, keys) or (*base.results, *_last_results(draft, found)),
        required=base.results if base.required is None else base.required,
    )


def _table(draft: OwnDraft, name: str) -> Collection:
    title = draft.descriptions.get(name, Description()).text or name.replace("_", " ")
    return Collection(name, ru=title, en=title)


def _chosen_results(draft: OwnDraft, keys: Sequence[str]) -> Sequence[str]:
    for key in draft.parts.results:
        if key not in keys:
            problem = wording.NO_SUCH_RESULT("sheet.results", name=excerpt(key))
            raise CalcsheetError(problem.with_hints(suggest(key, keys)))
    return tuple(dict.fromkeys(draft.parts.results))


def _last_results(draft: OwnDraft, found: Sequence[str]) -> list[str]:
    """Those that no other formula uses. In a system each is used, and so all are meant."""
    used = {key for each in draft.equations.values() for key in keys_in(*each.sides) if key != each.subject}
    results = [key for key in dict.fromkeys(found) if key not in draft.base.results]
    unknown = [key for key in results if key not in draft.typed or draft.typed[key].options]
    subjects = {each.subject for each in draft.equations.values()}
    return [key for key in unknown if key not in used or key not in subjects] or results


def _doubts(draft: OwnDraft, keys: Sequence[str]) -> Iterator[Problem]:
    quoted = {part.text for tree in draft.trees for part in walk(tree) if isinstance(part, Word)}
    for key in keys_in(*(node for tree in draft.trees for node in walk(tree) if isinstance(node, Compare))):
        options = draft.typed[key].options if key in draft.typed else ()
        for word in (word for word in options if word not in quoted):
            if nearest := suggest(word, quoted.intersection(options)):
                yield wording.WORD_IS_NEAR(key, word=excerpt(word)).with_hints(nearest)
    for key in draft.descriptions:
        if key not in keys and key not in draft.typed and key not in draft.parts.tables:
            yield wording.NAMED_BY_NO_FORMULA(excerpt(key)).with_hints(suggest(key, keys))


def _described(draft: OwnDraft, quantity: Quantity) -> Quantity:
    """One of the method's own, in the words of the case."""
    text, symbol = draft.descriptions.get(quantity.key, Description())
    if text:
        quantity = replace(quantity, ru=text, en=text)
    if symbol:
        markup = typed_symbol(symbol)
        quantity = replace(quantity, markup=with_subscript(markup, ROW_MARK) if quantity.collection else markup)
    return replace(quantity, digits=draft.digits[quantity.key]) if quantity.key in draft.digits else quantity


class _Quantities:
    def __init__(self, draft: OwnDraft, units: OwnUnits) -> None:
        self.draft, self.units = draft, units
        known = draft.base.scope.quantities
        named = draft.own_keys
        self.keys = [*named, *self._unnamed_keys(named)]
        stated = {key: known[key].shown_unit if key in known else units.units[key] for key in draft.units}
        self.shown = shown_units(units, list(draft.equations.values()), list(draft.conditions.values()), stated)
        self.angles = _angles_in(draft.trees)
        columns = {key: str(known[key].collection) for key in draft.base.scope.columns}
        columns |= {key: key.partition(".")[0] for key in self.keys if "." in key}
        self.lists = paired_lists(
            [each.sides for each in draft.equations.values()],
            list(draft.conditions.values()),
            columns,
            [value.key for value in draft.typed.values() if value.is_list],
            single={*known, *(key for key, value in draft.typed.items() if not value.options)},
        )
        paired = {key for pair in self.lists.items() if pair[0] != pair[1] for key in pair}
        chosen = {key: each.symbol for key, each in draft.descriptions.items() if each.symbol}
        self.symbols = symbols_for(self.keys, chosen, {*columns, *paired})

    def _unnamed_keys(self, named: Sequence[str]) -> list[str]:
        """Those with a value that nothing uses. One that misspells a key of the method is left to be refused."""
        draft, unnamed = self.draft, []
        for key in draft.typed:
            is_own = key.partition(".")[0] in draft.parts.tables if "." in key else True
            if key not in named and is_own and is_key(key) and not suggest(key, draft.base.scope.quantities):
                unnamed.append(key)
                if key not in draft.parts.results:
                    draft.warnings.append(wording.NAMED_BY_NO_FORMULA(key).with_hints(suggest(key, named)))
        return unnamed

    def all(self) -> list[Quantity]:
        """The data stand in the order in which they were typed."""
        places = {key: place for place, key in enumerate(self.draft.typed)}
        return [self._quantity(key) for key in sorted(self.keys, key=lambda key: places.get(key, len(places)))]

    def _quantity(self, key: str) -> Quantity:
        draft, unit = self.draft, self.units.units[key]
        words = draft.descriptions.get(key, Description()).text
        shown, choice = self.shown.get(key, Shown(unit))
        typed = draft.typed.get(key, TypedValue(key, unit, False))
        if unit == ONE and shown.angle_power:
            # Its number stays what it was, and an angle may now be typed for it.
            unit = RADIAN
        quantity = Quantity(
            key,
            self.symbols[key],
            unit.text,
            ru=words,
            en=words,
            range=_range(unit),
            options={word: Text.typed(word) for word in typed.options},
            many=key in self.lists,
            paired_with="" if self.lists.get(key, key) == key else self.lists[key],
            shown="" if shown == unit else shown.text,
            choice=choice,
            is_designation=typed.is_designation,
            digits=draft.digits.get(key),
            as_typed=True,
            keeps_its_sign=not unit.offset,
        )
        if key in self.units.differences:
            return replace(quantity, measure="difference")
        if typed.measure:
            return replace(quantity, measure=measure_to_read(typed, draft))
        return replace(quantity, measure="angle") if key in self.angles and unit == ONE else quantity


def _sections(draft: OwnDraft, units: OwnUnits) -> Iterator[Section]:
    title = wording.FURTHER_FORMULAS if draft.base.sections else _NO_WORDS
    items: list[Item] = []
    faults = Collector()
    results = {
        left.key: right for left, right in (each.sides for each in draft.equations.values()) if isinstance(left, Sym)
    }
    words = {key for key, value in draft.typed.items() if value.options}
    for row in draft.parts.formulas:
        if row.heading:
            if items:
                yield Section(title, items)
            # The note holds the heading's place, should no step stand under it.
            title, items = Text.typed(row.heading), [Note(_NO_WORDS)]
        if row.equation:
            with faults.collecting(), located(row.place, row.place):
                sides = draft.equations[row].sides
                items.append(_formula(row, sides, units.plain_numbers(draft.equations[row]), results))
                items += doubts_about_ties(row.place, sides[1], results, words)
        elif row.note:
            items.append(Note(Text.typed(row.note)))
    faults.raise_if_any(DeclarationError)
    trees = list(draft.conditions.values())
    for check, tree in draft.conditions.items():
        text, note = Text.typed(check.text), _words(check.note)
        items.append(
            Check(
                check.place,
                check.condition,
                text,
                advisory=check.advisory,
                clause=check.clause,
                note=note,
                as_typed=True,
                place=check.place,
            )
        )
        items += () if check.advisory else doubts_about_sign(check.place, tree, trees, units.units)
    if items:
        yield Section(title, items)


def _formula(row: FormulaRow, sides: tuple[Node, Node], plain: dict[str, Unit], results: Mapping[str, Node]) -> Formula:
    right = taking_first_of_ties(sides[1], results)
    return Formula(
        row.place,
        row.equation,
        units=PlainNumbers(plain) if plain else "auto",
        as_typed=True,
        independent=True,
        place=row.place,
        sides=(sides[0], right),
        text=_words(row.text),
        clause=row.clause,
        note=_words(row.note) if right == sides[1] else Text.joined([row.note, wording.FIRST_OF_TIES]),
    )


def _words(text: str) -> Text | None:
    return Text.typed(text) if text else None


def _range(unit: Unit) -> Range:
    """A unit tells the bounds of a mass and of a temperature alone."""
    if unit.offset:
        return Range(-unit.offset)
    return NON_NEGATIVE if unit.measure.dimension == parse_unit("kg").measure.dimension else ANY


def _angles_in(trees: Iterable[Node]) -> set[str]:
    """The keys under a sine, a cosine or a tangent that has no π or constant to convert them."""
    keys: set[str] = set()
    for angle in (call.args[0] for tree in trees for call in calls_in(tree, "of-angle")):
        if not (holds_pi(angle) or any(isinstance(part, Num) and part.value > 4 for part in walk(angle))):
            keys.update(keys_in(angle) if len(keys_in(angle)) == 1 else _terms_of(angle))
    return keys


def _terms_of(node: Node) -> list[str]:
    terms = node.terms if isinstance(node, Add) else ()
    return [key for term in terms if isinstance(term, Sym | Neg) for key in keys_in(term)]
