"""Letting a half-tested sample borrow its grading or its limits from a near one."""

import math
from collections.abc import Iterator
from dataclasses import replace
from numbers import Real

import numpy as np
import polars as pl

from soilrules.algebra.columns import Codes
from soilrules.errors import SoilrulesError
from soilrules.evaluate.evaluation import Evaluation
from soilrules.formats.text import as_text
from soilrules.intake.loans import Loan, Paired
from soilrules.intake.positions import positions
from soilrules.intake.table import LabTable
from soilrules.rulebook.ruleset import RuleSet
from soilrules.run.block import Verdicts
from soilrules.run.messages import JOINER, sample_names
from soilrules.samples.borrowing import LabTest, Tested
from soilrules.samples.neighbours import NOBODY, Neighbours, Positions, neighbours
from soilrules.samples.samples import Samples
from soilrules.soil.findings import Finding
from soilrules.soil.ranges import Mask
from soilrules.wording import counted, plain


def check_distance(metres: object) -> None:
    if isinstance(metres, bool) or not (isinstance(metres, Real) and 0 <= float(metres) < math.inf):
        raise SoilrulesError(
            f"--pair-within: {metres!r} is not a distance. Give a number of metres, zero or more."
        )


def lacking_columns(table: LabTable) -> list[str]:
    return [name for name in ("location", "depth") if not table.headers(name)]


@np.errstate(all="ignore")
def pair(table: LabTable, tested: Tested, within: float) -> Paired:
    """Lenders are judged as they were read, so nothing borrowed is lent on."""
    if lacking := lacking_columns(table):
        flags = " ".join(f"--map 'HEADER={name}'" for name in lacking)
        note = f"Nothing was paired, as no column gives the {' or '.join(lacking)}. Give {flags}."
        return Paired(table.measured, notes=(note,))
    where, names = positions(table, tested.vocabulary), _names(table)
    measured, loans = replace(table.measured, findings=list(table.measured.findings)), []
    for test in LabTest:
        if (found := _search(tested, test, where, within)) is None:
            continue
        measured.note([_disagreement(test, found, names)])
        agreed = found.rivals == NOBODY
        lenders, metres = np.arange(measured.count), np.full(measured.count, np.nan)
        lenders[found.borrowers[agreed]] = found.nearest[agreed]
        metres[found.borrowers[agreed]] = found.metres[agreed]
        if (rows := ~np.isnan(metres)).any():
            measured = tested.lend(test, lenders, rows, measured)
            headers = [h for h, m in table.meanings.items() if tested.test_of(m.input) is test]
            cells = pl.DataFrame([as_text(table.frame[header][lenders]) for header in headers])
            loans.append(Loan(test, rows, names[lenders], metres, cells))
    return Paired(measured, tuple(loans), tuple(_notes(tested, where, loans, within)))


def _names(table: LabTable) -> pl.Series:
    return sample_names(table).str.replace_all(JOINER, ", ", literal=True)


def _search(tested: Tested, test: LabTest, where: Positions, within: float) -> Neighbours | None:
    """By rows of the table. None if nobody asks for the test, or nobody has it to lend."""
    placed = ~np.isnan(where.depths)
    asking = np.flatnonzero(tested.wants(test) & placed)
    having = np.flatnonzero(tested.has(test) & placed & np.isin(where.beds, where.beds[asking]))
    if len(having):
        having = having[tested.take(having).sound()]
    if not len(having):
        return None
    results = tested.take(having).results(test)
    found = neighbours(where.take(asking), where.take(having), results, within)
    rivals = np.where(found.rivals == NOBODY, NOBODY, having[found.rivals])
    return Neighbours(asking[found.borrowers], having[found.nearest], rivals, found.metres)


def _disagreement(test: LabTest, found: Neighbours, names: pl.Series) -> Finding:
    tied = found.rivals != NOBODY
    cause = (
        f"it did not borrow the {test.value}, as {{}} and {{}} are both {{}} m away and disagree"
    )
    one, other = (names[rows[tied]].to_numpy() for rows in (found.nearest, found.rivals))
    rows, values = np.ones(tied.sum(), bool), (one, other, found.metres[tied])
    return Finding(rows, test.inputs, cause, values, "warning").spread(
        found.borrowers[tied], len(names)
    )


def _notes(tested: Tested, where: Positions, loans: list[Loan], within: float) -> Iterator[str]:
    each = [f"{counted(int(n.rows.sum()), 'sample')} borrowed the {n.test.value}" for n in loans]
    yield f"Pairing within {plain(within)} m: {', and '.join(each) or 'no sample borrowed a test'}."
    if unplaced := int((half_tested(tested) & np.isnan(where.depths)).sum()):
        yield (
            "Not paired, for want of a location or of a depth that can be read: "
            f"{counted(unplaced, 'sample')}."
        )


def half_tested(tested: Tested) -> Mask:
    return tested.wants(LabTest.GRADING) | tested.wants(LabTest.LIMITS)


def borrowers(paired: Paired) -> Codes:
    return np.flatnonzero(np.any([loan.rows for loan in paired.loans], axis=0))


def resting_on_loans(
    rules: RuleSet, table: LabTable, alone: Samples, together: Samples
) -> Iterator[Finding]:
    """A result used a borrowed test if any of its columns would be otherwise without it.

    The samples are the table's borrowers, without and with what they borrowed.
    """
    assert table.paired is not None
    rows = borrowers(table.paired)
    some = table.take(rows)
    without = Verdicts(Evaluation(rules, alone), some).evaluated
    used = np.zeros(table.frame.height, bool)
    for name, column in Verdicts(Evaluation(rules, together), some).evaluated.items():
        used[rows] |= column.ne_missing(without[name]).to_numpy()
    for loan in table.paired.loans:
        cause = f"the {loan.test.value} of {{}}, {{}} m away"
        values = (loan.lenders.to_numpy(), loan.metres)
        if (resting := loan.rows & used).any():
            yield Finding(resting, (), cause, values, "basis")
