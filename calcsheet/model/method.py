"""A method: its quantities, and its rules and checks in the order of the sheet."""

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from itertools import accumulate
from pathlib import Path

from ..language.balance import pointing_into
from ..messages import Collector, DeclarationError, Problem, Text, located
from ..messages.text import Place as PlaceInCase
from ..messages.wording import declarations as wording
from .catalogue import DEFLECTION, PRICE, ByDeflection, OwnTable
from .contents import Contents
from .design import Design
from .evidence import Evidence
from .items import Item, Place, Section
from .quantity import ANY, Collection, Quantity, index_key
from .scope import Scope
from .table import Table


@dataclass(frozen=True, eq=False)
class Erratum:
    """A place where a document is not followed as printed. `touches` holds ids of rules, checks and tables.

    A sheet that uses any of them lists the erratum, provided that `when` holds.
    """

    id: str
    _: KW_ONLY
    place: Text
    printed: Text
    used: Text
    why: Text
    touches: Sequence[str] = ()
    when: str = ""
    done: Text | None = None
    """The line for a sheet, where `printed` and `used` do not say what the calculation does."""
    audit_only: bool = False
    """It concerns our copy of the document or its example, or a rule's note already tells it."""


@dataclass(frozen=True, eq=False)
class Source:
    """A document that formulas come from. Their ids start with its `id`: `niisf.13` is formula 13 of `niisf`."""

    id: str
    _: KW_ONLY
    name: Text
    title: Text
    errata: Sequence[Erratum] = ()
    evidence: Sequence[Evidence] = ()
    """What `audit` holds it to."""


@dataclass(frozen=True, eq=False)
class Method:
    """One kind of calculation, such as choosing springs for a machine. `calcsheet.model` has an example.

    Attributes:
        id: what a case file names under `method`, such as `machine-springs`.
        title: the heading of its sheets.
        task: one sentence that says what it finds.
        sources: the documents that its formulas come from.
        quantities: every quantity that its rules and checks name.
        sections: its rules, checks and notes, in the order of the sheet.
        results: the keys that head the sheet. A case that lacks the data for one of them is refused.
        required: set it if some results are optional. A case is then refused only if it lacks the data for these keys.
    """

    id: str
    _: KW_ONLY
    title: Text
    task: Text
    sources: Sequence[Source]
    quantities: Sequence[Quantity]
    sections: Sequence[Section]
    results: Sequence[str]
    required: Sequence[str] | None = None
    headline: Sequence[str] = ()
    """Those of the results that head the sheet, where not all do."""
    closing: Sequence[str] = ()
    """Keys for a table of results at the end, where the document asks for one."""
    unprinted: Sequence[str] = ()
    """Keys whose steps a sheet leaves out, unless something on it takes them."""
    sizes: Sequence[str] = ()
    """The keys, beside those of its picks, that say what is built: a catalogue's name, a wire, a block's height."""
    collections: Sequence[Collection] = ()
    design: Design | None = None
    catalogue: "Catalogue | None" = None
    template: Path | None = None
    """The commented case that `calcsheet new` prints."""
    warnings: Sequence[Problem] = ()
    """About the way in which a case's own formulas are typed."""

    @cached_property
    def scope(self) -> Scope:
        quantities = {quantity.key: quantity for quantity in self.quantities}
        if len(quantities) != len(self.quantities):
            raise DeclarationError(wording.DECLARED_TWICE(method=self.id))
        for name in dict.fromkeys(quantity.collection for quantity in self.quantities if quantity.collection):
            quantities[index_key(name)] = Quantity(index_key(name), "i", ru="номер строки", en="row number", range=ANY)
        return Scope(quantities, tuple(collection.name for collection in self.collections))

    def __getitem__(self, key: str) -> Quantity:
        return self.scope.quantities.get(key) or self.scope[key]

    @cached_property
    def contents(self) -> Contents:
        """Binding proves each formula's units, so a method with one that does not balance cannot be used."""
        contents, faults = Contents(), Collector()
        placed = [(section, item) for section in self.sections for item in section.items]
        for order, (section, item) in enumerate(placed):
            with faults.collecting(), located(_place_of(item), item.key_in_case), pointing_into(item.written):
                contents.add(item, Place(self.scope, section, order))
        faults.raise_if_any(DeclarationError)
        for key in (*self.results, *(self.required or ()), *self.closing, *self.unprinted, *self.sizes):
            self[key]
        return contents

    @cached_property
    def items(self) -> Sequence[Item]:
        return [item for section in self.sections for item in section.items]

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        return {table.id: table for item in self.items for table in item.tables}

    @cached_property
    def cited_ids(self) -> Set[str]:
        """Those of its rules, checks and tables."""
        return {name for item in self.items for name in item.cited_ids}

    def with_replaced(self, quantities: Sequence[Quantity], sections: Sequence[Section]) -> "Method":
        """With these in place of its own of the same key, or title."""
        by_key = {quantity.key: quantity for quantity in quantities}
        by_title = {section.title: section for section in sections}
        return replace(
            self,
            quantities=[by_key.get(quantity.key, quantity) for quantity in self.quantities],
            sections=[by_title.get(section.title, section) for section in self.sections],
        )

    def source_of(self, cited_id: str) -> Source | None:
        """The document behind a rule's or a table's id."""
        return next((source for source in self.sources if cited_id.startswith(f"{source.id}.")), None)

    def errata_touching(self, ids: Set[str]) -> list[Erratum]:
        prefixes = {prefix for name in ids for prefix in accumulate(name.split("."), "{}.{}".format)}
        return [each for source in self.sources for each in source.errata if not prefixes.isdisjoint(each.touches)]


@dataclass(frozen=True, eq=False)
class Catalogue:
    """`catalogue = "FILE"` names a table with a `name` for each option of `choice`, and a column for each figure."""

    choice: str
    _: KW_ONLY
    required: Sequence[str]
    optional: Sequence[str] = ()
    also_read: Sequence[Quantity] = ()
    """Further columns, which are no keys of the method, so that one table can serve several methods."""
    deflection: ByDeflection | None = None
    """How to read a table that has a deflection in place of a stiffness."""
    takes_price: bool = False
    fitted: Callable[[Method, OwnTable], Method]
    """Gives the method with this table in place of its own."""
    in_rows: Sequence[str] = ()
    """Columns that name an entry for each row of a collection."""

    @property
    def other_columns(self) -> tuple[Quantity, ...]:
        """The columns that it reads, and that are no keys of the method."""
        return *self.also_read, *[DEFLECTION] * bool(self.deflection), *[PRICE] * self.takes_price

    @property
    def names(self) -> tuple[str, ...]:
        """The keys whose values are names of its entries."""
        return self.choice, *self.in_rows


def _place_of(item: Item) -> str | Text:
    return Text.standing_for(PlaceInCase(item.key_in_case), item.label) if item.key_in_case else item.label
