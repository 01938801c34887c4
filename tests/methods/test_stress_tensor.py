"""Tensors against numpy's eigenvalues and a search of every plane, and each trap of a reduction."""

import itertools

import numpy as np
import pytest

import calctrace
from calctrace import CalctraceError
from calctrace_methods import stress_tensor
from calctrace_methods.stress_tensor import tensors

T = np.linspace(0, 2 * np.pi, 73)
SIN, COS, NONE = np.sin(T).round(12), np.cos(T).round(12), 0 * T
CURVE = {"reference_stress_range": "100 MPa", "reference_cycles": 1e6, "sn_slope": 3}
NAMES = ("xx", "yy", "xy", "zz", "yz", "xz")


def stresses(components, prefix="stress"):
    return {f"{prefix}_{ij}": {"value": values, "unit": "MPa"} for ij, values in zip(NAMES, components, strict=False)}


def run(find, given, methods="astm-e1049 sn-curve linear-damage", **keys):
    job = {
        "methods": ["stress-tensor", *methods.split()],
        "given": given | (CURVE if methods else {}),
        "find": find.split(),
    }
    return calctrace.run(job | keys, plugins=[stress_tensor])


def warnings(calculation):
    return " ".join(notice["text"] for notice in calculation.record["notices"] if notice["kind"] == "warning")


def matrices(path):
    xx, yy, xy, zz, yz, xz = path
    return np.moveaxis(np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]), -1, 0)


def test_principal_stresses_are_the_eigenvalues_at_every_point():
    paths = np.random.default_rng(0).normal(0, 100, (3, 6, 50))
    found = np.array(tensors.principal(paths))
    for point, path in enumerate(paths):
        assert found[::-1, point].T == pytest.approx(np.linalg.eigvalsh(matrices(path)), abs=1e-8)


@pytest.mark.parametrize("count", [3, 6])
def test_the_greatest_ranges_are_those_of_every_pair_of_instants(count):
    paths = np.random.default_rng(1).normal(0, 100, (20, count, 25))
    for path, normal, shear in zip(paths, *tensors.largest_ranges(paths), strict=True):
        order = 2 if count == 3 else 3
        whole = matrices(np.vstack([path, np.zeros((6 - count, 25))]))[:, :order, :order]
        values = np.linalg.eigvalsh([a - b for a, b in itertools.combinations(whole, 2)])
        assert normal == pytest.approx(np.abs(values).max(), rel=2e-3)
        assert shear == pytest.approx(np.ptp(values, axis=1).max(), rel=1e-2)


TRAPS = [
    ((NONE, NONE, 100 * SIN), 100, 173, 0),
    ((200 + NONE, NONE, 100 * SIN), 41, 65, 0.41),
    ((100 * SIN, 200 + NONE, NONE), 0, 91, 0.29),
    ((100 + 100 * COS, 100 - 100 * COS, 100 * SIN), 0, 0, 0.71),
]


@pytest.mark.parametrize(("components", "principal", "mises", "turning"), TRAPS)
def test_a_reduction_that_hides_a_cycle_is_refused(components, principal, mises, turning):
    for reduction, hidden in (("absolute principal", principal), ("signed von mises", mises)):
        given = stresses(components) | {"stress_reduction": reduction}
        with pytest.raises(CalctraceError, match="critical plane"):
            run("damage", given)
        waived = run("stress_history", given, "", waive={"stress_history": "To see it"})
        assert np.ptp(waived["stress_history"].m) == pytest.approx(hidden, abs=0.5)
    found = run("damage", stresses(components) | {"stress_reduction": "critical plane", "residue": "repeating"})
    assert found["damage"] == pytest.approx(8e-6, rel=3e-3)
    assert found["non_proportionality"] == pytest.approx(turning, abs=0.006)
    assert ("not proportional" in warnings(found)) == (turning > 0.1)


@pytest.mark.parametrize(("phase", "expected"), [(0, 0), (10, 0.122), (90, 1)])
def test_non_proportionality_follows_the_phase(phase, expected):
    path = tensors.path_of(100 * np.sin(T), NONE, 70.71 * np.sin(T + np.radians(phase)))
    assert tensors.non_proportionality(path) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("reduction", ["absolute principal", "signed von mises"])
def test_a_jump_of_the_sign_is_warned_of(reduction):
    given = stresses((10 * SIN, NONE, 100 + NONE)) | {"stress_reduction": reduction}
    assert "invents a cycle" in warnings(run("damage", given))


def test_shear_is_warned_of_and_tension_is_not():
    given = {"stress_reduction": "critical plane"}
    assert "mostly shear" in warnings(run("damage", given | stresses((NONE, NONE, 100 * SIN))))
    assert warnings(run("stress_history", given | stresses((100 * SIN, NONE, NONE)), "")) == ""


def test_the_critical_plane_has_the_most_damage_and_not_the_largest_range():
    # One cycle of 200 MPa along x, then ten of 150 MPa along y.
    xx, yy = [0, 200] + [0] * 21, [0, 0, 0] + [150, 0] * 10
    given = stresses((xx, yy, [0] * 23)) | {"stress_reduction": "critical plane"}
    found = run("damage", given)
    assert (found["plane_angle"], found["damage"]) == pytest.approx((np.pi / 2, 10 * 1.5**3 / 1e6), rel=3e-3)
    assert run("plane_angle", given, "")["plane_angle"] == 0


def test_the_critical_plane_in_three_dimensions_does_not_depend_on_the_axes():
    normal = np.array([0.3, -0.5, -0.81]) / np.linalg.norm([0.3, -0.5, -0.81])
    x, y, z = normal
    given = stresses([100 * share * SIN for share in (x * x, y * y, x * y, z * z, y * z, x * z)])
    found = run("damage", given | {"stress_reduction": "critical plane", "residue": "repeating"})
    assert found["damage"] == pytest.approx(8e-6, rel=3e-4)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (stresses([[1, 2]] * 4), "stress_yz"),
        (stresses([[1, 2]] * 2), "stress_xy"),
        (stresses([[1, 2]] * 3, "unit_stress") | {"load_channel_1": [0, 1]}, "1 load channels"),
        (stresses([[1, 2]] * 3, "unit_stress") | {"load_channel_1": [0, 1], "load_channel_3": [0, 1]}, "gap"),
        (
            stresses([[1, 2]] * 3, "unit_stress") | {"load_channel_1": [0, 1], "load_channel_2": [0, 1, 2]},
            "load_channel|length",
        ),
        (
            stresses([1] * 3, "unit_stress") | {"load_channel_1": [0, 1], "steady_stress_xx": "5 MPa"},
            "steady_stress_yy",
        ),
        (stresses([1] * 3, "unit_stress") | {"load_channel_1": [0, 1]} | stresses([[1, 2]]), "every component"),
        (
            {"strain_xx": 770, "strain_yy": 0, "shear_strain_xy": 0, "elastic_modulus": "70 GPa", "poisson_ratio": 0.3},
            "microstrain",
        ),
    ],
)
def test_an_incomplete_or_doubled_tensor_is_refused(given, message):
    with pytest.raises(CalctraceError, match=message):
        run("von_mises_stress", given, "")


def test_the_reduction_has_no_default():
    with pytest.raises(CalctraceError, match="stress_reduction"):
        run("damage", stresses((SIN, NONE, NONE)))


@pytest.mark.parametrize(("rosette", "angles"), [("rectangular", (0, 45, 90)), ("delta", (0, 60, 120))])
def test_a_rosette_gives_back_the_strains_that_it_read(rosette, angles):
    c, s = np.cos(np.radians(angles)), np.sin(np.radians(angles))
    readings = dict(zip(("strain_a", "strain_b", "strain_c"), 2e-3 * c * c - 1e-3 * s * s + 3e-3 * s * c, strict=True))
    given = readings | {
        "rosette": rosette,
        "elastic_modulus": "200 GPa",
        "poisson_ratio": 0.3,
        "yield_strength": "355 MPa",
    }
    found = run("von_mises_stress", given, "")
    assert [found[name] for name in ("strain_xx", "strain_yy", "shear_strain_xy")] == pytest.approx([2e-3, -1e-3, 3e-3])
    assert "Hooke's law does not" in warnings(found)


LIFE = {"spectrum_duration": "1 h", "design_life": "100 h", "residue": "repeating"}


def test_a_steady_stress_off_the_critical_plane_is_held_against_yield():
    given = stresses((50 * SIN, 400 + NONE, NONE)) | LIFE | {"stress_reduction": "critical plane"}
    assert run("damage", given | {"yield_strength": "355 MPa"}).verdict == "fail"


def test_an_unsigned_stress_is_not_counted_into_a_pass():
    given = stresses((50 * SIN, NONE, NONE)) | LIFE
    assert run("damage", given, define={"stress_history": "von_mises_stress"}).verdict == "none"
    assert run("damage", given | {"stress_reduction": "signed von mises"}).verdict == "pass"


@pytest.mark.parametrize("count", [3, 6])
def test_many_points_at_once_come_out_as_each_does_alone(count):
    random = np.random.default_rng(count)
    channels = {f"load_channel_{k}": random.normal(0, 1, 40) for k in (1, 2)}
    given = channels | stresses(random.normal(0, 50, (count, 2)), "unit_stress") | {"yield_strength": "2000 MPa"}
    given |= stresses(random.normal(0, 20, count).tolist(), "steady_stress") | {"stress_reduction": "signed von mises"}
    find, steady = "block_damage largest_plane_range non_proportionality", ["-90 MPa", "0 MPa", "70 MPa"]
    waive = {"stress_history": "Only the arithmetic is tried."}
    swept = run(find, given, sweep={"steady_stress_xx": steady}, waive=waive).sweep
    for index, value in enumerate(steady):
        alone = run(find, given | {"steady_stress_xx": value}, waive=waive)
        for name in find.split():
            assert float(swept[name][index] / alone[name]) == pytest.approx(1, rel=1e-9)
