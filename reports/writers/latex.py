"""One self-contained LaTeX file, for pdfLaTeX or LuaLaTeX."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from importlib.resources import files

from pylatex import Command, Document, NoEscape

from ..drawing import Figure, Sketch
from ..inline import INK, RULE, SHADE, Phrase
from ..page import model
from ..page.frames import drawn
from ..page.model import Box, Grid, Item, Line, Pages, Prose
from .latex_figures import embedded, picture
from .latex_text import content, formula

_SIDES = {"left": r"\raggedright", "centre": r"\centering", "right": r"\raggedleft"}
_RULE_WIDTH = 0.15


def write(pages: Pages, engine: str = "") -> bytes:
    frame = pages.frame
    document = Document(
        documentclass=Command("documentclass", "article", "a4paper"),
        fontenc=None,
        inputenc=None,
        lmodern=False,
        textcomp=False,
        page_numbers=None,
    )
    first, later = picture(drawn(frame, first=True)), picture(drawn(frame, first=False))
    margins = f"left={frame.left}mm,right={frame.right}mm,top={frame.top}mm,bottom={frame.first_bottom}mm"
    background = f"\\put(0,-\\paperheight){{\\unitlength1mm\\ifnum\\value{{page}}=1 {first}\\else{later}\\fi}}"
    document.preamble += [
        NoEscape(_preamble()),
        Command("geometry", NoEscape(margins)),
        Command("GrowAfterFirstPage", NoEscape(frame.first_bottom - frame.bottom)),
        Command("AddToHook", [NoEscape("shipout/background"), NoEscape(background)]),
        Command("setlength", [NoEscape(r"\tabcolsep"), f"{model.CELL_PADDING}mm"]),
        Command("arrayrulecolor", RULE, "HTML"),
    ]
    document.append(Command("Size", model.BODY_SIZE))
    document.append(NoEscape("\n".join(_placed(pages.items))))
    return str(document.dumps()).encode() + b"\n"


def _preamble() -> str:
    return "\\RequirePackage{fix-cm}\n" + files(__package__).joinpath("preamble.tex").read_text("utf-8").strip()


def _placed(items: Sequence[Item]) -> Iterator[str]:
    held: list[str] = []
    for item in items:
        held.append(_item(item))
        if not (isinstance(item, Prose) and item.keep):
            # longtable may break before itself whatever came before it.
            yield r"\Room" * (isinstance(item, Grid) and not item.whole) + "\n".join(held)
            held = []
    yield from held


def _item(item: Item) -> str:
    match item:
        case Prose():
            return _prose(item)
        case Line(math, aside):
            line = f"\\Formula{{{item.before}}}{{{item.indent}}}{{{formula(math)}}}{{{content(aside)}}}"
            line += f"{{{item.size}}}{{{_lead(item.lead, item.indent) if item.lead else ''}}}"
            return line + r"\Keep" * item.keep
        case Grid():
            return _grid(item)
        case Box(paragraphs, colour, fill):
            return f"\\Banner{{{colour}}}{{{fill}}}{{{model.BOX_PADDING}}}{{{''.join(map(_item, paragraphs))}}}"
        case Figure():
            return f"\\Plate{{{picture(item)}}}"
        case Sketch():
            return f"\\Plate{{{embedded(item)}}}"


@lru_cache(maxsize=512)
def _prose(prose: Prose) -> str:
    label = f"\\Hang{{{prose.indent - prose.hang:.2f}}}{{{content(prose.label)}}}" if prose.label else ""
    text = label + content(prose.text)
    text = f"\\textbf{{{text}}}" if prose.bold else text
    text = text if prose.colour == INK else f"\\textcolor[HTML]{{{prose.colour}}}{{{text}}}"
    look = f"{{{prose.size:g}}}{{{prose.before:g}}}{{{prose.indent:.3g}}}{{{_SIDES[prose.align]}}}"
    return f"\\Prose{look}{{{text}}}" + r"\Keep" * prose.keep


def _lead(lead: Prose, indent: float) -> str:
    text = f"\\Hang{{{lead.indent:.2f}}}{{{content(lead.label)}}}{content(lead.text)}"
    return f"\\Lead{{{lead.size}}}{{{indent - model.LEAD_GAP}}}{{{lead.indent:.3g}}}{{{text}}}"


def _grid(grid: Grid) -> str:
    spent = 2 * model.CELL_PADDING + _RULE_WIDTH * (1 + 1 / len(grid.widths)) + 0.01
    columns = "|".join(
        f">{{{_SIDES[align]}\\arraybackslash}}m{{{width - spent:.2f}mm}}"
        for width, align in zip(grid.widths, grid.aligns, strict=True)
    )
    size = f"\\Size{{{model.TABLE_SIZE}}}" + f"\\def\\arraystretch{{{1 + grid.room / 2}}}" * (grid.room != 0)
    head, rows = _row(grid.head, SHADE), "\n".join(_row(row.cells, row.fill) for row in grid.rows)
    if grid.whole:
        return f"\\Whole{{{size}\\begin{{tabular}}[t]{{|{columns}|}}\\hline\n{head}\n{rows}\n\\end{{tabular}}}}"
    over = f"\\multicolumn{{{len(grid.widths)}}}{{@{{}}l}}{{\\rlap{{{content((grid.continuation,))}}}}}\\\\"
    heads = f"\\hline\n{head}\\endfirsthead\n{over}\\hline\n{head}\\endhead"
    return f"{{{size}\\begin{{longtable}}{{|{columns}|}}{heads}\n{rows}\n\\end{{longtable}}}}\\AfterTable"


def _row(cells: tuple[Phrase, ...], fill: str | None) -> str:
    return (f"\\rowcolor[HTML]{{{fill}}}" if fill else "") + " & ".join(map(content, cells)) + r"\\\hline"
