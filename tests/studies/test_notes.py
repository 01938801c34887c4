"""The studies' sections, in each language and layout."""

import io
import json
import re
import sys
import zipfile
from dataclasses import fields, is_dataclass
from types import SimpleNamespace

import pytest

import calctrace
from calctrace.cli.report import report
from calctrace.note import compose
from calctrace.note.document import Paragraph, Ref, Section, Span, Step, Table, Verdict, walk
from calctrace.record.context import ENGINE_LOCALE
from calctrace.record.schema import StudiesRecord
from calctrace.running.batch import IDLE_LABEL
from calctrace.running.combined_studies import LEFT_OUT
from calctrace.running.part import ALONE
from calctrace.studies import outcomes, solve, uncertainty, worked
from calctrace.wording import load_wording
from calctrace.writers import render
from studies import tie
from studies.helpers import invoke, job, run

SCATTER = {"value": "10 kN", "distribution": "normal", "variation": 0.5}
SOLVE = {"for": "size", "target": {"service": "2 year"}, "between": ["1 mm", "90 mm"]}
VARIANTS = {
    "Big": {"given": {"size": "200 mm"}},
    "Round": {},
    "<b>{Square}": {"choose": {"section": "tie/square"}},
    "Strong square": {"choose": {"section": "tie/square"}, "given": {"grade": "high"}, "expect": {"pull": "1 MPa"}},
    "Again": {},
}
JOBS = {
    "compare": job({"allowed": "110 MPa"}, find=["service", "pull", "grade"], compare=VARIANTS),
    "compare studies": job({"force": SCATTER}, compare=VARIANTS, solve=SOLVE, uncertainty={"samples": 99}),
    "compare columns": job(
        {"signal": ["20 MPa", "30 MPa"]}, find=["peaks", "wear"], compare={"A": {}, "B": {"given": {"gain": 2}}}
    ),
    "solve": job(solve=SOLVE | {"target": {"service": "inf h"}}),
    "sweep": job(
        {"allowed": "110 MPa", "size": None},
        find=["service"],
        sweep={"size": {"from": "0 mm", "to": "150 mm", "steps": 151}},
    ),
    "sweep of words": job(find=["capacity"], sweep={"grade": ["mild", "high"]}),
    "grid": job(
        {"allowed": "110 MPa"}, find=["service"], sweep={"grade": ["mild", "high"], "size": ["4 mm", "20 mm", "1 m"]}
    ),
    "sensitivity": job({"heat": "20 °C"}, find=["work", "rate", "grade"], sensitivity="yes"),
    "uncertainty": job(
        {"force": SCATTER, "allowed": "200 MPa"}, find=["service", "section"], uncertainty={"samples": 999}
    ),
}


def everything(item):
    yield item
    parts = (
        [getattr(item, f.name) for f in fields(item)] if is_dataclass(item) else item if isinstance(item, tuple) else ()
    )
    for part in parts:
        yield from everything(part)


def words(item):
    parts = [part for part in everything(item) if isinstance(part, str | Ref | Span)]
    return " ".join(part for part in parts if isinstance(part, str))


def section(document, anchor):
    return next(block for block in walk(document.sections) if isinstance(block, Section) and block.anchor == anchor)


@pytest.mark.parametrize("name", JOBS)
@pytest.mark.parametrize(("language", "layout"), [("en", "standard"), ("uk", "eskd")])
def test_each_anchor_is_unique_and_each_link_lands(name, language, layout, monkeypatch):
    monkeypatch.setattr("calctrace.note.drawing.plot.plot_svg", lambda plot, prefix: "")
    record = run(JOBS[name] | {"language": language, "layout": layout}).record
    assert json.loads(json.dumps(record, allow_nan=False)) == record
    page = render(record, ".html").decode()
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)
    assert "<b>{Square}" not in page


@pytest.mark.parametrize("name", ["compare", "solve", "grid", "sweep of words", "uncertainty"])
def test_the_plots_are_drawn(name):
    assert render(run(JOBS[name]).record, ".html").count(b"<svg") >= 2


@pytest.mark.parametrize("name", JOBS)
def test_the_console_report(name):
    outcome = invoke("run", JOBS[name], "-o", "record.json")
    assert (outcome.exit_code < 2, "Verdict:" in outcome.stdout, "None" in outcome.stdout) == (True, True, False)


def test_a_new_study_needs_only_its_key_and_its_account(monkeypatch, capsys):
    account = SimpleNamespace(
        lines=lambda note, study: [(f"{study} trials were made.",)],
        report=lambda study, show: iter([f"Trials: {study}", [["force", show(2.5, "")]]]),
        section=lambda note, study: Section("trials", "Trials", (Paragraph(("All were sound.",)),)),
    )
    monkeypatch.setitem(StudiesRecord.__annotations__, "trials", int)
    monkeypatch.setitem(sys.modules, "calctrace.note.studies.trials", account)
    record = run(job(find=["service"])).record | {"trials": 7}

    document = compose(record)
    assert "7 trials were made." in words(section(document, "summary"))
    assert "All were sound." in words(section(document, "trials"))
    report(record)
    assert "Trials: 7\n  force  2.5\n" in capsys.readouterr().out
    with zipfile.ZipFile(io.BytesIO(render(record, ".xlsx"))) as workbook:
        assert b"studies are in the note" in workbook.read("xl/sharedStrings.xml")


def test_a_comparison_prints_each_shared_step_once_and_says_where_the_variants_part():
    document = compose(run(JOBS["compare"]).record)
    steps = [(b.number, b.title[0]) for b in walk(document.sections) if isinstance(b, Step) and "step-" in b.anchor]
    assert sorted(title for _, title in steps) == ["Capacity"] * 2 + ["Pull"] * 2 + ["Section"] * 2 + ["Service"] * 3
    assert [number for number, _ in steps] == ["B.1", "B.2", "B.3", "B.4", "C.1", "C.2", "C.3", "D.1", "D.2"]
    causes, effects = (block for block in section(document, "parting").blocks if isinstance(block, Table))
    assert [row.cells[0][0] for row in causes.rows] == ["Grade", "Capacity", "Section"]
    assert [row.cells[0][0] for row in effects.rows] == ["Pull", "Service"]
    summary = words(section(document, "summary"))
    assert "outside a limit" in summary
    assert "0.785" in summary


def test_what_all_variants_share_stands_before_them():
    document = compose(run(job(find=["service"], compare={"A": {}, "B": {"given": {"force": "20 kN"}}})).record)
    common = [block.title[0] for block in walk(section(document, "calculation").blocks) if isinstance(block, Step)]
    assert sorted(common) == ["Capacity", "Section"]


def test_two_editions_of_a_method_are_cited_apart():
    data = job(methods=[], compare={"New": {"methods": ["tie@1"]}, "Old": {"methods": ["tie@0"]}})
    document = compose(calctrace.run(data, plugins=[tie.tie, tie.old]).record)
    cited = [{r.target for r in everything(section(document, f"variant-{n}")) if isinstance(r, Ref)} for n in (1, 2)]
    assert [{target for target in each if "reference" in target} for each in cited] == [
        {"reference-1"},
        {"reference-2"},
    ]


def test_the_answer_is_rounded_to_its_safe_side():
    data = job(solve={"for": "force", "target": {"pull": "100 MPa"}, "between": ["1 kN", "50 kN"]})
    [verdict] = (block for block in walk(compose(run(data).record).sections) if isinstance(block, Verdict))
    assert re.search(r"rounded down, the answer is 7\.853\skN", words(verdict))  # 2.5·π is 7.85398


def test_the_verdict_of_a_batch_tells_of_its_bad_rows(tmp_path):
    (tmp_path / "cases.csv").write_text("size [mm]\n10\n200\n")
    record = json.loads(invoke("batch", job({"allowed": "150 MPa"}), "cases.csv", "--json").stdout)
    [verdict] = (block for block in walk(compose(record).sections) if isinstance(block, Verdict))
    assert "1 of 2 rows cannot be calculated" in words(verdict)


@pytest.mark.parametrize("language", ["uk", "ru"])
def test_the_notices_are_translated(language):
    texts = {solve.JUMP, solve.FLAT, uncertainty.OUTSIDE, uncertainty.UNDEFINED, worked.IDLE_SCATTER}
    texts |= {worked.IDLE_VALUE, IDLE_LABEL, LEFT_OUT, ALONE}
    texts |= set(outcomes.SENTENCES.values()) - {"{text}"}
    catalogue = load_wording(ENGINE_LOCALE / "studies", language)
    assert set(catalogue) == texts
    assert [text for text in texts if set(re.findall("{.*?}", text)) != set(re.findall("{.*?}", catalogue[text]))] == []
