"""What the console says of a package."""

import calctrace
from calctrace.cli.report import report

RODS = {
    "given": {"f": "100 MPa"},
    "define": {"s": "F / A"},
    "check": {"Strength": "s <= f"},
    "find": ["s in MPa"],
    "parts": {"Thick": {"given": {"A": "200 mm^2"}}, "Thin": {"given": {"A": "100 mm^2"}}},
    "load_cases": {"Dead": {"given": {"F": "5 kN"}}, "Wind": {"given": {"F": "12 kN"}}},
}


def said(job, capsys):
    report(calctrace.run(job).record)
    return [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]


def test_parts_stand_by_load_cases_with_the_failure_first(capsys):
    assert said(RODS, capsys) == [
        "Part Dead Wind Utilisation Check Outcome",
        "Thin 0.5 1.2 ! 1.2 Strength FAILS",
        "Thick 0.25 0.6 0.6 Strength holds",
        "What governs: part Thin, load case Wind, check “Strength”:",
        "s 120 MPa",
        "Check: Strength: FAILS, utilisation 1.2",
        "Verdict: NOT SATISFIED",
        "Thin, Wind: Checks that fail: Strength.",
    ]


def test_a_thousand_cases_take_one_screen(capsys):
    parts = {f"P{index}": {"given": {"A": f"{150 - index} mm^2"}} for index in range(50)}
    cases = {f"L{index}": {"given": {"F": f"{index + 1} kN"}} for index in range(20)}
    lines = said(RODS | {"parts": parts, "load_cases": cases}, capsys)
    assert (len(lines) < 24, lines[1]) == (True, "P49 L19 1.98 Strength FAILS")


def test_a_part_that_cannot_run_is_named_with_its_cause(capsys):
    lines = said(RODS | {"parts": {"Thick": RODS["parts"]["Thick"], "Bare": {}}}, capsys)
    assert lines[1].startswith("Bare") and lines[1].endswith("not calculated")
    assert lines[-1] == "Bare: Cannot be calculated. s: The formula uses A, which is not known."


def test_lives_that_are_not_combined_are_told_what_to_add(capsys):
    job = {
        "methods": ["en-1993-1-9", "linear-damage"],
        "given": {"detail_category": "71 MPa", "strength_partial_factor": 1, "cycles": 1e5},
        "find": ["damage"],
        "load_cases": {name: {"given": {"stress_range": "80 MPa"}} for name in ("Lifting", "Slewing")},
    }
    *_, verdict, reason = (line for line in said(job, capsys) if "Verdict" in line or "`combined" in line)
    assert (verdict, "add `combined`" in reason) == ("Verdict: none; the load cases are not combined", True)


def test_each_variant_of_a_package_has_its_table(capsys):
    lines = said(RODS | {"compare": {"Mild": {}, "Strong": {"given": {"f": "200 MPa"}}}}, capsys)
    assert lines[lines.index("Variant Strong:") + 2] == "Thin 0.25 0.6 0.6 Strength holds"
    assert "Mild: Thin, Wind: Checks that fail: Strength." in lines


def test_a_size_shared_by_load_cases_is_listed_with_those_that_fail(capsys):
    solve = {"for": "A", "target": "checks", "among": ["100 mm^2", "150 mm^2"]}
    lines = said({key: value for key, value in RODS.items() if key != "parts"} | {"solve": solve}, capsys)
    assert "It passes with the least to spare at A = 150 mm²." in lines
    assert "100 mm² FAILS 1.2 Strength, Wind" in lines


def test_what_rounding_leaves_of_a_difference_is_zero(capsys):
    job = {"given": {"span": "0.3 m", "pitch": "0.1 m"}, "define": {"rest": "span - 3 * pitch"}, "find": ["rest"]}
    assert said(job, capsys)[0] == "rest 0 m"
