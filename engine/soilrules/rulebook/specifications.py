"""Grading envelopes and conditions that a material must meet."""

from dataclasses import dataclass

from soilrules.rulebook import schema
from soilrules.rulebook.document import Place
from soilrules.rulebook.expressions import Scope, parse_expression
from soilrules.rulebook.nodes import ExpressionError, Node, reachable
from soilrules.wording import plain

MEETS, FAILS = "meets", "fails"
NONE_MET = "none"
_QUANTITIES = ("input", "fact", "result", "used", "passing", "oversize", "d")


@dataclass(frozen=True)
class SieveLimits:
    """What an envelope allows at one size."""

    size: float
    least: float
    most: float


@dataclass(frozen=True)
class Requirement:
    holds: Node
    wanted: str
    """As a reader is told it: '40 to 70%', or the author's own condition."""
    size: float | None = None

    @property
    def text(self) -> str:
        return f"{self.wanted} passing {plain(self.size)} mm" if self.size else self.wanted

    @property
    def quantities(self) -> list[Node]:
        """The values to quote where it fails."""
        found = reachable([self.holds], lambda node: node.op not in _QUANTITIES)
        return [node for node in found if node.op in _QUANTITIES and node.kind != "truth"]


@dataclass(frozen=True, eq=False)
class Specification:
    name: str
    spec: schema.Specification
    envelope: list[SieveLimits]
    requirements: list[Requirement]
    holds: Node
    place: Place

    @property
    def title(self) -> str:
        return self.spec.title or self.name


def band(size: str, limits: float | tuple[float, float]) -> SieveLimits:
    try:
        millimetres = float(size.removesuffix("mm"))
    except ValueError:
        millimetres = 0
    if not 0 < millimetres <= 1e4:
        raise ExpressionError(f"'{size}' is not a size. Write it in mm, as 0.075.")
    least, most = limits if isinstance(limits, tuple) else (limits, limits)
    if least > most:
        raise ExpressionError("the least is above the most. Swap them.")
    return SieveLimits(millimetres, least, most)


def within(allowed: SieveLimits, scope: Scope) -> Requirement:
    passing, least, most = (plain(n) for n in (allowed.size, allowed.least, allowed.most))
    holds = parse_expression(f"{least} <= passing({passing}) <= {most}", scope, "truth")
    wanted = f"{least}%" if least == most else f"{least} to {most}%"
    return Requirement(holds, wanted, allowed.size)
