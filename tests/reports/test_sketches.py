"""No part of a sketch is lost in silence."""

import io
import struct
import zlib

import pytest
from support.cases import RED_SQUARE, SPRING

import calcsheet
from calcsheet.messages import CalcsheetError
from calcsheet.reports.drawing import Sketch
from calcsheet.reports.writers import typst

LABELLED = RED_SQUARE.replace(b"</svg>", b'<foreignObject width="4" height="1"><p>1600</p></foreignObject></svg>')


def png():
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    header = struct.pack(">IIBBBBB", 64, 64, 8, 0, 0, 0, 0)
    pixels = zlib.compress((b"\0" + bytes(range(64))) * 64, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def jpeg():
    """Grey, 512 pixels square. As a camera's file does, it has the end mark of a thumbnail among its headers."""
    file = io.BytesIO()
    one_code = bytes([1] + [0] * 15 + [0])
    segments = [
        (0xFE, b"\xff\xda thumbnail \xff\xd9"),
        (0xDB, b"\0" + b"\1" * 64),
        (0xC0, struct.pack(">BHHB", 8, 512, 512, 1) + b"\1\x11\0"),
        (0xC4, b"\0" + one_code),
        (0xC4, b"\x10" + one_code),
        (0xDA, b"\1\1\0\0\x3f\0"),
    ]
    for marker, data in segments:
        file.write(struct.pack(">BBH", 0xFF, marker, len(data) + 2) + data)
    return b"\xff\xd8" + file.getvalue() + bytes(1024) + b"\xff\xd9"


def sheet_with(picture, folder):
    (folder / "sketch").write_bytes(picture)
    return calcsheet.run(SPRING, lang="en", **{"sheet.sketch": str(folder / "sketch")})


@pytest.mark.parametrize("picture", [png(), jpeg(), RED_SQUARE], ids=["png", "jpeg", "svg"])
def test_a_picture_cut_short_is_refused_and_a_whole_one_is_not(picture, tmp_path):
    whole = sheet_with(picture + b"\n" * 9, tmp_path)
    assert whole.render("pdf").startswith(b"%PDF")
    assert not whole.trace.warnings
    for suffix in ("pdf", "tex", "docx", "html"):
        with pytest.raises(CalcsheetError, match="cut short"):
            sheet_with(picture[: len(picture) * 2 // 3], tmp_path).render(suffix)


@pytest.mark.filterwarnings("error")
def test_a_label_that_only_a_browser_draws_is_told_once(tmp_path):
    sheet = sheet_with(LABELLED, tmp_path)
    assert [each["code"] for each in sheet.to_dict()["warnings"]] == ["sketch-labels-lost"]
    assert "only a browser shows" in sheet.render("html")
    assert sheet.render("pdf")


def test_any_other_warning_of_the_typesetter_is_passed_on(monkeypatch):
    template = typst._template()
    monkeypatch.setattr(typst, "_template", lambda: template + '#set text(font: "No such font")\n')
    with pytest.warns(UserWarning, match="unknown font"):
        typst.picture(Sketch(RED_SQUARE, "svg", ()), "png")
