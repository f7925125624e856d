"""The commands `list`, `show` and `new`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from ..messages import LANGUAGES, CalcsheetError, Language, excerpt
from ..messages.wording import browsing, usage
from .helping import help_of
from .options import AsJson, Lang, MethodName
from .printing import output_language, print_json, say, say_written

Kind = Annotated[str, typer.Argument(metavar="methods|formulas|rules|tables", help=help_of(usage.KIND_TO_LIST))]
Name = Annotated[str, typer.Argument(metavar="ID", help=help_of(usage.NAME_TO_SHOW))]
NewFile = Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help=help_of(usage.TEMPLATE_FILE))]


def list_(kind: Kind = "methods", as_json: AsJson = False) -> None:
    from ..packs.descriptions import listing
    from .browse_output import print_listing

    entries = listing(kind, output_language())
    if as_json:
        print_json({kind: entries})
    else:
        print_listing(kind, entries)


def show(name: Name, as_json: AsJson = False) -> None:
    from ..packs.descriptions import describe
    from .browse_output import print_description

    lang = output_language()
    description = describe(name, lang)
    audited = None
    if description.keys() & {"formulas", "rules", "table"}:
        from ..tasks.audit import audit

        audited = audit([name])
        description["audit"] = audited.to_data(lang)
    if as_json:
        print_json(description)
        return
    print_description(description)
    if audited:
        from .audit_output import print_parts

        if "table" in description and "rules" not in description:
            say("")
        print_parts(audited)


def new(method: MethodName, output: NewFile = None, lang: Lang = None) -> None:
    from ..output import write_files
    from ..packs import find_method
    from ..packs.templates import template_of

    template = template_of(find_method(method), _template_language(lang))
    if output is None:
        print(template, end="")
        return
    if os.path.lexists(output):
        raise CalcsheetError(browsing.WOULD_OVERWRITE(path=output))
    write_files({output: template.encode()})
    say_written([output])


def _template_language(typed: str | None) -> Language:
    if typed is None:
        return output_language()
    for lang in LANGUAGES:
        if lang == typed.strip().lower():
            return lang
    raise CalcsheetError(browsing.NO_SUCH_TEMPLATE_LANGUAGE("sheet.lang", lang=excerpt(typed)))
