// One sample's sheet, and its raw readings.

#import "parts.typ": *

#let values(title, pairs) = if pairs.len() > 0 {
  ruled(columns: (1fr, auto), align: (left, right), head(title, ""), ..pairs.flatten())
}

// The curve is set in rows of sizes, so that a long one takes little height.
#let sieves(points) = {
  let rows = calc.ceil(points.len() / 16)
  let across = calc.max(calc.ceil(points.len() / rows), 8)
  for some in points.chunks(across) {
    let row(label, k, ..style) = (
      table.cell(fill: wash, align: left, strong(label)),
      ..range(across).map(n => if n < some.len() { text(..style, some.at(n).at(k)) } else { [] }),
    )
    block(spacing: 4pt, ruled(
      columns: (48pt,) + (1fr,) * across, align: center, inset: (x: 1.5pt, y: 2.6pt),
      ..if some.any(point => point.at(1) != "") { row("Sieve", 1, size: 6.5pt) },
      ..row("Size (mm)", 0), ..row("Passing (%)", 2, weight: "bold"),
    ))
  }
}

#let classes(sample) = ruled(
  columns: (235pt, 1fr), align: horizon, head[Standard][Classification],
  ..sample.classes.map(result => (
    [#result.title #small(result.standing)],
    {
      if result.decided { text(size: 10pt, strong(result.class)) } else { emph(result.class) }
      if result.name != "" [#h(6pt)#result.name]
      if result.notes.len() > 0 [ \ #small(result.notes.join(" "))]
    },
  )).flatten(),
)

#let reasons(sample) = {
  set text(size: 7.2pt)
  if sample.reasons.len() > 0 {
    section[Reasons]
    grid(columns: (auto, 1fr), column-gutter: 7pt, row-gutter: 5pt,
      ..sample.reasons.map(((id, words)) => (strong(short-name(id)), words)).flatten())
  }
  if sample.notes.len() > 0 { par(small(sample.notes.join(" "))) }
}

#let readings(sample) = {
  set text(size: 7.5pt)
  heading(outlined: false)[#breakable(sample.name): raw readings]
  for test in sample.readings {
    block(above: 11pt, below: 4pt, sticky: true, strong(test.summary))
    if test.headings.len() > 0 {
      ruled(columns: (1fr,) * test.headings.len(), align: right, head(..test.headings), ..test.rows.flatten())
    }
  }
  v(6pt)
  grid(columns: (1fr, 1fr), gutter: 14pt, ..sample.trial_charts.map(picture))
}

#let top-part(sample) = {
  heading(breakable(sample.name))
  if sample.identity.len() > 0 {
    par(sample.identity.map(((label, words)) => [#text(fill: faint, label) #breakable(words)]).join(h(14pt)))
  }
  classes(sample)
  for remark in sample.remarks {
    block(width: 100%, spacing: 4pt, stroke: (left: 2pt + ink), fill: wash, inset: 3.5pt, text(size: 7.2pt, breakable(remark)))
  }
}

#let lower-part(sample) = {
  set text(size: 7.2pt)
  if sample.sieves.len() > 0 { sieves(sample.sieves) }
  let tables = (values("Grading", sample.grading), values("Limits and other tests", sample.limits)).filter(part => part != none)
  let chart = if sample.chart == "" { () } else { (image(bytes(sample.chart), format: "svg", width: 250pt),) }
  block(above: 9pt, grid(columns: if chart == () { (1fr, 1fr) } else { (1fr, 1fr, 250pt) }, column-gutter: 10pt, ..tables, ..if tables.len() == 1 { ([],) }, ..chart))
  reasons(sample)
}

// On a full sheet the large chart takes the height that is left. One with very much to say runs
// on instead, as its chart would be squeezed to nothing. Measuring would treble the time.
#let is-full(sample) = {
  let words = (sample.remarks, sample.notes, sample.reasons, sample.identity).flatten().join(" ", default: "")
  let lines = words.len() / 130 + 2 * (sample.classes.len() + sample.remarks.len()) + sample.sieves.len() / 4
  sample.chart != "" and lines + calc.max(sample.limits.len(), sample.grading.len(), 14) < 54
}

#let sheet(sample) = page(header: running-head("Sample " + sample.name), {
  top-part(sample)
  if sample.main_chart != "" {
    if is-full(sample) {
      block(height: 1fr, image(bytes(sample.main_chart), format: "svg", width: 100%, height: 100%, fit: "contain"))
    } else {
      picture(sample.main_chart)
    }
  }
  lower-part(sample)
  if sample.readings.len() > 0 {
    pagebreak(weak: true)
    readings(sample)
  }
})
