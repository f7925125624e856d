"""PDF, by Typst or by a TeX on the PATH."""

from ..page.model import Pages


def write(pages: Pages, engine: str) -> bytes:
    if engine == "latex":
        from . import tex_engine

        return tex_engine.pdf(pages)
    from . import typst

    return typst.pdf(pages)
