"""Putting the laboratory report together."""

from collections.abc import Callable, Iterator
from datetime import date
from importlib.metadata import version
from itertools import groupby
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats import pdf_attachment
from soilrules.rulebook.lineage import lineage
from soilrules.run.run import Run
from soilrules.views.charts.svg import svg
from soilrules.views.pdf.sheets import Sheets
from soilrules.views.pdf.typesetting import as_json, typeset, undrawable
from soilrules.views.report import attention
from soilrules.views.results_table import Footnotes, ResultsTable
from soilrules.views.summary import Summary
from soilrules.wording import abridged, counted, plain

MAX_SAMPLES = 5000
_OVERVIEW = (515, 310)  # points
_MOST_CONCERNS = 3  # of each kind, on the first page
_BLANK_SIGNATORIES = [{"role": "Prepared by", "name": ""}, {"role": "Checked by", "name": ""}]


def laboratory_report(
    run: Run,
    digest: str,
    record: bytes,
    progress: Callable[[float], None],
    warn: Callable[[str], None],
) -> bytes:
    """`record` is attached, unless it is empty."""
    count = run.results.height
    if not 0 < count <= MAX_SAMPLES:
        raise SoilrulesError(
            f"a PDF report takes 1 to {MAX_SAMPLES:,} samples, and this run has {count:,}. "
            "Split the run, or write CSV or XLSX."
        )
    block, project = run.block(0, count), run.heading
    table = ResultsTable(run, block)
    sheets = Sheets(block, table, lambda share: progress(share / 2))
    spec = project.spec
    logo = f"logo.{project.logo_format}" if project.logo else ""
    data = as_json(
        {
            **spec.model_dump(),
            "paper": "us-letter" if spec.paper == "letter" else "a4",
            "signatories": [each.model_dump() for each in spec.signatories] or _BLANK_SIGNATORIES,
            "logo": logo,
            "attachment": pdf_attachment.NAME if record else "",
            "digest": digest,
            "program": f"soilrules {version('soilrules')}",
            **_front(run, table, sheets),
            "results": _results(table),
            "overview": _overview(sheets) if len(sheets.told) > 1 else [],
            "sheets": list(sheets),
        }
    )
    if missing := undrawable(data):
        listed = ", ".join(f"{character} (U+{ord(character):04X})" for character in missing)
        warn(
            f"No font on this computer has {listed}, so the PDF shows boxes in their place. "
            "Install a font that has them, such as Noto Sans, and write it again."
        )
    files = {logo: project.logo, pdf_attachment.NAME: record}
    pdf = typeset(data, {name: content for name, content in files.items() if content})
    progress(1)
    return pdf


def _front(run: Run, table: ResultsTable, sheets: Sheets) -> dict[str, Any]:
    summary = Summary(run.classifier.sets)
    summary.add(run)
    particulars = run.heading.particulars | {"Date": date.today().isoformat()}
    sources = abridged(source.name for source in run.sources)
    samples = counted(summary.samples, "sample")
    particulars["Data"] = f"{samples}, from {sources}" if sources else samples
    tested = len(sheets.told)
    return {
        "particulars": list(particulars.items()),
        "standards": [
            {
                "id": rules.id,
                "title": rules.spec.title or rules.id,
                "source": " ".join(rules.spec.source.split()),
                "standing": f"Rule set version {rules.spec.version or 'not stated'} "
                f"({rules.sha256[:12]}), {lineage(rules).standing(12)}",
                "counts": ", ".join(
                    f"{n:,} {status}" for status, n in summary.tally(rules.id).items() if n
                ),
            }
            for rules in run.classifier.sets
        ],
        "methods": list(_methods(run, table)),
        "assumptions": [
            text if count == tested else f"{text.removesuffix('.')} ({count} of {tested} sheets)."
            for (_, text), count in sheets.standing_notes.items()
        ],
        "attention": list(_attention(run, table.names)),
        "notices": [
            *(run.recorded.notes if run.recorded else []),
            *(advice.brief for advice in run.advice),
        ],
    }


def _methods(run: Run, table: ResultsTable) -> Iterator[str]:
    classifier = run.classifier
    yield (
        "Each class follows the published criteria of its standard, applied to the test values as "
        "they were supplied. No class is given where a missing test could change it."
    )
    yield (
        f"{table.values.definition} Between sieves, the curve is read as a straight line in the "
        "logarithm of size."
    )
    if not run.table.workings.frame.is_empty():
        yield "Raw readings were reduced as each sample's sheet states."
    if classifier.pair_within is not None:
        yield (
            "A sample without a grading or limits may borrow them from another in the same "
            f"stratum, within {plain(classifier.pair_within)} m. Each such class is marked."
        )
    if f"{classifier.sets[0].id}_borderline" in run.results.columns:
        near = classifier.vocabulary.repeatability
        yield (
            f"A class is borderline if it changes within {plain(near.ll)} points of LL, "
            f"{plain(near.pl)} of PL or {plain(near.passing)} of a percent passing."
        )


def _attention(run: Run, names: list[str]) -> Iterator[dict[str, Any]]:
    for kind, some in groupby(attention.concerns(run, len(names)), lambda concern: concern.kind):
        concerns = list(some)
        rows = {row for concern in concerns for row in concern.rows}
        yield {
            "title": f"{attention.TITLES[kind]} ({counted(len(rows), 'sample')})",
            "items": [
                [concern.text, abridged((names[row] for row in concern.rows), 3)]
                for concern in concerns[:_MOST_CONCERNS]
            ],
            "more": len(concerns[_MOST_CONCERNS:]),
        }


def _results(table: ResultsTable) -> dict[str, Any]:
    footnotes, quantities, rows = Footnotes(), table.values.summary, []
    for row, name in enumerate(table.names):
        rows.append(
            {
                "name": name,
                "marks": footnotes.marks(table.remarks(row)),
                "identity": [texts[row] for texts in table.identity.values()],
                "values": [quantity.figures[row].text for quantity in quantities],
                "classes": [
                    {
                        "text": cell.text.removeprefix("? "),
                        "name": "" if index else cell.name,
                        "decided": cell.status == "classified",
                        "marks": footnotes.marks(cell.notes),
                    }
                    for index, cell in enumerate(table.classes[row])
                ],
            }
        )
    return {
        "identity": list(table.identity),
        "values": [[quantity.label, quantity.unit] for quantity in quantities],
        "sets": [rules.id for rules in table.sets],
        "rows": rows,
        "definition": table.values.definition,
        "footnotes": list(footnotes.numbers),
    }


def _overview(sheets: Sheets) -> list[str]:
    """The first chart with zones, the grading curves, and the soils that lie off the first."""
    figures = sheets.charts.figures()
    zoned = [name for name in figures if name.startswith(("plasticity", "texture"))]
    wide = [name.replace("plasticity", "wide", 1) for name in zoned[:1]]
    names = dict.fromkeys([*zoned[:1], "grading", *wide])
    return [svg(figures[name], *_OVERVIEW) for name in names if name in figures]
