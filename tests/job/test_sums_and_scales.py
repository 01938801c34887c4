"""A total with no label is no row of data, and a scale in a heading is never lost."""

import pytest

import calctrace
from calctrace import CalctraceError

CURVE = {"stress_range": "100 MPa", "reference_stress_range": "100 MPa", "reference_cycles": 1e6, "sn_slope": 3}


@pytest.fixture
def cycles(tmp_path):
    def total(text, column="Cycles"):
        (path := tmp_path / "table.csv").write_text(text, encoding="utf-8")
        given = CURVE | {"cycles": {"file": str(path), "column": column}}
        return (
            1e6
            * calctrace.run({"methods": ["sn-curve", "linear-damage"], "given": given, "find": ["damage"]})["damage"]
        )

    return total


@pytest.mark.parametrize(
    "text",
    [
        "Cycles\n1\n10\n100\n111\n",
        "Cycles,Range\n200,110\n600,85\n1500,64\n2300,\n",
        "Range;Cycles\n110,5;200\n85;600\n64;1500\n259,5;2300\n",
    ],
)
def test_an_unlabelled_total_is_refused(cycles, text):
    with pytest.raises(CalctraceError, match=r":5: .*sum of the rows above"):
        cycles(text)


def test_a_round_total_of_five_rows_is_refused(cycles):
    with pytest.raises(CalctraceError, match=r":7: .*sum of the rows above"):
        cycles("Cycles\n100\n400\n1500\n3000\n5000\n10000\n")


@pytest.mark.parametrize(
    "text", ["Cycles\n10\n20\n30\n60\n", "Range,Cycles\n90,11\n80,19\n70,30\n60,60\n", "No,Cycles\n1,20\n2,40\n3,60\n"]
)
def test_a_row_that_is_a_sum_by_chance_is_data(cycles, text):
    assert cycles(text) == pytest.approx(120)


@pytest.mark.parametrize(
    ("heading", "factor"),
    [("Cycles (thousands)", 1e3), ("N in millions", 1e6), ("Million cycles", 1e6), ("Циклы тыс.", 1e3)],
)
def test_a_scale_in_words_is_applied(cycles, heading, factor):
    assert cycles(f"Range;{heading}\n90;2\n80;5\n", 2) == pytest.approx(7 * factor)


@pytest.mark.parametrize(
    "heading", ["Cycles E6", "Cycles k", "Cycles mill.", "Hundreds of cycles", "CyclesInThousands"]
)
def test_any_other_scale_is_refused(cycles, heading):
    with pytest.raises(CalctraceError, match="is scaled"):
        cycles(f"Range;{heading}\n90;2\n80;5\n", 2)
