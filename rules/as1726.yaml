format: 1
id: as1726
title: Australian soil classification (AS 1726)
version: "1"
source: AS 1726:2017, from one consultancy's logging sheets, in transcription, and one other program
confidence: medium
description: >
  The standard was not read, and no laboratory's labels were compared. Organic soils are left out,
  and the name does not mention cobbles or boulders.

interpretations:
  - The side that each boundary falls on is this project's choice.
  - Where a name has several minor parts of one rank, they come in the order fines, sand, gravel.

basis: {finer_than: 63}

parameters:
  gravel_size:      {value: 2.36, unit: mm, clause: Particle sizes}
  fines_size:       {value: 0.075, unit: mm, clause: Particle sizes}
  clean_fines_max:  {value: 5, unit: "%", clause: Coarse soils}
  many_fines_min:   {value: 12, unit: "%", clause: Coarse soils}
  fine_soil_min:    {value: 35, unit: "%", clause: Fine soils}
  gravel_cu_min:    {value: 4, clause: Coarse soils}
  sand_cu_min:      {value: 6, clause: Coarse soils}
  cc_min:           {value: 1, clause: Coarse soils}
  cc_max:           {value: 3, clause: Coarse soils}
  a_line_slope:     {value: 0.73, clause: Plasticity chart}
  a_line_ll:        {value: 20, unit: "%", clause: Plasticity chart}
  hatched_pi_min:   {value: 4, unit: "%", clause: Plasticity chart}
  hatched_pi_max:   {value: 7, unit: "%", clause: Plasticity chart}
  low_ll_max:       {value: 35, unit: "%", clause: Plasticity chart}
  medium_ll_max:    {value: 50, unit: "%", clause: Plasticity chart}
  trace_min:        {value: 0.5, unit: "%", clause: Minor parts, because: Less than this rounds to 0.}
  trace_fines_max:  {value: 5, unit: "%", clause: Minor parts}
  with_fines_max:   {value: 12, unit: "%", clause: Minor parts}
  trace_coarse_max: {value: 15, unit: "%", clause: Minor parts}
  with_coarse_max:  {value: 30, unit: "%", clause: Minor parts}
  organic_ratio:    {value: 0.75, clause: Borrowed from USCS}

facts:
  fines:  {label: Fines, unit: "%", formula: passing(fines_size)}
  sand:   {label: Sand, unit: "%", formula: passing(gravel_size) - fines}
  gravel: {label: Gravel, unit: "%", formula: 100 - passing(gravel_size)}
  a_line: {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)

tables:
  grain:
    question: Is the soil coarse or fine?
    says: The soil is {grain}
    clause: Fine soils
    rules:
      - id: coarse
        when: fines < fine_soil_min
        then: {grain: coarse, main_soil: "{coarse_noun}"}
        because: There are too few fines to govern how the soil behaves.
      - id: fine
        when: fines >= fine_soil_min
        then: {grain: fine, main_soil: "{fine_noun}"}
        because: There are enough fines to govern how the soil behaves.

  coarse_type:
    question: Is there more gravel or more sand?
    says: The coarse part is mainly {mainly}
    clause: Coarse soils
    rules:
      - id: gravel
        when: gravel > sand
        then: {mainly: gravel, coarse_letter: G, coarse_noun: GRAVEL}
        because: Gravel outweighs sand.
      - id: sand
        when: gravel <= sand
        then: {mainly: sand, coarse_letter: S, coarse_noun: SAND}
        because: Sand outweighs gravel, or the two are equal.

  gradation:
    question: How is a coarse soil graded?
    says: The soil is {gradation}
    clause: Coarse soils
    hit: first
    rules:
      - id: well_graded_gravel
        when: mainly == 'gravel' and cu >= gravel_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded, grading_letter: W}
        because: The sizes span a wide range for a gravel, and none is lacking.
      - id: well_graded_sand
        when: mainly == 'sand' and cu >= sand_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded, grading_letter: W}
        because: The sizes span a wide range for a sand, and none is lacking.
      - id: poorly_graded
        when: otherwise
        then: {gradation: poorly graded, grading_letter: P}
        because: The sizes span too narrow a range, or some are lacking.

  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: Plasticity chart
    rules:
      - id: clay
        when: pi > hatched_pi_max and pi >= a_line
        then: {fines_type: clay, fines_letter: C, fine_noun: CLAY, fines_adjective: clayey,
               chart_class: "C{clay_band}"}
        because: They lie above the hatched zone, and on or above the A-line.
      - id: hatched
        when: hatched_pi_min <= pi <= hatched_pi_max and pi >= a_line
        then: {fines_type: silty clay, fines_letter: C, fine_noun: silty CLAY,
               fines_adjective: silty clayey, chart_class: CL-ML}
        because: They lie in the hatched zone, which is named as in USCS.
        interpretation: true
      - id: silt
        when: pi < hatched_pi_min or pi < a_line
        then: {fines_type: silt, fines_letter: M, fine_noun: SILT, fines_adjective: silty,
               chart_class: "M{silt_band}"}
        because: They have almost no plasticity, or lie below the A-line.

  band:
    question: Which band is the liquid limit in?
    says: The liquid limit is {liquid_limit}
    clause: Plasticity chart
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {liquid_limit: low, clay_band: L, silt_band: L}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll <= low_ll_max
        then: {liquid_limit: low, clay_band: L, silt_band: L}
        because: The liquid limit is in the lowest band, which takes a tie.
        interpretation: true
      - id: medium
        when: low_ll_max < ll <= medium_ll_max
        then: {liquid_limit: medium, clay_band: I, silt_band: L}
        because: It is in the middle band, which takes a tie at its top. Silts have no such band.
        interpretation: true
      - id: high
        when: ll > medium_ll_max
        then: {liquid_limit: high, clay_band: H, silt_band: H}
        because: The liquid limit is in the highest band.

  group:
    question: Which group is it?
    says: The group is {symbol}
    clause: Coarse soils
    rules:
      - id: clean
        when: fines <= clean_fines_max
        then: {symbol: "{coarse_letter}{grading_letter}"}
        because: A clean coarse soil is named by its grading.
      - id: dual
        when: clean_fines_max < fines < many_fines_min
        then: {symbol: "{coarse_letter}{grading_letter}-{coarse_letter}{fines_letter}"}
        because: A coarse soil with some fines is named by its grading and by them.
      - id: many_fines
        when: many_fines_min <= fines < fine_soil_min and fines_type != 'silty clay'
        then: {symbol: "{coarse_letter}{fines_letter}"}
        because: A coarse soil with many fines is named by them.
      - id: many_hatched_fines
        when: many_fines_min <= fines < fine_soil_min and fines_type == 'silty clay'
        then: {symbol: "{coarse_letter}C-{coarse_letter}M"}
        because: Many fines in the hatched zone give both symbols, as in USCS.
        interpretation: true
      - id: fine
        when: fines >= fine_soil_min
        then: {symbol: "{chart_class}"}
        because: A fine soil takes its class on the chart.
        clause: Fine soils

  minor_fines:
    question: How does the name mention the fines?
    says: The fines are {fines_rank}
    clause: Minor parts
    hit: first
    rules:
      - id: main
        when: grain == 'fine'
        then: {fines_rank: the main part, fines_prefix: "", with_fines: "", trace_fines: ""}
        because: They name the soil itself.
      - id: none
        when: fines < trace_min
        then: {fines_rank: left out, fines_prefix: "", with_fines: "", trace_fines: ""}
        because: Their share rounds to nothing.
      - id: untested_trace
        when: fines <= trace_fines_max and not given(pi)
        then: {fines_rank: a trace, fines_prefix: "", with_fines: "", trace_fines: fines}
        because: A trace whose limits were not tested is called neither silt nor clay.
        interpretation: true
      - id: trace
        when: fines <= trace_fines_max
        then: {fines_rank: a trace, fines_prefix: "", with_fines: "", trace_fines: "{fines_type}"}
        because: A trace is named last.
      - id: with
        when: fines <= with_fines_max
        then: {fines_rank: a minor part, fines_prefix: "", with_fines: "{fines_type}", trace_fines: ""}
        because: A minor part is named after the main soil.
      - id: prefix
        when: otherwise
        then: {fines_rank: a secondary part, fines_prefix: "{fines_adjective}", with_fines: "",
               trace_fines: ""}
        because: A secondary part is named before the main soil.

  minor_sand:
    question: How does the name mention the sand?
    says: The sand is {sand_rank}
    clause: Minor parts
    hit: first
    rules:
      - id: main
        when: grain == 'coarse' and mainly == 'sand'
        then: {sand_rank: the main part, sand_prefix: "", with_sand: "", trace_sand: ""}
        because: It names the soil itself.
      - id: none
        when: sand < trace_min
        then: {sand_rank: left out, sand_prefix: "", with_sand: "", trace_sand: ""}
        because: Its share rounds to nothing.
      - id: trace
        when: sand <= trace_coarse_max
        then: {sand_rank: a trace, sand_prefix: "", with_sand: "", trace_sand: sand}
        because: A trace is named last.
      - id: with
        when: sand <= with_coarse_max
        then: {sand_rank: a minor part, sand_prefix: "", with_sand: sand, trace_sand: ""}
        because: A minor part is named after the main soil.
      - id: prefix
        when: otherwise
        then: {sand_rank: a secondary part, sand_prefix: sandy, with_sand: "", trace_sand: ""}
        because: A secondary part is named before the main soil.

  minor_gravel:
    question: How does the name mention the gravel?
    says: The gravel is {gravel_rank}
    clause: Minor parts
    hit: first
    rules:
      - id: main
        when: grain == 'coarse' and mainly == 'gravel'
        then: {gravel_rank: the main part, gravel_prefix: "", with_gravel: "", trace_gravel: ""}
        because: It names the soil itself.
      - id: none
        when: gravel < trace_min
        then: {gravel_rank: left out, gravel_prefix: "", with_gravel: "", trace_gravel: ""}
        because: Its share rounds to nothing.
      - id: trace
        when: gravel <= trace_coarse_max
        then: {gravel_rank: a trace, gravel_prefix: "", with_gravel: "", trace_gravel: gravel}
        because: A trace is named last.
      - id: with
        when: gravel <= with_coarse_max
        then: {gravel_rank: a minor part, gravel_prefix: "", with_gravel: gravel, trace_gravel: ""}
        because: A minor part is named after the main soil.
      - id: prefix
        when: otherwise
        then: {gravel_rank: a secondary part, gravel_prefix: gravelly, with_gravel: "", trace_gravel: ""}
        because: A secondary part is named before the main soil.

texts:
  minor_parts: {join: [with_fines, with_sand, with_gravel], prefix: with}
  traces: {join: [trace_fines, trace_sand, trace_gravel], prefix: ", trace"}
  main_name: "{fines_prefix} {sand_prefix} {gravel_prefix} {main_soil} {minor_parts}"
  name: "{main_name}{traces}"

checks:
  - id: organic
    when: peat or (given(ll_oven_dried) and ll_oven_dried < organic_ratio * ll)
    warn: The data show peat or organic matter, and as1726 leaves out the organic groups. Any
          group it gives is that of a mineral soil, and may not apply.

outputs: [symbol, name]
further_outputs: [chart_class]

known:
  grading:
    - {when: fines <= clean_fines_max, says: "clean {mainly}"}
    - {when: clean_fines_max < fines < many_fines_min, says: "{mainly} with some fines"}
    - {when: many_fines_min <= fines < fine_soil_min, says: "{mainly} with many fines"}
    - {when: fines < fine_soil_min, says: coarse soil}
    - {when: fines >= fine_soil_min, says: fine soil (silt or clay)}
    - {when: fines > 0, says: soil with some fines}
    - {when: fines < 100, says: soil with some sand or gravel}
    - {when: passing(gravel_size) > 0, says: soil with some sand or fines}
    - {when: given(cu), says: "{gradation} if it is a coarse soil"}
  limits:
    - {when: given(pi), says: "plots as {chart_class}"}
    - {when: given(ll), says: "a {liquid_limit} liquid limit"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pi), says: "the fines plot as {fines_type}"}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: Fines that round to 0 are left out, and a gravel needs Cu 4
    given: {passing_2.36mm: 10, passing_0.075mm: 0.4, cu: 4, cc: 1}
    expect: {symbol: GW, name: "GRAVEL, trace sand"}
  - title: 0.5% fines are a trace, and a gravel just under Cu 4 is poorly graded
    given: {passing_2.36mm: 20, passing_0.075mm: 0.5, cu: 3.9, cc: 1}
    expect: {symbol: GP, name: "GRAVEL with sand, trace fines"}
  - title: 5% fines is clean, and a sand needs Cu 6
    given: {passing_2.36mm: 100, passing_0.075mm: 5, cu: 6, cc: 3, pl: NP}
    expect: {symbol: SW, name: "SAND, trace silt"}
  - title: Just over 5% fines is dual, and a sand just under Cu 6 is poorly graded
    given: {passing_2.36mm: 100, passing_0.075mm: 5.1, cu: 5.9, cc: 2, pl: NP}
    expect: {symbol: SP-SM, name: SAND with silt}
  - title: Just under 12% fines is dual, and just over Cc 3 is poorly graded
    given: {passing_2.36mm: 80, passing_0.075mm: 11.9, cu: 20, cc: 3.1, ll: 40, pi: 22}
    expect: {symbol: SP-SC, name: SAND with clay and gravel}
  - title: Just under Cc 1 is poorly graded, and 15% gravel is a trace
    given: {passing_2.36mm: 85, passing_0.075mm: 2, cu: 8, cc: 0.9, pl: NP}
    expect: {symbol: SP, name: "SAND, trace silt and gravel"}
  - title: 12% fines has one symbol, but no prefix
    given: {passing_2.36mm: 100, passing_0.075mm: 12, pl: NP}
    expect: {symbol: SM, name: SAND with silt}
  - title: Just over 12% fines is a prefix, and 30% sand is not
    given: {passing_2.36mm: 42.1, passing_0.075mm: 12.1, pl: NP}
    expect: {symbol: GM, name: silty GRAVEL with sand}
  - title: Equal sand and gravel is sand
    given: {passing_2.36mm: 60, passing_0.075mm: 20, ll: 40, pi: 22}
    expect: {symbol: SC, name: clayey gravelly SAND}
  - title: A little more gravel is gravel
    given: {passing_2.36mm: 59.9, passing_0.075mm: 20, ll: 40, pi: 22}
    expect: {symbol: GC, name: clayey sandy GRAVEL}
  - title: Just under 35% fines is coarse, here with fines in the hatched zone
    given: {passing_2.36mm: 100, passing_0.075mm: 34.9, ll: 22, pi: 5}
    expect: {symbol: SC-SM, name: silty clayey SAND}
  - title: 35% fines is fine, and LL 35 is low
    given: {passing_2.36mm: 70, passing_0.075mm: 35, ll: 35, pi: 15}
    expect: {symbol: CL, name: sandy CLAY with gravel}
  - title: Just over LL 35, and just over 30% sand
    given: {passing_2.36mm: 100, passing_0.075mm: 69.9, ll: 35.1, pi: 15}
    expect: {symbol: CI, name: sandy CLAY}
  - title: LL 50 on the A-line, and just over 15% sand
    given: {passing_2.36mm: 100, passing_0.075mm: 84.9, ll: 50, pi: 21.9}
    expect: {symbol: CI, name: CLAY with sand}
  - title: LL 50 just below the A-line, and 15% sand
    given: {passing_2.36mm: 100, passing_0.075mm: 85, ll: 50, pi: 21.8}
    expect: {symbol: ML, name: "SILT, trace sand"}
  - title: A clay just over LL 50, and just over 30% gravel
    given: {passing_2.36mm: 69.9, passing_0.075mm: 69.5, ll: 50.1, pi: 30}
    expect: {symbol: CH, name: gravelly CLAY}
  - title: A silt just over LL 50, and just over 15% gravel
    given: {passing_2.36mm: 84.9, passing_0.075mm: 84.4, ll: 50.1, pi: 15}
    expect: {symbol: MH, name: "SILT with gravel, trace sand"}
  - title: Just under PI 4 is silt, and 0.4% gravel is left out
    given: {passing_2.36mm: 99.6, passing_0.075mm: 99.6, ll: 22, pi: 3.9}
    expect: {symbol: ML, name: SILT}
  - title: PI 4 is in the hatched zone, and 0.5% gravel is a trace
    given: {passing_2.36mm: 99.5, passing_0.075mm: 99.5, ll: 22, pi: 4}
    expect: {symbol: CL-ML, name: "silty CLAY, trace gravel"}
  - title: PI 7 is in the hatched zone
    given: {passing_0.075mm: 100, ll: 22, pi: 7}
    expect: {symbol: CL-ML}
  - title: Just over PI 7 is clay
    given: {passing_0.075mm: 100, ll: 22, pi: 7.1}
    expect: {symbol: CL}
  - title: Organic matter draws a warning
    given: {passing_0.075mm: 100, ll: 60, pi: 20, ll_oven_dried: 44}
    expect: {symbol: MH, warnings: [organic]}
  - title: An oven-dried ratio of 0.75 draws none
    given: {passing_0.075mm: 100, ll: 60, pi: 20, ll_oven_dried: 45}
    expect: {symbol: MH, warnings: []}
