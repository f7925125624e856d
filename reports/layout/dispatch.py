"""Finds the layout for a subject by its type."""

from functools import singledispatch

from ..document import Document


@singledispatch
def lay_out(subject: object) -> Document:
    if isinstance(subject, Document):
        return subject
    raise TypeError(f"no layout is registered for {type(subject).__name__}")
