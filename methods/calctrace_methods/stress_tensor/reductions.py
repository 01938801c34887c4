"""The invariants, the three reductions to one stress, and the guards against a reduction that hides a cycle."""

from functools import partial

from sympy import Basic

from calctrace import Quantity, as_function
from calctrace.maths import atan, cases, cos, known, largest, maximum, otherwise, sin, smallest, sqrt, stated, unit
from calctrace_methods.stress_tensor import quantities as q
from calctrace_methods.stress_tensor import tensors
from calctrace_methods.stress_tensor.quantities import max_stress as s_1
from calctrace_methods.stress_tensor.quantities import method
from calctrace_methods.stress_tensor.quantities import min_stress as s_3
from calctrace_methods.stress_tensor.quantities import plane_angle as theta
from calctrace_methods.stress_tensor.quantities import plane_tilt as phi
from calctrace_methods.stress_tensor.search import critical_plane
from calctrace_methods.stress_tensor.sources import solid
from calctrace_methods.vocabulary import nominal_peak_stress, safety_factor, stress_history
from calctrace_methods.vocabulary.lives import life_in_blocks

xx, yy, xy, zz, yz, xz = q.stress
ALGEBRA, REDUCTION, OWN = "Tensor algebra", "Reduction of the tensor", "Own limit"

# The invariants
flat = [
    method.formula(s_1, lambda: (xx + yy) / 2 + sqrt((xx - yy) ** 2 / 4 + xy**2), ALGEBRA, when=~solid),
    method.formula(s_3, lambda: (xx + yy) / 2 - sqrt((xx - yy) ** 2 / 4 + xy**2), ALGEBRA, when=~solid),
    method.formula(q.von_mises, lambda: sqrt(((xx - yy) ** 2 + xx**2 + yy**2) / 2 + 3 * xy**2), ALGEBRA, when=~solid),
]
method.formula(
    q.principal_angle,
    lambda: cases((atan(xy / (s_1 - yy)), s_1 > yy), (90 * unit("deg"), otherwise)),
    ALGEBRA,
    when=~solid,
)
method.procedure(
    [s_1, q.mid_stress, s_3],
    lambda *components: tensors.principal(tensors.path_of(*components)),
    q.stress,
    ALGEBRA,
    at_once=partial(tensors.of_points, tensors.principal),
    when=solid,
    title="Principal stresses",
    statement="The eigenvalues of the tensor at each instant.",
)
method.formula(
    q.von_mises,
    lambda: sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + yz**2 + xz**2)),
    ALGEBRA,
    when=solid,
)
method.formula(
    nominal_peak_stress,
    lambda: largest(maximum(q.von_mises, s_1)),
    ALGEBRA,
    remark="The whole tensor is held against the strength, since its reduction may leave out a steady stress.",
)

# The reductions
principal = method.formula(
    stress_history,
    lambda: cases((s_1, s_1 >= -s_3), (s_3, otherwise)),
    REDUCTION,
    when=q.reduction.is_("absolute principal"),
)
signed = method.formula(
    stress_history,
    lambda: cases((q.von_mises, s_1 >= -s_3), (-q.von_mises, otherwise)),
    REDUCTION,
    when=q.reduction.is_("signed von mises"),
    remark="The sign is that of the principal stress of the greater magnitude. Some programs take that of the trace.",
)
on_a_plane = q.reduction.is_("critical plane")
normal = [
    method.formula(
        stress_history,
        lambda: xx * cos(theta) ** 2 + yy * sin(theta) ** 2 + xy * sin(2 * theta),
        REDUCTION,
        when=on_a_plane & ~solid,
    ),
    method.formula(
        stress_history,
        lambda: (
            (xx * cos(theta) ** 2 + yy * sin(theta) ** 2 + xy * sin(2 * theta)) * cos(phi) ** 2
            + zz * sin(phi) ** 2
            + (xz * cos(theta) + yz * sin(theta)) * sin(2 * phi)
        ),
        REDUCTION,
        when=on_a_plane & solid,
    ),
]
reduced = [principal, signed, *normal]
method.assumption(
    "The job has three components, so the stress is taken as plane, as on a free surface.", on=[*flat, normal[0]]
)

SEARCH = (
    "Planes 4° apart, or 10° in three dimensions, are tried, and the worst four are refined to a third of a degree."
)
MARGINS = [
    (
        life_in_blocks,
        "damage",
        "The plane whose normal stress, counted and summed by the job's own rules, does the most damage.",
    ),
    (
        safety_factor,
        "safety factor",
        "The plane whose normal stress has the least safety factor by the job's own rules.",
    ),
    (None, "range", "The job has no curve, so this is the plane with the greatest range of normal stress."),
]


def angle_alone(*arguments: tensors.Floats, search: partial[tuple[float, float]]) -> float:
    return search(*arguments)[0]


def declare(components: list[Quantity], shape: Basic) -> None:
    """The rules that read the whole history of the tensor."""
    for margin, variant, statement in MARGINS:
        search = partial(critical_plane) if margin else partial(critical_plane, None)
        is_flat = len(components) == 3
        method.procedure(
            theta if is_flat else [theta, phi],
            partial(angle_alone, search=search) if is_flat else search,
            [as_function(margin, stress_history, guarded=False), *components] if margin else components,
            REDUCTION,
            when=shape,
            variant=variant,
            title="Critical plane",
            statement=statement,
            remark=SEARCH,
        )
    method.procedure(
        [q.plane_range, q.tresca_range],
        lambda *columns: tensors.largest_ranges(tensors.path_of(*columns)),
        components,
        ALGEBRA,
        at_once=partial(tensors.of_points, tensors.largest_ranges),
        when=shape,
        title="Greatest ranges on any plane",
        statement="Searches the changes of the tensor between two instants for the greatest principal value, and for "
        "the greatest difference of two principal values.",
    )
    method.procedure(
        q.non_proportionality,
        lambda *columns: tensors.non_proportionality(tensors.path_of(*columns)),
        components,
        "Meggiolaro's moment of inertia",
        at_once=partial(tensors.of_points, lambda path: [tensors.non_proportionality(path)]),
        when=shape,
        statement="The root of the ratio of the two greatest principal moments of inertia of the tensor's path, taken "
        "as a wire about the origin. It is 0 for proportional stress, and 1 for a circle.",
        confidence="secondary",
    )


declare(q.stress[:3], ~solid)
declare(q.stress, solid)

# The guards
spanned = largest(stress_history) - smallest(stress_history)
method.limit(
    lambda: spanned >= 0.95 * q.plane_range,
    OWN,
    "This reduction hides a cycle: some plane sees a greater range than it gives. "
    "Take stress_reduction: critical plane.",
    on=[principal, signed],
)
method.limit(
    lambda: spanned >= 0.95 * q.plane_range,
    OWN,
    "Another plane sees a greater range than the one that the job gives. "
    "Leave out its angles, to find the critical plane.",
    on=normal,
    when=stated(theta) | stated(phi),
)
INVENTED = (
    "The sign of the reduced stress jumps, which invents a cycle that no plane sees. "
    "Take stress_reduction: critical plane."
)
method.warning(INVENTED, OWN, on=principal, when=lambda: spanned > 1.1 * q.plane_range)
method.warning(INVENTED, OWN, on=signed, when=lambda: spanned > 2.1 * q.plane_range)
method.warning(
    "The stress is not proportional. Tests out of phase often give shorter lives than any of these reductions; that "
    "is recalled, and was not confirmed.",
    OWN,
    on=reduced,
    when=lambda: q.non_proportionality > 0.1,
)
method.warning(
    "The cycle is mostly shear, which a normal stress underrates: the limit of a ductile metal in torsion is about 0.6 "
    "of that in bending. Welds have their own rules for shear.",
    OWN,
    on=reduced,
    when=lambda: q.tresca_range > 1.5 * q.plane_range,
)
method.warning(
    "The history that is counted is the job's own, and not a reduction of the tensor. A stress with no sign, or a sum "
    "of von Mises or principal stresses, hides cycles: remove stress_history and give stress_reduction.",
    OWN,
    when=stated(stress_history) & known(q.von_mises),
    withholds=True,
)
