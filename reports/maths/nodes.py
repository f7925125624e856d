"""The printed form of mathematics. A writer spells each node as it stands and adds no bracket of its own."""

from functools import lru_cache
from typing import TypeAlias

from msgspec import Struct

THIN_SPACE = "\u202f"
RELATIONS = frozenset("=<>≤≥≠≈")


class _Atom(Struct, frozen=True, cache_hash=True, gc=False):
    """It keeps its hash, since widths and spellings are cached by it."""


class Number(_Atom, frozen=True):
    """Digits without a sign, as printed: `25 290,5`."""

    text: str


class Letters(_Atom, frozen=True):
    """Latin or small Greek letters of a symbol, in italics."""

    text: str


class Upright(_Atom, frozen=True):
    """Upright text: a function's name, a unit, a word, a Cyrillic subscript."""

    text: str


class Operator(_Atom, frozen=True):
    """A sign between two operands, where a line may break: `+`, `−`, `·`, `/`, `^` or a relation."""

    text: str


class Mark(_Atom, frozen=True):
    """A sign with no space around it: the minus of a negative number, or one bracket of a pair that a line parts."""

    text: str
    tall: bool = False
    """A bracket as high as a fraction."""


class Separator(_Atom, frozen=True):
    """Punctuation or a word, with a space after it, where a line may break and nothing is repeated."""

    text: str


class Fraction(_Atom, frozen=True):
    top: "Math"
    bottom: "Math"


class Root(_Atom, frozen=True):
    body: "Math"
    degree: int = 2


class Accented(_Atom, frozen=True):
    """A letter under a bar, a dot or a hat. `mark` is the combining character."""

    base: "Math"
    mark: str


class Script(_Atom, frozen=True):
    """A base with a subscript, and above it either a power or primes."""

    base: "Math"
    below: "Math" = ()
    above: "Math" = ()
    primes: int = 0


class Fenced(_Atom, frozen=True):
    """Brackets that grow with their content: `()`, `||`, `⌈⌉` or `⌊⌋`."""

    body: "Math"
    pair: str = "()"


class Brackets(_Atom, frozen=True):
    """A matrix: rows of cells in square brackets. No line breaks within it."""

    rows: "tuple[tuple[Math, ...], ...]"


Atom: TypeAlias = (
    Accented | Brackets | Number | Letters | Upright | Operator | Mark | Separator | Fraction | Root | Script | Fenced
)
Math: TypeAlias = tuple[Atom, ...]

_PLAIN = (Number, Operator, Letters, Upright)
_TALL = (Fraction, Root)

EQUALS = Operator("=")
TIMES = Operator("·")
SLASH = Operator("/")


def joined(parts: "list[Math] | tuple[Math, ...]", between: Atom = EQUALS) -> Math:
    """Join the parts as `a = b = c`, or with another sign. An empty part is left out."""
    atoms: list[Atom] = []
    for part in filter(None, parts):
        atoms += (between, *part) if atoms else part
    return tuple(atoms)


def is_single(math: Math) -> bool:
    """Whether it reads as one operand after a slash, with no brackets."""
    return len(math) == 1 and not isinstance(math[0], Fraction)


@lru_cache(maxsize=4096)
def is_tall(math: Math) -> bool:
    """Whether brackets around it must grow."""
    for atom in math:
        if isinstance(atom, _PLAIN):
            continue
        if isinstance(atom, _TALL):
            return True
        if (isinstance(atom, Fenced) and is_tall(atom.body)) or (isinstance(atom, Script) and is_tall(atom.base)):
            return True
    return False


def primed(base: Math, below: Math, primes: int) -> Math:
    """For formats whose prime is a raised sign already, and would be lost as a superscript."""
    marked = (*base, Upright("′" * primes))
    return (Script(marked, below),) if below else marked


def slashed(top: Math, bottom: Math) -> Math:
    """A fraction on one line."""
    is_sum = any(isinstance(atom, Mark) or (isinstance(atom, Operator) and atom != TIMES) for atom in top)
    return (*((Fenced(top),) if is_sum else top), SLASH, *(bottom if is_single(bottom) else (Fenced(bottom),)))
