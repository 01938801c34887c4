"""The methods as an earlier release declared them, built again from the data that it left beside them.

A package of methods keeps `released/VERSION.jsonl`, which `tools/record_release.py` writes. It holds no code: a
procedure is today's, and a figure is not drawn.
"""

from __future__ import annotations

import copy
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

from calctrace.catalogue.catalogue import Catalogue
from calctrace.declare.domain import Domain
from calctrace.declare.guards import Attachment, Figure, Guard
from calctrace.declare.method import Method
from calctrace.declare.quantity import Quantity
from calctrace.declare.rules import Argument, AsFunction, Default, Formula, IfKnown, Lookup, Procedure, Rule
from calctrace.declare.table import Row, Table
from calctrace.declare.written import Written
from calctrace.errors import CalctraceError, Place
from calctrace.terms.tree import Term

# The releases whose records name no `verdict_rules`.
FIRST_RELEASES = frozenset({"0.1.0"})
Line = dict[str, Any]


@dataclass(frozen=True, eq=False, kw_only=True)
class _FirstGuard(Guard):
    """By the first rules, a check was made only where the results brought it in."""

    @property
    def is_for_the_job(self) -> bool:
        return False


class ReleasedCatalogue(Catalogue):
    """`restored` are the methods that a release left as data. Any other plug-in is taken as it is installed."""

    def __init__(self, today: Catalogue, version: str) -> None:
        super().__init__()
        self.plugins, self._waiting, self._version = today.plugins, [], version
        listed = today.methods()
        self._today = {_reference(each): each for method in listed for each in (method, *method.requires)}
        self._lines: dict[str, tuple[_Package, list[Line]]] = {}
        self._built: dict[str, Method] = {}
        folders = dict.fromkeys(method.folder.parent for method in self._today.values())
        is_version = re.fullmatch(r"[0-9][0-9a-z.]{0,30}", version)
        kept = [folder for folder in folders if is_version and (folder / "released" / f"{version}.jsonl").is_file()]
        for folder in kept:
            self._read(folder)
        self.restored = [self._restore(reference) for reference in self._lines]
        self._later = [method for method in listed if method.folder.parent in kept]
        only_required = self._today.keys() - set(map(_reference, listed))
        self._methods = [method for method in self.restored if _reference(method) not in only_required]
        self._methods += [self._adapted(method) for method in listed if method not in self._later]

    def lacks(self, identifier: str) -> bool:
        """Whether a method came to its package after the release."""
        is_later = any(method.id == identifier for method in self._later)
        return is_later and all(method.id != identifier for method in self.restored)

    def declared(self, reference: str, index: int) -> Rule | Attachment:
        method = self._restore(reference)
        declared: list[Rule | Attachment] = [*method.rules, *method.attachments]
        return declared[index]

    def _read(self, folder: Path) -> None:
        path = folder / "released" / f"{self._version}.jsonl"
        package = _Package(self, folder, Place(str(path)))
        own: list[Line] = []
        for line in map(json.loads, path.read_text("utf-8").splitlines()):
            if line["is"] == "Quantity":
                package.add_quantity(line)
                continue
            if line["is"] == "Method":
                own = []
                self._lines[f"{line['id']}@{line['edition']}"] = package, own
            own.append(line)

    def _restore(self, reference: str) -> Method:
        if reference not in self._built:
            package, (heading, *lines) = self._lines[reference]
            method = self._built[reference] = package.method(heading)
            method.requires = tuple(map(self._restore, heading["requires"]))
            today = self._today.get(reference)
            for line in lines:
                package.declare(method, line, today.rules if today else ())
            method.attachments[:] = map(self._in_its_time, method.attachments)
        return self._built[reference]

    def _adapted(self, method: Method) -> Method:
        reference = _reference(method)
        if reference not in self._built:
            adapted = self._built[reference] = copy.copy(method)
            adapted.requires = tuple(map(self._adapted, method.requires))
            adapted.attachments = list(map(self._in_its_time, method.attachments))
        return self._built[reference]

    def _in_its_time(self, attachment: Attachment) -> Attachment:
        if self._version not in FIRST_RELEASES or not isinstance(attachment, Guard):
            return attachment
        said = {field.name: getattr(attachment, field.name) for field in fields(attachment)}
        return replace(_FirstGuard(**said), deciding=attachment.kind == "check")


class _Package:
    """Builds the declarations of one file."""

    def __init__(self, catalogue: ReleasedCatalogue, folder: Path, place: Place) -> None:
        self.catalogue, self.folder, self.place = catalogue, folder, place
        self.quantities: dict[str, Quantity] = {}

    def add_quantity(self, line: Line) -> None:
        self.quantities[line["key"]] = Quantity(line["key"].rstrip("'"), **self._fields(line, "key"))

    def method(self, line: Line) -> Method:
        method = Method(**self._fields(line, "folder", "requires", "symbols", "families"))
        method.folder, method.place = self.folder / line["folder"], self.place
        method.symbols = {self.quantities[key]: symbol for key, symbol in line["symbols"].items()}
        for family in line.get("families", ()):
            method.families.append({self.quantities[old]: self.quantities[new] for old, new in family.items()})
        return method

    def declare(self, method: Method, line: Line, today: Sequence[Rule]) -> None:
        said: Line = {"method": method, "place": self.place, **self._fields(line)}
        match line["is"]:
            case "Formula":
                method.rules.append(Formula(**said))
            case "Lookup":
                method.rules.append(Lookup(**said))
            case "Procedure":
                method.rules.append(Procedure(**said | self._code(said, today)))
            case "Default":
                method.defaults.append(Default(method, **self._fields(line)))
            case "Guard":
                method.attachments.append(Guard(**said))
            case "Figure":
                method.attachments.append(Figure(**said, function=lambda *arguments: None))

    def _code(self, said: Line, today: Sequence[Rule]) -> Line:
        """Today's function for a procedure, with what it takes and gives: that of the rule which is most like it."""

        def likeness(rule: Procedure) -> tuple[bool, bool, bool]:
            takes = list(map(_name_of, rule.arguments)) == list(map(_name_of, said["arguments"]))
            return rule.variant == said.get("variant", ""), takes, rule.statement == said["statement"]

        procedures = (rule for rule in today if isinstance(rule, Procedure))
        heirs = [rule for rule in procedures if said["gives"][0].name in (each.name for each in rule.gives)]
        if not heirs:
            return {"function": _withdrawn}
        heir = max(heirs, key=likeness)
        known = {quantity.name: quantity for quantity in self.quantities.values()}
        known |= {quantity.name: quantity for quantity in (*said["gives"], *map(_quantity_of, said["arguments"]))}

        def as_released(argument: Argument) -> Argument:
            if isinstance(argument, Quantity):
                return known.get(argument.name, argument)
            quantity = known.get(argument.quantity.name, argument.quantity)
            if isinstance(argument, IfKnown):
                return IfKnown(quantity)
            return AsFunction(quantity, tuple(known.get(p.name, p) for p in argument.parameters), argument.guarded)

        arguments, gives = (tuple(map(as_released, each)) for each in (heir.arguments, heir.gives))
        return {"function": heir.function, "arguments": arguments, "gives": gives, "at_once": heir.at_once}

    def _fields(self, line: Line, *skipped: str) -> Line:
        return {key: self._value(item) for key, item in line.items() if key not in ("is", *skipped)}

    def _value(self, item: object) -> object:
        match item:
            case list():
                return tuple(map(self._value, item))
            case {"is": "IfKnown" | "AsFunction" as kind} if isinstance(item, dict):
                return (IfKnown if kind == "IfKnown" else AsFunction)(**self._fields(item))
            case {"quantity": key}:
                return self.quantities[key]
            case {"term": term, "of": keys}:
                written = Written.of_term(_as_tuples(term), self.place)
                written.quantities.update({self.quantities[key].name: self.quantities[key] for key in keys})
                return written
            case {"method": reference, "index": index}:
                return self.catalogue.declared(reference, index)
            case {"table": content, "keys": keys, "outputs": outputs, "along": along, "logarithmic": logarithmic}:
                keys, outputs = ({self.quantities[key]: text for key, text in each.items()} for each in (keys, outputs))
                table = Table(self.folder, keys, outputs, along and self.quantities[along["quantity"]], logarithmic)
                vars(table)["_content"] = content["units"], self._rows(content["units"], content["rows"])
                return table
            case {"domain": [low, high, strict, whole]}:
                return Domain(float(low), float(high), strict, whole)
            case {"words": words}:
                return words
        return item

    def _rows(self, headings: Iterable[str], rows: list[list[str]]) -> tuple[Row, ...]:
        # A row is told from the others by its place.
        cells = (dict(zip(headings, row, strict=True)) for row in rows)
        return tuple(Row(each, Place(self.place.file, number)) for number, each in enumerate(cells, 1))


def _reference(method: Method) -> str:
    return f"{method.id}@{method.edition}"


def _quantity_of(argument: Argument) -> Quantity:
    return argument if isinstance(argument, Quantity) else argument.quantity


def _name_of(argument: Argument) -> str:
    return _quantity_of(argument).name


def _as_tuples(term: Term) -> Term:
    return tuple(map(_as_tuples, term)) if isinstance(term, list) else term


def _withdrawn(*arguments: object) -> object:
    raise CalctraceError("The code of this procedure is no longer in its plug-in.")
