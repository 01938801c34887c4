"""The revisions of a note, the checker's comments, what changed since the last note, and the marks in the margin."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from calctrace.note.context import Context, capital
from calctrace.note.document import Block, Column, Maths, Paragraph, Row, Section, Span, Table, Text
from calctrace.note.wording import joined, text, wording
from calctrace.record.schema.revisions import ChangeRecord, ChangesRecord, RevisionRecord
from calctrace.typeset import Typesetter

_CASES = 4  # named in a row of the changes
_ROWS = 300  # of the changes, in a note


def mark(note: Context, name: str) -> str:
    """The revision that changed the input or the step of a quantity, if one did, to stand in the margin."""
    revised = note.record.get("revised")
    return revised["revision"] if revised and name in revised["quantities"] else ""


def check_mark(note: Context, index: int) -> str:
    """The same for the record's check at `index`."""
    revised = note.record.get("revised")
    return revised["revision"] if revised and index in revised["checks"] else ""


def revisions_section(note: Context) -> Section:
    """Of the whole note's record. It is empty where the job lists no revision."""
    revisions = note.record.get("revisions", [])
    blocks: list[Block] = [*_revisions(note, revisions), *_comments(note, revisions)]
    if changes := note.record.get("changes"):
        blocks += _since(note, changes)
    return Section("revisions", note.say("Revisions"), tuple(blocks))


def _revisions(note: Context, revisions: Sequence[RevisionRecord]) -> list[Table]:
    columns = [
        Column((note.say("Revision"),), "symbol"),
        Column((note.say("Date"),), "symbol"),
        Column((note.say("Description"),)),
        Column((note.say("Prepared by"),)),
        Column((note.say("Checked by"),)),
        Column((note.say("Approved by"),)),
    ]
    rows = [[r["revision"], r["date"], r["description"], r["author"], r["checker"], r["approver"]] for r in revisions]
    return _table(columns, [list(map(text, row)) for row in rows], note.say("Revisions of this note"))


def _comments(note: Context, revisions: Sequence[RevisionRecord]) -> list[Table]:
    columns = [
        Column((note.say("Revision"),), "symbol"),
        Column((note.say("Comment"),)),
        Column((note.say("Commented by"),)),
        Column((note.say("Response"),)),
    ]
    rows = [
        [
            text(revision["revision"]),
            text(each["comment"]),
            text(each["by"]),
            text(each["response"] or Span("bad", note.say("No response yet"))),
        ]
        for revision in revisions
        for each in revision["comments"]
    ]
    return _table(columns, rows, note.say("Comments and responses"))


def _table(columns: Sequence[Column], rows: Sequence[Sequence[Text]], caption: str) -> list[Table]:
    """Without the columns that are empty; none, if there is no row."""
    kept = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    cells = (Row(tuple(row[index] for index in kept)) for row in rows)
    return [Table(tuple(columns[index] for index in kept), tuple(cells), (caption,))] if rows else []


def _since(note: Context, changes: ChangesRecord) -> Iterator[Block]:
    revision, file, entries = changes["since"], changes["note"], changes["entries"]
    earlier = text(Span("code", file["name"]), ", SHA-256 ", Span("code", file["sha256"]))
    yield Paragraph(note.phrase("It is compared with revision {revision}: {file}.", revision=revision, file=earlier))
    if not entries:
        yield Paragraph((note.say("Nothing has changed since revision {revision}.", revision=revision),))
        return
    yield Paragraph((note.say("Inputs, steps and checks that have changed are marked in the margin."),))
    caption = note.say("Changes since revision {revision}", revision=revision)
    yield changes_table([*entries[: _ROWS - 1], *entries[_ROWS - 1 :][-1:]], note.job["language"], caption)
    if len(entries) > _ROWS:
        yield Paragraph((note.say("Further changes, which the record lists: {count}.", count=len(entries) - _ROWS),))


def changes_table(entries: Sequence[ChangeRecord], language: str, caption: str) -> Table:
    """Under a row that names their kind: each thing that changed, as it was and as it is."""
    from calctrace.issued.changes import HEADINGS
    from calctrace.issued.speech import Speech

    words, speech, rows = wording(language), Speech(language), []
    for kind, group in groupby(entries, lambda entry: entry["kind"]):
        heading = Span("strong", speech(HEADINGS.get(kind, kind)))
        alike = list(group)
        if kind == "verdict":
            rows.append(Row(((heading,), *_cells(alike[0], language)[1:]), total=True))
            continue
        rows.append(Row(((heading,), (), ())))
        rows += (Row(_cells(entry, language)) for entry in alike)
    headings = words.say("What changed"), words.say("Was"), words.say("Now")
    return Table(tuple(Column((heading,)) for heading in headings), tuple(rows), (caption,))


def _cells(entry: ChangeRecord, language: str) -> tuple[Text, ...]:
    words, name = wording(language), text(capital(entry["title"]))
    if entry["symbol"]:
        symbol = Typesetter.for_symbols({entry["name"]: entry["symbol"]}, None, language, words.translate)
        name = joined([name if entry["title"] != entry["name"] else "", Maths(symbol.symbol(entry["name"]))], "\u00a0")
    cases = entry["cases"][:_CASES]
    if len(entry["cases"]) > _CASES:
        cases.append(words.say("other cases: {count}", count=len(entry["cases"]) - _CASES))
    where = Span("quiet", f"({'; '.join(cases)})") if cases else ""
    remark = Span("quiet", f"({entry['remark']})") if entry["remark"] else ""
    if entry["before"] is None:
        before, after = "—", entry["after"] or words.say("added")
    else:
        before, after = entry["before"], words.say("removed") if entry["after"] is None else entry["after"]
    return joined([name, where], " "), text(before), joined([after, remark], " ")
