format: 1
id: casagrande
title: Casagrande's extended classification
version: "2"
source: Secondary sources, lecture notes and memory
confidence: low
description: >
  The forerunner of USCS. Confidence is low: no primary source was read, and the suffixes of the
  coarse soils are published in words only, so every number for them is this project's.

interpretations:
  - Percentages are of the material finer than 75 mm, as in USCS.

basis: {finer_than: 75}

parameters:
  gravel_size:         {value: 2, unit: mm, clause: Lecture notes}
  fines_size:          {value: 0.075, unit: mm, clause: Lecture notes}
  fine_grained_min:    {value: 50, unit: "%", clause: Lecture notes}
  binder_fines_min:    {value: 5, unit: "%", clause: This project's choice}
  binder_fines_max:    {value: 20, unit: "%", clause: This project's choice}
  excess_fines_above:  {value: 12, unit: "%", clause: This project's choice}
  uniform_cu_below:    {value: 4, clause: This project's choice}
  gravel_cu_min:       {value: 4, clause: Borrowed from USCS}
  sand_cu_min:         {value: 6, clause: Borrowed from USCS}
  cc_min:              {value: 1, clause: Borrowed from USCS}
  cc_max:              {value: 3, clause: Borrowed from USCS}
  a_line_slope:        {value: 0.73, clause: Lecture notes}
  a_line_ll:           {value: 20, unit: "%", clause: Lecture notes}
  clay_pi_min:         {value: 4, unit: "%", clause: Lecture notes}
  organic_ratio:       {value: 0.75, clause: Borrowed from USCS}
  intermediate_ll_min: {value: 35, unit: "%", clause: Lecture notes}
  high_ll_min:         {value: 50, unit: "%", clause: Lecture notes}

facts:
  fines:  {label: Fines, unit: "%", formula: passing(fines_size)}
  sand:   {label: Sand, unit: "%", formula: passing(gravel_size) - fines}
  gravel: {label: Gravel, unit: "%", formula: 100 - passing(gravel_size)}
  a_line: {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  drying_ratio: {label: Oven-dried LL ratio, formula: ll_oven_dried / ll}
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)

tables:
  grain:
    question: Is the soil peat, coarse-grained or fine-grained?
    says: The soil is {grain}
    clause: Lecture notes
    hit: first
    rules:
      - id: peat
        when: peat
        then: {grain: peat}
        because: Peat is known by eye, and needs no tests.
      - id: fine
        when: fines >= fine_grained_min
        then: {grain: fine-grained}
        because: There are enough fines for them to govern how the soil behaves.
      - id: coarse
        when: fines < fine_grained_min
        then: {grain: coarse-grained}
        because: Most of the soil is sand and gravel.

  coarse_type:
    question: Is there more gravel or more sand?
    says: The coarse part is mainly {mainly}
    clause: Lecture notes
    rules:
      - id: gravel
        when: gravel > sand
        then: {mainly: gravel, coarse_letter: G}
        because: Gravel outweighs sand.
      - id: sand
        when: gravel <= sand
        then: {mainly: sand, coarse_letter: S}
        because: Sand outweighs gravel, or the two are equal.

  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: Lecture notes
    rules:
      - id: clay
        when: pi >= clay_pi_min and pi >= a_line
        then: {fines_type: clay, fines_letter: C}
        because: They are plastic, and lie on or above the A-line.
      - id: silt
        when: pi < clay_pi_min or pi < a_line
        then: {fines_type: silt, fines_letter: M}
        because: They have almost no plasticity, or lie below the A-line.

  gradation:
    question: How is a coarse soil graded?
    says: The soil is {gradation}
    clause: This project's choice
    hit: first
    rules:
      - id: well_graded_gravel
        when: mainly == 'gravel' and cu >= gravel_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded, grading_letter: W}
        because: The criteria of USCS for a gravel are borrowed, as the sources give none.
        interpretation: true
      - id: well_graded_sand
        when: mainly == 'sand' and cu >= sand_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded, grading_letter: W}
        because: The criteria of USCS for a sand are borrowed, as the sources give none.
        interpretation: true
      - id: uniform
        when: cu < uniform_cu_below
        then: {gradation: uniform, grading_letter: U}
        because: The grains are nearly all of one size.
        interpretation: true
      - id: poorly_graded
        when: otherwise
        then: {gradation: poorly graded, grading_letter: P}
        because: The sizes span too narrow a range, or some are lacking.
        interpretation: true

  band:
    question: Which band is the liquid limit in?
    says: Plasticity is {plasticity}
    clause: Lecture notes
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {plasticity: low, band_letter: L}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll < intermediate_ll_min
        then: {plasticity: low, band_letter: L}
        because: The liquid limit is in the lowest band.
      - id: intermediate
        when: intermediate_ll_min <= ll < high_ll_min
        then: {plasticity: intermediate, band_letter: I}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true
      - id: high
        when: ll >= high_ll_min
        then: {plasticity: high, band_letter: H}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true

  organic:
    question: Are the fines organic?
    says: The fines are {origin}
    clause: Borrowed from USCS
    hit: first
    rules:
      - id: assumed_inorganic
        when: not given(ll_oven_dried)
        then: {origin: inorganic}
        because: With no oven-dried liquid limit, the soil is taken as inorganic.
        assumption: true
      - id: organic
        when: drying_ratio < organic_ratio
        then: {origin: organic}
        because: Oven drying lowers the liquid limit sharply, which marks organic matter.
        interpretation: true
      - id: inorganic
        when: drying_ratio >= organic_ratio
        then: {origin: inorganic}
        because: Oven drying lowers the liquid limit too little to mark organic matter.
        interpretation: true

  group:
    question: Which group is it?
    says: The group is {symbol}
    clause: Lecture notes
    hit: first
    rules:
      - id: peat
        when: grain == 'peat'
        then: {symbol: Pt, name: Peat}
        because: A soil made mostly of plant remains.
      - id: organic
        when: grain == 'fine-grained' and origin == 'organic'
        then: {symbol: "O{band_letter}", name: "Organic soil of {plasticity} plasticity"}
        because: An organic soil is named by its liquid limit.
      - id: fine
        when: grain == 'fine-grained'
        then:
          symbol: "{fines_letter}{band_letter}"
          name: "{Fines_type} of {plasticity} plasticity"
        because: A fine soil is named by its place on the plasticity chart.
      - id: with_clay
        when: binder_fines_min <= fines <= binder_fines_max and fines_type == 'clay'
        then: {symbol: "{coarse_letter}C", name: "{Mainly} with some clay"}
        because: It has just enough clay to bind it.
        interpretation: true
      - id: excess_fines
        when: fines > excess_fines_above
        then: {symbol: "{coarse_letter}F", name: "{Mainly} with excess fines"}
        because: It has more fines than a binder needs, or they are silt.
        interpretation: true
      - id: by_grading
        when: otherwise
        then: {symbol: "{coarse_letter}{grading_letter}", name: "{Gradation} {mainly}"}
        because: With few fines, the grading names the soil.
        interpretation: true

outputs: [symbol, name]

known:
  grading:
    - {when: grain == 'coarse-grained', says: "mainly {mainly}"}
    - {when: grain != 'peat', says: "{grain}"}
  limits:
    - {when: given(pi), says: "the fines plot as {fines_type} of {plasticity} plasticity"}

examples:
  - title: Half fines is fine-grained, and LL just under 35 is low
    given: {fines: 50, ll: 34.9, pi: 15}
    expect: {symbol: CL, name: Clay of low plasticity}
  - title: LL of 35 is intermediate
    given: {fines: 80, ll: 35, pi: 15}
    expect: {symbol: CI}
  - title: LL of 50 is high, and on the A-line is clay
    given: {fines: 80, ll: 50, pi: 21.9}
    expect: {symbol: CH}
  - title: Just below the A-line is silt
    given: {fines: 80, ll: 49.9, pi: 21.8}
    expect: {symbol: MI}
  - title: PI of 4 above the A-line is clay
    given: {fines: 80, ll: 20, pi: 4}
    expect: {symbol: CL}
  - title: Non-plastic with no liquid limit
    given: {fines: 80, pl: NP}
    expect: {symbol: ML}
  - title: Organic by the oven-drying test
    given: {fines: 80, ll: 60, pi: 20, ll_oven_dried: 44}
    expect: {symbol: OH}
  - title: A ratio of 0.75 is inorganic
    given: {fines: 80, ll: 60, pi: 20, ll_oven_dried: 45}
    expect: {symbol: MH}
  - title: Peat needs no tests
    given: {peat: yes}
    expect: {symbol: Pt}
  - title: Gravel begins at 2 mm, and 5% of clay is a binder
    given: {passing_2mm: 50, fines: 5, ll: 35, pi: 15}
    expect: {symbol: GC}
  - title: 20% of clay is still a binder
    given: {passing_2mm: 60, fines: 20, ll: 35, pi: 15}
    expect: {symbol: SC}
  - title: More clay is an excess
    given: {passing_2mm: 90, fines: 20.1, ll: 35, pi: 15}
    expect: {symbol: SF}
  - title: Just over 12% of silt is an excess
    given: {passing_2mm: 30, fines: 12.1, pl: NP}
    expect: {symbol: GF}
  - title: 12% of silt leaves the grading to name it
    given: {passing_2mm: 90, fines: 12, pl: NP, cu: 6, cc: 1}
    expect: {symbol: SW}
  - title: A well-graded gravel
    given: {passing_2mm: 30, fines: 2, cu: 4, cc: 3}
    expect: {symbol: GW}
  - title: Cu just under 4 is uniform
    given: {passing_2mm: 90, fines: 2, cu: 3.9, cc: 1}
    expect: {symbol: SU}
  - title: Cu of 4 in a sand is neither
    given: {passing_2mm: 90, fines: 2, cu: 4, cc: 1}
    expect: {symbol: SP}
