#set text(font: ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math"), hyphenate: false, ligatures: false,
  top-edge: 0.76em, bottom-edge: -0.24em)
#let of-maths = (font: ("New Computer Modern Math", "New Computer Modern"), weight: 400)
#show math.equation: set text(..of-maths)
// A number with its unit looks the same as text, which is quicker to set.
#let plain(words) = box(text(..of-maths, words))
// The main font spaces its middle dot widely, and has only the first three superscripts.
#show "·": set text(font: "Libertinus Serif")
#show regex("[¹²³]*[⁻⁰⁴-⁹][⁻⁰¹²³⁴-⁹]*"): it => super(typographic: false, size: 0.7em,
  it.text.clusters().map(raised => "−0123456789".clusters().at("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".clusters().position(c => c == raised))).join())
#set par(leading: 0.26em, spacing: 0pt, linebreaks: "simple")
#set block(spacing: 0pt)
#show heading: it => it.body

#let page-number = context counter(page).display()
#let page-number-among-several = context if counter(page).final().first() > 1 { counter(page).display() }
#let page-count = context counter(page).final().first()

#let prose(body, size, before, indent, side, fill, bold: false, keep: false, label: none, hang: 0mm, outline: 0) = block(
  above: before, sticky: keep, width: 100%, inset: (left: indent), {
    set text(size: size, fill: fill, weight: if bold { 700 } else { 400 })
    set align(side)
    if outline > 0 { heading(level: outline, text(size: size, body)) } else {
      par(if label != none { h(hang - indent) + box(width: indent - hang, label) } + body)
    }
  })

#let formula(body, before, indent, keep, size, aside, lead: none, gap: 0mm) = block(
  above: before, sticky: keep, width: 100%, breakable: false, inset: (left: if lead == none { indent } else { 0mm }), {
    let line = {
      set text(size: size, top-edge: "bounds", bottom-edge: "bounds")
      box(height: 1em, baseline: 0.24em)
      box({ show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds"); body })
      h(1fr) + aside
    }
    if lead == none { line } else { grid(columns: (indent - gap, 1fr), column-gutter: gap, align: horizon, lead, line) }
  })

// A table's head is set anew on each page, and finds out from this whether it has been set before.
#let head-was-set = state("head-was-set", false)
#let over-repeated-head(words) = {
  context if head-was-set.get() { block(inset: (bottom: 1.5mm), words) }
  head-was-set.update(true)
}

#let grid-of(widths, sides, size, padding, rule, shade, whole, room, continuation, head, ..cells) = block(
  above: 1.8mm, below: 3mm, breakable: not whole, {
  set text(size: size)
  set table.cell(breakable: false)
  let over = ()
  if not whole {
    head-was-set.update(false)
    over.push(table.cell(colspan: widths.len(), stroke: none, inset: 0mm, align: left, over-repeated-head(continuation)))
  }
  table(columns: widths, inset: (x: padding, y: 1mm + room), stroke: 0.15mm + rule,
    align: (x, y) => sides.at(x) + horizon, fill: (x, y) => if y == over.len() { shade },
    table.header(..over, ..head), ..cells)
})

#let gauge(width, share, fill, track) = box(width: width, height: 0.55em, baseline: -0.05em, fill: track,
  place(left, rect(width: share, height: 100%, fill: fill)))

#let boxed(colour, fill, padding, body) = block(
  above: 3.5mm, below: 3mm, width: 100%, breakable: false, inset: padding, fill: fill, stroke: 0.5mm + colour, body)

#let (from, to, back) = (curve.move, curve.line, curve.close(mode: "straight"))

// The strut is taller than any label, so it alone fixes where the baseline lies.
#let strut = box(height: 20mm)
#let label-at(x, y, shift, drop, turned, size, fill, body) = {
  let side = (left, center, right).at(int(2 * shift))
  let line = block(width: 600mm, align(side, text(size: size, fill: fill, strut + body)))
  let (dx, dy) = (-600mm * shift, drop - 20mm)
  if turned { place(dx: x + dy, dy: y - dx, rotate(-90deg, origin: top + left, line)) }
  else { place(dx: x + dx, dy: y + dy, line) }
}

#let plate(body) = block(above: 4mm, width: 100%, sticky: true, breakable: false, align(center, body))

#let fit-image(path, width, height) = context {
  let size = measure(image(path, width: width))
  image(path, width: width * calc.min(1, height / size.height))
}

