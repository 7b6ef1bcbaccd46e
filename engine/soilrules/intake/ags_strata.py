"""The strata that an AGS file logs, and the one that holds each sample."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from soilrules.formats.ags_syntax import AgsFile
from soilrules.formats.specimens import Remark, Row, number
from soilrules.intake.descriptions import IF_PEAT, PeatSearch
from soilrules.intake.exchange_depths import in_metres
from soilrules.intake.options import Intake


@dataclass(frozen=True)
class Stratum:
    name: str
    top: float
    base: float
    """In metres, as the top is."""
    description: str


def place_in_strata(rows: Sequence[Row], file: AgsFile, intake: Intake) -> None:
    logs, search = _logs(file, intake), PeatSearch(intake.vocabulary)
    for row in rows:
        sample, depth = row.records[0].sample, _depth(row)
        metres = in_metres(depth, sample.depth_unit, intake)
        if metres is None or not (strata := _holding(logs[sample.location], metres)):
            continue
        row.add(values=[("stratum", strata[0].name)])
        for stratum in strata:
            if search.says_peat(stratum.description):
                text = f"its stratum, {stratum.name}, is logged as peat. {IF_PEAT}"
                row.add(remarks=[Remark(("peat",), text)])


def _depth(row: Row) -> str:
    """A specimen that has a row of its own lies at its own depth."""
    first = row.records[0]
    if row.split and isinstance(number(first.specimen[1]), float):
        return first.specimen[1]
    return first.sample.depth


def _holding(log: list[Stratum], depth: float) -> list[Stratum]:
    """Thinnest first. A boundary belongs to the stratum below it, if there is one."""
    strata = [stratum for stratum in log if stratum.top <= depth < stratum.base]
    strata = strata or [stratum for stratum in log if depth == stratum.base]
    return sorted(strata, key=lambda stratum: stratum.base - stratum.top)


def _logs(file: AgsFile, intake: Intake) -> dict[str, list[Stratum]]:
    logs: dict[str, list[Stratum]] = defaultdict(list)
    for group in file.named("GEOL"):
        for line in group.rows:
            typed = {h: line.get(h, "").strip() for h in ("GEOL_TOP", "GEOL_BASE")}
            top, base = (in_metres(c, group.units.get(h, ""), intake) for h, c in typed.items())
            if top is not None and base is not None:
                stratum = Stratum("-".join(typed.values()), top, base, line.get("GEOL_DESC", ""))
                logs[line.get(group.hole, "").strip()].append(stratum)
    return logs
