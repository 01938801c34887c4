"""What holds whichever fatigue method a job lists: the conversions, and the peak stress against the strength."""

# ruff: noqa: B023 (a declaration keeps the values that its lambda's names have at that line)

from typing import Any

from calctrace import Guard, Method, Quantity
from calctrace.maths import cases, known, largest, otherwise, sqrt, stated
from calctrace_methods.vocabulary.quantities import (
    mean_shear_stress,
    mean_stress,
    nominal_peak_shear_stress,
    nominal_peak_stress,
    reference_stress_amplitude,
    reference_stress_range,
    required_reliability,
    shear_stress_amplitude,
    shear_stress_range,
    static_stress,
    stress_amplitude,
    stress_history,
    stress_range,
    ultimate_strength,
    yield_strength,
)

vocabulary = Method("fatigue-vocabulary", "Relations between stresses", source="Definitions of range and amplitude")
vocabulary.conversion(stress_range, lambda: 2 * stress_amplitude)
vocabulary.conversion(stress_amplitude, lambda: stress_range / 2)
vocabulary.conversion(shear_stress_range, lambda: 2 * shear_stress_amplitude)
vocabulary.conversion(shear_stress_amplitude, lambda: shear_stress_range / 2)
vocabulary.conversion(reference_stress_range, lambda: 2 * reference_stress_amplitude)
vocabulary.conversion(reference_stress_amplitude, lambda: reference_stress_range / 2)

vocabulary.warning(
    "The required reliability is below 50 %, which is likely a slip. Write 99 % or 0.99.",
    when=lambda: required_reliability < 0.5,
    withholds=True,
)

# The peak of each row. As conversions these give way to a method that knows its peaks better.
peak_of_cycles = vocabulary.conversion(
    nominal_peak_stress,
    lambda: cases(
        (largest(abs(stress_history)), known(stress_history) & ~stated(mean_stress)),
        (abs(mean_stress) + stress_amplitude, known(mean_stress) & known(stress_amplitude)),
        (abs(static_stress) + stress_amplitude, stated(static_stress) & known(stress_amplitude)),
        (abs(mean_stress), known(mean_stress)),
        (abs(static_stress), stated(static_stress)),
        (stress_range / 2, stated(stress_range)),
        (stress_amplitude, otherwise),
    ),
)
vocabulary.conversion(
    nominal_peak_shear_stress,
    lambda: cases(
        (abs(mean_shear_stress) + shear_stress_amplitude, known(mean_shear_stress) & known(shear_stress_amplitude)),
        (abs(mean_shear_stress), known(mean_shear_stress)),
        (shear_stress_range / 2, stated(shear_stress_range)),
        (shear_stress_amplitude, otherwise),
    ),
)
vocabulary.assumption(
    "No mean stress is given, so the peak stress is taken as half the range, the least that it can be.",
    on=peak_of_cycles,
    when=~(known(mean_stress) | known(stress_history) | stated(static_stress) | stated(nominal_peak_stress)),
)
UNDERSTATED = "The peak stress that the job gives is below that of its own load cycles."


def too_low(peak: Quantity, mean: Quantity, amplitude: Quantity) -> Any:
    """The condition that a peak is below what the job's cycles reach."""
    steady, alternating = known(mean) & (peak < abs(mean)), known(amplitude) & (peak < amplitude)
    return steady | alternating | (known(mean) & known(amplitude) & (peak < abs(mean) + amplitude))


for peak, mean, amplitude in [
    (nominal_peak_stress, mean_stress, stress_amplitude),
    (nominal_peak_shear_stress, mean_shear_stress, shear_stress_amplitude),
]:
    vocabulary.warning(UNDERSTATED, when=lambda: stated(peak) & too_low(peak, mean, amplitude), withholds=True)


def _static_checks(strength: Quantity, titles: tuple[str, str, str]) -> list[Guard]:
    """The peak against a strength that the job gives: in normal stress, in shear, or in both, by von Mises."""
    sigma, tau = nominal_peak_stress, nominal_peak_shear_stress
    forms = [
        (lambda: largest(sigma) <= strength, known(sigma) & ~known(tau)),
        (lambda: largest(tau) <= strength / sqrt(3), known(tau) & ~known(sigma)),
        (lambda: largest(sqrt(sigma**2 + 3 * tau**2)) <= strength, known(sigma) & known(tau)),
    ]
    return [
        vocabulary.check(title, holds, "Static strength", when=stated(strength) & when, deciding=False)
        for title, (holds, when) in zip(titles, forms, strict=True)
    ]


# A method with a static check of its own names these in `replaces`. Each list is for normal stress, shear, and both.
YIELD_CHECKS = _static_checks(
    yield_strength,
    ("Peak stress against yield", "Peak shear stress against yield", "Peak combined stress against yield"),
)
FRACTURE_CHECKS = _static_checks(
    ultimate_strength,
    ("Peak stress against fracture", "Peak shear stress against fracture", "Peak combined stress against fracture"),
)
STATIC_CHECKS = [*YIELD_CHECKS, *FRACTURE_CHECKS]
