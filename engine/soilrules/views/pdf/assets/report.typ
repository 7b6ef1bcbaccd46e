#import "parts.typ": *
#import "front.typ": front, results, overview
#import "sheet.typ": sheet

#set document(title: ("Soil classification report", data.project).filter(words => words != "").join(": "))
#set text(font: ("Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"), size: 8pt, fill: ink, hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.7em)
#set list(indent: 0pt, body-indent: 4pt, spacing: 0.6em, marker: "–")
#set page(paper: data.paper, margin: (x: 40pt, top: 54pt, bottom: 42pt), header-ascent: 11pt, footer: running-foot)
#show heading: set text(size: 13pt)
#show heading: set block(above: 0pt, below: 7pt)

#if data.attachment != "" {
  pdf.attach(data.attachment, relationship: "source", mime-type: "application/zip", description: "Run record")
}

#if not data.sheets_only or data.sheets.len() == 0 {
  front()
  results()
}
#if data.overview.len() > 0 { overview() }
#for sample in data.sheets { sheet(sample) }
