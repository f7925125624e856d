"""What a line or a cell of output holds."""

from ..messages import Text

Words = Text | str
"""A plain string is the same in both languages: a key, a path, the user's own words."""
