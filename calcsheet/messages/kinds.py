"""Makes the values that a message quotes, each marked with its kind, so that the page can word it in its own way."""

from .text import Expression, Key, NumberToType, Option, Place, Stated, Text


def key_text(name: str) -> Text:
    return Text.standing_for(Key(name), name)


def place_text(name: str) -> Text:
    return Text.standing_for(Place(name), name)


def typed_at(name: str, typed: str, *, quoted: bool = True) -> Text:
    """Name a value that is refused, as it stands in a case file: `eps = "much"`."""
    return Text.standing_for(Place(name, typed), f'{name} = "{typed}"' if quoted else f"{name} = {typed}")


def option_text(key: str, option: str) -> Text:
    return Text.standing_for(Option(key, option), f'"{option}"')


def stated(key: str, value: Text) -> Text:
    return Text.standing_for(Stated(key, value), Text.joined([key, value], " = "))


def expression_text(source: str) -> Text:
    return Text.standing_for(Expression(source), source)


def number_to_type(key: str, words: Text) -> Text:
    return Text.standing_for(NumberToType(key), words)
