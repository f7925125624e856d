"""PDF, by Typst or by a TeX on the PATH, with the digests of its pages attached."""

from ..page.model import Pages
from ..pdf.digests import with_digests


def write(pages: Pages, engine: str) -> bytes:
    if engine == "latex":
        from .tex_engine import pdf
    else:
        from .typst import pdf
    return with_digests(pdf(pages))
