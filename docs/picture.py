"""Redraws each README's picture: the page at work on the fan, and a page of its PDF. It needs Chromium."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
from pypdf import PdfReader

DOCS = Path(__file__).parent
sys.path.insert(0, str(DOCS.parent / "tests"))

from support.browsing import Page, chromium  # noqa: E402
from support.serving import serving  # noqa: E402

CAPTIONS = {"ru": "Виброизоляторы в плане", "en": "The mounts in plan"}
IN_ENGLISH = {
    "sheet.lang": "en",
    "sheet.title": "Isolating base of a Ts4-70 fan, size 16",
    "eps": "0.2",
    **{f"parts.{row}.name": name for row, name in enumerate(("Fan", "Motor", "Frame", "Pulley"), 1)},
}
# A point is a pixel, and every length is whole, or the pictures would lose rows of pixels.
LAYOUT = """
#set page(width: 1825pt, height: 744pt, margin: 12pt, fill: rgb("b9c0c8"))
#let sheet = box(fill: white, image("fan.pdf", page: {page}, width: 509pt, height: 720pt, fit: "stretch"))
#stack(dir: ltr, spacing: 12pt, image("page.png", width: 1280pt, height: 720pt), sheet)
"""


def draw(page: Page, lang: str) -> None:
    page.open(DOCS.parent / "examples" / "fan.toml", lang)
    if lang == "en":
        page.put(list(IN_ENGLISH.items()))
    page.driver.save_screenshot(page.folder / "page.png")
    pdf = page.download("[data-format=pdf]")
    number = next(n for n, each in enumerate(PdfReader(pdf).pages, 1) if CAPTIONS[lang] in each.extract_text())
    source = page.folder / "picture.typ"
    source.write_text(LAYOUT.format(page=number))
    typst.compile(str(source), output=str(DOCS / f"page.{lang}.png"), format="png", ppi=72)


def main() -> None:
    with TemporaryDirectory() as name, serving(Path(name, "shelf")) as server, chromium(Path(name)) as driver:
        for lang in CAPTIONS:
            folder = Path(name, lang)
            folder.mkdir()
            page = Page(driver, server.address, folder)
            page.shows_sheet = True
            draw(page, lang)


if __name__ == "__main__":
    main()
