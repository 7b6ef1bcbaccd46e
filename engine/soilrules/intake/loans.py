"""What the samples of a table have borrowed from one another."""

from dataclasses import dataclass, replace

import polars as pl

from soilrules.algebra.columns import Codes
from soilrules.samples.borrowing import LabTest
from soilrules.samples.measurements import Measurements
from soilrules.soil.ranges import Floats, Mask


@dataclass(frozen=True)
class Loan:
    """One test. Each column has a row for every sample of the table."""

    test: LabTest
    rows: Mask
    lenders: pl.Series
    """Their names."""
    metres: Floats
    cells: pl.DataFrame
    """The lender's, as typed."""

    def take(self, rows: Codes | slice) -> "Loan":
        return Loan(
            self.test, self.rows[rows], self.lenders[rows], self.metres[rows], self.cells[rows]
        )


@dataclass(frozen=True)
class Paired:
    measured: Measurements
    """The table's own, with the borrowed tests filled in."""
    loans: tuple[Loan, ...] = ()
    notes: tuple[str, ...] = ()

    def take(self, rows: Codes | slice) -> "Paired":
        loans = tuple(loan.take(rows) for loan in self.loans)
        return replace(self, measured=self.measured.take(rows), loans=loans)

    def borrowing(self, test: LabTest) -> list[int]:
        """The rows that borrow a test."""
        loans = (loan for loan in self.loans if loan.test is test)
        return [row for loan in loans for row in loan.rows.nonzero()[0].tolist()]

    def lent(self, header: str, row: int) -> tuple[str, str] | None:
        """A borrowed cell, and whose it is."""
        for loan in self.loans:
            if loan.rows[row] and header in loan.cells.columns:
                return loan.cells[header][row] or "", loan.lenders[row]
        return None
