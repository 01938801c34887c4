"""Notes of an earlier release, and the rules by which a verdict is held."""

import json
from pathlib import Path

import pytest

import calctrace
from audit.support import command, findings_of, paths_in, put, saved
from calctrace.audit import released, rerun
from calctrace.calculation import run_job
from calctrace.catalogue.catalogue import Catalogue
from calctrace.declare.rules import Procedure
from calctrace.errors import Problems
from calctrace.job.reader import read_job

STORED = Path(__file__).parent / "stored" / "crane-girder.json"
WELD = {
    "methods": ["en-1993-1-9", "linear-damage"],
    "given": {"stress_range": "40 MPa", "detail_category": "71 MPa", "strength_partial_factor": 1.15, "cycles": 2e6},
    "find": ["damage"],
}


@pytest.fixture
def old():
    return json.loads(STORED.read_text("utf-8"))


def verify(tmp_path, record):
    result = command("verify", saved(tmp_path / "note.json", record))
    return result.exit_code, result.output


def weld(**given):
    return json.loads(json.dumps(calctrace.run({**WELD, "given": WELD["given"] | given}).record))


def as_if_first(record):
    """A record without the keys that the first release did not write, and with that release's number."""
    record = put(record, ("software", "calctrace"), "0.1.0")
    del record["verdict_rules"], record["demands"]
    for entry in (*record["checks"], *record["dormant"], *record["notices"]):
        for key in ("deciding", "withholds", "waiver", "releases"):
            entry.pop(key, None)
    return record


def test_it_is_run_with_the_methods_of_its_release(tmp_path, old):
    status, output = verify(tmp_path, old)
    assert (status, "Run again with the methods of calctrace 0.1.0" in output) == (0, True)


def test_a_formula_that_was_never_released_differs(tmp_path, old):
    step = next(step for step in old["steps"] if step["kind"] == "formula" and step["method"])
    step["expression"] = ["max", step["expression"], step["expression"]]
    assert not findings_of(old).of("differs")
    status, output = verify(tmp_path, old)
    assert (status, f"The formula for {step['gives'][0]}" in output) == (1, True)


@pytest.mark.parametrize("index", [0, 1])
def test_a_check_that_its_release_made_cannot_be_left_out(tmp_path, old, index):
    del old["checks"][index]
    assert verify(tmp_path, old)[0] == 1


def test_a_stricter_verdict_is_told_and_is_no_difference(tmp_path):
    job = {**WELD, "given": WELD["given"] | {"required_reliability": 0.9}}
    then = released.ReleasedCatalogue(Catalogue(), "0.1.0")
    record = run_job(read_job(job, Problems()), then).record
    status, output = verify(tmp_path, as_if_first(json.loads(json.dumps(record))) | {"verdict": "pass"})
    assert (status, "own verdict: satisfied" in output) == (0, True)
    assert "Today's rules would withhold the pass, because" in output


def test_a_new_record_cannot_pass_by_claiming_to_be_old(tmp_path):
    record = weld(required_reliability=0.9)
    assert record["verdict"] == "none"
    record["verdict"] = "pass"
    without_rules = {key: item for key, item in record.items() if key != "verdict_rules"}
    for forged in (record, without_rules):
        for version in ("0.1.0", "0.0.9", calctrace.__version__):
            assert findings_of(put(forged, ("software", "calctrace"), version)).of("differs")


def test_a_job_that_the_first_release_could_not_read_is_not_of_that_release():
    job = {"given": {"x": 1}, "check": {"Small": "x <= 2"}}
    record = as_if_first(json.loads(json.dumps(calctrace.run(job).record)))
    assert "could not read its job" in " ".join(findings_of(record).of("differs"))


@pytest.mark.parametrize("status", ["answered", "harmless", "no effect", "waived"])
def test_a_demand_cannot_be_said_to_be_released(status):
    record = weld(required_reliability=0.9)
    path = next(path for path, value in paths_in(record) if value == "unanswered")
    assert not findings_of(record).of("differs")
    forged = put(record, path, status) | {"verdict": "pass"}
    assert any("The demand" in str(sentence) for sentence in findings_of(forged).of("differs"))


def test_checks_that_cannot_decide_give_no_pass():
    record = weld()
    for check in record["checks"]:
        check["deciding"] = False
    record["verdict"], record["demands"] = "pass", []
    assert findings_of(record).of("differs")


@pytest.mark.parametrize("name", ["two-welds-0.2.0.json", "gearbox-shaft-0.2.0.json"])
def test_a_later_release_runs_a_stored_package_with_the_methods_of_its_time(name, monkeypatch):
    monkeypatch.setattr(rerun, "__version__", "99.0")
    result = command("verify", STORED.with_name(name))
    assert result.exit_code == 0
    assert "Run again with the methods of calctrace 0.2.0, the job gives the same" in result.output


@pytest.mark.parametrize("version", ["0.1.0", "0.2.0"])
def test_each_released_procedure_still_has_its_code(version):
    methods = released.ReleasedCatalogue(Catalogue(), version).restored
    procedures = [rule for method in methods for rule in method.rules if isinstance(rule, Procedure)]
    assert procedures
    assert not [rule.gives for rule in procedures if rule.function.__module__ == released.__name__]
