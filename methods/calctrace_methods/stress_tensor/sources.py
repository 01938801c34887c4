"""Where the components come from: superposed load cases, or a rosette."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from sympy import Or

from calctrace import CalctraceError, Quantity, if_known
from calctrace.maths import known, largest, sqrt, stated
from calctrace_methods.stress_tensor import quantities as q
from calctrace_methods.stress_tensor.quantities import method
from calctrace_methods.stress_tensor.tensors import Floats, path_of, superposed
from calctrace_methods.vocabulary import cycles_to_failure, ultimate_strength, yield_strength
from calctrace_methods.vocabulary.materials import elastic_modulus as E
from calctrace_methods.vocabulary.materials import poisson_ratio as nu


def any_stated(*quantities: Quantity) -> Or:
    return Or(*map(stated, quantities))


# One component out of the plane asks for all three: a missing component is not zero.
solid = any_stated(*q.stress[3:], *q.unit_stress[3:], *q.steady_stress[3:])
analysed = any_stated(*q.unit_stress, *q.channels)
gauged = any_stated(*q.gauges, q.strain_xx, q.strain_yy, q.shear_strain)
preloaded = any_stated(*q.steady_stress)


def _channels(given: Sequence[Floats | None]) -> Floats:
    channels = [channel for channel in given if channel is not None]
    if any(channel is None for channel in given[: len(channels)]):
        raise CalctraceError(
            "The numbers of the channels have a gap", "Number them load_channel_1, load_channel_2 and so on."
        )
    if len({len(channel) for channel in channels}) > 1:
        raise CalctraceError("The load channels differ in length", "Give them on one time base.")
    return np.array(channels)


def superpose(count: int, *arguments: Floats | None) -> tuple[Floats, ...]:
    """The arguments are the unit stresses, the channels, and any steady stresses."""
    channels = _channels(arguments[count : count + q.CHANNELS])
    units = path_of(*map(np.asarray, arguments[:count]))
    steady = np.array(arguments[count + q.CHANNELS :] or [0.0] * count)
    return tuple(superposed(units, channels, steady))


def superpose_many(count: int, *arguments: Floats | None) -> tuple[list[Floats], None]:
    """The same for points that share their channels. Each argument has a row for each point."""
    given = arguments[count : count + q.CHANNELS]
    if any(each is not None and each.strides[0] for each in given):
        raise ValueError("The points have channels of their own.")
    channels = _channels([each if each is None else each[0] for each in given])
    units, steady = path_of(*map(np.asarray, arguments[:count])), arguments[count + q.CHANNELS :]
    held = np.concatenate([np.asarray(each) for each in steady], axis=-1) if steady else np.zeros(units.shape[:2])
    return list(superposed(units.swapaxes(0, 1), channels, held.T)), None


SUPERPOSITION = "Superposition"
sums = [
    method.procedure(
        q.stress[:count],
        partial(superpose, count),
        [*q.unit_stress[:count], q.channels[0], *map(if_known, q.channels[1:]), *steady[:count]],
        SUPERPOSITION,
        at_once=partial(superpose_many, count),
        when=analysed & shape & held,
        title="Superposed stresses",
        statement="At each instant, a component is its steady value plus the sum, over the load cases, of its value in "
        "the load case times that case's channel.",
        confidence="secondary",
    )
    for count, shape in ((3, ~solid), (6, solid))
    for steady, held in (([], ~preloaded), (q.steady_stress, preloaded))
]
method.assumption(
    "The model is linear. Where a contact opens, each sign of the load must be a load case of its own.", on=sums
)
method.warning(
    "A steady stress is held against no strength, and an S-N curve may take no account of it. Give yield_strength.",
    on=sums,
    when=lambda: (
        ~stated(yield_strength)
        & ~stated(ultimate_strength)
        & known(cycles_to_failure)
        & Or(*(stated(each) & (abs(each) > 0) for each in q.steady_stress))
    ),
    withholds=True,
)
method.remark(
    "A peak at a sharp corner depends on the mesh, and is neither a nominal nor a hot-spot stress. The point with the "
    "highest static stress need not have the most damage.",
    on=sums,
)
method.limit(
    lambda: ~any_stated(*q.stress) & ~gauged,
    SUPERPOSITION,
    "The load cases give every component, so the job must not give a component or a strain too.",
    on=sums,
    waivable=False,
)

# A rosette
ROSETTE, HOOKE = "Transformation of strain", "Hooke's law"
a, b, c = q.gauges
e_xx, e_yy, gamma = q.strain_xx, q.strain_yy, q.shear_strain
rectangular, delta = q.rosette.is_("rectangular"), q.rosette.is_("delta")
read = method.formula(e_xx, lambda: a, ROSETTE)
method.formula(e_yy, lambda: c, ROSETTE, when=rectangular)
method.formula(e_yy, lambda: (2 * b + 2 * c - a) / 3, ROSETTE, when=delta)
method.formula(gamma, lambda: 2 * b - a - c, ROSETTE, when=rectangular)
method.formula(gamma, lambda: 2 * (b - c) / sqrt(3), ROSETTE, when=delta)
method.formula(q.max_strain, lambda: (e_xx + e_yy) / 2 + sqrt((e_xx - e_yy) ** 2 + gamma**2) / 2, ROSETTE)
method.formula(q.min_strain, lambda: (e_xx + e_yy) / 2 - sqrt((e_xx - e_yy) ** 2 + gamma**2) / 2, ROSETTE)

hooke = [
    method.formula(q.stress[0], lambda: E * (e_xx + nu * e_yy) / (1 - nu**2), HOOKE, when=gauged & ~analysed),
    method.formula(q.stress[1], lambda: E * (e_yy + nu * e_xx) / (1 - nu**2), HOOKE, when=gauged & ~analysed),
    method.formula(q.stress[2], lambda: E * gamma / (2 + 2 * nu), HOOKE, when=gauged & ~analysed),
]
method.assumption("Gauges read from their zeroing, so the true mean stress is not known.", on=read)
method.warning(
    "The von Mises stress exceeds the yield strength, so Hooke's law does not give the stresses from these strains.",
    HOOKE,
    on=hooke,
    when=lambda: largest(q.von_mises) > yield_strength,
)
method.limit(
    lambda: (abs(e_xx) < 0.1) & (abs(e_yy) < 0.1) & (abs(gamma) < 0.1),
    HOOKE,
    "A strain of 10 % or more is not elastic. Give readings in microstrain with their unit.",
    on=hooke,
)
