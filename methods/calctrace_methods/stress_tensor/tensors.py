"""The algebra of a history of tensors, in numpy.

A *path* has the shape (…, components, instants), with three components in plane stress and otherwise six, in the order
xx, yy, xy, zz, yz, xz. Any axes before those are so many points of a model, which are worked all at once.
"""

from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calctrace import CalctraceError

Floats: TypeAlias = NDArray[np.float64]

_MATRIX = np.array([[0, 2, 5], [2, 1, 4], [5, 4, 3]])
_ROOT_OF_WEIGHT = np.sqrt([1, 1, 2, 1, 2, 2])  # makes the length of a tensor the same in all axes
_ROUNDING = 1e-7
_INSTANTS = 50_000


def path_of(*components: ArrayLike) -> Floats:
    return np.stack(np.broadcast_arrays(*components), axis=-2)


def of_points(work: Callable[[Floats], Sequence[Floats]], *components: Floats) -> tuple[list[Floats], None]:
    """A procedure's form for many points, each a row of the components. So few go at once as fit the cache."""
    count = max(_INSTANTS // components[0].shape[-1], 1)
    starts = range(0, len(components[0]), count)
    groups = [work(path_of(*(each[start : start + count] for each in components))) for start in starts]
    return [np.concatenate(parts) for parts in zip(*groups, strict=True)], None


def superposed(units: Floats, channels: Floats, steady: Floats) -> Floats:
    """`units` is (…, components, load cases), `channels` (load cases, instants) and `steady` (…, components)."""
    if units.shape[-1] != len(channels):
        raise CalctraceError(
            f"The job has {len(channels)} load channels, but stresses for {units.shape[-1]} load cases",
            "Give each unit_stress one value for each channel, in the order of their numbers.",
        )
    return units @ channels + steady[..., None]


def principal(path: Floats) -> tuple[Floats, Floats, Floats]:
    """The eigenvalues, greatest first. In plane stress the outer two are those of the plane, and the middle is zero."""
    xx, yy, xy, *others = np.moveaxis(path, -2, 0)
    if not others:
        centre, radius = (xx + yy) / 2, np.hypot((xx - yy) / 2, xy)
        return centre + radius, np.zeros_like(centre), centre - radius
    zz, yz, xz = others
    mean = (xx + yy + zz) / 3
    a, b, c = xx - mean, yy - mean, zz - mean
    size = np.sqrt((a * a + b * b + c * c + 2 * (xy * xy + yz * yz + xz * xz)) / 6)
    determinant = a * b * c + 2 * xy * yz * xz - a * yz * yz - b * xz * xz - c * xy * xy
    lode = np.arccos(np.clip(determinant / np.maximum(2 * size**3, 1e-300), -1, 1)) / 3
    high, low = mean + 2 * size * np.cos(lode), mean + 2 * size * np.cos(lode + 2 * np.pi / 3)
    # In pure shear, rounding must not decide the sign of a reduction.
    low = np.where(np.abs(high + low) < _ROUNDING * size, -high, low)
    return high, 3 * mean - high - low, low


def normals(angle: ArrayLike, tilt: ArrayLike) -> Floats:
    """Unit vectors, along a new last axis, from angles in degrees."""
    theta, phi = np.broadcast_arrays(np.radians(angle), np.radians(tilt))
    return np.stack([np.cos(theta) * np.cos(phi), np.sin(theta) * np.cos(phi), np.sin(phi)], axis=-1)


def weights(normal: Floats, count: int) -> Floats:
    """What each of `count` components adds to the normal stress on a plane."""
    x, y, z = np.moveaxis(normal, -1, 0)
    return np.stack([x * x, y * y, 2 * x * y, z * z, 2 * y * z, 2 * x * z][:count], axis=-1)


def planes(step: float, count: int) -> Floats:
    """Normals about `step` degrees apart: over half a circle for three components, and half a sphere for six."""
    if count == 3:
        return normals(np.arange(0, 180, step), 0)
    rings = [normals(np.arange(0, 180, step), 0)]
    for tilt in np.arange(step, 90 + step / 2, step):
        around = max(round(360 * np.cos(np.radians(tilt)) / step), 1)
        rings.append(normals(np.arange(around) * 360 / around, tilt))
    return np.concatenate(rings)


def largest_ranges(path: Floats) -> tuple[Floats, Floats]:
    """The greatest range of normal stress on any plane, and the greatest σ₁ − σ₃ of the change between two instants.

    Coarse planes each name the two instants of their extremes. The change between two instants has its own best
    planes, which may name a better pair, and so the search climbs.
    """
    count = path.shape[-2]
    normal = planes(15 if count == 3 else 22.5, count)
    changes = _changes(path, weights(normal, count))
    if count == 6:  # in space, the pair with the most shear need not be the extremes of any one plane
        across = normals(np.degrees(np.arctan2(normal[:, 1], normal[:, 0])) + 90, 0)
        changes = np.concatenate([changes, _changes(path, weights(normal, 6) - weights(across, 6))], axis=-1)
    return _climb(path, changes, in_shear=False), _climb(path, changes, in_shear=True)


def _changes(path: Floats, weighed: Floats) -> Floats:
    """For each set of weights, the tensor at its highest instant less that at its lowest."""
    values = weighed @ path
    highest, lowest = values.argmax(axis=-1)[..., None, :], values.argmin(axis=-1)[..., None, :]
    return np.take_along_axis(path, highest, -1) - np.take_along_axis(path, lowest, -1)


def _climb(path: Floats, changes: Floats, *, in_shear: bool) -> Floats:
    count = path.shape[-2]

    def sizes(changes: Floats) -> Floats:
        high, _, low = principal(changes)
        return high - low if in_shear else np.maximum(high, -low)

    # Neighbouring planes name the same pair, which need be climbed from only once.
    falling = np.argsort(-sizes(changes), axis=-1)
    changes = np.take_along_axis(changes, falling[..., None, :], -1)
    repeated = np.diff(sizes(changes), prepend=np.inf) == 0
    changes = np.take_along_axis(changes, np.argsort(repeated, kind="stable")[..., None, : 2 * count], -1)
    for _ in range(30):
        order = 2 if count == 3 else 3
        values, vectors = np.linalg.eigh(np.moveaxis(changes, -2, -1)[..., _MATRIX[:order, :order]])
        vectors = np.concatenate([vectors, np.zeros_like(vectors[..., :1, :])], axis=-2)[..., :3, :]
        high, low = weights(vectors[..., -1], count), weights(vectors[..., 0], count)
        weighed = high - low if in_shear else np.where(values[..., -1:] >= -values[..., :1], high, low)
        before, changes = sizes(changes), _changes(path, weighed)
        if (sizes(changes) <= before * (1 + _ROUNDING)).all():
            break
    return np.asarray(sizes(changes).max(axis=-1))


def non_proportionality(path: Floats) -> Floats:
    """√(λ₂/λ₁) of the path's moment of inertia about the origin, with the path taken as a wire."""
    points = path * _ROOT_OF_WEIGHT[: path.shape[-2], None]
    steps, middles = np.diff(points), (points[..., 1:] + points[..., :-1]) / 2
    lengths = np.sqrt(np.einsum("...ij,...ij->...j", steps, steps))[..., None, :]
    inertia = (middles * lengths) @ middles.swapaxes(-1, -2) + (steps * lengths) @ steps.swapaxes(-1, -2) / 12
    values = np.linalg.eigvalsh(inertia)
    ratio = values[..., -2] / np.maximum(values[..., -1], 1e-300)
    return np.sqrt(np.where(ratio > 1e-13, ratio, 0))
