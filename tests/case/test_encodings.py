"""Text comes back as it was typed, whatever saved it and whatever misread it on the way."""

import pytest
from support import FAN

import calcsheet
from calcsheet.case.storage.encodings import decode

TEXT = FAN.read_text(encoding="utf-8")


def misread(text, page):
    """As Windows does it, with a control character for a byte that the page does not use."""
    return "".join(bytes([byte]).decode(page, errors="ignore") or chr(byte) for byte in text.encode())


@pytest.mark.parametrize("saved", ["utf-16", "utf-8-sig"])
@pytest.mark.parametrize("page", ["cp866", "cp437", "cp850", "cp1251", "cp1252"])
def test_utf8_that_was_read_in_a_code_page_is_repaired(page, saved):
    text = TEXT + "# Итог: ΔL ≥ 26 дБ при 960 мин⁻¹ — «норма»\n"
    assert decode(misread("\ufeff" + text, page).replace("\n", "\r\n").encode(saved)) == text


def test_a_garbled_file_that_was_then_edited(tmp_path):
    garbled = misread(TEXT, "cp866").replace(misread('"0,2 мм"', "cp866"), '"0,3 мм"')
    (tmp_path / "case.toml").write_bytes(garbled.encode("utf-16"))
    assert calcsheet.run(tmp_path / "case.toml").to_dict() == calcsheet.run(FAN, eps="0.3 mm").to_dict()


@pytest.mark.parametrize("words", ["шаг", "тип", "сам", "«тип Р»", "цех В\u00a02", "5 В·А", "Größe", "弹簧"])
def test_sound_text_is_not_repaired(words):
    assert decode(f'name = "{words}"'.encode()) == f'name = "{words}"'


@pytest.mark.parametrize("page", ["cp1251", "cp866"])
@pytest.mark.parametrize("words", ["Насос 1", "100 кг", "5 мм", "3 м", "ДО-45", "шаг пружины", "Стул", "Рама № 2"])
def test_windows_and_dos_russian_are_told_apart(words, page):
    assert decode(f"name;M\n{words};1\n".encode(page)) == f"name;M\n{words};1\n"


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Träger, Größe; 20 °C", "cp1252"),
        ("3 m²; 5 µm", "cp1252"),
        ("Відцентровий насос, 960 об/хв, її маса", "cp1251"),
        ("ДO-45", "cp1251"),
        ("1\u00a0500 кг — «Насос» в\u00a0цехе", "cp1251"),
        (TEXT, "utf-32"),
    ],
)
def test_other_ways_of_saving(text, page):
    assert decode(text.encode(page)) == text


def test_a_line_added_in_another_encoding_is_refused():
    with pytest.raises(calcsheet.CalcsheetError, match="line 2, has a damaged"):
        decode("# Рама\n".encode() + "# Вентилятор на пружинах\n".encode("cp1251"))


def test_a_stray_zero_byte_does_not_make_a_file_utf16():
    assert decode("name;M\nНасос\0;100\n".encode()) == "name;M\nНасос\0;100\n"
