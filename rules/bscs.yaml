format: 1
id: bscs
title: British Soil Classification System
version: "2"
source: BS 5930:1981, from secondary sources, lecture notes and memory
confidence: low
description: >
  Confidence is low: the standard was not read. The output chart_class needs only the limits, and is
  what British laboratories report beside them.

basis: {finer_than: 60}

parameters:
  gravel_size:           {value: 2, unit: mm, clause: BS 5930:1981}
  fines_size:            {value: 0.063, unit: mm, clause: BS 5930:1981}
  slight_fines_min:      {value: 5, unit: "%", clause: BS 5930:1981}
  many_fines_min:        {value: 15, unit: "%", clause: BS 5930:1981}
  fine_soil_min:         {value: 35, unit: "%", clause: BS 5930:1981}
  pure_fines_min:        {value: 65, unit: "%", clause: BS 5930:1981}
  gravel_cu_min:         {value: 4, clause: Borrowed from USCS}
  sand_cu_min:           {value: 6, clause: Borrowed from USCS}
  cc_min:                {value: 1, clause: Borrowed from USCS}
  cc_max:                {value: 3, clause: Borrowed from USCS}
  a_line_slope:          {value: 0.73, clause: BS 5930:1981}
  a_line_ll:             {value: 20, unit: "%", clause: BS 5930:1981}
  clay_pi_min:           {value: 4, unit: "%", clause: Borrowed from USCS}
  organic_ratio:         {value: 0.75, clause: Borrowed from USCS}
  intermediate_ll_min:   {value: 35, unit: "%", clause: BS 5930:1981}
  high_ll_min:           {value: 50, unit: "%", clause: BS 5930:1981}
  very_high_ll_min:      {value: 70, unit: "%", clause: BS 5930:1981}
  extremely_high_ll_min: {value: 90, unit: "%", clause: BS 5930:1981}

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
  coarse_type:
    question: Is there more gravel or more sand?
    says: The coarse part is mainly {mainly}
    clause: BS 5930:1981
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
    clause: BS 5930:1981
    rules:
      - id: clay
        when: pi >= clay_pi_min and pi >= a_line
        then: {fines_type: clay, fines_letter: C}
        because: They are plastic, and lie on or above the A-line. The least PI of a clay is
                 borrowed from USCS, and one British chart puts it higher.
        interpretation: true
      - id: silt
        when: pi < clay_pi_min or pi < a_line
        then: {fines_type: silt, fines_letter: M}
        because: They have almost no plasticity, or lie below the A-line. The least PI of a clay is
                 borrowed from USCS.
        interpretation: true

  gradation:
    question: How is a coarse soil graded?
    says: The soil is {gradation}
    clause: Borrowed from USCS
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
      - id: poorly_graded
        when: otherwise
        then: {gradation: poorly graded, grading_letter: P}
        because: The sizes span too narrow a range, or some are lacking.
        interpretation: true

  band:
    question: Which band is the liquid limit in?
    says: Plasticity is {plasticity}
    clause: BS 5930:1981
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
        when: high_ll_min <= ll < very_high_ll_min
        then: {plasticity: high, band_letter: H}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true
      - id: very_high
        when: very_high_ll_min <= ll < extremely_high_ll_min
        then: {plasticity: very high, band_letter: V}
        because: The liquid limit is in this band, which takes a tie at its lower end.
        interpretation: true
      - id: extremely_high
        when: ll >= extremely_high_ll_min
        then: {plasticity: extremely high, band_letter: E}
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
        then: {origin: inorganic, organic_letter: ""}
        because: With no oven-dried liquid limit, the soil is taken as inorganic.
        assumption: true
      - id: organic
        when: drying_ratio < organic_ratio
        then: {origin: organic, organic_letter: O}
        because: Oven drying lowers the liquid limit sharply, which marks organic matter.
        interpretation: true
      - id: inorganic
        when: drying_ratio >= organic_ratio
        then: {origin: inorganic, organic_letter: ""}
        because: Oven drying lowers the liquid limit too little to mark organic matter.
        interpretation: true

  group:
    question: Which group is it?
    says: The group is {symbol}
    clause: BS 5930:1981
    hit: first
    rules:
      - id: peat
        when: peat
        then: {symbol: Pt}
        because: Peat is known by eye, and needs no tests.
      - id: clean
        when: fines < slight_fines_min
        then: {symbol: "{coarse_letter}{grading_letter}{organic_letter}"}
        because: A clean coarse soil is named by its grading.
      - id: some_fines
        when: slight_fines_min <= fines < many_fines_min
        then: {symbol: "{coarse_letter}{grading_letter}{fines_letter}{organic_letter}"}
        because: A coarse soil with some fines is named by its grading and by them.
      - id: many_fines
        when: many_fines_min <= fines < fine_soil_min
        then: {symbol: "{coarse_letter}{chart_class}{organic_letter}"}
        because: A coarse soil with many fines takes their class on the chart.
      - id: sandy_or_gravelly
        when: fine_soil_min <= fines < pure_fines_min
        then: {symbol: "{chart_class}{coarse_letter}{organic_letter}"}
        because: A fine soil with much coarse material names that last.
      - id: fine
        when: fines >= pure_fines_min
        then: {symbol: "{chart_class}{organic_letter}"}
        because: A fine soil takes its class on the chart.

texts:
  chart_class: "{fines_letter}{band_letter}"

outputs: [symbol, chart_class]

known:
  grading:
    - {when: fines < slight_fines_min, says: "clean {mainly}"}
    - {when: slight_fines_min <= fines < many_fines_min, says: "{mainly} with some fines"}
    - {when: many_fines_min <= fines < fine_soil_min, says: "{mainly} with many fines"}
    - {when: fines < fine_soil_min, says: coarse soil}
    - {when: fine_soil_min <= fines < pure_fines_min, says: "fine soil with much {mainly}"}
    - {when: fines >= fine_soil_min, says: fine soil (silt or clay)}
    - {when: fines > 0, says: soil with some fines}
    - {when: fines < 100, says: soil with some sand or gravel}
  limits:
    - {when: given(pi), says: "plots as {chart_class}"}
    - {when: given(ll), says: "{plasticity} plasticity"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: The chart class needs no grading
    given: {ll: 43, pl: 17}
    expect: {status: incomplete, chart_class: CI}
  - title: Just under 5% fines is clean
    given: {passing_2mm: 30, passing_0.063mm: 4.9, cu: 4, cc: 2}
    expect: {symbol: GW}
  - title: 5% fines are named
    given: {passing_2mm: 90, passing_0.063mm: 5, cu: 6, cc: 2, pl: NP}
    expect: {symbol: SWM}
  - title: Just under 15% fines
    given: {passing_2mm: 30, passing_0.063mm: 14.9, cu: 30, cc: 5, ll: 30, pi: 12}
    expect: {symbol: GPC}
  - title: 15% fines take their band, and LL 35 goes up
    given: {passing_2mm: 30, passing_0.063mm: 15, ll: 35, pi: 15}
    expect: {symbol: GCI}
  - title: Just under 35% fines is still coarse
    given: {passing_2mm: 90, passing_0.063mm: 34.9, ll: 34.9, pi: 5}
    expect: {symbol: SML}
  - title: 35% fines is a fine soil
    given: {passing_2mm: 90, passing_0.063mm: 35, ll: 30, pi: 12}
    expect: {symbol: CLS}
  - title: Just under 65% fines is still gravelly
    given: {passing_2mm: 70, passing_0.063mm: 64.9, ll: 49.9, pi: 10}
    expect: {symbol: MIG}
  - title: 65% fines stands alone, and LL 50 goes up
    given: {passing_0.063mm: 65, ll: 50, pi: 21.9}
    expect: {symbol: CH}
  - title: LL 70 goes up
    given: {passing_0.063mm: 90, ll: 70, pi: 30, ll_oven_dried: 60}
    expect: {symbol: MV}
  - title: LL 90 goes up, and a final O marks organic soil
    given: {passing_0.063mm: 90, ll: 90, pi: 30, ll_oven_dried: 60}
    expect: {symbol: MEO, chart_class: ME}
  - title: Peat needs no tests
    given: {peat: yes}
    expect: {symbol: Pt}
