// The first page, the summary of results, and the charts of the whole run.

#import "parts.typ": *

#let signatures = grid(
  columns: (1fr,) * calc.max(data.signatories.len(), 2), column-gutter: 22pt,
  ..data.signatories.map(person => {
    strong(if person.role == "" { "Signed by" } else { person.role })
    for (label, words) in (("Name", person.name), ("Signature", ""), ("Date", "")) {
      block(width: 100%, height: 21pt, spacing: 0pt, stroke: (bottom: 0.5pt + ink), inset: (bottom: 3pt),
        align(bottom, box(width: 42pt, small(label)) + words))
    }
  }),
)

#let record = {
  section[Run record]
  if data.digest == "" [No run record was made with this report.] else [
    Digest: #text(size: 7.5pt, font: "DejaVu Sans Mono", data.digest)

    #if data.attachment != "" [
      The record is attached to this PDF, and holds the whole input file.
    ]
    The command "soilrules verify" checks the record and repeats the run. That proves the record, and not these printed pages.
  ]
}

#let front() = page(header: running-head(""), {
  // As a float, the signatures stay on this page however long the rest is.
  place(bottom, float: true, clearance: 8pt, block(width: 100%, record + v(10pt) + signatures))
  grid(
    columns: (1fr, auto), align: horizon,
    {
      show heading: set text(size: 19pt)
      heading[Soil classification report]
    },
    if data.logo != "" { box(height: 46pt, width: 150pt, align(right, image(data.logo, height: 100%, width: 100%, fit: "contain"))) },
  )
  v(6pt)
  set text(size: 8.5pt)
  ruled(columns: (80pt, 1fr), ..data.particulars.map(((label, words)) => (text(fill: faint, label), breakable(words))).flatten())

  section[Standards]
  ruled(
    columns: (auto, 1fr, 130pt), head[Short name][Standard][Samples],
    ..data.standards.map(standard => (
      short-name(standard.id),
      [#strong(standard.title) #if standard.source != "" [\ #standard.source] \ #small(standard.standing)],
      standard.counts,
    )).flatten(),
  )

  set text(size: 8pt)
  section[Methods]
  list(..data.methods)
  if data.assumptions.len() > 0 {
    section[Assumptions and interpretations]
    list(..data.assumptions)
  }

  section[Needs attention]
  if data.edits.len() > 0 { par[Cells edited after the data were supplied: #data.edits.len(). They are listed after the summary of results.] }
  for notice in data.notices { par(breakable(notice)) }
  if data.attention.len() == 0 [Every sample that was tested for it is classified, with no warning.]
  for group in data.attention {
    ruled(
      columns: (3fr, 2fr), head(group.title, ""),
      ..group.items.flatten().map(words => breakable(shortened(words, 260))),
      ..if group.more > 0 { (table.cell(colspan: 2, small[#group.more more: see the notes to the summary of results.]),) },
    )
  }
})

#let marked(body, marks) = if marks == "" { body } else { body + sym.space.nobreak.narrow + super(typographic: false, size: 5.5pt, marks) }

#let class-cell(cell) = {
  let words = if cell.text == "" { "–" } else { cell.text + if cell.rests { "†" } }
  marked(if cell.decided { strong(words) } else { emph(words) }, cell.marks)
  if cell.name != "" [ #cell.name]
}

#let results() = page(flipped: true, header: running-head("Summary of results"), {
  let summary = data.results
  let longest(texts) = calc.max(..texts.map(words => words.len()))
  let width(texts, share) = if longest(texts) > 22 { share } else { auto }
  heading[Summary of results]
  small[#summary.definition NP is non-plastic, and a dash is not tested or not found. A range is all that the sieves used can show. Italics are not a class: they say what is known so far. Raised numbers lead to the notes after the table: ! marks a warning, and † a class that rests on more than the sample's own tests.]
  set text(size: 7.2pt)
  ruled(
    columns: (
      width(summary.rows.map(row => row.name), 1.3fr),
      ..summary.identity.enumerate().map(((k, label)) => {
        if label == "Description" { 2.3fr } else { width(summary.rows.map(row => row.identity.at(k)), 1fr) }
      }),
      32pt, 24pt, 24pt, 24pt, 31pt, 31pt, 31pt,
      ..summary.sets.enumerate().map(((k, _)) => if k == 0 { 2fr } else { 1.7fr }),
    ),
    align: (
      left, ..summary.identity.map(label => if label.starts-with("Depth") { right } else { left }),
      ..summary.values.map(_ => right), ..summary.sets.map(_ => left),
    ),
    head([Sample], ..summary.identity, ..summary.values.map(((label, unit)) => [#label \ (#unit)]), ..summary.sets.map(short-name)),
    ..summary.rows.map(row => (
      marked(breakable(row.name) + if row.marks != "" [~*!*], row.marks),
      ..row.identity.map(breakable),
      ..row.values.map(words => if words == "" { "–" } else { words }),
      ..row.classes.map(class-cell),
    ).map(cell => table.cell(breakable: false, cell))).flatten(),
  )
  if summary.footnotes.len() > 0 {
    section[Notes]
    enum(spacing: 0.55em, ..summary.footnotes.map(breakable))
  }
  if data.edits.len() > 0 {
    section[Cells that were edited after the data were supplied]
    list(..data.edits.map(breakable))
  }
})

#let overview() = page(header: running-head("All samples"), {
  heading[Charts of all samples]
  for chart in data.overview { picture(chart) }
})
