format: 1
id: iscs
title: Indian Standard Soil Classification System
version: "2"
source: IS 1498:1970 (one page read; the rest, and the clause numbers, are second-hand)
confidence: high inside classes, medium on boundaries
description: >
  Follows the published criteria of IS 1498. It has eighteen groups, and gives both symbols to a
  soil that lies on the boundary between two.
interpretations:
  - Values are compared as they are given, and are not rounded first.
  - >
    A soil on two boundaries at once never gets more than two symbols. The first boundary of these
    is doubled: coarse or fine, the fines band, gravel or sand, the A-line, the liquid limit. The
    others are settled as sand, as non-plastic, and as the higher liquid limit.

basis: {finer_than: 75}

parameters:
  gravel_size:           {value: 4.75, unit: mm, clause: Size fractions}
  fines_size:            {value: 0.075, unit: mm, clause: Size fractions}
  fine_grained_above:    {value: 50, unit: "%", clause: Major divisions}
  dual_symbol_fines_min: {value: 5, unit: "%", clause: Coarse-grained criteria}
  dual_symbol_fines_max: {value: 12, unit: "%", clause: Coarse-grained criteria}
  gravel_cu_above:       {value: 4, clause: Coarse-grained criteria}
  sand_cu_above:         {value: 6, clause: Coarse-grained criteria}
  cc_min:                {value: 1, clause: Coarse-grained criteria}
  cc_max:                {value: 3, clause: Coarse-grained criteria}
  a_line_slope:          {value: 0.73, clause: Plasticity chart}
  a_line_ll:             {value: 20, unit: "%", clause: Plasticity chart}
  u_line_slope:          {value: 0.9, clause: Plasticity chart}
  u_line_ll:             {value: 8, unit: "%", clause: Plasticity chart}
  u_line_ll_min:         {value: 16, unit: "%", clause: Plasticity chart}
  hatched_pi_min:        {value: 4, unit: "%", clause: Plasticity chart}
  hatched_pi_max:        {value: 7, unit: "%", clause: Plasticity chart}
  medium_ll_above:       {value: 35, unit: "%", clause: Plasticity chart}
  high_ll_above:         {value: 50, unit: "%", clause: Plasticity chart}
  organic_ratio:         {value: 0.75, clause: Fine-grained criteria}

facts:
  fines:  {label: Fines, unit: "%", formula: passing(fines_size)}
  sand:   {label: Sand, unit: "%", formula: passing(gravel_size) - fines}
  gravel: {label: Gravel, unit: "%", formula: 100 - passing(gravel_size)}
  a_line: {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  u_line: {label: U-line, formula: u_line_slope * (ll - u_line_ll)}
  drying_ratio:
    label: Oven-dried LL ratio
    formula: ll_oven_dried / ll
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)

tables:
  grain:
    question: Is the soil peat, coarse-grained or fine-grained?
    says: The soil is {grain}
    clause: Major divisions
    hit: first
    rules:
      - id: peat
        when: peat
        then: {grain: peat}
        because: Peat is known by eye, and needs no tests.
      - id: coarse
        when: fines < fine_grained_above
        then: {grain: coarse-grained}
        because: Most of the soil is sand and gravel.
      - id: fine
        when: fines > fine_grained_above
        then: {grain: fine-grained}
        because: Most of the soil is silt and clay.
      - id: both
        when: fines == fine_grained_above
        then: {grain: both coarse and fine}
        because: The soil lies on the boundary, so it takes a symbol from each side.
        interpretation: true

  coarse_type:
    question: Is there more gravel or more sand?
    says: The coarse part is {mainly}
    clause: Major divisions
    rules:
      - id: gravel
        when: gravel > sand
        then: {mainly: gravel, coarse_letter: G, coarse_word: gravel}
        because: Gravel outweighs sand.
      - id: sand
        when: gravel < sand
        then: {mainly: sand, coarse_letter: S, coarse_word: sand}
        because: Sand outweighs gravel.
      - id: both
        when: gravel == sand
        then: {mainly: gravel and sand, coarse_letter: S, coarse_word: sand}
        because: Equal shares take both symbols, or count as sand if another boundary is doubled.
        interpretation: true

  fines_band:
    question: Does a coarse soil hold enough fines to matter?
    says: Fines are {fines_band}
    clause: Coarse-grained criteria
    rules:
      - id: clean
        when: fines < dual_symbol_fines_min
        then: {fines_band: few}
        because: So few fines leave the grading alone to name the soil.
      - id: dual
        when: dual_symbol_fines_min <= fines <= dual_symbol_fines_max
        then: {fines_band: moderate}
        because: Both the grading and the fines matter, so the soil takes two symbols.
      - id: with_fines
        when: fines > dual_symbol_fines_max
        then: {fines_band: many}
        because: With this many fines, their plasticity names the soil and the grading does not.

  gravel_gradation:
    question: As a gravel, is it well graded?
    says: As a gravel it is {gravel_grading}
    clause: Coarse-grained criteria
    hit: first
    rules:
      - id: well_graded
        when: cu > gravel_cu_above and cc_min <= cc <= cc_max
        then: {gravel_grading: well graded, gravel_symbol: GW}
        because: The sizes span a range wide enough for a gravel, along a smooth curve.
      - id: poorly_graded
        when: otherwise
        then: {gravel_grading: poorly graded, gravel_symbol: GP}
        because: The sizes span too narrow a range, or some are lacking.

  sand_gradation:
    question: As a sand, is it well graded?
    says: As a sand it is {sand_grading}
    clause: Coarse-grained criteria
    hit: first
    rules:
      - id: well_graded
        when: cu > sand_cu_above and cc_min <= cc <= cc_max
        then: {sand_grading: well graded, sand_symbol: SW}
        because: The sizes span a range wide enough for a sand, along a smooth curve.
      - id: poorly_graded
        when: otherwise
        then: {sand_grading: poorly graded, sand_symbol: SP}
        because: The sizes span too narrow a range, or some are lacking.

  # Where only one letter may be given, fines on a boundary take the non-plastic one.
  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: Plasticity chart
    rules:
      - id: clay
        when: pi > hatched_pi_max and pi > a_line
        then: {fines_type: clay, fines_letter: C, fines_word: clayey}
        because: They lie above the A-line, and above the hatched zone.
      - id: silt
        when: pi < hatched_pi_min or pi < a_line
        then: {fines_type: silt, fines_letter: M, fines_word: silty}
        because: They have almost no plasticity, or lie below the A-line.
      - id: hatched_zone
        when: hatched_pi_min <= pi <= hatched_pi_max and pi >= a_line
        then: {fines_type: silty clay, fines_letter: M, fines_word: silty}
        because: They lie in the hatched zone, on the boundary between silt and clay.
      - id: on_a_line
        when: pi > hatched_pi_max and pi == a_line
        then: {fines_type: both silt and clay, fines_letter: M, fines_word: silty}
        because: They lie exactly on the A-line.
        clause: 3.5.4
      - id: estimated_silt
        when: given(estimated_fines) and estimated_fines == 'silty' and not given(pi)
              and grain == 'coarse-grained'
        then: {fines_type: silt, fines_letter: M, fines_word: silty}
        because: The limits were not tested, so the engineer's estimate of the fines stands in.
        clause: After ASTM D2487-17, Appendix X2
        exception: true
        assumption: true
        interpretation: true
        rests_on: an estimate that the fines are silty
      - id: estimated_clay
        when: given(estimated_fines) and estimated_fines == 'clayey' and not given(pi)
              and grain == 'coarse-grained'
        then: {fines_type: clay, fines_letter: C, fines_word: clayey}
        because: The limits were not tested, so the engineer's estimate of the fines stands in.
        clause: After ASTM D2487-17, Appendix X2
        exception: true
        assumption: true
        interpretation: true
        rests_on: an estimate that the fines are clayey

  # Where only one letter may be given, a liquid limit on a boundary takes the higher one.
  compressibility:
    question: Is the liquid limit low, medium or high?
    says: Compressibility is {band}
    clause: Plasticity chart
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {band: low, band_letter: L, band_word: low}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll < medium_ll_above
        then: {band: low, band_letter: L, band_word: low}
        because: The soil lies in the left band of the plasticity chart.
      - id: low_to_medium
        when: ll == medium_ll_above
        then: {band: low to medium, band_letter: I, band_word: medium}
        because: The liquid limit lies on the boundary between two bands.
        clause: 3.5.4
      - id: medium
        when: medium_ll_above < ll < high_ll_above
        then: {band: medium, band_letter: I, band_word: medium}
        because: The soil lies in the middle band of the plasticity chart.
      - id: medium_to_high
        when: ll == high_ll_above
        then: {band: medium to high, band_letter: H, band_word: high}
        because: The liquid limit lies on the boundary between two bands.
        clause: 3.5.4
      - id: high
        when: ll > high_ll_above
        then: {band: high, band_letter: H, band_word: high}
        because: The soil lies in the right band of the plasticity chart.

  organic:
    question: Are the fines organic?
    says: The fines are {origin}
    clause: Fine-grained criteria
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
      - id: inorganic
        when: drying_ratio >= organic_ratio
        then: {origin: inorganic}
        because: Oven drying lowers the liquid limit too little to mark organic matter.

  fine_type:
    question: Is a fine soil a clay, a silt or organic?
    says: As a fine soil it is {fine_word}
    clause: Fine-grained criteria
    rules:
      - id: clay
        when: origin == 'inorganic' and fines_type == 'clay'
        then: {fine_letter: C, fine_word: clay}
        because: It is inorganic, and plots as clay.
      - id: silt
        when: origin == 'inorganic' and fines_type == 'silt'
        then: {fine_letter: M, fine_word: silt}
        because: It is inorganic, and plots as silt.
      - id: boundary
        when: origin == 'inorganic' and fines_type in ['silty clay', 'both silt and clay']
        then: {fine_letter: M, fine_word: silt}
        because: Another boundary is already doubled, so this one is settled as non-plastic.
        interpretation: true
      - id: organic
        when: origin == 'organic' and (pi == 0 or pi <= a_line)
        then: {fine_letter: O, fine_word: organic soil}
        because: It is organic by test, and plots where organic soils do.
      - id: organic_above_a_line
        when: origin == 'organic' and pi > 0 and pi > a_line
        then: {fine_letter: O, fine_word: organic soil}
        because: The oven-drying test is trusted over the soil's place above the A-line.
        interpretation: true

  group:
    question: Which group is it?
    says: The group is {symbol}
    hit: first
    rules:
      - id: peat
        when: grain == 'peat'
        then: {symbol: Pt, name: Peat}
        because: A soil made mostly of plant remains.
        clause: Major divisions
      - id: coarse_and_fine
        when: grain == 'both coarse and fine'
        then:
          symbol: "{coarse_letter}{fines_letter}-{fine_letter}{band_letter}"
          name: "{Fines_word} {coarse_word} to {fine_word} of {band_word} compressibility"
        because: It takes its coarse symbol and then its fine one.
        clause: Major divisions
        interpretation: true

      # Coarse soils with few fines: GW, GP, SW, SP
      - id: clean_gravel
        when: grain == 'coarse-grained' and fines_band == 'few' and mainly == 'gravel'
        then: {symbol: "{gravel_symbol}", name: "{Gravel_grading} gravel"}
        because: A clean gravel is named by its grading.
        clause: Coarse-grained criteria
      - id: clean_sand
        when: grain == 'coarse-grained' and fines_band == 'few' and mainly == 'sand'
        then: {symbol: "{sand_symbol}", name: "{Sand_grading} sand"}
        because: A clean sand is named by its grading.
        clause: Coarse-grained criteria
      - id: clean_gravel_and_sand
        when: grain == 'coarse-grained' and fines_band == 'few' and mainly == 'gravel and sand'
        then:
          symbol: "{gravel_symbol}-{sand_symbol}"
          name: "{Gravel_grading} gravel to {sand_grading} sand"
        because: It takes its symbol as a gravel and then as a sand.
        clause: Coarse-grained criteria
        interpretation: true

      # Coarse soils with moderate fines: GW-GM, SP-SC and the like
      - id: dual_gravel
        when: grain == 'coarse-grained' and fines_band == 'moderate' and mainly == 'gravel'
        then:
          symbol: "{gravel_symbol}-G{fines_letter}"
          name: "{Gravel_grading} gravel to {fines_word} gravel"
        because: It is named by grading and by fines. Borderline fines count as non-plastic.
        clause: 3.5.2
      - id: dual_sand
        when: grain == 'coarse-grained' and fines_band == 'moderate' and mainly != 'gravel'
        then:
          symbol: "{sand_symbol}-S{fines_letter}"
          name: "{Sand_grading} sand to {fines_word} sand"
        because: It is named by grading and by fines. Borderline fines count as non-plastic.
        clause: 3.5.2

      # Coarse soils with many fines: GM, GC, SM, SC
      - id: gravel_and_sand_with_fines
        when: grain == 'coarse-grained' and fines_band == 'many' and mainly == 'gravel and sand'
        then:
          symbol: G{fines_letter}-S{fines_letter}
          name: "{Fines_word} gravel to {fines_word} sand"
        because: It takes its symbol as a gravel and then as a sand.
        clause: Coarse-grained criteria
        interpretation: true
      - id: coarse_with_fines
        when: grain == 'coarse-grained' and fines_band == 'many' and fines_type in ['silt', 'clay']
        then: {symbol: "{coarse_letter}{fines_letter}", name: "{Fines_word} {coarse_word}"}
        because: A coarse soil with many fines is named by them.
        clause: Coarse-grained criteria
      - id: coarse_in_hatched_zone
        when: grain == 'coarse-grained' and fines_band == 'many' and fines_type == 'silty clay'
        then:
          symbol: "{coarse_letter}M-{coarse_letter}C"
          name: Silty {coarse_word} to clayey {coarse_word}
        because: Its fines lie between silt and clay, so it takes both symbols.
        clause: Coarse-grained criteria
      - id: coarse_on_a_line
        when: grain == 'coarse-grained' and fines_band == 'many'
              and fines_type == 'both silt and clay'
        then:
          symbol: "{coarse_letter}M-{coarse_letter}C"
          name: Silty {coarse_word} to clayey {coarse_word}
        because: Fines exactly on the A-line are treated like those in the hatched zone.
        clause: Coarse-grained criteria
        interpretation: true

      # Fine soils on the boundary between silt and clay
      - id: ML-CL
        when: grain == 'fine-grained' and origin == 'inorganic'
              and fines_type in ['silty clay', 'both silt and clay'] and band_letter == 'L'
        then: {symbol: ML-CL, name: Silt to clay of low compressibility}
        because: It lies in the hatched zone or on the A-line, so it takes both symbols.
        clause: 3.5.4
      - id: CI-MI
        when: grain == 'fine-grained' and origin == 'inorganic'
              and fines_type == 'both silt and clay' and band_letter == 'I'
        then: {symbol: CI-MI, name: Clay to silt of medium compressibility}
        because: It lies on the A-line, so it takes both symbols.
        clause: 3.5.4
      - id: MH-CH
        when: grain == 'fine-grained' and origin == 'inorganic'
              and fines_type == 'both silt and clay' and band_letter == 'H'
        then: {symbol: MH-CH, name: Silt to clay of high compressibility}
        because: It lies on the A-line, so it takes both symbols.
        clause: 3.5.4

      # Other fine soils: M, C or O, with L, I or H
      - id: low_to_medium
        when: grain == 'fine-grained' and band == 'low to medium'
        then:
          symbol: "{fine_letter}L-{fine_letter}I"
          name: "{Fine_word} of low to medium compressibility"
        because: Its liquid limit is on a boundary, so it takes both symbols.
        clause: 3.5.4
      - id: medium_to_high
        when: grain == 'fine-grained' and band == 'medium to high'
        then:
          symbol: "{fine_letter}I-{fine_letter}H"
          name: "{Fine_word} of medium to high compressibility"
        because: Its liquid limit is on a boundary, so it takes both symbols.
        clause: 3.5.4
      - id: fine
        when: grain == 'fine-grained' and band in ['low', 'medium', 'high']
        then:
          symbol: "{fine_letter}{band_letter}"
          name: "{Fine_word} of {band_word} compressibility"
        because: A fine soil is named by its kind and its compressibility.
        clause: Fine-grained criteria

  chart_zone:
    question: Where do the limits plot, whatever the grading?
    says: The limits plot as {chart_class}
    clause: Plasticity chart
    hit: first
    partial: true
    rules:
      - id: ML-CL
        when: given(pi) and fines_type in ['silty clay', 'both silt and clay'] and band_letter == 'L'
        then: {chart_class: ML-CL}
        because: In the hatched zone or on the A-line, with a low liquid limit.
      - id: CI-MI
        when: given(pi) and fines_type == 'both silt and clay' and band_letter == 'I'
        then: {chart_class: CI-MI}
        because: On the A-line, with a medium liquid limit.
      - id: MH-CH
        when: given(pi) and fines_type == 'both silt and clay' and band_letter == 'H'
        then: {chart_class: MH-CH}
        because: On the A-line, with a high liquid limit.
      - id: low_to_medium
        when: given(pi) and band == 'low to medium'
        then: {chart_class: "{fines_letter}L-{fines_letter}I"}
        because: On the line between the low and medium bands.
      - id: medium_to_high
        when: given(pi) and band == 'medium to high'
        then: {chart_class: "{fines_letter}I-{fines_letter}H"}
        because: On the line between the medium and high bands.
      - id: one_zone
        when: given(pi)
        then: {chart_class: "{fines_letter}{band_letter}"}
        because: Inside one zone of the chart.

checks:
  - id: u_line
    when: pi > 0 and (pi > u_line or ll < u_line_ll_min)
    warn: The limits plot beyond the U-line, where natural soils are not found. Repeat the tests.
    clause: Plasticity chart
  - id: organic_above_a_line
    when: grain in ['fine-grained', 'both coarse and fine'] and origin == 'organic'
          and pi > 0 and pi > a_line
    warn: The soil is organic by test but plots above the A-line, where IS 1498 has no organic group.
    clause: Plasticity chart
    interpretation: true
  - id: estimate_disagrees
    when: given(estimated_fines) and given(pi)
          and ((estimated_fines == 'silty' and fines_type == 'clay')
               or (estimated_fines == 'clayey' and fines_type == 'silt'))
    warn: The measured limits were used, and they disagree with the estimate of the fines.

outputs: [symbol, name]
further_outputs: [chart_class]

# What is said of a soil whose class is open: the first line that holds, of each part.
known:
  grading:
    - {when: grain == 'coarse-grained', says: "{mainly} with {fines_band} fines"}
    - {when: grain == 'coarse-grained' and fines >= dual_symbol_fines_min, says: "{mainly} with fines"}
    - {when: grain == 'coarse-grained', says: "coarse-grained, with {fines_band} fines"}
    - {when: grain == 'coarse-grained', says: "mainly {mainly}"}
    - {when: grain == 'coarse-grained', says: coarse-grained}
    - {when: grain == 'fine-grained', says: fine-grained (silt or clay)}
    - {when: fines_band == 'many' and mainly == 'sand', says: sandy soil with many fines}
    - {when: fines_band == 'many', says: soil with many fines}
    - {when: fines > 0, says: soil with some fines}
    - {when: fines < 100, says: soil with some sand or gravel}
    - {when: gravel <= 0, says: soil without gravel}
  limits:
    - {when: "chart_class != '' and grain == 'coarse-grained'", says: "its fines plot as {chart_class}"}
    - {when: "chart_class != ''", says: "plots as {chart_class}"}
    - {when: given(ll), says: "{band} compressibility"}
    - {when: given(pi), says: "the fines plot as {fines_type}"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: Just under half fines is coarse-grained
    given: {gravel: 0, fines: 49.9, ll: 30, pl: 15}
    expect: {symbol: SC, name: Clayey sand}
  - title: Exactly half fines takes both symbols
    given: {gravel: 0, fines: 50, ll: 30, pl: 15}
    expect: {symbol: SC-CL}
  - title: Just over half fines is fine-grained
    given: {fines: 50.1, ll: 30, pl: 15}
    expect: {symbol: CL, name: Clay of low compressibility}
  - title: With half fines, every other boundary is settled
    given: {gravel: 25, fines: 50, ll: 35, pi: 10.95}
    expect: {symbol: SM-MI}
  - title: A gravel with Cu of 4 is poorly graded
    given: {gravel: 70, fines: 4.9, cu: 4, cc: 2}
    expect: {symbol: GP, name: Poorly graded gravel}
  - title: A gravel with Cu just over 4 and Cc of 1 is well graded
    given: {gravel: 70, fines: 2, cu: 4.1, cc: 1}
    expect: {symbol: GW}
  - title: A sand with Cu of 6 is poorly graded
    given: {gravel: 0, fines: 2, cu: 6, cc: 2}
    expect: {symbol: SP}
  - title: A sand with Cu just over 6 and Cc of 3 is well graded
    given: {gravel: 0, fines: 2, cu: 6.1, cc: 3}
    expect: {symbol: SW, name: Well graded sand}
  - title: Cc just under 1 is poorly graded
    given: {gravel: 0, fines: 2, cu: 8, cc: 0.99}
    expect: {symbol: SP}
  - title: Cc just over 3 is poorly graded
    given: {gravel: 70, fines: 2, cu: 8, cc: 3.01}
    expect: {symbol: GP}
  - title: Equal gravel and sand takes both symbols
    given: {gravel: 49, fines: 2, cu: 20, cc: 2}
    expect: {symbol: GW-SW}
  - title: Equal gravel and sand, with many fines
    given: {gravel: 40, fines: 20, ll: 35, pl: 15}
    expect: {symbol: GC-SC}
  - title: With 5% fines, the fines band is doubled and not gravel or sand
    given: {gravel: 47.5, fines: 5, cu: 20, cc: 2, ll: 35, pl: 15}
    expect: {symbol: SW-SC}
  - title: With 12% fines, the hatched zone counts as non-plastic
    given: {gravel: 60, fines: 12, cu: 20, cc: 2, ll: 25, pl: 19}
    expect: {symbol: GW-GM}
  - title: With just over 12% fines, the hatched zone takes both symbols
    given: {gravel: 60, fines: 12.1, ll: 25, pl: 19}
    expect: {symbol: GM-GC}
  - title: A coarse soil whose fines are on the A-line
    given: {gravel: 0, fines: 30, ll: 40, pi: 14.6}
    expect: {symbol: SM-SC}
  - title: PI just under 4 is silt
    given: {fines: 85, ll: 20, pi: 3.9}
    expect: {symbol: ML}
  - title: PI of 4 is in the hatched zone
    given: {fines: 85, ll: 20, pi: 4}
    expect: {symbol: ML-CL}
  - title: PI of 7 is in the hatched zone
    given: {fines: 85, ll: 20, pi: 7}
    expect: {symbol: ML-CL}
  - title: PI just over 7 is clay
    given: {fines: 85, ll: 20, pi: 7.1}
    expect: {symbol: CL}
  - title: On the A-line with a low liquid limit
    given: {fines: 85, ll: 30, pi: 7.3}
    expect: {symbol: ML-CL}
  - title: On the A-line with a medium liquid limit
    given: {fines: 85, ll: 40, pi: 14.6}
    expect: {symbol: CI-MI}
  - title: On the A-line at LL 50, only the A-line is doubled
    given: {fines: 85, ll: 50, pi: 21.9}
    expect: {symbol: MH-CH}
  - title: LL just under 35 is low
    given: {fines: 85, ll: 34.9, pl: 17}
    expect: {symbol: CL}
  - title: LL of 35 takes both symbols
    given: {fines: 85, ll: 35, pl: 17}
    expect: {symbol: CL-CI}
  - title: LL just over 35 is medium
    given: {fines: 85, ll: 35.1, pl: 17}
    expect: {symbol: CI}
  - title: LL just under 50 is medium
    given: {fines: 85, ll: 49.9, pl: 35}
    expect: {symbol: MI}
  - title: LL of 50 takes both symbols
    given: {fines: 85, ll: 50, pl: 35}
    expect: {symbol: MI-MH}
  - title: LL just over 50 is high
    given: {fines: 85, ll: 50.1, pl: 35}
    expect: {symbol: MH, name: Silt of high compressibility}
  - title: Non-plastic with no liquid limit is low
    given: {fines: 85, pl: NP}
    expect: {symbol: ML}
  - title: An oven-dried ratio of 0.75 is inorganic
    given: {fines: 85, ll: 40, pl: 32, ll_oven_dried: 30}
    expect: {symbol: MI}
  - title: An oven-dried ratio just under 0.75 is organic
    given: {fines: 85, ll: 40, pl: 32, ll_oven_dried: 29.9}
    expect: {symbol: OI, warnings: []}
  - title: Organic above the A-line draws a warning
    given: {fines: 85, ll: 60, pl: 25, ll_oven_dried: 40}
    expect: {symbol: OH, warnings: [organic_above_a_line]}
  - title: A non-plastic soil is not above the A-line, though the line is below zero
    given: {fines: 85, ll: 19, pl: NP, ll_oven_dried: 13}
    expect: {symbol: OL, warnings: []}
  - title: Beyond the U-line the soil is still classified
    given: {fines: 85, ll: 28, pi: 18.1}
    expect: {symbol: CL, warnings: [u_line]}
  - title: Peat needs no tests
    given: {peat: yes}
    expect: {symbol: Pt}
  - title: Limits alone give the chart class, and no group
    given: {ll: 63, pl: 36}
    expect: {symbol: "", chart_class: MH, known: Plots as MH}
  - title: A grading alone says what kind of coarse soil it is
    given: {gravel: 5, fines: 27}
    expect: {chart_class: "", known: Sand with many fines}
  - title: Clayey fines may be estimated
    given: {gravel: 0, fines: 30, estimated_fines: clayey}
    expect: {symbol: SC, chart_class: "", rests_on: an estimate that the fines are clayey}
  - title: So may silty fines, in a dual symbol
    given: {gravel: 0, fines: 8, cu: 8, cc: 2, estimated_fines: silty}
    expect: {symbol: SW-SM}
  - title: Measured limits win over an estimate
    given: {gravel: 0, fines: 30, ll: 40, pl: 35, estimated_fines: clayey}
    expect: {symbol: SM, rests_on: "", warnings: [estimate_disagrees]}
  - title: A fine soil is not classified by an estimate
    given: {gravel: 0, fines: 80, estimated_fines: clayey}
    expect: {status: incomplete, needs: [ll, pl]}
  - title: Limits of 46 and 22 plot as CI
    given: {ll: 46, pl: 22}
    expect: {chart_class: CI}
  - title: Limits of 24 and 18 plot as ML-CL
    given: {ll: 24, pl: 18}
    expect: {chart_class: ML-CL}
  - title: Limits of 40 and 25.4 plot as CI-MI
    given: {ll: 40, pl: 25.4}
    expect: {chart_class: CI-MI}
  - title: Limits of 70 and 33.5 plot as MH-CH
    given: {ll: 70, pl: 33.5}
    expect: {chart_class: MH-CH}
  - title: Limits of 35 and 15 plot as CL-CI
    given: {ll: 35, pl: 15}
    expect: {chart_class: CL-CI}
  - title: Limits of 50 and 40 plot as MI-MH
    given: {ll: 50, pl: 40}
    expect: {chart_class: MI-MH}
