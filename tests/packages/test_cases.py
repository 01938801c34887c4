"""Parts, load cases and their combination, on a method that adds up wear."""

import pytest

import calctrace
from calctrace import CalctraceError, limits
from calctrace.judge.recorded import verdict_in
from calctrace.maths import total, unit
from making import method, notices, quantities

force = quantities("force", "kN", demand="load", rows="duty")
passes = quantities("passes", demand="load", rows="duty")
shock = quantities("shock", "kN", demand="peak")
margin = quantities("margin", demand="requirement")
size = quantities("size", "mm")
grease = quantities("grease", default=1)
wear = quantities("wear", cumulative=True)

rail = method("rail")
rail.formula(wear, lambda: total(force * passes) / (grease * size * 100 * unit("kN/mm")), "1")
rail.check("Wear", lambda: wear <= 1, "2")
rail.check("Shock", lambda: shock <= size * unit("kN/mm"), "3", essential=False, deciding=False)

LIGHT, HEAVY = {"force": "10 kN", "passes": 60}, {"force": "20 kN", "passes": 35}  # wear 0.6 and 0.7 at 10 mm
CASES = {"Light": {"given": LIGHT}, "Heavy": {"given": HEAVY}}


def run(**keys):
    job = {"methods": ["rail"], "given": {"size": "10 mm"}, "find": ["wear"], **keys}
    calculation = calctrace.run(job, plugins=[rail])
    assert verdict_in(calculation.record).status == calculation.verdict == calculation.record["verdict"]
    return calculation


def refusal(**keys):
    with pytest.raises(CalctraceError) as caught:
        run(**keys)
    return str(caught.value)


def test_every_part_is_calculated_in_every_load_case():
    parts = {"Thin": {}, "Thick": {"given": {"size": "20 mm"}, "load_cases": {"Light": {"given": {"passes": 80}}}}}
    calculation = run(parts=parts, load_cases=CASES, combined="no")
    wears = {(p, c): each["wear"] for p, part in calculation.parts.items() for c, each in part.load_cases.items()}
    assert wears == pytest.approx(
        {("Thin", "Light"): 0.6, ("Thin", "Heavy"): 0.7, ("Thick", "Light"): 0.4, ("Thick", "Heavy"): 0.35}
    )
    assert (calculation.verdict, calculation.record["governing"]) == ("pass", {"part": "Thin", "load_case": "Heavy"})


def test_load_cases_that_each_add_up_something_need_a_word_on_combining():
    calculation = run(load_cases=CASES, find=["size"])
    assert (calculation.verdict, calculation.record["uncombined"]) == ("none", ["wear"])


def test_load_cases_that_share_a_life_are_one_spectrum():
    calculation = run(load_cases=CASES, combined={"join": ["force", "passes"]})
    assert (calculation.combined["wear"], calculation.verdict) == (pytest.approx(1.3), "fail")
    assert calculation.record["governing"]["load_case"] == "combined"
    assert notices(calculation.combined) == []


def test_a_join_is_worked_out_in_each_load_case_that_is_named():
    cases = {
        "A": {"given": {"force": ["1 kN", "2000 N"], "passes": 10, "repeats": 3}},
        "B": {"given": {"force": "4 kN", "passes": 5, "repeats": 2}},
        "Test": {"given": HEAVY},
    }
    calculation = run(
        load_cases=cases, combined={"join": {"force": "force", "passes": "passes * repeats"}, "of": ["A", "B"]}
    )
    assert (calculation.combined["wear"], calculation.verdict) == (pytest.approx((30 + 60 + 40) / 1000), "pass")
    joined = next(each["joined"] for each in calculation.combined.record["inputs"] if each["name"] == "passes")
    assert joined["rows"] == {"A": 2, "B": 1}


@pytest.mark.parametrize("differing", [{"size": "11 mm"}, {"grease": 0.1}])
def test_what_is_not_joined_must_be_the_same_even_if_it_has_a_default(differing):
    cases = {"A": {"given": LIGHT | {"passes": 1}}, "B": {"given": LIGHT | {"passes": 1} | differing}}
    calculation = run(load_cases=cases, combined={"join": ["force", "passes"]})
    assert calculation.verdict == "none"
    assert f"needs {next(iter(differing))}, which differs" in str(calculation.combined)


def test_a_column_of_the_joined_table_must_be_joined_too():
    cases = {"A": {"given": {"force": "1 kN"}}, "B": {"given": {"force": "2 kN"}}}
    calculation = run(given={"size": "1 cm", "passes": [10, 20]}, load_cases=cases, combined={"join": ["force"]})
    assert "needs it joined" in str(calculation.combined)


def test_what_only_a_load_case_checks_may_differ():
    def verdict(peak):
        cases = {"A": {"given": LIGHT | {"shock": "2 kN"}}, "B": {"given": LIGHT | {"passes": 1, "shock": peak}}}
        return run(load_cases=cases, combined={"join": ["force", "passes"]}).verdict

    assert [verdict("9 kN"), verdict("11 kN")] == ["pass", "fail"]


def test_the_combined_case_answers_for_the_cases_that_it_joins():
    cases = {"A": {"given": {"force": "1 kN"}}, "B": {"given": {"force": "2 kN"}}}
    calculation = run(load_cases=cases, find=["size"], combined={"join": ["force"], "given": {"passes": [100, 200]}})
    assert (calculation.verdict, calculation.record["combined"]["checks"][0]["utilisation"]) == ("pass", 0.5)


def test_a_load_case_that_cannot_run_leaves_no_combined_case():
    calculation = run(load_cases={"A": {"given": LIGHT}, "B": {}}, combined={"join": ["force", "passes"]})
    assert (calculation.verdict, "'B' cannot run" in str(calculation.combined)) == ("none", True)


@pytest.mark.parametrize(("other", "verdict"), [(2, "pass"), (3, "none")])
def test_a_requirement_is_answered_if_one_load_case_answers_it(other, verdict):
    asks = method("asks")
    asks.check("Margin", lambda: margin * wear <= 5, "1")
    cases = {"A": {"methods": ["rail", "asks"], "given": LIGHT}, "B": {"given": HEAVY | {"margin": other}}}
    job = {"methods": ["rail"], "given": {"size": "1 cm", "margin": 2}, "find": ["wear"], "combined": "no"}
    assert calctrace.run(job | {"load_cases": cases}, plugins=[rail, asks]).verdict == verdict


def test_a_package_is_compared_as_a_whole():
    calculation = run(load_cases=CASES, combined="no", compare={"Dry": {"given": {"grease": 0.5}}, "Oiled": {}})
    assert {name: each.verdict for name, each in calculation.variants.items()} == {"Dry": "fail", "Oiled": "pass"}
    assert calculation.variants["Dry"].load_cases["Heavy"]["wear"] == pytest.approx(1.4)


def test_a_study_that_would_reach_through_a_join_is_left_out_of_the_combined_case():
    keys = {"load_cases": CASES, "combined": {"join": ["force", "passes"]}}
    assert run(sweep={"size": ["1 cm", "2 cm"]}, **keys).combined.sweep["wear"] == pytest.approx([1.3, 0.65])
    assert "not in the combined one" in notices(run(sweep={"passes": [1, 2]}, **keys).combined)[0]


def table(tmp_path, text):
    (tmp_path / "loads.csv").write_text(text)
    return {"load_table": {"file": str(tmp_path / "loads.csv")}, "combined": "no"}


def test_a_table_gives_each_part_its_loads_and_a_bad_row_stays_its_own(tmp_path):
    keys = table(tmp_path, "Part,Load case,force [N],passes\nA,x,1000,10\nA,y,2000,10\nB,x,3000,10\nB,y,oops,10\n")
    calculation = run(**keys)
    assert (calculation.parts["B"].load_cases["x"]["wear"], calculation.verdict) == (pytest.approx(0.03), "none")
    assert "loads.csv:5" in str(calculation.parts["B"].load_cases["y"])
    assert calculation.record["files"][0]["name"] == "loads.csv"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("part,load_case,force [kN],F2 [kN]\nWeb,x,1,2\n", "is no input"),
        ("part,load_case,force [kN]\nWeb,x,1\nWeb,x,2\n", "same case as line 2"),
        ("part,load_case,force [kN]\nWebb,x,1\n", "Did you mean Web?"),
        ("name,force [kN]\nWeb,1\n", "no column `part`"),
    ],
)
def test_a_table_that_could_lose_a_load_is_refused(tmp_path, text, words):
    assert words in refusal(parts={"Web": {}}, **table(tmp_path, text))


def test_too_many_cases_are_refused():
    many = {str(index): {} for index in range(100)}
    assert f"limit is {limits.CASES}" in refusal(parts=many, load_cases=many)


def test_a_large_package_keeps_only_its_governing_cases_in_full():
    cases = {f"C{index}": {"given": {"force": "1 kN", "passes": index + 1}} for index in range(41)}
    record = run(load_cases=cases, combined="no").record
    assert [name for name, each in record["load_cases"].items() if not each.get("abridged")] == ["C40"]
    assert record["load_cases"]["C9"]["results"]["wear"]["value"] == pytest.approx(0.01)
    assert not run(load_cases=cases, combined="no", detail="full").record["load_cases"]["C9"].get("abridged")


SIZES = {"for": "size", "target": "checks", "among": ["5 mm", "8 mm", "1.4 cm", "20 mm"]}


def test_the_least_size_that_passes_is_found_with_those_that_fail():
    calculation = run(given=HEAVY, solve=SIZES)
    trials = calculation.record["sizing"]["trials"]
    assert (calculation["size"].m_as("mm"), calculation.verdict) == (8, "pass")
    assert [(each["status"], each["check"]) for each in trials[:2]] == [("fail", "Wear"), ("pass", "Wear")]


def test_where_no_size_passes_the_nearest_is_shown_and_fails():
    calculation = run(given=HEAVY | {"passes": 500}, solve=SIZES)
    assert (calculation["size"].m_as("mm"), calculation.verdict) == (20, "fail")


def test_a_size_between_bounds_is_just_on_the_safe_side():
    solve = {"for": "size", "target": "checks", "between": ["1 mm", "100 mm"]}
    calculation = run(given=HEAVY | {"grease": 3}, solve=solve)
    assert (calculation["size"].m_as("mm"), calculation.verdict) == (2.33334, "pass")


def test_a_part_has_one_size_in_all_its_cases():
    calculation = run(given={}, load_cases=CASES, combined={"join": ["force", "passes"]}, solve=SIZES)
    cases = [*calculation.load_cases.values(), calculation.combined]
    assert ([each["size"].m_as("mm") for each in cases], calculation.verdict) == ([14, 14, 14], "pass")
    assert calculation.record["sizing"]["trials"][1]["case"] == "combined"


def test_a_size_that_acts_through_the_join_is_shown_in_the_combined_case():
    cases = {
        name: {"given": {"load": each["force"], "passes": each["passes"]}}
        for name, each in [("A", LIGHT), ("B", HEAVY)]
    }
    solve = {"for": "wheels", "target": "checks", "among": [1, 2, 4]}
    calculation = run(
        load_cases=cases, define={"force": "load / wheels"}, combined={"join": ["force", "passes"]}, solve=solve
    )
    assert (calculation.combined["wheels"], calculation.combined["wear"]) == (2, pytest.approx(0.65))


def test_each_point_of_a_sweep_is_sized():
    calculation = run(given=HEAVY, solve=SIZES, sweep={"passes": [20, 35, 70]})
    assert calculation.sweep["size"].m_as("mm").tolist() == [5, 8, 14]


def test_a_target_may_be_an_input():
    solve = {"for": "size", "target": {"wear": "allowed"}, "between": ["1 mm", "100 mm"]}
    calculation = run(given=HEAVY | {"allowed": 0.5}, solve=solve, sweep={"allowed": [0.5, 0.25]})
    assert calculation.sweep["size"].m_as("mm") == pytest.approx([14, 28])


def test_an_input_that_another_load_case_uses_is_not_reported_as_unused():
    stall = {"methods": [], "find": ["size"], "check": {"Fit": "size <= 2 cm"}}
    given, cases = {"size": "1 cm", "grease": 2}, {"Run": {"given": LIGHT}, "Stall": stall}
    assert notices(run(given=given, load_cases=cases).load_cases["Stall"]) == []
    assert (
        "grease is given but not used" in notices(run(given=given, load_cases={"Stall": stall}).load_cases["Stall"])[0]
    )


@pytest.mark.parametrize(("years", "verdict"), [(5, "pass"), (14, "none")])
def test_joined_records_do_not_pass_on_half_cycles_that_would_fail_on_whole_ones(years, verdict):
    """Two such records for 14 years are one for 28: 0.93 on half cycles and 1.46 on whole ones, by hand."""
    given = {"detail_category": "71 MPa", "strength_partial_factor": 1.35, "spectrum_duration": "1 h"}
    lift = {"given": {"stress_history": {"value": [0, 70, -50, 0], "unit": "MPa"}}}
    job = {
        "methods": ["astm-e1049", "en-1993-1-9", "linear-damage"],
        "given": given | {"design_life": f"{years} years"},
        "find": ["damage"],
        "load_cases": {"Day": lift, "Night": lift},
        "combined": {"join": ["stress_range", "cycles"]},
    }
    calculation = calctrace.run(job)
    assert [each.verdict for each in calculation.load_cases.values()] == ["pass", "pass"]
    assert calculation.verdict == verdict_in(calculation.record).status == verdict


def test_the_combined_case_cannot_replace_what_it_joins():
    combined = {"join": ["force", "passes"], "given": {"passes": 1}}
    assert "passes is joined" in refusal(load_cases=CASES, combined=combined)


def test_an_input_that_only_another_part_reads_is_reported():
    parts = {"A": {"given": LIGHT | {"pull": "9 kN"}}, "B": {"given": LIGHT | {"pull": "1 kN"}}}
    parts["B"]["check"] = {"Pull": "pull <= 2 kN"}
    assert [notices(part) for part in run(parts=parts).parts.values()] == [["pull is given but not used."], []]


def test_a_large_package_keeps_the_pictures_of_the_part_that_governs_only():
    welds = {
        name: {"given": {"detail_category": category}} for name, category in {"A": "90 MPa", "B": "56 MPa"}.items()
    }
    loads = {f"L{n}": {"given": {"stress_range": f"{60 + n} MPa", "cycles": 1e4}} for n in range(21)}
    job = {"methods": ["en-1993-1-9", "linear-damage"], "given": {"strength_partial_factor": 1}, "find": ["damage"]}
    job |= {"parts": welds, "load_cases": loads, "combined": {"join": ["stress_range", "cycles"]}}
    for detail, kinds in (("governing", {"A": [], "B": ["plot"]}), ("full", {"A": ["plot"], "B": ["plot"]})):
        parts = calctrace.run(job | {"detail": detail}).record["parts"]
        assert {name: [each["kind"] for each in part["combined"]["figures"]] for name, part in parts.items()} == kinds


def test_cases_that_share_a_plan_come_out_as_each_does_alone():
    """Each follows one that has some of its values, and one of which it has none."""
    values = [("10 mm", "10 kN", 1), ("10 mm", "20 kN", 1), ("20 mm", "20 kN", 1), ("10 mm", "10 kN", 2)]
    cases = {
        str(n): {"given": dict(zip(("size", "force", "grease"), each, strict=True))} for n, each in enumerate(values)
    }
    calculation = run(given={"passes": 60}, load_cases=cases, combined="no")
    assert [each["wear"] for each in calculation.load_cases.values()] == pytest.approx([0.6, 1.2, 0.6, 0.3])
    assert [each.verdict for each in calculation.load_cases.values()] == ["pass", "fail", "pass", "pass"]
