// What the pages share. Every text of `data` is a string, so none is read as markup.

#let data = json("data.json")
#let ink = rgb("#1c2833")
#let faint = rgb("#55626e")
#let wash = rgb("#eef1f4")
#let hairline = 0.4pt + rgb("#b9c2ca")

#let small(body) = text(size: 7pt, fill: faint, body)
#let section(title) = block(above: 10pt, below: 4pt, sticky: true, text(size: 9pt, weight: "bold", title))
#let short-name(id) = upper(id.replace("_", " "))
#let picture(source) = image(bytes(source), format: "svg", width: 100%)

// A long name with no space in it may still be broken.
#let breakable(words) = words.replace(regex("\\S{18,}"), found => found.text.clusters().join("\u{200b}"))
#let shortened(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}

#let ruled = table.with(stroke: (x: none, y: hairline), inset: (x: 3.5pt, y: 2.6pt))
#let head(..cells) = table.header(..cells.pos().map(cell => table.cell(fill: wash, align: bottom, strong(cell))))

#let running-head(subject) = {
  let left-side = (data.laboratory.split("\n").first(), data.project).filter(words => words != "")
  set text(size: 7.5pt)
  grid(
    columns: (1fr, auto), column-gutter: 14pt, align: (left + bottom, right + bottom),
    left-side.map(words => shortened(words, 110)).join(" · "),
    (
      if subject != "" { strong(shortened(subject, 50)) },
      if data.report_number != "" [Report #data.report_number],
    ).filter(part => part != none).join(" · "),
  )
  v(-2pt)
  line(length: 100%, stroke: 0.6pt + ink)
}

#let running-foot = small(grid(
  columns: (1fr, auto),
  (
    "Soil classification report",
    if data.job_number != "" { "Job " + data.job_number },
    if data.digest != "" { "Record " + data.digest.slice(0, 12) },
    data.program,
  ).filter(part => part != none).join(" · "),
  context [Page #counter(page).display() of #counter(page).final().first()],
))
