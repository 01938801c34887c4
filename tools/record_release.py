"""Writes what the built-in methods declare as data, so that later releases can verify this one's notes.

Run it at each release, from the project's root, with the Python that has that release installed:

    python tools/record_release.py

It writes `released/VERSION.jsonl` in each package of methods: a line for each quantity, method, rule and attachment.
`calctrace.audit.released` reads them. They are never edited.
"""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from calctrace.catalogue.catalogue import Catalogue
from calctrace.catalogue.rulebook import quantities_of
from calctrace.declare.domain import ANY, Domain
from calctrace.declare.guards import Attachment
from calctrace.declare.method import Method
from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Rule
from calctrace.declare.table import Table
from calctrace.declare.written import Written
from calctrace.version import __version__

PACKAGES = {"calctrace_methods": "methods", "calctrace_standards": "standards"}
_OF_A_QUANTITY = ("words", "default", "rows", "unlimited", "adverse", "demand", "harmless", "cumulative")
_OF_A_METHOD = ("id", "title", "source", "edition", "version", "checked_against", "not_covered", "amends")
_CODE = ("method", "place", "function", "at_once")


class Writer:
    """A quantity is written once, and is then named by its key."""

    def __init__(self) -> None:
        self.keys: dict[Quantity, str] = {}

    def lines(self, methods: list[Method]) -> Iterator[dict[str, object]]:
        for method in methods:
            families = (quantity for family in method.families for pair in family.items() for quantity in pair)
            for quantity in (*quantities_of(method), *method.symbols, *families):
                if quantity not in self.keys:
                    yield self._quantity(quantity)
            yield {
                "is": "Method",
                **{key: getattr(method, key) for key in _OF_A_METHOD},
                "default_edition": method.default_edition,
                "excludes": method.excludes,
                "families": [{self.keys[old]: self.keys[new] for old, new in each.items()} for each in method.families],
                "folder": method.folder.name,
                "requires": [f"{other.id}@{other.edition}" for other in method.requires],
                "symbols": {self.keys[quantity]: symbol for quantity, symbol in method.symbols.items()},
            }
            yield from map(self._fields, (*method.rules, *method.defaults, *method.attachments))

    def _quantity(self, quantity: Quantity) -> dict[str, object]:
        namesakes = sum(other.name == quantity.name for other in self.keys)
        key = self.keys[quantity] = quantity.name + "'" * namesakes
        options = {name: getattr(quantity, name, None) for name in _OF_A_QUANTITY}
        options["domain"] = None if quantity.domain == ANY else quantity.domain
        may_be_false = ("default", "demand")
        stated = {name: each for name, each in options.items() if each or (name in may_be_false and each is not None)}
        said = {"is": "Quantity", "key": key, "symbol": quantity.symbol, "unit": quantity.unit, "title": quantity.title}
        return said | {name: self._plain(each) for name, each in stated.items()}

    def _fields(self, declared: object) -> dict[str, object]:
        assert dataclasses.is_dataclass(declared)
        fields = (field for field in dataclasses.fields(declared) if field.name not in _CODE)
        values = ((field, getattr(declared, field.name)) for field in fields)
        own = {field.name: self._plain(value) for field, value in values if not _is_default(value, field)}
        return {"is": type(declared).__name__, **own}

    def _plain(self, value: object) -> object:
        match value:
            case Quantity():
                return {"quantity": self.keys[value]}
            case Written():
                return {"term": value.term, "of": [self.keys[each] for each in value.quantities.values()]}
            case Rule() | Attachment():
                assert isinstance(value.method, Method)
                declared = [*value.method.rules, *value.method.attachments]
                return {"method": f"{value.method.id}@{value.method.edition}", "index": declared.index(value)}
            case Table():
                return {
                    "table": {"units": value.units, "rows": [list(row.cells.values()) for row in value.rows]},
                    "keys": {self.keys[quantity]: heading for quantity, heading in value.keys.items()},
                    "outputs": {self.keys[quantity]: heading for quantity, heading in value.outputs.items()},
                    "along": self._plain(value.along),
                    "logarithmic": value.logarithmic,
                }
            case Domain():
                return {"domain": [str(value.low), str(value.high), value.strict, value.whole]}
            case Mapping():
                return {"words": value}
            case tuple():
                return [self._plain(each) for each in value]
        return self._fields(value) if dataclasses.is_dataclass(value) else value


def _is_default(value: object, field: dataclasses.Field[object]) -> bool:
    return type(value) is type(field.default) and value == field.default


def main() -> None:
    listed = Catalogue().methods()
    methods = list(dict.fromkeys([*listed, *(other for method in listed for other in method.requires)]))
    for package, root in PACKAGES.items():
        own = [method for method in methods if method.folder.parent.name == package]
        lines = (json.dumps(line, ensure_ascii=False, separators=(",", ":")) for line in Writer().lines(own))
        path = Path(root, package, "released", f"{__version__}.jsonl")
        path.parent.mkdir(exist_ok=True)
        path.write_text("".join(f"{line}\n" for line in lines), "utf-8", newline="\n")


if __name__ == "__main__":
    main()
