"""Studies of a combined case, whose inputs act through the rows of its load cases.

Every expected value follows from wear = (60·F_light + 35·F_heavy) / (100 kN/mm · size), with F = load / wheels.
"""

import numpy as np
import pytest
from click.testing import CliRunner

import calctrace
from calctrace import CalctraceError
from calctrace.cli import calctrace as command_line
from making import notices
from packages.test_cases import rail

LIGHT, HEAVY = {"load": "20 kN", "passes": 60}, {"load": "40 kN", "passes": 35}
JOIN = {"join": ["force", "passes"]}


def run(given=(), light=(), heavy=(), **keys):
    job = {
        "methods": ["rail"],
        "given": {"size": "10 mm", "wheels": 2, **dict(given)},
        "define": {"force": "load / wheels"},
        "find": ["wear"],
        "load_cases": {"Light": {"given": LIGHT | dict(light)}, "Heavy": {"given": HEAVY | dict(heavy)}},
        "combined": JOIN,
    }
    return calctrace.run(job | keys, plugins=[rail])


def scattered(value, variation):
    return {"value": value, "distribution": "normal", "variation": variation}


def test_a_sweep_reaches_through_the_rows_and_acts_directly_at_once():
    combined = run(sweep={"wheels": [1, 2, 4], "size": ["10 mm", "20 mm"]}).combined
    assert combined.sweep["wear"] == pytest.approx(np.array([[2.6, 1.3], [1.3, 0.65], [0.65, 0.325]]))
    assert combined.record["sweep"]["status"] == ["fail", "fail", "fail", "pass", "pass", "pass"]
    assert combined["wear"] == pytest.approx(1.3)
    assert [each["origin"] for each in combined.record["inputs"] if each["name"] == "force"] == ["joined"]


def test_a_swept_input_takes_the_place_of_each_load_cases_own():
    assert run(sweep={"load": ["10 kN", "20 kN"]}).combined.sweep["wear"] == pytest.approx([0.475, 0.95])


def test_a_point_that_a_load_case_refuses_has_no_combined_result():
    assert run(sweep={"wheels": [0, 2]}).combined.record["sweep"]["status"] == ["error", "fail"]


def test_an_input_that_acts_only_on_the_load_cases_is_left_to_them():
    calculation = run(
        {"gap": "1 mm"}, check={"Gap": "gap * wheels <= load / (1 kN/mm)"}, sweep={"gap": ["1 mm", "15 mm"]}
    )
    assert calculation.load_cases["Light"].record["sweep"]["status"] == ["pass", "fail"]
    assert (calculation.combined["wear"], calculation.combined.sweep) == (pytest.approx(1.3), {})


def test_a_common_scatter_moves_all_load_cases_together():
    samples = run({"wheels": scattered(2, 0.1)}, uncertainty={"samples": 500}).combined.samples
    assert samples["wear"] == pytest.approx(2.6 / samples["wheels"])


def test_each_load_cases_own_scatter_is_an_input_of_its_own():
    keys = {"light": {"load": scattered("20 kN", 0.1)}, "heavy": {"load": scattered("40 kN", 0.2)}}
    combined = run(uncertainty={"samples": 20_000}, **keys).combined
    light, heavy = (combined.samples[name].m_as("kN") for name in ("load_1", "load_2"))
    assert combined.samples["wear"] == pytest.approx((60 * light + 35 * heavy) / 2000)
    assert combined.record["uncertainty"]["results"]["wear"]["deviation"] == pytest.approx(
        np.hypot(0.06, 0.14), rel=0.02
    )
    assert combined.record["quantities"]["load_2"]["title"] == "load (Heavy)"


def test_the_sensitivity_is_to_the_inputs_of_the_load_cases():
    found = run(sensitivity="yes").combined.record["sensitivity"]["results"]["wear"]
    shares = {"load_1": 6 / 13, "passes_1": 6 / 13, "load_2": 7 / 13, "passes_2": 7 / 13}
    assert {each["name"]: each["value"] for each in found} == pytest.approx(
        {"size": -1, "grease": -1, "wheels": -1, **shares}
    )
    found = run(sensitivity=["load"]).combined.record["sensitivity"]["results"]["wear"]
    assert [each["name"] for each in found] == ["load_2", "load_1"]


@pytest.mark.parametrize(("name", "between", "answer"), [("wheels", [1, 20], 5.2), ("size", ["1 mm", "9 cm"], 26)])
def test_a_part_is_solved_for_its_combined_case(name, between, answer):
    calculation = run(solve={"for": name, "target": {"wear": 0.5}, "between": between})
    assert calculation.combined.record["solution"]["answer"] == pytest.approx(answer)
    assert calculation.combined["wear"] == pytest.approx(0.5)
    assert [each["wear"] for each in calculation.load_cases.values()] == pytest.approx([3 / 13, 3.5 / 13])
    assert calculation.verdict == "pass"


def test_each_point_of_a_sweep_is_solved():
    solve = {"for": "wheels", "target": {"wear": 0.5}, "between": [1, 20]}
    combined = run(solve=solve, sweep={"size": ["10 mm", "20 mm"]}).combined
    assert combined.sweep["wheels"] == pytest.approx([5.2, 2.6])


def test_the_combined_case_alone_cannot_seek_what_its_load_cases_need():
    solve = {"for": "wheels", "target": {"wear": 0.5}, "between": [1, 20]}
    calculation = run(combined=JOIN | {"solve": solve})
    assert isinstance(calculation.combined, CalctraceError)
    assert "beside `load_cases`" in str(calculation.combined)
    assert calculation.verdict == "none"


def test_the_combined_case_may_seek_an_input_of_its_own():
    solve = {"for": "size", "target": {"wear": 0.5}, "between": ["1 mm", "90 mm"]}
    calculation = run(combined=JOIN | {"solve": solve})
    assert calculation.combined["size"].m_as("mm") == pytest.approx(26)
    assert calculation.load_cases["Light"]["wear"] == pytest.approx(0.6)


def test_a_load_cases_own_answer_is_not_taken_for_the_combined_case():
    solve = {"for": "size", "target": {"wear": 0.5}, "between": ["1 mm", "90 mm"]}
    calculation = run(load_cases={"Light": {"given": LIGHT, "solve": solve}})
    assert "needs size" in str(calculation.combined)


def test_a_load_case_that_is_left_out_says_that_it_is_judged_alone():
    cases = run(combined=JOIN | {"of": ["Heavy"]}).load_cases
    assert ["judged as if no other load" in text for text in notices(cases["Light"])] == [True]
    assert notices(cases["Heavy"]) == []


@pytest.mark.parametrize(
    "study",
    [
        {"uncertainty": {"samples": 50}, "sensitivity": "yes"},
        {"solve": {"for": "k", "target": {"damage": 0.5}, "between": [0.5, 5]}},
        {"sweep": {"k": [1, 2]}},
    ],
)
def test_the_note_of_such_a_study_is_written_in_every_format_and_verifies(study, tmp_path):
    """The load cases are counted, so their rows differ in number from case to case."""
    histories = {"Long": [0, 100, 20, 80, -10, 90, 0], "Short": [0, 60, 10, 70, 0]}
    job = {
        "methods": ["astm-e1049", "en-1993-1-9", "linear-damage"],
        "given": {"detail_category": "71 MPa", "strength_partial_factor": 1, "k": scattered(1, 0.1)},
        "define": {"stress_history": "k * s"},
        "find": ["damage"],
        "load_cases": {name: {"given": {"s": {"value": each, "unit": "MPa"}}} for name, each in histories.items()},
        "combined": {"join": {"stress_range": "stress_range", "cycles": "1e5 * cycles"}},
    }
    calculation = calctrace.run(job | study)
    assert {"uncertainty", "solution", "sweep"}.intersection(calculation.combined.record)
    calculation.write(*(tmp_path / f"note{suffix}" for suffix in (".html", ".pdf", ".docx", ".xlsx", ".md")))
    assert (
        "Verified: nothing differs" in CliRunner().invoke(command_line, ["verify", str(tmp_path / "note.html")]).output
    )


def test_what_is_joined_is_sought_through_a_factor():
    solve = {"target": {"wear": 0.65}, "between": [0.1, 100]}
    with pytest.raises(CalctraceError, match="passes is joined"):
        run(solve=solve | {"for": "passes"})
    combined = run(solve=solve | {"for": "k"}, combined={"join": {"force": "force", "passes": "k * passes"}}).combined
    assert combined["k"] == pytest.approx(0.5)


def test_a_swept_input_needs_a_value_for_the_rows_that_are_shown():
    calculation = run(sweep={"lever": [1, 2]}, define={"force": "lever * load / wheels"})
    assert "Put lever under `given`" in str(calculation.combined)


def test_the_target_may_be_an_input():
    solve = {"for": "wheels", "target": {"wear": "allowed"}, "between": [1, 20]}
    assert run({"allowed": 0.5}, solve=solve).combined["wheels"] == pytest.approx(5.2)


def test_a_word_that_shapes_the_rows_is_swept():
    """The residue 0, 100, 50 is half a cycle of 100 and half of 50; repeated, it is one cycle of 100."""
    job = {
        "methods": ["astm-e1049", "sn-curve", "linear-damage"],
        "given": {"reference_stress_range": "100 MPa", "reference_cycles": 1e6, "sn_slope": 3},
        "find": ["damage"],
        "load_cases": {name: {"given": {"stress_history": {"value": [0, 100, 50], "unit": "MPa"}}} for name in "AB"},
        "combined": {"join": ["stress_range", "cycles"]},
        "sweep": {"residue": ["half cycles", "repeating"]},
    }
    assert calctrace.run(job).combined.sweep["damage"] == pytest.approx([1.125e-6, 2e-6])
