"""Redraws the README's picture: the first page of the fan's sheet, and two of its pages with drawings."""

import io
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
from pypdf import PdfReader

import calcsheet

DOCS = Path(__file__).parent
CAPTIONS = ("Виброизоляторы в плане", "Пружина в разрезе")
# A point is a pixel, and every length is whole, or the pages would lose rows of pixels.
LAYOUT = """
#set page(width: 2148pt, height: 1014pt, margin: 12pt, fill: rgb("d8dce1"))
#let sheet(page) = box(fill: white, image("fan.pdf", page: page, width: 700pt, height: 990pt, fit: "stretch"))
#stack(dir: ltr, spacing: 12pt, ..{pages}.map(sheet))
"""


def main() -> None:
    with TemporaryDirectory() as folder:
        pdf = calcsheet.run(DOCS.parent / "examples" / "fan.toml").save(Path(folder, "fan.pdf"))
        texts = [page.extract_text() for page in PdfReader(io.BytesIO(pdf.read_bytes())).pages]
        pages = (1, *(next(n for n, text in enumerate(texts, 1) if caption in text) for caption in CAPTIONS))
        source = Path(folder, "picture.typ")
        source.write_text(LAYOUT.format(pages=pages))
        typst.compile(str(source), output=str(DOCS / "fan-sheet.png"), format="png", ppi=72)


if __name__ == "__main__":
    main()
