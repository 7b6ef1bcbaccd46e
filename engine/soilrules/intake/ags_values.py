"""What one line of an AGS group reports, in the inputs' own units."""

import re

from soilrules.errors import SoilrulesError
from soilrules.formats.ags_syntax import Group
from soilrules.formats.specimens import Remark, SpecimenRecord, number
from soilrules.intake.cells import CellReader
from soilrules.intake.options import Intake
from soilrules.intake.spelling import squash
from soilrules.soil.limits import LIMITS
from soilrules.wording import plain

CURVES = ("GRAT", "GRAD")
DENSITY_GROUPS = ("LDEN", "LPDN")
FRACTION_HEADINGS = {
    "GRAG_VCRE": "cobbles", "GRAG_GRAV": "gravel", "GRAG_SAND": "sand",
    "GRAG_SILT": "silt", "GRAG_CLAY": "clay", "GRAG_FINE": "fines",
}  # fmt: skip
_PERCENTAGES = {
    "LLPL_LL": "ll", "LLPL_PL": "pl", "LLPL_PI": "pi", "LNMC_MC": "w",
    "CLSS_LL": "ll", "CLSS_PL": "pl", "CLSS_PI": "pi", "CLSS_NMC": "w",
    "LLPL_425": "limits_passing_425", "CLSS_425": "limits_passing_425",
}  # fmt: skip
_DENSITIES = {
    "LDEN_BDEN": "bulk_density", "LDEN_DDEN": "dry_density", "LPDN_PDEN": "gs",
    "CLSS_BDEN": "bulk_density", "CLSS_DDEN": "dry_density", "CLSS_PD": "gs",
}  # fmt: skip
_AS_WEIGHT = {"bulk_density": "unit_weight", "dry_density": "dry_unit_weight"}
_CARRIED = (
    "SPEC_DESC", "LLPL_425", "LLPL_REM", "CLSS_425", "CLSS_REM", "CMPG_MAXD", "CMPG_MCOP",
    *FRACTION_HEADINGS,
)  # fmt: skip
HEADINGS_READ = frozenset([
    *_PERCENTAGES, *_DENSITIES, *_CARRIED, "GRAT_SIZE", "GRAT_PERP", "GRAD_SIZE", "GRAD_PERP",
    "CMPT_MC", "CMPT_DDEN", "CMPG_PDEN", "LDEN_MC", "LLPL_STAB", "LNMC_STAB", "CMPG_STAB",
])  # fmt: skip
_TREATED = {"LLPL": ("limits", "limits"), "CMPG": ("compaction", "compaction results")}
_ASSUMED = "#"
_FIGURES = re.compile(r"([1-9])SF")

Line = dict[str, str]


class LineReader:
    """Reads the lines of one group."""

    def __init__(self, group: Group, file: str, intake: Intake) -> None:
        self.group, self.file, self.intake = group, file, intake
        self.cells = CellReader(intake.vocabulary)

    def limits(self, line: Line) -> dict[str, str | float]:
        named = {_PERCENTAGES.get(heading, ""): cell for heading, cell in line.items()}
        return {name: number(cell) for name, cell in named.items() if name in LIMITS and cell}

    def read(self, line: Line, record: SpecimenRecord) -> None:
        name = self.group.name
        if name in CURVES:
            record.points += self._point(line)
        if name == "CMPT":
            test = "/".join([*record.specimen, line.get("CMPG_TESN", "")])
            record.compaction.append((test, line.get("CMPT_MC", ""), line.get("CMPT_DDEN", "")))
        if gs := line.get("CMPG_PDEN", "").lstrip(_ASSUMED):
            record.values.append(("CMPG_PDEN", gs))
        for heading in (heading for heading, cell in line.items() if cell.strip()):
            if heading in _PERCENTAGES:
                self._percentage(heading, line, record)
            elif heading in _DENSITIES:
                self._density(heading, line[heading].strip(), record)
        record.values.append(("description", line.get("SPEC_DESC", "")))
        if name in DENSITY_GROUPS:
            record.values.append(("LDEN_MC", line.get("LDEN_MC", "")))
        else:
            record.values += [(heading, line[heading]) for heading in _CARRIED if heading in line]
        if name in _TREATED and (treatment := self._treatment(line)):
            about, results = _TREATED[name]
            text = f"the {results} are of soil {treatment}, and not of the natural soil"
            record.remarks.append(Remark((about,), text))

    def _point(self, line: Line) -> list[tuple[str, str]]:
        group = self.group
        size, passing = (line[f"{group.name}_{heading}"].strip() for heading in ("SIZE", "PERP"))
        unit = group.units.get(f"{group.name}_SIZE") or "mm"
        factor = self.intake.headers.sieves.lengths.get(squash(unit))
        if factor is None:
            raise SoilrulesError(
                f"{self.file}, line {group.first_line}: give sizes in mm, not '{unit}'."
            )
        passing = _scaled(passing, self._factor(f"{group.name}_PERP", "%") or 1)
        return [(_scaled(size, factor), passing)] if passing else []

    def _percentage(self, heading: str, line: Line, record: SpecimenRecord) -> None:
        name, factor = _PERCENTAGES[heading], self._factor(heading, "%")
        if factor is None:
            text = f"{heading} is declared in '{self.group.units[heading]}', and was read in %"
            record.remarks.append(Remark((name,), text))
        cell = _scaled(line[heading], factor or 1)
        if name == "w" and (unnatural := self._unnatural(line)):
            record.unnatural_water.append((cell, unnatural))
            return
        record.values.append((name, cell))
        if figures := _FIGURES.fullmatch(self.group.types.get(heading, "").strip()):
            record.figures[name] = int(figures[1])

    def _density(self, heading: str, cell: str, record: SpecimenRecord) -> None:
        name = _DENSITIES[heading]
        factor = self._factor(heading, "Mg/m³")
        if factor is None and name in _AS_WEIGHT:
            name, factor = _AS_WEIGHT[name], self._factor(heading, "kN/m³")
        if factor is None:
            text = f"{heading} was not used, as its unit '{self.group.units[heading]}' is unknown"
            record.values.append((heading, cell))
            record.remarks.append(Remark((name,), text))
            return
        if cell.startswith(_ASSUMED):
            record.remarks.append(Remark((name,), f"{heading} was assumed, and not measured"))
        record.values.append((name, _scaled(cell.lstrip(_ASSUMED), factor)))

    def _factor(self, heading: str, own_unit: str) -> float | None:
        """What one of a heading's declared unit is in another."""
        unit = squash(self.group.units.get(heading, ""))
        return self.intake.headers.units[own_unit].get(unit) if unit else 1

    def _treatment(self, line: Line) -> str:
        amount, agent = (line.get(f"{self.group.name}_{h}", "").strip() for h in ("STAB", "STYP"))
        if number(amount) == 0:
            return ""
        said = [f"{amount}%"] if isinstance(number(amount), float) else []
        if not (self.cells.untested(agent) or self._is_no(agent)):
            said.append(agent)
        return f"that was stabilised ({' '.join(said)})" if said else ""

    def _unnatural(self, line: Line) -> str:
        """Why a water content is not the natural one."""
        if treatment := self._treatment(line):
            return f"is of soil {treatment}, and not the natural one"
        return "is marked as not natural" if self._is_no(line.get("LNMC_ISNT", "")) else ""

    def _is_no(self, cell: str) -> bool:
        return squash(cell) in self.cells.words["no"]


def _scaled(cell: str, factor: float) -> str:
    value = number(cell)
    return plain(value * factor) if factor != 1 and isinstance(value, float) else cell
