"""What a hurried user does on the page loses nothing, and changes nothing unseen."""

import re
import tomllib

import pytest
from selenium.webdriver.common.keys import Keys
from support import FAN, cli, example
from support.browsing import Page
from support.serving import encoded, serving

from calcsheet.packs import methods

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


@pytest.mark.parametrize("way", ["overtyped", "rubbed out", "cleared and reloaded"])
@pytest.mark.parametrize(
    ("name", "old", "typed", "unit", "new"),
    [
        ("h", "1200 mm", "1300", "mm", "1300 mm"),
        ("parts.1.r", "1500 мм", "1500", "мм", "1500 мм"),
        ("speeds", "7 Hz; 16 Hz", "8; 15; 20", "Hz", "8 Hz; 15 Hz; 20 Hz"),
    ],
)
def test_a_bare_number_keeps_the_unit_of_the_value_that_it_replaces(page, way, name, old, typed, unit, new):
    page.open(FAN)
    page.fill({name: old + Keys.TAB})
    if way == "rubbed out":
        page.field(name).send_keys(Keys.END, Keys.BACKSPACE * len(old))
    elif way == "cleared and reloaded":
        page.fill({name: ""})
        reload(page)
    page.fill({name: typed})
    assert (value(page, name), unit_shown(page, name)) == (typed, unit)
    case = saved(page)
    stored = case["parts"][0]["r"] if "." in name else case["given"][name]
    assert stored == (new.split("; ") if ";" in new else new) and value(page, name) == new
    reload(page)
    assert value(page, name) == new


def test_the_unit_that_is_kept_is_the_last_that_could_be_read(page):
    page.open(example("single-mass"))
    for texts, stored in [
        (["80"], "80 кН/м"),
        (["60 N/mm", "70"], "70 N/mm"),
        (["60 kg", "1e2"], "1e2 N/mm"),
        (["-5 kN/m", "90"], "90 kN/m"),
        (["60000 N/m", "70000"], "70000 Н/м"),
    ]:
        for text in texts:
            page.fill({"k": text})
        assert saved(page)["given"]["k"] == stored


def test_each_entry_of_a_list_keeps_its_own_unit(page):
    page.open(FAN)
    page.fill({"speeds": "400; 16 Hz" + Keys.TAB})
    page.fill({"speeds": "410; 17"})
    assert unit_shown(page, "speeds") == "rpm; Hz"
    assert saved(page)["given"]["speeds"] == ["410 об/мин", "17 Hz"]


def test_a_value_of_ones_own_keeps_its_unit_until_that_is_deleted(page, tmp_path):
    (tmp_path / "beam.toml").write_text(BEAM, encoding="utf-8")
    page.open(tmp_path / "beam.toml")
    page.fill({"L": "7"})
    assert unit_shown(page, "L") == "m" and saved(page)["given"]["L"] == "7 m"
    page.field("L").send_keys(Keys.END, Keys.BACKSPACE * 2)
    assert unit_shown(page, "L") == "" and saved(page)["given"]["L"] == 7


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


def test_a_paste_into_an_empty_table_can_be_undone(page):
    page.start("[data-job=fan]")
    page.paste("parts.1.P", "1\n2\n")
    assert page.text("#notice p") == "Rows pasted: 2."
    page.field("parts.1.P").send_keys(Keys.CONTROL, "z")
    assert value(page, "parts.1.P") == "" and not page.all('[name="parts.2.P"]')


def test_a_paste_of_bare_numbers_over_other_units_says_so(page):
    page.open(FAN)
    page.fill({"parts.1.r": "1100 mm"})
    page.paste("parts.1.r", "110\n28\n")
    assert "unit at the head of their column" in page.text("#notice")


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


def test_a_chart_of_a_given_design_has_nothing_to_hold(page):
    page.open(FAN)
    page.fill({"spring": "ДО-45", "m": "2"})
    page.tab("chart")
    page.one("img.chart")
    assert not page.all('#chart-choices, [name="chart#hold"]')


def test_the_bar_has_the_tone_of_the_sheets_box_and_the_whole_verdict(page):
    def tone():
        bar, box = (page.one(each).value_of_css_property("background-color") for each in ("#verdict-bar", ".banner"))
        assert bar == box
        return bar

    page.open(FAN, "ru")
    clean = tone()
    page.adopt("K_z", "300")
    assert page.verdict == "passed" and tone() != clean
    assert "облегчает проверки" in page.text("#results") and "[adopt]" not in page.text("#results")

    page.start('[data-example="machine-springs"]', "ru")
    page.adopt("K_z", "300")
    page.tab("data")
    page.fill({"parts.1.r": "1500 мм"})
    assert re.search("рекомендаций.*предупреждений", page.text("#verdict"))
    assert page.script("return arguments[0].scrollWidth <= arguments[0].clientWidth", page.one("#verdict"))


def test_a_unit_in_the_last_column_stays_in_sight(page):
    def is_in_sight():
        source = """const [cell, end] = [arguments[0], arguments[0].closest("tr").lastChild];
            return cell.getBoundingClientRect().right <= end.getBoundingClientRect().left + 1"""
        return page.script(source, page.field("parts.3.c"))

    page.open(FAN, "ru")
    page.put([("parts.3.c", "200 мм"), ("parts.1.r", "1100 мм")])
    assert is_in_sight()
    page.fill({"parts.3.a": "3060 мм", "parts.3.b": "2550 мм", "parts.3.c": "210"})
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


def test_adopted_and_claimed_cells_follow_their_rows(page, tmp_path):
    text = FAN.read_text(encoding="utf-8").replace("[adopt]", '[adopt]\n"parts.3.I_x" = "2600 kgf*cm*s^2"')
    text += '"parts.2.dx" = "90 cm"\nparts.4.dx = "32 cm"\n"parts.dy" = ["25 cm", "-79 cm", "-22 cm", "-124 cm"]\n'
    (tmp_path / "cells.toml").write_text(text, encoding="utf-8")
    page.open(tmp_path / "cells.toml")
    remove_row(page, 2)
    assert value(page, "adopt.parts.2.I_x").startswith("2600")
    assert (value(page, "claimed.parts.3.dx"), value(page, "claimed.parts.dy")) == ("32", "25; -22; -124")
    assert not page.all('[name="claimed.parts.2.dx"], [name="claimed.parts.4.dx"], [name="adopt.parts.3.I_x"]')


def test_a_charts_axis_follows_its_row(page):
    page.open(FAN)
    page.tab("chart")
    page.type("chart#over", "parts.3.P")
    page.until(lambda: value(page, "chart#from") == "240")
    page.tab("data")
    remove_row(page, 2)
    page.tab("chart")
    page.until(lambda: not page.all('[name="chart#over"] [value="parts.4.P"]'))
    assert (value(page, "chart#over"), value(page, "chart#from")) == ("parts.2.P", "240")


def test_a_paste_over_filled_rows_can_be_undone_until_the_next_change(page):
    page.open(FAN)
    page.paste("parts.1.P", "1\n2\n")
    page.click("#undo")
    assert [value(page, f"parts.{row}.P") for row in "12"] == ["1670", "360"]
    remove_row(page, 4)
    assert has_notice(page)
    page.fill({"eps": "0.3"})
    assert not has_notice(page)


def test_several_deleted_rows_come_back_one_by_one(page):
    page.open(FAN)
    for number in (4, 1, 1):
        remove_row(page, number)
    page.click("#undo")
    for _ in range(2):
        page.field("eps").send_keys(Keys.CONTROL, "z")
    assert [value(page, f"parts.{row}.P") for row in "1234"] == ["1670", "360", "470", "25"]
    assert not has_notice(page)


def test_an_unknown_follows_its_entry_in_a_retyped_list_and_goes_with_it(page):
    page.open(FAN)
    page.fill({"speeds": "975; 420"})
    page.click('#strip [data-result="dL"]')
    page.type("wanted", "23")
    page.until(lambda: page.all('[data-lever="speeds.2"]'))
    page.script("document.querySelector('[data-lever=\"speeds.2\"]').click()")
    page.settle()
    for text, row in [("1450; 975; 420", 3), ("420; 975", 1), ("430; 975", 1)]:
        page.fill({"speeds": text})
        assert f"Entry {row} of this list" in page.marks("speeds")
        assert saved(page)["find"] == [f"speeds.{row}"]

    page.type("speeds", "975" + Keys.TAB)
    assert "target is dropped" in page.text("#notice") and "find" not in saved(page)
    page.click("#undo")
    assert (value(page, "speeds"), saved(page)["find"]) == ("430; 975", ["speeds.1"])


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


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("method", ["machine-springs", "pump-unit", "rigid-body"])
def test_every_choice_can_be_read_whole(page, method, lang):
    page.start(f'[data-example="{method}"]', lang)
    cut = page.script("""
        const pen = document.createElement("canvas").getContext("2d");
        const isCut = (list) => {
            const style = getComputedStyle(list);
            pen.font = `${style.fontSize} ${style.fontFamily}`;
            const room = list.clientWidth - (style.appearance === "none" ? 4 : 22);
            return pen.measureText(list.selectedOptions[0].text).width > room;
        };
        const lists = [...document.querySelectorAll("#data select")].filter((list) => list.value && list.clientWidth);
        return [lists.length, lists.filter(isCut).map((list) => list.name)];
    """)
    assert cut[0] > 2 and cut[1] == []


def test_an_adopted_value_is_marked_and_can_be_given_up(page):
    page.open(FAN)
    page.adopt("f_z", "2")
    assert page.text('#strip [data-result="f_z"] .adopted') == "adopted"
    page.click('#results [data-result="f_z"]')
    page.click("#unadopt")
    page.settle()
    assert page.result("f_z") == "1.881 Hz" and not page.all('[data-result="f_z"] .adopted')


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


def test_a_key_that_starts_a_message_keeps_its_case(page):
    page.start("[data-job=own]")
    page.fill({"formulas.1.equation": "y = L + tau"})
    page.fill({"L": "2 m", "tau": "3 s"})
    assert page.marks("formulas.1.equation").startswith("tau is in s")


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


def test_two_tabs_keep_both_their_changes(browser, tmp_path):
    def weights_kept():
        source = """return (async () => {
            const get = async (path) => (await fetch(path)).json();
            const works = await Promise.all((await get("/kept")).recent.map(({ id }) => get(`/kept/${id}`)));
            return works.map((work) => work.draft.rows.parts[3].P).sort();
        })()"""
        return page.script(source)

    with serving(tmp_path / "shelf") as server:
        page = Page(browser, server.address, tmp_path)
        page.open(FAN)
        page.until(lambda: weights_kept() == ["25"])
        first, address = browser.current_window_handle, browser.current_url
        browser.switch_to.new_window("tab")
        try:
            browser.get(address)
            page.settle()
            page.fill({"parts.4.P": "31"})
            page.until(lambda: weights_kept() == ["31"])
        finally:
            browser.close()
            browser.switch_to.window(first)
        page.tab("results")
        page.one("#catch-up")
        page.tab("data")
        page.fill({"parts.4.P": "42"})
        page.until(lambda: weights_kept() == ["31", "42"])
        assert "Both are kept" in page.text("#notice") and browser.current_url != address


def test_a_lost_connection_names_the_port_and_the_tab_asks_before_it_is_left(browser, tmp_path):
    asks = "return !dispatchEvent(new Event('beforeunload', { cancelable: true }))"
    with serving(tmp_path / "shelf") as server:
        page = Page(browser, server.address, tmp_path)
        page.open(FAN)
        assert not page.script(asks)
    page.fill({"eps": "0.3"})
    assert page.script(asks)
    assert f"calcsheet serve --port {server.port}" in page.text("#obstacles")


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


def test_a_parts_name_is_whole_and_the_columns_have_their_words(page):
    page.open(FAN, "ru")
    assert page.script("return arguments[0].scrollWidth <= arguments[0].clientWidth", page.field("parts.2.name"))
    assert page.script("return arguments[0].scrollWidth <= arguments[0].clientWidth", page.one("#data .wide"))
    assert "радиус цилиндра" in page.text("[data-rows=parts] .legend")


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("method", [name for name, method in methods().items() if method.collections])
def test_every_table_fits_and_takes_the_headings_that_it_shows(page, server, method, lang):
    page.start(f'[data-example="{method}"]', lang)
    widths = "return [...document.querySelectorAll('#data .wide')].map((each) => each.scrollWidth - each.clientWidth)"
    assert not any(page.script(widths))
    tables = page.script("""
        const heading = (cell) => cell.firstChild.textContent;
        return [...document.querySelectorAll("#data .grid")].map((grid) =>
            [grid.dataset.rows, JSON.parse(grid.dataset.columns), [...grid.querySelectorAll("th")].map(heading)]);
    """)
    for collection, columns, headings in tables:
        text = "\t".join(reversed(headings)) + "\n" + "\t".join(f"in {column}" for column in reversed(columns))
        answer = server.post(
            "/page/rows", method=method, collection=collection, columns=columns, start="name", text=text
        )
        assert answer.json == {"rows": [{column: f"in {column}" for column in columns}]}


def test_a_doubt_is_answered_beside_it_and_the_answer_is_kept(page):
    page.open(FAN)
    page.fill({"eps": "0.00002"})
    assert page.verdict == "incomplete" and "usual range" in page.text("#doubts") and page.marks("eps") == ""
    page.fill({"accept.value-unusual.eps": "14"})
    assert "a reason in words" in page.text("#doubts .marks")
    page.field("accept.value-unusual.eps").send_keys(" is the report")
    reload(page)
    assert page.verdict == "passed" and "14 is the report" in page.text("#sheet")
    page.fill({"eps": "0.2"})
    assert "no such doubt" in page.text("#doubts") and value(page, "accept.value-unusual.eps") == "14 is the report"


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
    page.click('#results [data-result="n"]')
    page.click("#unadopt")
    page.click('#strip [data-result="dL"]')
    page.type("wanted", "26")
    page.click('[data-lever="K_z"]')
    page.settle()
    page.open(page.download("#save").rename(page.folder / "with-target.toml"))
    page.click("#target button")
    page.settle()
    assert saved(page) == first
