"""What a hurried user does on the page loses nothing, and changes nothing unseen."""

import re
import tomllib

import openpyxl
import pytest
from selenium.webdriver.common.keys import Keys
from support import FAN, cli, example
from support.browsing import Page
from support.serving import encoded, serving

BEAM = '[given]\nq = "4 kN/m"\nL = "6 m"\n\n[[formulas]]\nequation = "M = q * L**2 / 8"\n'


def remove_row(page, number):
    page.click(f'[data-rows=parts] [aria-label="Delete row {number}"]')
    page.settle()


def saved(page):
    path = page.download("#save")
    case = tomllib.loads(path.read_text(encoding="utf-8"))
    path.unlink()
    return case


def value(page, name):
    return page.field(name).get_attribute("value")


def has_notice(page):
    return page.all("#notice")[0].is_displayed()


def unit_shown(page, name):
    return page.script("return arguments[0].nextSibling.innerText.trim()", page.field(name))


def reload(page):
    # The switch of the language waits until the work is kept.
    page.script("document.body.dataset.old = 'yes'")
    page.click("[data-lang=en]")
    page.until(lambda: not page.all("[data-old]"))
    page.settle()


def test_a_bare_number_keeps_the_unit_of_the_value_that_it_replaces(page):
    page.open(FAN)
    page.fill({"h": "1200 mm", "parts.1.r": "1500 мм", "speeds": "400; 16 Hz" + Keys.TAB})
    page.field("parts.1.r").send_keys(Keys.END, Keys.BACKSPACE * 7)
    page.fill({"h": "", "parts.1.r": "1400", "speeds": "410; 17"})
    assert unit_shown(page, "speeds") == "rpm; Hz"
    reload(page)
    page.fill({"h": "1300"})
    assert (value(page, "h"), unit_shown(page, "h"), value(page, "parts.1.r")) == ("1300", "mm", "1400 мм")
    case = saved(page)
    assert (case["given"]["h"], case["given"]["speeds"]) == ("1300 mm", ["410 об/мин", "17 Hz"])
    assert value(page, "h") == "1300 mm"


def test_pasted_and_deleted_rows_come_back_one_by_one_until_the_next_change(page):
    page.open(FAN)
    page.put([("parts.1.r", "1100 mm")])
    page.paste("parts.1.r", "1\n2\n3\n4\n5\n")
    assert re.match("Rows pasted: 5. .*overwrote: 2. .*unit at the head of their column", page.text("#notice p"))
    for number in (4, 1):
        remove_row(page, number)
    page.click("#undo")
    for _ in range(2):
        page.field("eps").send_keys(Keys.CONTROL, "z")
    assert [value(page, f"parts.{row}.P") for row in "1234"] == ["1670", "360", "470", "25"]
    assert value(page, "parts.1.r") == "1100 mm" and not page.all('[name="parts.6.P"]') and not has_notice(page)
    remove_row(page, 4)
    assert has_notice(page)
    page.fill({"eps": "0.3"})
    assert not has_notice(page)


def test_an_example_that_is_only_looked_at_is_not_edited(page):
    def revision():
        return page.script("return fetch('/kept').then((answer) => answer.json())")["recent"][0]["revision"]

    page.start('[data-example="single-mass"]', "ru")
    page.tab("chart")
    page.field("chart#log").click()
    reload(page)
    assert revision() == ""
    page.tab("data")
    page.fill({"zeta": "0.1"})
    page.until(revision)


def test_a_chart_says_what_is_chosen_anew_and_can_hold_it(page, tmp_path):
    def is_drawn(*settings):
        over = "parts.1.P=500 kgf..3000 kgf"
        cli("sweep", FAN, "--over", over, "--show", "f_z", *settings, "-o", tmp_path / "chart.svg")
        wanted = encoded((tmp_path / "chart.svg").read_bytes())
        return page.until(lambda: page.one("img.chart").get_attribute("src").endswith(wanted) and wanted)

    page.open(FAN)
    page.click('#strip [data-result="f_z"]')
    page.click("#chart-it")
    page.type("chart#over", "parts.1.P")
    page.until(lambda: value(page, "chart#from") == "840")
    page.put([("chart#from", "500"), ("chart#to", "3000")])
    anew = is_drawn()
    assert re.match("Chosen anew at each point: .*spring", page.text("#chart-choices"))
    page.field("chart#hold").click()
    assert is_drawn("--set", "spring=ДО-45", "--set", "m=2") != anew
    assert "ДО-45" in page.text("#chart-choices")

    page.field("chart#hold").click()
    page.put([("spring", "ДО-45"), ("m", "2")])
    page.until(lambda: not page.all('#chart-choices, [name="chart#hold"]'))


def test_the_bar_has_the_tone_of_the_sheets_box_and_the_whole_verdict(page):
    def tone():
        bar, box = (page.one(each).value_of_css_property("background-color") for each in ("#verdict-bar", ".banner"))
        assert bar == box
        return bar

    page.shows_sheet = True
    page.open(FAN, "ru")
    clean = tone()
    page.adopt("K_z", "300")
    assert page.verdict == "incomplete" and tone() != clean
    assert "Значение K_z" in page.text("#doubts")
    page.put([("power", "10"), ("parts.1.r", "1500 мм")])
    assert re.search("сомнений.*предупреждений", page.text("#verdict")) and "не вошло" in page.text("#results")
    assert page.script("return arguments[0].scrollWidth <= arguments[0].clientWidth", page.one("#verdict"))


def test_a_parts_name_is_whole_and_a_unit_in_the_last_column_stays_in_sight(page):
    def is_in_sight():
        source = """const [cell, end] = [arguments[0], arguments[0].closest("tr").lastChild];
            return cell.getBoundingClientRect().right <= end.getBoundingClientRect().left + 1"""
        return page.script(source, page.field("parts.3.c"))

    page.open(FAN, "ru")
    for whole in (page.field("parts.2.name"), page.one("#data .wide")):
        assert page.script("return arguments[0].scrollWidth <= arguments[0].clientWidth", whole)
    assert "радиус цилиндра" in page.text("[data-rows=parts] .legend")
    page.put([("parts.3.c", "200 мм"), ("parts.1.r", "1100 мм")])
    assert is_in_sight()
    page.put([("parts.3.a", "3060 мм"), ("parts.3.b", "2550 мм")])
    page.fill({"parts.3.c": "210"})
    assert is_in_sight()


def test_a_target_follows_its_row_and_goes_with_it(page):
    page.open(FAN)
    page.click('#strip [data-result="f_z"]')
    page.type("wanted", "2")
    page.until(lambda: page.all('[data-lever="parts.3.P"]'))
    assert not page.all('[data-lever="g"]')
    page.script("document.querySelector('[data-lever=\"parts.3.P\"]').click()")
    page.settle()

    remove_row(page, 2)
    case = saved(page)
    assert (case["find"], case["parts"][1]["name"]) == (["parts.2.P"], "Рама")

    remove_row(page, 2)
    assert "row 2" in page.text("#notice") and "dropped" in page.text("#notice")
    case = saved(page)
    assert "find" not in case and "f_z" not in case["given"]

    page.click("#undo")
    page.settle()
    assert (value(page, "parts.2.name"), page.result("f_z")) == ("Рама", "2 Hz")


def test_an_unknown_follows_its_entry_in_a_retyped_list_and_goes_with_it(page):
    page.open(FAN)
    page.fill({"speeds": "975; 420"})
    page.click('#strip [data-result="dL"]')
    page.type("wanted", "23")
    page.until(lambda: page.all('[data-lever="speeds.2"]'))
    page.script("document.querySelector('[data-lever=\"speeds.2\"]').click()")
    page.settle()
    page.fill({"speeds": "420; 975" + Keys.TAB})
    assert "Entry 1 of this list" in page.marks("speeds")

    page.type("speeds", "975" + Keys.TAB)
    assert "target is dropped" in page.text("#notice") and "find" not in saved(page)
    page.click("#undo")
    assert (value(page, "speeds"), saved(page)["find"]) == ("420; 975", ["speeds.1"])


def test_a_table_of_cases_outlives_a_reload(page, tmp_path):
    text = "name\teps, mm\nV-1\t0.2\n"
    page.open(FAN)
    page.tab("batch")
    assert "A blank cell takes the value in the form." in page.text("#batch .hint")
    page.paste("batch#text", text)
    page.type("batch#sheets", "docx")
    reload(page)
    assert (value(page, "batch#text"), value(page, "batch#sheets")) == (text, "docx")

    (tmp_path / "fans.csv").write_text("name;eps, mm\nV-7;0,1\n", encoding="utf-8")
    page.type("batch#sheets", "")
    page.drop(tmp_path / "fans.csv")
    page.until(lambda: "fans.csv" in page.text("#batch"))
    reload(page)
    page.click("#run-table")
    assert page.text("#batch tbody td") == "V-7" and value(page, "batch#text") == ""
    rows = list(openpyxl.load_workbook(page.download("[data-table=xlsx]")).worksheets[0].values)
    assert [row[0] for row in rows[1:]] == ["V-7"]


def test_the_focus_outlives_the_button_that_was_pressed(page):
    page.open(FAN)
    page.click('#strip [data-result="dL"]')
    page.type("wanted", "26")
    page.click('[data-lever="K_z"]')
    page.settle()
    for button in (
        "#target button",
        '#data [aria-label="Remove: eta"]',
        '[aria-label="Delete row 4"]',
        "#undo",
        "#home",
    ):
        page.one(button).send_keys(Keys.ENTER)
        page.one("#recent") if button == "#home" else page.settle()
        assert page.script("return document.activeElement.matches('button, input')"), button
        assert page.driver.switch_to.active_element.is_displayed(), button


def test_a_table_too_large_to_keep_says_so_and_is_held_until_a_reload(page, tmp_path):
    (tmp_path / "large.csv").write_text("name;eps, mm;#\n" + f"V;0,1;{'x' * 30000}\n" * 200, encoding="utf-8")
    page.open(FAN)
    page.tab("batch")
    page.field("batch#file").send_keys(str(tmp_path / "large.csv"))
    assert "is not kept" in page.text("#batch > .note")
    page.click("#run-table")
    assert page.text("#batch h3").startswith("200 rows")


def test_deleted_work_can_be_brought_back(page):
    page.open(FAN)
    page.fill({"parts.4.P": "35"})
    page.click("#home")
    page.one("#recent li")
    count = len(page.all("#recent li"))
    page.click("#recent li .icon")
    page.click("#undo")
    page.until(lambda: len(page.all("#recent li")) == count)
    page.click("#recent li .link")
    page.settle()
    assert page.result("P") == "2535 kgf"


def test_two_tabs_keep_both_their_changes(page, browser):
    def weight_kept(address):
        source = "return fetch(`/kept/${arguments[0]}`).then((answer) => answer.json())"
        work = page.script(source, address.partition("#")[2])
        return work and work["draft"]["rows"]["parts"][3]["P"]

    page.open(FAN)
    first, address = browser.current_window_handle, browser.current_url
    page.until(lambda: weight_kept(address) == "25")
    browser.switch_to.new_window("tab")
    try:
        browser.get(address)
        page.settle()
        page.fill({"parts.4.P": "31"})
        page.until(lambda: weight_kept(address) == "31")
    finally:
        browser.close()
        browser.switch_to.window(first)
    page.tab("results")
    page.one("#catch-up")
    page.put([("parts.4.P", "42")])
    page.until(lambda: weight_kept(browser.current_url) == "42")
    assert "Both are kept" in page.text("#notice") and weight_kept(address) == "31"


def test_a_tab_that_lost_its_server_asks_before_it_is_left_and_kept_work_outlives_the_port(page, browser, shelf):
    asks = "return !dispatchEvent(new Event('beforeunload', { cancelable: true }))"
    with serving(shelf) as other:
        lost = Page(browser, other.address, page.folder)
        lost.open(FAN)
        lost.fill({"parts.4.P": "125"})
        lost.click("[data-lang=ru]")
        lost.until(lambda: lost.all("html[lang=ru]"))
        lost.settle()
        assert not lost.script(asks)
    lost.fill({"eps": "0.3"})
    assert lost.script(asks) and f"calcsheet serve --port {other.port}" in lost.text("#obstacles")
    page.visit()
    page.settle()
    assert page.result("P") == "2625 кгс"


def test_a_tables_results_name_their_checks_and_go_out_of_date(page):
    page.open(FAN)
    page.fill({"eps": "20"})
    page.tab("results")
    title = page.text("#results .check[data-tone=wrong] div")
    page.tab("batch")
    page.paste("batch#text", "name\teps, mm\nV-1\t0.2\nV-2\t20\n")
    page.click("#run-table")
    assert title[:20] in page.text("#batch .reasons p")
    edge = "return document.querySelector(arguments[0]).getBoundingClientRect().right"
    assert page.script(edge, "#batch .reasons p") < page.script(edge, "#batch")
    assert not page.all("#batch .stale")
    page.field("batch#text").send_keys("V-3")
    assert page.all("#batch .stale [data-table]") and "Out of date" in page.text("#batch > .note")


def test_a_refused_download_lists_cells_in_order_and_goes_when_they_are_mended(page):
    page.open(FAN)
    page.fill({"parts.4.shape": "box", "parts.4.x": "", "parts.4.y": "", "parts.4.z": ""})
    page.click("[data-format=pdf]")
    assert re.findall(r"along (\w), row 4", page.text("#notice")) == list("XYZXYZ")
    page.fill({f"parts.4.{column}": "10" for column in "xyzabc"})
    assert not has_notice(page)


@pytest.mark.parametrize(("lang", "unit"), [("ru", "кН·м"), ("en", "kN·m")])
def test_bare_numbers_for_own_formulas_are_in_the_unit_beside_them(page, tmp_path, lang, unit):
    (tmp_path / "beam.toml").write_text(BEAM, encoding="utf-8")
    page.open(tmp_path / "beam.toml", lang)
    page.tab("claims")
    assert page.text('#claims [data-key="M"] .unit') == unit
    for text in ("18", f'M = "18 {unit}"', f"«18 {unit}»"):
        page.fill({"claimed.M": text})
        assert page.field("claimed.M").get_attribute("data-tone") == "ok", text

    page.tab("chart")
    page.one("img.chart")
    page.put([("chart#from", "1"), ("chart#to", "9")])
    (tmp_path / "stated.toml").write_text(BEAM + 'unit = "kN*m"\n', encoding="utf-8")
    over = {"q": "q=1 kN/m..9 kN/m", "L": "L=1 m..9 m"}[page.until(lambda: value(page, "chart#over"))]
    cli("sweep", tmp_path / "stated.toml", "--over", over, "--show", "M", "-o", tmp_path / "chart.svg")
    wanted = encoded((tmp_path / "chart.svg").read_bytes())
    page.until(lambda: page.one("img.chart").get_attribute("src").endswith(wanted))


def test_a_doubt_is_answered_beside_it_and_the_answer_is_kept(page):
    page.shows_sheet = True
    page.open(FAN)
    page.put([("eps", "0.00002")])
    assert page.verdict == "incomplete" and "usual range" in page.text("#doubts") and page.marks("eps") == ""
    page.fill({"accept.value-unusual.eps": "14"})
    assert "a reason in words" in page.text("#doubts .marks")
    page.field("accept.value-unusual.eps").send_keys(" A")
    reload(page)
    assert page.verdict == "passed" and "14 A" in page.text("#sheet")
    page.put([("eps", "0.2")])
    assert "no such doubt" in page.text("#doubts") and value(page, "accept.value-unusual.eps") == "14 A"


def test_a_field_and_its_message_name_one_unit(page):
    page.open(example("platform"), "ru")
    page.fill({"A_z": "0,2 мм" + Keys.TAB})
    page.fill({"A_z": "о,2"})
    assert unit_shown(page, "A_z") == "мм" and page.marks("A_z").endswith("Напишите число в мм.")
    page.fill({"A_z": "0,05"})
    assert saved(page)["given"]["A_z"] == "0,05 мм"


def test_a_saved_target_is_dropped_and_what_it_replaced_comes_back(page):
    page.open(FAN)
    first = saved(page)
    page.adopt("n", "8")
    assert page.text('#strip [data-result="n"] .adopted') == "adopted"
    page.click('#results [data-result="n"]')
    page.click("#unadopt")
    page.click('#strip [data-result="dL"]')
    page.type("wanted", "26")
    page.click('[data-lever="K_z"]')
    page.settle()
    # (2π·7)² / (10^1.3 + 1) · 2525 / 980
    assert page.result("K_z") == "237.9 kgf/cm" and not page.all('[data-result="n"] .adopted')
    page.open(page.download("#save").rename(page.folder.parent / "with-target.toml"))
    page.click("#target button")
    page.settle()
    assert page.result("K_z") == "360 kgf/cm" and saved(page) == first
