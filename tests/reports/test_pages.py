"""A document that is hard to set, in every format: what reaches the page, and where."""

import html
import io
import json
import re
import zipfile

import docx
import pypdfium2 as pdfium
import pytest
from msgspec import structs
from pypdf import PdfReader
from support import tool
from support.cases import HOSTILE, RED_SQUARE
from support.looking import as_pdf, assert_inside_the_frame, in_chromium, inked, page_texts, written
from support.trees import random_trees

from calcsheet.language.tree import Add, Call, Div, Mul, Num, Pow, Sym
from calcsheet.messages import CalcsheetError
from calcsheet.reports.document import Banner, Column, Document, Equation, Paragraph, Row, Step, TableBlock, TitleBlock
from calcsheet.reports.drawing import Circle, Figure, Label, Sketch
from calcsheet.reports.maths.notation import Notation
from calcsheet.reports.writers import tex_engine

ROUTES = ("typst", "pdflatex", "lualatex", "soffice")
ODD = "Müller γ ≤ 中 \x00\x1b\u202e\ud800\n\n😀"


def awkward(frame):
    write = Notation("ru")
    long_sum = Add(tuple(Mul((Num(f"{term}1234.5"), Pow(Num("-23.9"), Num("2")))) for term in range(1, 61)))
    names = Add(tuple(Sym("WWWWWWWW_mmmm" * count) for count in (1, 1, 2, 9)))
    trees = [Call("sqrt", (Div(long_sum, long_sum),)), names, *(node for node, _ in random_trees(seed=3, count=12))]
    cells = (*HOSTILE, ODD, "Ш" * 300, "слово " * 1500)
    blocks = (
        Banner("bad", HOSTILE[0], tuple((text,) for text in HOSTILE)),
        TableBlock(
            (Column(("Head",)), Column(("No",))), tuple(Row(((text,), ("1",))) for text in cells + ("row",) * 60)
        ),
        TableBlock((Column(("Wide",)),) * 30, (Row((("−12345,678",),) * 30),)),
        *(Paragraph((text,)) for text in (*HOSTILE, ODD, "W" * 400)),
        *(Step(str(number), ("Step",), (Equation(write(tree), "(13)"),)) for number, tree in enumerate(trees, 1)),
        Figure(60, 20, (Circle((30, 10), 9), Label((30, 10), (HOSTILE[1] + "\x00",))), (HOSTILE[2],)),
    )
    block = TitleBlock(frame, "Ж" * 90, " ".join(HOSTILE), "Константинопольский" * 3, HOSTILE[0], ODD, "21.12.2026")
    return Document(" ".join(HOSTILE) + " Щит" * 40, "ru", blocks, title_block=block, imprint="imprint 12ab")


@pytest.mark.parametrize(
    ("route", "frame"), [*((route, "gost") for route in ROUTES), ("typst", "plain"), ("pdflatex", "plain")]
)
def test_text_stays_text_and_inside_the_frame(route, frame, tmp_path):
    pdf = as_pdf(awkward(frame), route, tmp_path)
    assert_inside_the_frame(pdf, frame)
    pages = page_texts(pdf)
    for text in HOSTILE:
        assert "".join(pages).replace(" ", "").count(text.replace(" ", "")) >= 3, text
    assert all("imprint 12ab" in page for page in pages)
    with_rows = [page for page in pages if "row 1" in page]
    assert len(with_rows) > 1
    assert all("Head" in page for page in with_rows)


def test_word_says_that_a_table_goes_on_and_only_where_it_does(tmp_path):
    table = TableBlock((Column(("Head",)),), (Row(("row",)),) * 70, ("Таблица ", "4", " — Long"))
    pdf = as_pdf(Document("Title", "ru", (table,), title_block=TitleBlock("gost")), "soffice", tmp_path)
    assert "Продолжение таблицы 4" in page_texts(pdf)[1]
    for page, is_shown in zip(pdfium.PdfDocument(pdf), (False, True), strict=True):
        letters = page.get_textpage()
        left, bottom, _, top = letters.get_charbox(letters.search("Продолжение").get_next()[0])
        box = (left, bottom, page.get_width() - left - 60, page.get_height() - top)
        assert (page.render(scale=2, crop=box).to_numpy().min() < 128) == is_shown


def test_word_holds_the_text_as_typed():
    paragraphs = [
        paragraph.text for paragraph in docx.Document(io.BytesIO(written(awkward("gost"), "docx"))).paragraphs
    ]
    assert set(HOSTILE) <= set(paragraphs)


def test_the_web_page_holds_the_text_as_typed_and_fetches_nothing(tmp_path):
    page = written(awkward("gost"), "html")
    assert not re.search(rb"<script|<link|https?:|url\(", page)
    script = """JSON.stringify([
        [...document.querySelectorAll('p')].map(p => p.textContent),
        [...document.querySelectorAll('.formula, td, p')].filter(e => e.scrollWidth > e.clientWidth + 2).length,
        [...document.querySelectorAll('mfrac')].every(f =>
            f.children[0].getBoundingClientRect().bottom <= f.children[1].getBoundingClientRect().top)])"""
    paragraphs, overflowing, stacked = json.loads(html.unescape(in_chromium(page, script, tmp_path)))
    assert set(HOSTILE) <= set(paragraphs)
    assert (overflowing, stacked) == (0, True)


@pytest.mark.parametrize("route", ["typst", "pdflatex"])
def test_no_page_break_parts_a_step_from_its_formula(route, tmp_path):
    tall = Notation("en")(Div(Num("77777"), Div(Num("1"), Num("3"))))
    steps = [Step("1", ("Lead",), (Equation(tall, "(end)"),)) for _ in range(70)]
    blocks = tuple(
        block for index, step in enumerate(steps) for block in (step, *[Paragraph(("filler",))] * (index % 3))
    )
    pages = page_texts(as_pdf(Document("Steps", "en", blocks), route, tmp_path))
    assert len(pages) > 4
    assert [page.count("Lead") for page in pages] == [page.count("(end)") for page in pages]


@pytest.mark.parametrize("route", ["typst", "pdflatex"])
def test_a_short_table_stays_on_one_page_with_its_caption(route, tmp_path):
    table = TableBlock((Column(("Head",)),), (Row(("row",)),) * 12, ("Caption",))
    pages = page_texts(as_pdf(Document("Tables", "en", (table,) * 9), route, tmp_path))
    assert len(pages) > 2
    assert [page.count("row") for page in pages] == [12 * page.count("Caption") for page in pages]


@pytest.mark.parametrize("route", ["typst", "pdflatex"])
def test_pages_are_counted(route, tmp_path):
    pages = page_texts(as_pdf(Document("Long", "en", (Paragraph(("line",)),) * 100), route, tmp_path))
    assert len(pages) > 2
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


@pytest.mark.parametrize("route", ROUTES)
def test_a_sketch_is_printed_to_width(route, tmp_path):
    ink = next(inked(as_pdf(Document("", "en", (Sketch(RED_SQUARE, "svg"),)), route, tmp_path)))
    # The sketch is 150 mm wide and centred on 107.5 mm, so its square spans 70 to 107.5 mm.
    columns = ink[45 * 4].nonzero()[0] / 4
    assert (columns.min(), columns.max()) == pytest.approx((70, 107.5), abs=0.7)


@pytest.mark.parametrize("suffix", ["pdf", "tex", "docx"])
def test_a_broken_sketch_is_refused(suffix):
    with pytest.raises(CalcsheetError, match="sketch cannot be read"):
        written(Document("", "en", (Sketch(b"\x89PNG\r\n\x1a\nrubbish", "png"),)), suffix)


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_pdf_is_reproducible_and_carries_its_attachment(engine):
    if engine == "latex":
        tool("pdflatex")
    document = Document("Расчёт", "ru", (), attachments={"case.toml": "x = 'ё'".encode()})
    pdf = written(document, "pdf", engine)
    assert pdf == written(structs.replace(document), "pdf", engine)
    assert PdfReader(io.BytesIO(pdf)).attachments["case.toml"] == ["x = 'ё'".encode()]


def test_word_equations_are_native():
    document = Document("", "ru", (Equation(Notation("ru")(Div(Num("1"), Num("3")))),))
    package = zipfile.ZipFile(io.BytesIO(written(document, "docx")))
    assert b"<m:f>" in package.read("word/document.xml")
    assert not [name for name in package.namelist() if name.startswith("word/media")]


def test_without_tex_the_message_gives_the_way_out(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(CalcsheetError, match="leave out --engine latex"):
        written(Document("", "en", ()), "pdf", "latex")


def test_tex_is_stopped_at_the_time_limit(monkeypatch):
    monkeypatch.setattr(tex_engine, "TIME_LIMIT", 0.5)
    with pytest.raises(CalcsheetError, match="did not finish"):
        tex_engine.compiled(rb"\def\again{\again}\again", tool("pdflatex"))


def test_tex_runs_without_shell_escape():
    source = rb"\documentclass{article}\begin{document}escape \the\pdfshellescape\end{document}"
    assert page_texts(tex_engine.compiled(source, tool("pdflatex")))[0].startswith("escape 0")
