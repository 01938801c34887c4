"""The search for a size at which every check holds."""

from __future__ import annotations

from calctrace.note.context import Context, capital, sentence
from calctrace.note.document import Block, Column, Figure, Paragraph, Plot, Row, Section, Span, Table, Text
from calctrace.note.problems import cause_in
from calctrace.note.studies import parts
from calctrace.note.studies.console import Caution, Report, Show
from calctrace.note.wording import joined, text
from calctrace.record.schema import SizingRecord, TrialRecord

_REPORTED = 8  # sizes, the nearest to the answer


def lines(note: Context, study: SizingRecord) -> list[Text]:
    answer = text(note.names([study["name"]]), "\u00a0=\u00a0", _size(note, study, study["answer"]))
    if all(trial["status"] != "pass" for trial in study["trials"]):
        return [note.phrase("No size passes. The nearest miss is {answer}.", answer=answer)]
    said = [note.phrase("It passes with the least to spare at {answer}.", answer=answer)]
    if not study["between"] and (failed := _nearest(study, "fail")[:1]):
        size, check = _size(note, study, failed[0]["value"]), capital(failed[0]["check"])
        said.append(text(note.say("{size} fails the check “{check}”.", size=size, check=check)))
    return [joined(said, " ")]


def section(note: Context, study: SizingRecord) -> Section:
    quantity, say = note.names([study["name"]]), note.say
    if study["between"]:
        low, high = (_size(note, study, end) for end in study["between"])
        task = note.phrase(
            "The input {quantity} is sized between {low} and {high}.", quantity=quantity, low=low, high=high
        )
    else:
        task = note.phrase("The input {quantity} is chosen among the sizes that the job lists.", quantity=quantity)
    shown = say("Every check is made at each size. The calculation is shown at the answer.")
    blocks: list[Block] = [Paragraph(joined([task, shown], " ")), _trials(note, study)]
    if study["between"]:
        blocks.append(_figure(note, study))
    return Section(f"{note.prefix}sizing", say("Sizing"), tuple(blocks))


def _size(note: Context, study: SizingRecord, value: float) -> str:
    return parts.number(note, value, study["unit"], exact=True)


def _nearest(study: SizingRecord, status: str = "") -> list[TrialRecord]:
    trials = (trial for trial in study["trials"] if status in ("", trial["status"]))
    return sorted(trials, key=lambda trial: abs(trial["value"] - study["answer"]))


def _trials(note: Context, study: SizingRecord) -> Table:
    """Every listed size; of a range, the points nearest to the answer."""
    say = note.say
    shown = _nearest(study)[: _REPORTED if study["between"] else None]
    columns = [
        Column(note.mention(study["name"]), "number"),
        Column((say("Outcome"),), "symbol"),
        Column((say("Utilisation"),), "number"),
        Column((say("Check that governs"),)),
        *([Column((say("Load case"),))] if any(trial["case"] for trial in shown) else []),
    ]
    rows = []
    for trial in sorted(shown, key=lambda trial: trial["value"]):
        size, is_answer = _size(note, study, trial["value"]), trial["value"] == study["answer"]
        cells = (
            (Span("strong", size) if is_answer else size,),
            joined([parts.outcome(note, trial["status"]), say("taken") if is_answer else ""]),
            text(parts.utilisation(note, trial["utilisation"])),
            text(capital(trial["check"]) or sentence(cause_in(note, trial))),
            text(say("Combined") if trial["case"] == "combined" else trial["case"]),
        )
        rows.append(Row(cells[: len(columns)]))
    return Table(tuple(columns), tuple(rows), (say("Sizes that were tried"),))


def _figure(note: Context, study: SizingRecord) -> Figure:
    sizes, used = [each["value"] for each in study["trials"]], [each["utilisation"] for each in study["trials"]]
    drawn = (
        parts.series("line", sizes, used),
        parts.series("horizontal", y=[1], label=note.say("Limit")),
        parts.series("mark", [study["answer"]], [_nearest(study)[0]["utilisation"]], note.say("Answer")),
    )
    x = parts.axis(note, note.title(study["name"]), study["unit"], parts.scale_of(sizes))
    y = parts.axis_about(note, note.say("Utilisation"), "", used, 1)
    return Figure(Plot(x, y, None, drawn, note.math.decimal), note.say("The greatest utilisation over the range"))


def report(study: SizingRecord, show: Show) -> Report:
    trials, unit = study["trials"], study["unit"]
    answer = f"{study['name']} = {show(study['answer'], unit)}"
    if any(trial["status"] == "pass" for trial in trials):
        yield show.say("It passes with the least to spare at {answer}.", answer=answer)
    else:
        yield Caution(show.say("No size passes. The nearest miss is {answer}.", answer=answer), "fail")
    if study["between"]:
        return
    nearest = sorted(trials, key=lambda trial: abs(trial["value"] - study["answer"]))[:_REPORTED]
    yield [
        [
            show(trial["value"], unit),
            show.outcome(trial["status"]),
            "" if trial["utilisation"] is None else show(trial["utilisation"], "", 3),
            ", ".join(
                filter(None, [trial["check"], show.say("combined") if trial["case"] == "combined" else trial["case"]])
            ),
        ]
        for trial in trials
        if trial in nearest
    ]
