"""A verdict, and how its status follows from its reasons."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

Status: TypeAlias = Literal["pass", "fail", "none"]
Kind: TypeAlias = Literal[
    "check fails",
    "not as expected",
    "case fails",
    "rows fail",
    "no check",
    "no deciding check",
    "check not made",
    "demand unanswered",
    "doubt",
    "case is open",
    "not combined",
    "case cannot run",
    "rows are open",
    "rows cannot run",
]

FAILING: frozenset[Kind] = frozenset({"check fails", "not as expected", "case fails", "rows fail"})


@dataclass(frozen=True)
class Reason:
    """Something that stands against a pass. `check` is the index of a check.

    `subject` names a quantity or a case, or is the text of the warning that casts a doubt.
    """

    kind: Kind
    subject: str = ""
    check: int | None = None


@dataclass(frozen=True)
class Verdict:
    """`held` and `not_made` are the indices of checks. `governing` names the cases that govern, if it has any."""

    reasons: tuple[Reason, ...] = ()
    held: tuple[int, ...] = ()
    not_made: tuple[int, ...] = ()
    utilisation: float | None = None
    governing: tuple[str, ...] = ()

    @property
    def status(self) -> Status:
        if not self.reasons:
            return "pass"
        return "fail" if self.of(*FAILING) else "none"

    @property
    def can_pass(self) -> bool:
        """Whether only its checks and expectations stand between it and a pass."""
        return all(reason.kind in FAILING for reason in self.reasons)

    @property
    def objects(self) -> bool:
        """Whether a command that gives this verdict exits with 1."""
        return self.status == "fail" or bool(self.of("rows cannot run"))

    def as_joined(self) -> Verdict:
        """As it counts for a load case that is joined, which needs no deciding check of its own."""
        excused = self.of("no check", "no deciding check")
        return replace(self, reasons=tuple(each for each in self.reasons if each not in excused)) if excused else self

    def of(self, *kinds: Kind) -> list[Reason]:
        return [reason for reason in self.reasons if reason.kind in kinds]


class CheckState(NamedTuple):
    """How a check came out. `holds` is None where it was not made."""

    holds: bool | None
    essential: bool
    deciding: bool
    utilisation: float | None = None


def of_checks(checks: Iterable[CheckState], others: Iterable[Reason] = ()) -> Verdict:
    """The verdict of one calculation. `others` come from its expectations, demands and doubts."""
    states = dict(enumerate(checks))
    made = [check for check in states.values() if check.holds is not None]
    not_made = [index for index, check in states.items() if check.holds is None]
    reasons = [Reason("check fails", check=index) for index, check in states.items() if check.holds is False]
    reasons += [Reason("check not made", check=index) for index in not_made if states[index].essential]
    if not any(check.deciding for check in made):
        reasons.append(Reason("no deciding check" if made else "no check"))
    return Verdict(
        (*reasons, *others),
        held=tuple(index for index, check in states.items() if check.holds),
        not_made=tuple(not_made),
        utilisation=max((check.utilisation for check in made if check.utilisation is not None), default=None),
    )
