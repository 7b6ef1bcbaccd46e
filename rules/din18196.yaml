format: 1
id: din18196
title: German soil groups (DIN 18196), with frost classes
version: "1"
source: DIN 18196 (editions to 2011) and ZTV E-StB, from the German Wikipedia and two handbook tables
confidence: medium
description: >
  Neither standard was read, and no laboratory's labels were compared. The organic groups are left
  out. The line that parts frost class F1 from F2 is from memory.

interpretations:
  - The sources differ on ties, so the side that each boundary falls on is this project's choice.

basis: {finer_than: 63}

parameters:
  gravel_size:         {value: 2, unit: mm, clause: DIN 18196}
  fines_size:          {value: 0.063, unit: mm, clause: DIN 18196}
  gravel_passing_max:  {value: 60, unit: "%", clause: DIN 18196}
  mixed_fines_min:     {value: 5, unit: "%", clause: DIN 18196}
  unstarred_fines_max: {value: 15, unit: "%", clause: DIN 18196}
  mixed_fines_max:     {value: 40, unit: "%", clause: DIN 18196}
  wide_cu_min:         {value: 6, clause: DIN 18196}
  cc_min:              {value: 1, clause: DIN 18196}
  cc_max:              {value: 3, clause: DIN 18196}
  a_line_slope:        {value: 0.73, clause: DIN 18196}
  a_line_ll:           {value: 20, unit: "%", clause: DIN 18196}
  between_pi_min:      {value: 4, unit: "%", clause: DIN 18196}
  clay_pi_min:         {value: 7, unit: "%", clause: DIN 18196}
  medium_ll_min:       {value: 35, unit: "%", clause: DIN 18196}
  medium_ll_max:       {value: 50, unit: "%", clause: DIN 18196}
  frost_uniform_cu:    {value: 6, clause: ZTV E-StB}
  frost_uniform_fines: {value: 15, unit: "%", clause: ZTV E-StB}
  frost_wide_cu:       {value: 15, clause: ZTV E-StB}
  frost_wide_fines:    {value: 5, unit: "%", clause: ZTV E-StB}
  organic_ratio:       {value: 0.75, clause: Borrowed from USCS}

facts:
  fines:  {label: Fines, unit: "%", formula: passing(fines_size)}
  a_line: {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)
  frost_line:
    label: Most fines for F1
    unit: "%"
    formula: max(frost_wide_fines, min(frost_uniform_fines,
             frost_uniform_fines - (frost_uniform_fines - frost_wide_fines)
             * (cu - frost_uniform_cu) / (frost_wide_cu - frost_uniform_cu)))
    clause: ZTV E-StB
    because: The more uniform a soil is, the more fines it can hold and still resist frost.

tables:
  coarse_type:
    question: Is the coarse part gravel or sand?
    says: The coarse part is {mainly}
    clause: DIN 18196
    rules:
      - id: gravel
        when: passing(gravel_size) <= gravel_passing_max
        then: {mainly: gravel, coarse_letter: G, coarse_word: Kies, coarse_plural: Kiese,
               mixture: Kies-Sand-Gemische}
        because: Enough of the whole soil is of gravel size.
      - id: sand
        when: passing(gravel_size) > gravel_passing_max
        then: {mainly: sand, coarse_letter: S, coarse_word: Sand, coarse_plural: Sande,
               mixture: Sand-Kies-Gemische}
        because: Too little of the whole soil is of gravel size.

  gradation:
    question: How is a coarse soil graded?
    says: The soil is {gradation}
    clause: DIN 18196
    rules:
      - id: narrow
        when: cu < wide_cu_min
        then: {gradation: narrowly graded, grading_letter: E,
               clean_name: "Enggestufte {coarse_plural}"}
        because: The sizes span a narrow range.
      - id: wide
        when: cu >= wide_cu_min and cc_min <= cc <= cc_max
        then: {gradation: widely graded, grading_letter: W, clean_name: "Weitgestufte {mixture}"}
        because: The sizes span a wide range, and none is lacking.
      - id: gapped
        when: cu >= wide_cu_min and (cc < cc_min or cc > cc_max)
        then: {gradation: gap graded, grading_letter: I,
               clean_name: "Intermittierend gestufte {mixture}"}
        because: The sizes span a wide range, but some are lacking.

  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: DIN 18196
    rules:
      - id: clay
        when: pi >= clay_pi_min and pi >= a_line
        then: {fines_type: clay, fines_letter: T, fines_word: Ton, fines_plural: Tone,
               chart_class: "T{band_letter}"}
        because: They are plastic, and lie on or above the A-line.
      - id: between
        when: between_pi_min <= pi < clay_pi_min and pi >= a_line
        then: {fines_type: silt or clay, fines_letter: U, fines_word: Schluff,
               fines_plural: Schluffe oder Tone, chart_class: UL/TL}
        because: Between silt and clay, a fine soil takes both symbols and a mixed soil that of silt.
        interpretation: true
      - id: silt
        when: pi < between_pi_min or pi < a_line
        then: {fines_type: silt, fines_letter: U, fines_word: Schluff, fines_plural: Schluffe,
               chart_class: "U{band_letter}"}
        because: They have almost no plasticity, or lie below the A-line.

  band:
    question: Which band is the liquid limit in?
    says: Plasticity is {plasticity}
    clause: DIN 18196
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {plasticity: low, band_letter: L, band_words: Leicht plastische}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll < medium_ll_min
        then: {plasticity: low, band_letter: L, band_words: Leicht plastische}
        because: The liquid limit is in the lowest band.
      - id: medium
        when: medium_ll_min <= ll <= medium_ll_max
        then: {plasticity: medium, band_letter: M, band_words: Mittelplastische}
        because: The liquid limit is in the middle band, which takes a tie at either end.
        interpretation: true
      - id: high
        when: ll > medium_ll_max
        then: {plasticity: high, band_letter: A, band_words: Ausgeprägt plastische}
        because: The liquid limit is in the highest band.

  group:
    question: Which group is it?
    says: The group is {symbol}
    clause: DIN 18196
    rules:
      - id: coarse
        when: fines < mixed_fines_min
        then: {symbol: "{coarse_letter}{grading_letter}", name: "{clean_name}"}
        because: A coarse soil is named by its grading.
      - id: mixed
        when: mixed_fines_min <= fines <= unstarred_fines_max
        then: {symbol: "{coarse_letter}{fines_letter}", name: "{coarse_word}-{fines_word}-Gemische"}
        because: A mixed soil is named by its coarse part and its fines.
      - id: starred
        when: unstarred_fines_max < fines <= mixed_fines_max
        then: {symbol: "{coarse_letter}{fines_letter}*", name: "{coarse_word}-{fines_word}-Gemische"}
        because: A mixed soil with many fines takes a star.
      - id: fine
        when: fines > mixed_fines_max
        then: {symbol: "{chart_class}", name: "{band_words} {fines_plural}"}
        because: A fine soil takes its class on the chart.

  frost:
    question: How much does frost affect it?
    says: The frost class is {frost_class}
    clause: ZTV E-StB
    rules:
      - id: coarse
        when: fines < mixed_fines_min
        then: {frost_class: F1}
        because: Frost does not affect a coarse soil.
      - id: mixed_below_line
        when: mixed_fines_min <= fines <= unstarred_fines_max and fines <= frost_line
        then: {frost_class: F1}
        because: The fines are few for so uniform a soil, by a line that is from memory.
        interpretation: true
      - id: mixed_above_line
        when: mixed_fines_min <= fines <= unstarred_fines_max and fines > frost_line
        then: {frost_class: F2}
        because: The fines are too many for F1, by a line that is from memory.
        interpretation: true
      - id: starred
        when: unstarred_fines_max < fines <= mixed_fines_max
        then: {frost_class: F3}
        because: Frost strongly affects a mixed soil with many fines.
      - id: very_plastic_clay
        when: fines > mixed_fines_max and fines_type == 'clay' and plasticity == 'high'
        then: {frost_class: F2}
        because: Water moves slowly through a clay of high plasticity, so frost affects it less.
      - id: other_fine
        when: fines > mixed_fines_max and (fines_type != 'clay' or plasticity != 'high')
        then: {frost_class: F3}
        because: Frost strongly affects silts, and clays of low or medium plasticity.

checks:
  - id: organic
    when: peat or (given(ll_oven_dried) and ll_oven_dried < organic_ratio * ll)
    warn: The data show peat or organic matter, and din18196 leaves out the organic groups. Any
          group it gives is that of a mineral soil, and may not apply.

outputs: [symbol, name, frost_class]
further_outputs: [chart_class]

known:
  grading:
    - {when: fines < mixed_fines_min, says: "clean {mainly}"}
    - {when: mixed_fines_min <= fines <= unstarred_fines_max, says: "{mainly} with some fines"}
    - {when: unstarred_fines_max < fines <= mixed_fines_max, says: "{mainly} with many fines"}
    - {when: fines <= mixed_fines_max, says: coarse or mixed soil}
    - {when: fines > mixed_fines_max, says: fine soil (silt or clay)}
    - {when: fines > 0, says: soil with some fines}
    - {when: fines < 100, says: soil with some sand or gravel}
    - {when: passing(gravel_size) > 0, says: soil with some sand or fines}
    - {when: given(cu), says: "{gradation} if it is a coarse soil"}
  limits:
    - {when: given(pi), says: "plots as {chart_class}"}
    - {when: given(ll), says: "{plasticity} plasticity"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pi), says: "the fines plot as {fines_type}"}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: 60% passing 2 mm is gravel, and just under Cu 6 is narrow
    given: {passing_2mm: 60, passing_0.063mm: 4.9, cu: 5.9}
    expect: {symbol: GE, name: Enggestufte Kiese, frost_class: F1}
  - title: Just over 60% is sand, and Cu 6 with Cc 1 is wide
    given: {passing_2mm: 60.1, passing_0.063mm: 3, cu: 6, cc: 1}
    expect: {symbol: SW, name: Weitgestufte Sand-Kies-Gemische}
  - title: Cc 3 is wide
    given: {passing_2mm: 40, passing_0.063mm: 3, cu: 20, cc: 3}
    expect: {symbol: GW}
  - title: Just over Cc 3 is gap graded
    given: {passing_2mm: 40, passing_0.063mm: 3, cu: 20, cc: 3.1}
    expect: {symbol: GI, name: Intermittierend gestufte Kies-Sand-Gemische}
  - title: So is just under Cc 1
    given: {passing_2mm: 80, passing_0.063mm: 3, cu: 8, cc: 0.9}
    expect: {symbol: SI}
  - title: 5% fines is mixed, and F1 at any Cu
    given: {passing_2mm: 40, passing_0.063mm: 5, pl: NP}
    expect: {symbol: GU, name: Kies-Schluff-Gemische, frost_class: F1}
  - title: Just over 5% fines is F2 at Cu 15
    given: {passing_2mm: 40, passing_0.063mm: 5.1, cu: 15, pl: NP}
    expect: {symbol: GU, frost_class: F2}
  - title: On the frost line is F1
    given: {passing_2mm: 90, passing_0.063mm: 10, cu: 10.5, pl: NP}
    expect: {symbol: SU, frost_class: F1}
  - title: Just above the frost line is F2
    given: {passing_2mm: 90, passing_0.063mm: 10.1, cu: 10.5, pl: NP}
    expect: {symbol: SU, frost_class: F2}
  - title: 15% fines has no star, and is F1 at Cu 6
    given: {passing_2mm: 90, passing_0.063mm: 15, cu: 6, ll: 30, pi: 14}
    expect: {symbol: ST, frost_class: F1}
  - title: 15% fines is F2 just over Cu 6
    given: {passing_2mm: 90, passing_0.063mm: 15, cu: 6.1, ll: 30, pi: 14}
    expect: {symbol: ST, frost_class: F2}
  - title: Just over 15% fines has a star
    given: {passing_2mm: 90, passing_0.063mm: 15.1, ll: 30, pi: 14}
    expect: {symbol: ST*, name: Sand-Ton-Gemische, frost_class: F3}
  - title: 40% fines is mixed, and fines between silt and clay count as silt
    given: {passing_2mm: 55, passing_0.063mm: 40, ll: 22, pi: 5}
    expect: {symbol: GU*}
  - title: Just over 40% fines is fine, and PI 4 takes both symbols
    given: {passing_0.063mm: 40.1, ll: 22, pi: 4}
    expect: {symbol: UL/TL, frost_class: F3}
  - title: Just under PI 4 is silt
    given: {passing_0.063mm: 70, ll: 22, pi: 3.9}
    expect: {symbol: UL, name: Leicht plastische Schluffe}
  - title: Just under PI 7 takes both symbols
    given: {passing_0.063mm: 70, ll: 22, pi: 6.9}
    expect: {symbol: UL/TL}
  - title: PI 7 is clay
    given: {passing_0.063mm: 70, ll: 22, pi: 7}
    expect: {symbol: TL}
  - title: Just under LL 35 is low
    given: {passing_0.063mm: 70, ll: 34.9, pi: 15}
    expect: {symbol: TL}
  - title: LL 35 is medium
    given: {passing_0.063mm: 70, ll: 35, pi: 15}
    expect: {symbol: TM, name: Mittelplastische Tone}
  - title: LL 50 is medium, and the A-line is clay
    given: {passing_0.063mm: 70, ll: 50, pi: 21.9}
    expect: {symbol: TM, frost_class: F3}
  - title: Just below the A-line is silt
    given: {passing_0.063mm: 70, ll: 50, pi: 21.8}
    expect: {symbol: UM}
  - title: A clay just over LL 50 is F2
    given: {passing_0.063mm: 70, ll: 50.1, pi: 30}
    expect: {symbol: TA, name: Ausgeprägt plastische Tone, frost_class: F2}
  - title: A silt just over LL 50 is F3
    given: {passing_0.063mm: 70, ll: 50.1, pi: 15}
    expect: {symbol: UA, frost_class: F3}
  - title: A non-plastic soil needs no liquid limit
    given: {passing_0.063mm: 70, pl: NP}
    expect: {symbol: UL}
  - title: Organic matter draws a warning
    given: {passing_0.063mm: 70, ll: 60, pi: 20, ll_oven_dried: 44}
    expect: {symbol: UA, warnings: [organic]}
  - title: An oven-dried ratio of 0.75 draws none
    given: {passing_0.063mm: 70, ll: 60, pi: 20, ll_oven_dried: 45}
    expect: {symbol: UA, warnings: []}
  - title: Peat draws a warning
    given: {peat: yes}
    expect: {status: incomplete, warnings: [organic]}
