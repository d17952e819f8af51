// The look of the PDF. The volume's own content is appended to this file.
#set text(font: ("Libertinus Serif", "New Computer Modern", "New Computer Modern Math", "DejaVu Sans Mono"),
  size: 12pt, lang: "ru", hyphenate: false, overhang: false)
#set par(leading: 0.6em, spacing: 0.85em)
#set smartquote(enabled: false)
#set sub(typographic: false, size: 0.72em)
#set super(typographic: false, size: 0.72em)
#show math.equation: set text(size: 11.5pt, font: ("New Computer Modern Math", "Libertinus Serif"))
#show heading: set block(above: 1.3em, below: 0.9em, inset: (left: 12.5mm))
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 2): set text(size: 13pt)
#show heading.where(level: 3): set text(size: 12pt)
#show outline.entry.where(level: 1): set block(above: 0.9em)

#let indented(body) = par(first-line-indent: (amount: 12.5mm, all: true), body)
#let plain = indented
#let lead(body) = block(sticky: true, indented(body))
#let item(body) = block(above: 0.65em, inset: (left: 12.5mm), par(hanging-indent: 1em, [– ] + body))
#let where(body) = block(above: 0.6em, inset: (left: 6mm), text(size: 11pt, body))
#let marked(body) = block(width: 100%, breakable: false, stroke: (left: 1.2pt), inset: (left: 3mm, y: 1.2mm), body)
#let boxed(body) = block(width: 100%, breakable: false, stroke: 1.4pt, inset: 2.5mm, body)
#let override = marked
#let caution = boxed

#let fitted(line, room) = context {
  let width = measure(line).width
  if width <= room { line } else { scale(room / width * 100%, reflow: true, line) }
}
#let step(text, number, sticky, ..lines) = {
  lead(text)
  block(breakable: lines.pos().len() > 6, sticky: sticky, above: 0.8em, below: 1em, grid(
    columns: (161mm, 14mm), align: (center + horizon, right + horizon), row-gutter: 0.65em,
    ..lines.pos().enumerate().map(((i, line)) => (
      fitted(box(std.text(top-edge: "bounds", bottom-edge: "bounds", line)), 161mm), if i + 1 == lines.pos().len() { "(" + number + ")" },
    )).flatten(),
  ))
}
#let check(ok, text, verdict) = (if ok { marked } else { boxed })(text + linebreak() + verdict)

#let data(caption, widths, size, aligns, failed, head, rows) = {
  block(sticky: true, above: 1.1em, below: 0.6em, caption)
  set text(size: size)
  set par(leading: 0.5em)
  set table.cell(breakable: false)
  block(breakable: rows.len() > 6, below: 1.1em, table(
    columns: widths, stroke: 0.5pt, inset: (x: 1.2mm, y: 1.5mm),
    align: (x, y) => horizon + if y == 0 { center } else { aligns.at(x) },
    fill: (x, y) => if y - 1 in failed { luma(222) },
    table.header(..head), ..rows.flatten(),
  ))
}
#let picture(caption, svg, width) = block(breakable: false, width: 100%, above: 1.1em, below: 1.2em, align(center, {
  image(bytes(svg), format: "svg", width: width, alt: caption)
  block(above: 0.7em, caption)
}))

// x and y are from the lower left corner of the frame.
#let stamp(x, y, width, height, size, centred, turned, body) = place(
  dx: 20mm + x, dy: 292mm - y - height,
  rect(width: width, height: height, stroke: 0.7pt, inset: (x: 0.6mm, y: 0mm), {
    set text(size: size)
    set par(leading: 0.4em)
    align(horizon + if centred { center } else { left }, if turned { rotate(-90deg, reflow: true, box(width: height, body)) } else { body })
  }),
)
#let frame = {
  place(dx: 20mm, dy: 5mm, rect(width: 185mm, height: 287mm, stroke: 1.4pt))
  place(dx: 170mm, dy: 293mm, text(size: 8pt, "Формат А4"))
}
#let sheet = context counter(page).display()
#let sheets = context counter(page).final().first()
#let signature(role, name) = (role, line(length: 40mm, stroke: 0.5pt), name)

#let fingerprint(mark) = place(top + left, dx: 20mm, dy: 293mm, text(size: 8pt, mark))
// The head and foot of a sheet with no frame.
#let running(code, title) = {
  place(top + left, dx: 25mm, dy: 12mm, box(width: 175mm, align(center, text(size: 10pt, code))))
  place(top + left, dx: 25mm, dy: 279mm, box(width: 160mm, align(left, text(size: 9pt, title))))
}
#let plain-number = place(top + right, dx: -10mm, dy: 279mm, text(size: 9pt, sheet))

// A long note is set in parts: `places` tells where a part's labels fell, and `anchor` repeats them on its sheets.
#let places(labels) = page(context for label in labels { place(link(locate(label).position(), box(width: 1pt, height: 1pt))) })
#let anchor(y, body) = place(dx: 25mm, dy: y, hide(body))
