"""The real page, in Chromium."""

import re

import docx
import pytest
from pypdf import PdfReader
from selenium.webdriver.common.keys import Keys
from support import FAN, ROOT, cli, example, expected
from support.browsing import Page
from support.manual import blocks
from support.serving import serving

FAN_DATA = {"floor": "heavy", "speeds": "420; 975", "eps": "0,2", "P_rot": "500", "h": "1.2 m", "n": "4"}
FAN_ADOPTED = {"f_z_allow": "2.2", "a_allow": "0.18", "b_x": "106", "b_y": "86", "eta": "0.5"}
FAN_ROWS = (
    "Fan\tcylinder\ty\t1670\t10,0\t-23,9\t0\t110\t120\r\n"
    "Motor\tcylinder\ty\t360\t115,5\t-128,0\t-120,5\t28\t90\r\n"
    "Frame\tbox\t\t470\t11,2\t-71,3\t-157,0\t\t\t306\t255\t20\r\n"
)
FAN_LAST_ROW = {"name": "Pulley", "shape": "point", "P": "25", "x": "57.8", "y": "-173", "z": "-60.3"}
SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><rect width="90" height="40"/></svg>'


def number(text):
    return float(text.split()[0].replace("·10⁴", "e4"))


def test_the_fan_typed_into_an_empty_form_gives_the_examples_figures(page):
    page.start("[data-job=fan]")
    assert page.verdict == "none"
    page.fill({"equipment": "piston-compressor", "parts.1.shape": "box"})
    assert [page.field(name).is_displayed() for name in ("power", "parts.1.a", "parts.1.r")] == [True, True, False]
    page.put([("equipment", "fan"), ("parts.1.shape", "")])
    page.fill(FAN_DATA)
    assert not page.field("power").is_displayed()
    page.paste("parts.1.name", FAN_ROWS)
    page.until(lambda: page.all("#undo"))
    page.put([(f"parts.4.{column}", text) for column, text in FAN_LAST_ROW.items()])
    for key, text in FAN_ADOPTED.items():
        page.adopt(key, text)

    answers = expected("fan")["values"]
    assert (page.verdict, page.result("spring")) == ("passed", answers["spring"]["value"])
    for key in ("P", "K_z", "f_z", "dL", "H_p", "I_x", "I_y", "I_z", "f_x", "f_phi"):
        shown = page.text(f'#results [data-result="{key}"] b')
        assert number(shown) == pytest.approx(answers[key]["value"], rel=1e-3), key


def test_a_mistake_shows_at_its_field_and_the_last_sheet_stays_dimmed(page):
    page.shows_sheet = True
    page.open(FAN)
    page.fill({"parts.2.P": "360 m", "eps": "0.2 kg"})
    assert "360 m" in page.marks("parts.2.P") and "0.2 kg" in page.marks("eps")
    assert page.field("parts.2.P").get_attribute("aria-invalid") == "true"
    assert page.verdict == "stale" and "Out of date" in page.text("#verdict")
    assert float(page.one("#sheet").value_of_css_property("opacity")) < 1
    assert page.script("return [document.activeElement.name, document.activeElement.selectionStart]") == ["eps", 6]

    page.fill({"parts.2.P": "361", "eps": "0.2"})
    assert (page.verdict, page.marks("eps"), page.result("P")) == ("passed", "", "2526 kgf")


def test_what_one_reads_stays_in_place_while_the_sheet_above_it_grows(page):
    page.shows_sheet = True
    page.open(FAN)
    heading = (
        "[...document.querySelectorAll('#sheet :is(h2, h3)')].find((each) => /Подбор пружин/.test(each.innerText))"
    )
    page.script(f"{heading}.scrollIntoView()")
    place = f"return [{heading}.getBoundingClientRect().top, document.querySelector('#scroller').scrollTop]"
    top, scrolled = page.script(place)
    page.put([(f"parts.5.{column}", text) for column, text in FAN_LAST_ROW.items()])
    new_top, new_scrolled = page.script(place)
    assert new_top == pytest.approx(top, abs=2) and new_scrolled > scrolled + 20


def test_each_download_opens_and_the_case_gives_the_same_pdf(page, tmp_path):
    (page.folder / "plan.svg").write_text(SKETCH)
    page.shows_sheet = True
    page.open(FAN)
    page.fill({"eps": "0,25"})
    page.tab("title")
    page.fill({"sheet.author": "Петрова"})
    page.drop(page.folder / "plan.svg")
    page.one("#sheet img")

    pdf, word, tex = (page.download(f"[data-format={suffix}]") for suffix in ("pdf", "docx", "tex"))
    assert "Петрова" in PdfReader(pdf).pages[0].extract_text()
    assert any("Ц4-70" in paragraph.text for paragraph in docx.Document(word).paragraphs)
    assert tex.read_text(encoding="utf-8").rstrip().endswith(r"\end{document}")
    case = page.download("#save")
    assert case.read_text(encoding="utf-8").startswith("# The worked example")
    assert cli("run", case, "-o", tmp_path / "again.pdf").status == 0
    assert (tmp_path / "again.pdf").read_bytes() == pdf.read_bytes()


def test_a_strangers_pack_gets_a_form(browser, tmp_path, monkeypatch):
    source = next(content for name, _, content in blocks(ROOT / "docs" / "packs.md") if name == "beam_pack.py")
    (tmp_path / "beam_pack.py").write_text(source, encoding="utf-8")
    about = tmp_path / "beam_pack-1.0.dist-info"
    about.mkdir()
    (about / "METADATA").write_text("Name: beam-pack\nVersion: 1.0\n")
    (about / "entry_points.txt").write_text("[calcsheet.packs]\nbeam = beam_pack:METHODS\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with serving(tmp_path / "shelf") as server:
        page = Page(browser, server.address, tmp_path)
        page.start('[data-method="cantilever"]')
        assert all(page.field(key).is_displayed() for key in "FLI")
        page.fill({"F": "2100", "L": "1 m", "I": "1e6"})
        # 2100 · 1000³ / (3 · 210000 · 10⁶)
        assert (page.verdict, page.result("w")) == ("passed", "3.333 mm")


def test_an_option_of_design_is_chosen_and_a_result_is_charted(page):
    page.open(FAN)
    page.tab("design")
    last = "#design .options tbody tr:last-child"
    assert "ДО-45" in page.text("#design tr:has(:checked)")
    spring = re.search(r"ДО-\d+", page.text(last))[0]
    page.click(last)
    page.settle()
    assert (page.verdict, page.result("spring")) == ("passed", spring)

    page.click('#strip [data-result="dL"]')
    page.click("#chart-it")
    assert page.until(lambda: page.one("img.chart").get_property("naturalWidth")) > 100


def test_an_isolator_is_chosen_for_each_place(page):
    page.open(example("skid-from-catalogue"))
    page.drop(ROOT / "examples" / "invented-mounts.csv")
    page.tab("design")
    names = re.findall(r"Invented-\w+", page.text("#design .options tbody tr"))
    page.click("#design .options tbody tr")
    page.settle()
    assert [page.field(f"mounts.{row}.mount").get_attribute("value") for row in "1234"] == names
    assert page.verdict == "passed"


def test_claimed_figures_are_judged_in_place(page):
    page.open(FAN)
    page.tab("claims")
    wrong = page.script("return [...document.querySelectorAll('#claims input[data-tone=wrong]')].map((x) => x.name)")
    assert sorted(wrong) == [f"claimed.{key}" for key in sorted(expected("fan")["wrong_claims"])]
    page.fill({"claimed.I_x": "25690"})
    assert page.field("claimed.I_x").get_attribute("data-tone") == "ok"

    # More results mean more fields, and the tab is laid out anew as the judgement comes.
    page.put([("K_links", "1")])
    assert page.field("claimed.dL_links") and "recomputes as 21367" in page.marks("claimed.I_z")


def test_a_catalogue_is_uploaded_and_brings_its_own_options(page):
    table = ROOT / "examples" / "invented-springs.csv"
    page.open(example("fan-by-weight"))
    page.field("catalogue").send_keys(str(table))
    page.until(lambda: page.result("spring") in table.read_text(encoding="utf-8"))
    assert page.all(f'[name=spring] option[value="{page.result("spring")}"]')


def test_a_dropped_pdf_is_verified_and_opened(page, tmp_path):
    cli("run", example("single-mass"), "-o", tmp_path / "sheet.pdf")
    page.shows_sheet = True
    page.start()
    page.drop(tmp_path / "sheet.pdf")
    assert page.one(".finding").get_attribute("data-finding") == "identical"
    page.settle()
    assert page.all("#sheet article")


def test_own_formulas_are_typeset_with_their_results(page):
    page.start("[data-job=own]")
    page.fill({"formulas.1.equation": "sigma = M / W", "formulas.1.unit": "MPa"})
    assert page.all('[data-place="formulas.1"] math mfrac')
    page.fill({"M": "30 kN*m", "W": "200 cm^3", "checks.1.condition": "sigma <= 140[MPa]"})
    assert page.text('[data-place="formulas.1"] output') == "= 150 MPa"
    assert page.verdict == "failed"


def test_a_users_text_stays_text(page):
    markup = '<b id="typed">bold</b>'
    page.shows_sheet = True
    page.open(example("own-formulas"))
    page.fill({"formulas.1.text": markup})
    page.tab("title")
    page.fill({"sheet.title": markup})
    assert markup in page.text("#sheet") and markup in page.text("#caption")
    page.fill({"sheet.digits": markup})
    assert page.verdict == "stale" and page.all("#typed") == []


def test_a_fan_known_by_its_weight_takes_the_keyboard_alone(page):
    page.visit("/?lang=en#new")
    page.one("[data-method]")
    page.tab_to("[data-job=fan]").send_keys(Keys.ENTER)
    page.settle()
    page.tab_to("[name=speeds]").send_keys("960")
    page.tab_to("[name=P]").send_keys("640")
    page.settle()
    assert page.verdict == "incomplete" and page.result("spring").startswith("ДО-")
    assert page.field("eps").get_attribute("placeholder") == "for a check"


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_every_tab_fits_a_small_screen_and_labels_its_fields(page, lang):
    page.shows_sheet = True
    page.open(FAN, lang)
    spilling = """
        const boxes = [...document.querySelectorAll("html, #top, [role=tabpanel], #scroller, .number input")];
        return boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.name || box.id);
    """
    for tab in [each.get_attribute("data-tab") for each in page.all("[role=tab]")]:
        page.tab(tab)
        assert page.script(spilling) == [], tab
    assert page.unlabelled() == []
