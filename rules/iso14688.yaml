format: 1
id: iso14688
title: Plasticity chart of EN ISO 14688-2
version: "1"
source: EN ISO 14688-2:2018, from two other programs that implement it
confidence: medium
description: >
  The standard was not read, and no laboratory's labels were compared. It has no full procedure for
  a group symbol, so the symbol is the class on the chart, from the limits alone. In a coarse soil
  it describes only the fines. Organic soils are not marked.

parameters:
  a_line_slope:      {value: 0.73, clause: Plasticity chart}
  a_line_ll:         {value: 20, unit: "%", clause: Plasticity chart}
  hatched_pi_min:    {value: 4, unit: "%", clause: Plasticity chart}
  hatched_pi_max:    {value: 7, unit: "%", clause: Plasticity chart}
  medium_ll_min:     {value: 35, unit: "%", clause: Plasticity chart}
  high_ll_min:       {value: 50, unit: "%", clause: Plasticity chart}
  very_high_ll_min:  {value: 70, unit: "%", clause: Plasticity chart}
  organic_ratio:     {value: 0.75, clause: Borrowed from USCS}

facts:
  a_line: {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)

tables:
  fines_type:
    question: Where do the limits plot on the plasticity chart?
    says: The limits plot as {fines_type}
    clause: Plasticity chart
    rules:
      - id: clay
        when: pi > hatched_pi_max and pi >= a_line
        then: {fines_type: clay, symbol: "Cl{band_letter}"}
        because: They lie above the hatched zone, and on or above the A-line.
      - id: hatched
        when: hatched_pi_min <= pi <= hatched_pi_max and pi >= a_line
        then: {fines_type: clay or silt, symbol: ClL-SiL}
        because: They lie in the hatched zone, which takes both symbols.
      - id: silt
        when: pi < hatched_pi_min or pi < a_line
        then: {fines_type: silt, symbol: "Si{band_letter}"}
        because: They show almost no plasticity, or lie below the A-line.

  band:
    question: Which band is the liquid limit in?
    says: Plasticity is {plasticity}
    clause: Plasticity chart
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {plasticity: low, band_letter: L}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll < medium_ll_min
        then: {plasticity: low, band_letter: L}
        because: The liquid limit is in the lowest band.
      - id: medium
        when: medium_ll_min <= ll < high_ll_min
        then: {plasticity: medium, band_letter: M}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true
      - id: high
        when: high_ll_min <= ll < very_high_ll_min
        then: {plasticity: high, band_letter: H}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true
      - id: very_high
        when: ll >= very_high_ll_min
        then: {plasticity: very high, band_letter: V}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true

checks:
  - id: organic
    when: peat or (given(ll_oven_dried) and ll_oven_dried < organic_ratio * ll)
    warn: The data show peat or organic matter, and iso14688 does not mark organic soils. Any class
          it gives is that of a mineral soil, and may not apply.

outputs: [symbol]

known:
  limits:
    - {when: given(ll), says: "{plasticity} plasticity"}
    - {when: given(pi), says: "plots as {fines_type}"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pl), says: fines that have a plastic limit}
    - {when: not given(pi), says: "the chart needs the limits, whatever the grading"}

examples:
  - title: Just under LL 35 is low
    given: {ll: 34.9, pi: 15}
    expect: {symbol: ClL}
  - title: LL 35 goes up
    given: {ll: 35, pi: 15}
    expect: {symbol: ClM}
  - title: Just under LL 50 is medium
    given: {ll: 49.9, pi: 15}
    expect: {symbol: SiM}
  - title: LL 50 goes up, and the A-line is clay
    given: {ll: 50, pi: 21.9}
    expect: {symbol: ClH}
  - title: Just below the A-line is silt
    given: {ll: 50, pi: 21.8}
    expect: {symbol: SiH}
  - title: Just under LL 70 is high
    given: {ll: 69.9, pi: 45}
    expect: {symbol: ClH}
  - title: LL 70 goes up
    given: {ll: 70, pi: 45}
    expect: {symbol: ClV}
  - title: A silt of very high plasticity
    given: {ll: 90, pi: 30}
    expect: {symbol: SiV}
  - title: Just under PI 4 is silt
    given: {ll: 22, pi: 3.9}
    expect: {symbol: SiL}
  - title: PI 4 is in the hatched zone
    given: {ll: 22, pi: 4}
    expect: {symbol: ClL-SiL}
  - title: So is PI 7
    given: {ll: 22, pi: 7}
    expect: {symbol: ClL-SiL}
  - title: Just over PI 7 is clay
    given: {ll: 22, pi: 7.1}
    expect: {symbol: ClL}
  - title: A non-plastic soil needs no liquid limit
    given: {pl: NP}
    expect: {symbol: SiL}
  - title: A liquid limit alone leaves two classes
    given: {ll: 60}
    expect: {status: incomplete, possible: [ClH, SiH]}
  - title: Organic matter draws a warning
    given: {ll: 60, pi: 20, ll_oven_dried: 44}
    expect: {symbol: SiH, warnings: [organic]}
  - title: An oven-dried ratio of 0.75 draws none
    given: {ll: 60, pi: 20, ll_oven_dried: 45}
    expect: {symbol: SiH, warnings: []}
  - title: Peat draws a warning
    given: {ll: 300, pi: 100, peat: yes}
    expect: {symbol: SiV, warnings: [organic]}
