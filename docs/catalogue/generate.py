"""Writes the pages of this folder from the declarations of the built-in methods: `make catalogue`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from calctrace import Method
from calctrace.catalogue.catalogue import Catalogue
from calctrace.kit import outline
from calctrace.kit.formulas import Formulas
from calctrace.typeset.latex import to_latex

FOLDER = Path(__file__).resolve().parent
ROOTS = (FOLDER.parents[1] / "methods", FOLDER.parents[1] / "standards")
GENERATED = "<!-- Written by `make catalogue` from the declarations. -->"


def built_in() -> dict[str, Method]:
    """Each method by the name of its page: its id, and its edition too where a job must name that."""
    methods = [method for method in Catalogue().methods() if method.folder.parents[1] in ROOTS]
    if not methods:
        raise SystemExit("This Python does not have this checkout installed. Run `make catalogue`.")
    ids = [method.id for method in methods]
    return {m.id if m.default_edition or ids.count(m.id) == 1 else f"{m.id}@{m.edition}": m for m in methods}


def pages() -> dict[str, str]:
    """The text of each page, by its file's name."""
    methods = built_in()
    rows = [(f"[`{name}`]({name}.md)", text(m.title), text(m.checked_against)) for name, m in methods.items()]
    index = ["# Catalogue", table(("Method", "Subject", "Checked against"), rows), outline.LEGEND]
    brought = {each.id: each for method in methods.values() for each in outline.brought_by(method)}
    blocks = {"README.md": index, **{f"{name}.md": list(page(m)) for name, m in (brought | methods).items()}}
    return {name: "\n\n".join([GENERATED, *filter(None, parts)]) + "\n" for name, parts in blocks.items()}


def sketches() -> dict[str, str]:
    """The text of each picture, by its path from this folder."""
    found = ((method, *each) for method in built_in().values() for each in outline.sketches_of(method))
    return {picture(method, words): sketch.svg for method, words, _, sketch in found}


def picture(method: Method, words: str) -> str:
    return f"sketches/{method.id}-{re.sub(r'[^A-Za-z0-9.]+', '-', words.partition(',')[0])}.svg"


def page(method: Method) -> Iterator[str]:
    formulas = Formulas(method)
    yield f"# `{method.id}`: {text(method.title)}"
    yield text(method.description)
    facts = {"Source": method.source, "Edition": method.edition, "Version": method.version}
    facts |= {"Checked against": method.checked_against, "Not covered": method.not_covered}
    yield "\n".join(f"- **{label}:** {text(fact)}" for label, fact in facts.items() if fact)
    for each in outline.brought_by(method):
        yield f"It brings [`{each.id}`]({each.id}.md) with it, whose inputs a job can give too."
    if drawn := list(outline.sketches_of(method)):
        cells = [(text(words), f"![{text(words)}]({picture(method, words)})") for words, _, _ in drawn]
        yield f"## Sketches\n\n{text(drawn[0][1].caption)}\n\n{table(('For', 'Sketch'), cells)}"
    for heading, quantities in zip(("Inputs", "Results"), outline.inputs_and_results(method), strict=True):
        rows = []
        for quantity in quantities:
            name, unit, meaning = outline.quantity_row(quantity, method)
            symbol = "" if quantity.words else f"$`{to_latex(formulas.symbol(name))}`$"
            rows.append((f"`{name}`", symbol, text(unit), text(meaning)))
        yield f"## {heading}\n\n{table(('Name', 'Symbol', 'Unit', 'Meaning'), rows)}"
    yield from section("Rules", (outline.rule_item(rule, formulas) for rule in method.rules))
    yield from section("Checks", outline.guard_items(method, formulas, "check"))
    yield from section("Limits", outline.guard_items(method, formulas, "limit"))
    yield from section("Notices", outline.guard_items(method, formulas, "warning", "assumption", "remark"))
    for name, headings, cells in outline.tables_of(method):
        yield f"## Table `{name}`\n\n{table(list(map(text, headings)), [list(map(text, row)) for row in cells])}"
    if any(rule.confidence != "source" for rule in method.rules):
        yield outline.LEGEND


def section(heading: str, items: Iterable[outline.Item]) -> Iterator[str]:
    for index, item in enumerate(items):
        yield "" if index else f"## {heading}"
        title = f"**`{item.title}`**" if heading == "Rules" else text(item.title)
        yield " ".join(filter(None, (title, item.clause and text(f"[{item.clause}]"), *map(text, item.details))))
        yield "" if item.math is None else f"```math\n{to_latex(item.math)}\n```"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows))


def text(plain: str) -> str:
    return re.sub(r"([\\*|<>$])", r"\\\1", plain)


if __name__ == "__main__":
    written = pages() | sketches()
    (FOLDER / "sketches").mkdir(exist_ok=True)
    for path in (*FOLDER.glob("*.md"), *FOLDER.glob("sketches/*.svg")):
        path.unlink()
    for name, content in written.items():
        (FOLDER / name).write_text(content, "utf-8", newline="\n")
