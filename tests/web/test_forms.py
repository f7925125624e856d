"""Every method's form, in Chromium: it fits the screen, and has a field for all that its example gives."""

import pytest
from support import cli

from calcsheet.packs import methods

FILLED = """
    const fields = [...document.querySelectorAll("#data :is(input[type=text], select)")];
    return fields.filter((each) => each.value).map((each) => [each.name, each.value]);
"""
OVERFLOWS = "return [...document.querySelectorAll('#data .wide')].map((each) => each.scrollWidth - each.clientWidth)"
CHOICES_CUT_SHORT = """
    const pen = document.createElement("canvas").getContext("2d");
    const isCut = (list) => {
        const style = getComputedStyle(list);
        pen.font = `${style.fontSize} ${style.fontFamily}`;
        const room = list.clientWidth - (style.appearance === "none" ? 4 : 22);
        return pen.measureText(list.selectedOptions[0].text).width > room;
    };
    const lists = [...document.querySelectorAll("#data select")].filter((list) => list.value && list.clientWidth);
    return [lists.length, lists.filter(isCut).map((list) => list.name)];
"""
TABLES = """
    const heading = (cell) => cell.firstChild.textContent;
    return [...document.querySelectorAll("#data .grid")].map((grid) =>
        [grid.dataset.rows, JSON.parse(grid.dataset.columns), [...grid.querySelectorAll("th")].map(heading)]);
"""


def check_layout(page, server, method):
    """No table is too wide, a choice can be read whole, and pasted rows may have the headings that a table shows."""
    assert not any(page.script(OVERFLOWS))
    if method in ("machine-springs", "pump-unit", "rigid-body"):
        count, cut_short = page.script(CHOICES_CUT_SHORT)
        assert count > 2 and cut_short == []
    for collection, columns, headings in page.script(TABLES):
        text = "\t".join(reversed(headings)) + "\n" + "\t".join(f"in {column}" for column in reversed(columns))
        answer = server.post(
            "/page/rows", method=method, collection=collection, columns=columns, start="name", text=text
        )
        assert answer.json == {"rows": [{column: f"in {column}" for column in columns}]}


@pytest.mark.parametrize("method", methods())
def test_a_form_fits_and_gives_its_templates_result(page, server, method, tmp_path):
    """The example's texts are read off its form, and put into an empty one."""
    page.start(f'[data-example="{method}"]')
    check_layout(page, server, method)
    filled = page.script(FILLED)
    page.start(f'[data-method="{method}"]')
    page.put([(name, text) for name, text in filled if not name.startswith("adopt.")])
    for name, text in filled:
        if name.startswith("adopt."):
            page.adopt(name.removeprefix("adopt."), text)

    cli("new", method, "-o", tmp_path / "template.toml")
    wanted = cli("run", tmp_path / "template.toml", "--json").json
    assert page.verdict == wanted["verdict"]
    assert cli("run", page.download("#save"), "--json").json["values"] == wanted["values"]
    assert page.unlabelled() == []


@pytest.mark.parametrize("method", [name for name, method in methods().items() if method.collections])
def test_a_form_fits_in_russian(page, server, method):
    page.start(f'[data-example="{method}"]', "ru")
    check_layout(page, server, method)
