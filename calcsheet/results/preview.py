"""A formula that is to be shown before its case can be worked."""

from typing import NamedTuple

from ..language.tree import Node
from ..messages import Language
from ..model.method import Method


class Preview(NamedTuple):
    """The method gives the symbols of the keys that it has."""

    tree: Node
    method: Method
    lang: Language
