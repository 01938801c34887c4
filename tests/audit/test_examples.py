"""Real notes verify: those of the examples, and records stored by each release."""

from pathlib import Path

import pytest

import calctrace
from audit.support import findings_of
from calctrace.audit.diff import diff
from calctrace.audit.verify import verify
from calctrace.issued.opening import open_note
from calctrace.record.tree import calculations
from calctrace.writers import SUFFIXES, render

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
# Never write these again: they stand for the notes that users have already issued.
STORED = sorted((Path(__file__).parent / "stored").glob("*.json"))


@pytest.mark.parametrize("job", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_verifies_in_full(job, tmp_path):
    calctrace.run(job).write(tmp_path / "note.json")
    outcome = verify(tmp_path / "note.json", data=job.parent)
    assert outcome.differences == outcome.unchecked == []


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.stem)
def test_a_stored_record_still_verifies_its_arithmetic_and_renders(path):
    record = open_note(path).record
    findings = findings_of(record)
    assert findings.of("differs") == findings.of("unchecked") == []
    steps = (step for case in calculations(record) for step in case.record["steps"])
    assert findings.recomputed["step"] == sum(step["kind"] != "procedure" for step in steps)
    assert diff(path, path) == []
    notes = {suffix: render(record, suffix) for suffix in SUFFIXES}
    assert record["job"]["title"].encode() in notes[".html"]
    assert all(notes.values())


def test_a_record_of_format_1_is_stored():
    assert 1 in {open_note(path).record["format"] for path in STORED}


def test_a_note_that_is_worked_at_a_point_of_its_sweep_verifies_at_that_point_only():
    given = {"detail_category": "71 MPa", "consequence": "high", "cycles": [1e5, 1e6]}
    sweep = {"stress_range": ["40 MPa", "6 kN/cm²"], "assessment_method": ["safe life", "damage tolerant"]}
    job = {"methods": ["en-1993-1-9", "linear-damage"], "given": given, "find": ["damage"], "sweep": sweep}
    record = calctrace.run(job | {"language": "uk"}).record
    assert (record["sweep"]["point"], findings_of(record).of("differs")) == (2, [])
    for other in (0, 3):
        record["sweep"]["point"] = other
        assert len(findings_of(record).of("differs")) == 1
