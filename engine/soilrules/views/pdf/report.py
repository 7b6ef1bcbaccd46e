"""Putting the laboratory report together."""

import re
from collections.abc import Callable, Iterator
from datetime import date
from importlib.metadata import version
from itertools import groupby
from typing import Any

from soilrules.errors import SoilrulesError
from soilrules.formats import pdf_attachment
from soilrules.rulebook.lineage import lineage
from soilrules.rulebook.ruleset import RuleSet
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
_MOST_CONCERNS = 10  # on the first page
_BLANK_SIGNATORIES = [{"role": "Prepared by", "name": ""}, {"role": "Checked by", "name": ""}]


def laboratory_report(
    run: Run,
    digest: str,
    record: bytes,
    progress: Callable[[float], None],
    warn: Callable[[str], None],
) -> bytes:
    """`record` is attached, unless it is empty. A sample that was typed in gets only its sheet."""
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
            "edits": list(map(str, run.options.edits)),
            "sheets_only": not run.data,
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
                "source": _source(rules),
                "standing": f"Rule set version {rules.spec.version or 'not stated'} "
                f"({rules.sha256[:12]}), {lineage(rules).standing(12)}",
                "counts": _counts(summary, rules.id),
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
            *(_without_flags(advice.brief) for advice in run.advice),
        ],
    }


def _source(rules: RuleSet) -> str:
    confidence = rules.spec.confidence and f"Confidence in the source: {rules.spec.confidence}"
    return ". ".join(filter(None, [" ".join(rules.spec.source.split()), confidence]))


def _counts(summary: Summary, system: str) -> str:
    counts = ", ".join(f"{n:,} {status}" for status, n in summary.tally(system).items() if n)
    resting = summary.resting[system]
    return f"{counts}. {resting:,} marked †" if resting else counts


def _without_flags(advice: str) -> str:
    """A reader of the report has no command line."""
    return " ".join(part for part in re.split(r"(?<=\.) ", advice) if "--" not in part)


def _methods(run: Run, table: ResultsTable) -> Iterator[str]:
    classifier = run.classifier
    yield (
        "Each class follows its standard's criteria as the source above gives them, applied to "
        "the test values as they were supplied. How the tests were made is not stated here. No "
        "class is given where a missing test could change it."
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
    else:
        yield "No check was made for classes that a repeated test could change."


def _attention(run: Run, names: list[str]) -> Iterator[dict[str, Any]]:
    every = attention.concerns(run, len(names))
    groups = {kind: list(some) for kind, some in groupby(every, lambda concern: concern.kind)}
    for kind, concerns in groups.items():
        most = max(_MOST_CONCERNS // len(groups), 2)
        rows = {row for concern in concerns for row in concern.rows}
        yield {
            "title": f"{attention.TITLES[kind]} ({counted(len(rows), 'sample')})",
            "items": [
                [concern.text, abridged((names[row] for row in concern.rows), 3)]
                for concern in concerns[:most]
            ],
            "more": len(concerns[most:]),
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
                        "rests": cell.rests,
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
    """The first chart with zones, the curves, the soils that lie off that chart, and the rest."""
    figures = sheets.charts.figures()
    zoned = [name for name in figures if name.startswith(("plasticity", "texture"))]
    wide = [name.replace("plasticity", "wide", 1) for name in zoned[:1]]
    names = dict.fromkeys([*zoned[:1], "grading", *wide, *zoned[1:]])
    return [svg(figures[name], *_OVERVIEW) for name in names if name in figures]
