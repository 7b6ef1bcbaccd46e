format: 1
id: uscs
title: Unified Soil Classification System
version: "2"
source: ASTM D2487 (Table 1 and the flow charts of the 1998 edition), with FHWA NHI-06-088
confidence: high
description: >
  Follows the published criteria of ASTM D2487. Each table answers one question of the standard's
  flow charts, and the last ones put the answers together as a group symbol and a group name.
interpretations:
  - Values are compared as they are given, and are not rounded first.

basis: {finer_than: 75}

parameters:
  gravel_size:           {value: 4.75, unit: mm, clause: Table 1}
  fines_size:            {value: 0.075, unit: mm, clause: Table 1}
  cobble_size:           {value: 75, unit: mm, clause: Table 1}
  boulder_size:          {value: 300, unit: mm, clause: Table 1}
  fine_grained_min:      {value: 50, unit: "%", clause: Table 1}
  dual_symbol_fines_min: {value: 5, unit: "%", clause: Table 1}
  dual_symbol_fines_max: {value: 12, unit: "%", clause: Table 1}
  gravel_cu_min:         {value: 4, clause: Table 1}
  sand_cu_min:           {value: 6, clause: Table 1}
  cc_min:                {value: 1, clause: Table 1}
  cc_max:                {value: 3, clause: Table 1}
  a_line_slope:          {value: 0.73, clause: Plasticity chart}
  a_line_ll:             {value: 20, unit: "%", clause: Plasticity chart}
  u_line_slope:          {value: 0.9, clause: Plasticity chart}
  u_line_ll:             {value: 8, unit: "%", clause: Plasticity chart}
  u_line_ll_min:         {value: 16, unit: "%", clause: Plasticity chart}
  silty_clay_pi_min:     {value: 4, unit: "%", clause: Table 1}
  silty_clay_pi_max:     {value: 7, unit: "%", clause: Table 1}
  high_ll_min:           {value: 50, unit: "%", clause: Table 1}
  organic_ratio:         {value: 0.75, clause: Table 1}
  named_fraction_min:    {value: 15, unit: "%", clause: Flow charts}
  sandy_or_gravelly_min: {value: 30, unit: "%", clause: Flow charts}

facts:
  fines:    {label: Fines, unit: "%", formula: passing(fines_size)}
  sand:     {label: Sand, unit: "%", formula: passing(gravel_size) - fines}
  gravel:   {label: Gravel, unit: "%", formula: 100 - passing(gravel_size)}
  coarse:   {label: Sand and gravel, unit: "%", formula: 100 - fines}
  cobbles:  {label: Cobbles, unit: "%", formula: oversize(cobble_size) - boulders}
  boulders: {label: Boulders, unit: "%", formula: oversize(boulder_size)}
  a_line:   {label: A-line, formula: a_line_slope * (ll - a_line_ll)}
  u_line:   {label: U-line, formula: u_line_slope * (ll - u_line_ll)}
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
    clause: Table 1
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
    clause: Table 1
    rules:
      - id: gravel
        when: gravel > sand
        then: {mainly: gravel}
        because: Gravel outweighs sand.
      - id: sand
        when: gravel <= sand
        then: {mainly: sand}
        because: Sand outweighs gravel, or the two are equal.

  fines_band:
    question: Does a coarse soil hold enough fines to matter?
    says: Fines are {fines_band}
    clause: Table 1
    rules:
      - id: clean
        when: fines < dual_symbol_fines_min
        then: {fines_band: few}
        because: So few fines leave the grading alone to name the soil.
      - id: dual
        when: dual_symbol_fines_min <= fines <= dual_symbol_fines_max
        then: {fines_band: moderate}
        because: Both the grading and the fines matter, so the soil takes a dual symbol.
      - id: with_fines
        when: fines > dual_symbol_fines_max
        then: {fines_band: many}
        because: With this many fines, their plasticity names the soil and the grading does not.

  gradation:
    question: Is a coarse soil well graded?
    says: The soil is {gradation}
    clause: Table 1
    hit: first
    rules:
      - id: well_graded_gravel
        when: mainly == 'gravel' and cu >= gravel_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded}
        because: The sizes span a range wide enough for a gravel, along a smooth curve.
      - id: well_graded_sand
        when: mainly == 'sand' and cu >= sand_cu_min and cc_min <= cc <= cc_max
        then: {gradation: well graded}
        because: The sizes span a range wide enough for a sand, along a smooth curve.
      - id: poorly_graded
        when: otherwise
        then: {gradation: poorly graded}
        because: The sizes span too narrow a range, or some are lacking.

  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: Table 1
    rules:
      - id: clay
        when: pi > silty_clay_pi_max and pi >= a_line
        then: {fines_type: clay}
        because: They lie on or above the A-line, and above the hatched zone.
      - id: silty_clay
        when: silty_clay_pi_min <= pi <= silty_clay_pi_max and pi >= a_line
        then: {fines_type: silty clay}
        because: They lie in the hatched zone, on or above the A-line.
      - id: silt
        when: pi < silty_clay_pi_min or pi < a_line
        then: {fines_type: silt}
        because: They have almost no plasticity, or lie below the A-line.
      - id: estimated_silt
        when: given(estimated_fines) and estimated_fines == 'silty' and not given(pi)
              and grain == 'coarse-grained'
        then: {fines_type: silt}
        because: The limits were not tested, so the engineer's estimate of the fines stands in.
        clause: Appendix X2 of the 2017 edition
        exception: true
        assumption: true
        rests_on: an estimate that the fines are silty
      - id: estimated_clay
        when: given(estimated_fines) and estimated_fines == 'clayey' and not given(pi)
              and grain == 'coarse-grained'
        then: {fines_type: clay}
        because: The limits were not tested, so the engineer's estimate of the fines stands in.
        clause: Appendix X2 of the 2017 edition
        exception: true
        assumption: true
        rests_on: an estimate that the fines are clayey

  plasticity:
    question: Is the liquid limit low or high?
    says: The liquid limit is {liquid_limit}
    clause: Table 1
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {liquid_limit: low}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: ll < high_ll_min
        then: {liquid_limit: low}
        because: The soil lies on the left of the plasticity chart.
      - id: high
        when: ll >= high_ll_min
        then: {liquid_limit: high}
        because: The soil lies on the right of the plasticity chart.

  organic:
    question: Are the fines organic?
    says: The fines are {origin}
    clause: Table 1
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

  group:
    question: Which group is it?
    says: The group is {symbol}, {group_name}
    clause: Table 1
    rules:
      # Gravels
      - id: GW
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'few'
              and gradation == 'well graded'
        then: {symbol: GW, group_name: well-graded gravel}
        because: A clean gravel with a good spread of sizes.
      - id: GP
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'few'
              and gradation == 'poorly graded'
        then: {symbol: GP, group_name: poorly graded gravel}
        because: A clean gravel with a poor spread of sizes.
      - id: GW-GM
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate'
              and gradation == 'well graded' and fines_type == 'silt'
        then: {symbol: GW-GM, group_name: well-graded gravel}
        because: A well-graded gravel with some silty fines.
      - id: GW-GC
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate'
              and gradation == 'well graded' and fines_type in ['clay', 'silty clay']
        then: {symbol: GW-GC, group_name: well-graded gravel}
        because: A well-graded gravel with some clayey fines.
      - id: GP-GM
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate'
              and gradation == 'poorly graded' and fines_type == 'silt'
        then: {symbol: GP-GM, group_name: poorly graded gravel}
        because: A poorly graded gravel with some silty fines.
      - id: GP-GC
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate'
              and gradation == 'poorly graded' and fines_type in ['clay', 'silty clay']
        then: {symbol: GP-GC, group_name: poorly graded gravel}
        because: A poorly graded gravel with some clayey fines.
      - id: GM
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many'
              and fines_type == 'silt'
        then: {symbol: GM, group_name: silty gravel}
        because: A gravel with many fines, which plot as silt.
      - id: GC
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many'
              and fines_type == 'clay'
        then: {symbol: GC, group_name: clayey gravel}
        because: A gravel with many fines, which plot as clay.
      - id: GC-GM
        when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many'
              and fines_type == 'silty clay'
        then: {symbol: GC-GM, group_name: "silty, clayey gravel"}
        because: A gravel with many fines, which plot between silt and clay.

      # Sands
      - id: SW
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'few'
              and gradation == 'well graded'
        then: {symbol: SW, group_name: well-graded sand}
        because: A clean sand with a good spread of sizes.
      - id: SP
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'few'
              and gradation == 'poorly graded'
        then: {symbol: SP, group_name: poorly graded sand}
        because: A clean sand with a poor spread of sizes.
      - id: SW-SM
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate'
              and gradation == 'well graded' and fines_type == 'silt'
        then: {symbol: SW-SM, group_name: well-graded sand}
        because: A well-graded sand with some silty fines.
      - id: SW-SC
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate'
              and gradation == 'well graded' and fines_type in ['clay', 'silty clay']
        then: {symbol: SW-SC, group_name: well-graded sand}
        because: A well-graded sand with some clayey fines.
      - id: SP-SM
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate'
              and gradation == 'poorly graded' and fines_type == 'silt'
        then: {symbol: SP-SM, group_name: poorly graded sand}
        because: A poorly graded sand with some silty fines.
      - id: SP-SC
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate'
              and gradation == 'poorly graded' and fines_type in ['clay', 'silty clay']
        then: {symbol: SP-SC, group_name: poorly graded sand}
        because: A poorly graded sand with some clayey fines.
      - id: SM
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many'
              and fines_type == 'silt'
        then: {symbol: SM, group_name: silty sand}
        because: A sand with many fines, which plot as silt.
      - id: SC
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many'
              and fines_type == 'clay'
        then: {symbol: SC, group_name: clayey sand}
        because: A sand with many fines, which plot as clay.
      - id: SC-SM
        when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many'
              and fines_type == 'silty clay'
        then: {symbol: SC-SM, group_name: "silty, clayey sand"}
        because: A sand with many fines, which plot between silt and clay.

      # Silts and clays
      - id: CL
        when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low'
              and fines_type == 'clay'
        then: {symbol: CL, group_name: lean clay}
        because: An inorganic clay with a low liquid limit.
      - id: CL-ML
        when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low'
              and fines_type == 'silty clay'
        then: {symbol: CL-ML, group_name: silty clay}
        because: An inorganic soil in the hatched zone, between silt and clay.
      - id: ML
        when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low'
              and fines_type == 'silt'
        then: {symbol: ML, group_name: silt}
        because: An inorganic silt with a low liquid limit.
      - id: CH
        when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'high'
              and fines_type == 'clay'
        then: {symbol: CH, group_name: fat clay}
        because: An inorganic clay with a high liquid limit.
      - id: MH
        when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'high'
              and fines_type == 'silt'
        then: {symbol: MH, group_name: elastic silt}
        because: An inorganic silt with a high liquid limit.

      # Organic soils
      - id: OL_clay
        when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'low'
              and fines_type in ['clay', 'silty clay']
        then: {symbol: OL, group_name: organic clay}
        because: An organic soil with a low liquid limit, which plots as clay.
      - id: OL_silt
        when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'low'
              and fines_type == 'silt'
        then: {symbol: OL, group_name: organic silt}
        because: An organic soil with a low liquid limit, which plots as silt.
      - id: OH_clay
        when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'high'
              and fines_type in ['clay', 'silty clay']
        then: {symbol: OH, group_name: organic clay}
        because: An organic soil with a high liquid limit, which plots as clay.
      - id: OH_silt
        when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'high'
              and fines_type == 'silt'
        then: {symbol: OH, group_name: organic silt}
        because: An organic soil with a high liquid limit, which plots as silt.
      - id: PT
        when: grain == 'peat'
        then: {symbol: PT, group_name: peat}
        because: A soil made mostly of plant remains.

  chart_zone:
    question: Where do the limits plot, whatever the grading?
    says: The limits plot as {chart_class}
    clause: Plasticity chart
    hit: first
    partial: true
    rules:
      - id: CL
        when: given(pi) and fines_type == 'clay' and liquid_limit == 'low'
        then: {chart_class: CL}
        because: On or above the A-line, on the left.
      - id: CL-ML
        when: given(pi) and fines_type == 'silty clay'
        then: {chart_class: CL-ML}
        because: In the hatched zone.
      - id: ML
        when: given(pi) and fines_type == 'silt' and liquid_limit == 'low'
        then: {chart_class: ML}
        because: Below the clays, on the left.
      - id: CH
        when: given(pi) and fines_type == 'clay' and liquid_limit == 'high'
        then: {chart_class: CH}
        because: On or above the A-line, on the right.
      - id: MH
        when: given(pi) and fines_type == 'silt' and liquid_limit == 'high'
        then: {chart_class: MH}
        because: Below the A-line, on the right.

  # The remaining tables find the words that are added to the group's name.

  sand_and_gravel:
    question: How do sand and gravel enter the name?
    clause: Flow charts
    hit: first
    rules:
      - id: gravel_with_sand
        when: grain == 'coarse-grained' and mainly == 'gravel' and sand >= named_fraction_min
        then: {adjective: "", coarse_addition: sand}
        because: The gravel holds enough sand to name.
      - id: sand_with_gravel
        when: grain == 'coarse-grained' and mainly == 'sand' and gravel >= named_fraction_min
        then: {adjective: "", coarse_addition: gravel}
        because: The sand holds enough gravel to name.
      - id: nothing_to_add
        when: grain != 'fine-grained' or coarse < named_fraction_min
        then: {adjective: "", coarse_addition: ""}
        because: No lesser share of sand or gravel is named.
      - id: with_sand
        when: coarse < sandy_or_gravelly_min and mainly == 'sand'
        then: {adjective: "", coarse_addition: sand}
        because: The fine soil holds some coarse material, mainly sand.
      - id: with_gravel
        when: coarse < sandy_or_gravelly_min and mainly == 'gravel'
        then: {adjective: "", coarse_addition: gravel}
        because: The fine soil holds some coarse material, mainly gravel.
      - id: sandy
        when: mainly == 'sand' and gravel < named_fraction_min
        then: {adjective: sandy, coarse_addition: ""}
        because: The fine soil holds much sand, and little gravel.
      - id: sandy_with_gravel
        when: mainly == 'sand' and gravel >= named_fraction_min
        then: {adjective: sandy, coarse_addition: gravel}
        because: The fine soil holds much sand, and enough gravel to name.
      - id: gravelly
        when: mainly == 'gravel' and sand < named_fraction_min
        then: {adjective: gravelly, coarse_addition: ""}
        because: The fine soil holds much gravel, and little sand.
      - id: gravelly_with_sand
        when: mainly == 'gravel' and sand >= named_fraction_min
        then: {adjective: gravelly, coarse_addition: sand}
        because: The fine soil holds much gravel, and enough sand to name.

  fines_in_name:
    question: How do the fines of a coarse soil enter the name?
    clause: Table 1
    hit: first
    rules:
      - id: dual
        when: grain == 'coarse-grained' and fines_band == 'moderate'
        then: {fines_addition: "{fines_type}", organic_addition: ""}
        because: A soil with a dual symbol names its fines.
      - id: organic
        when: grain == 'coarse-grained' and fines_band == 'many' and origin == 'organic'
        then: {fines_addition: "", organic_addition: organic fines}
        because: Organic fines are named, and leave the symbol alone.
      - id: nothing_to_add
        when: otherwise
        then: {fines_addition: "", organic_addition: ""}
        because: The group's own name says all that is needed of the fines.

  oversize:
    question: Did the field sample hold cobbles or boulders?
    clause: Table 1
    rules:
      - id: none
        when: cobbles <= 0 and boulders <= 0
        then: {cobble_addition: "", boulder_addition: ""}
        because: The data show neither.
      - id: cobbles
        when: cobbles > 0 and boulders <= 0
        then: {cobble_addition: cobbles, boulder_addition: ""}
        because: Cobbles are left out of the percentages, but are named.
      - id: boulders
        when: cobbles <= 0 and boulders > 0
        then: {cobble_addition: "", boulder_addition: boulders}
        because: Boulders are left out of the percentages, but are named.
      - id: both
        when: cobbles > 0 and boulders > 0
        then: {cobble_addition: cobbles, boulder_addition: boulders}
        because: Cobbles and boulders are left out of the percentages, but are named.

# A capital, as in {Described}, starts the embedded text with one.
texts:
  described: "{adjective} {group_name}"
  additions:
    prefix: with
    join: [fines_addition, coarse_addition, organic_addition, cobble_addition, boulder_addition]
  name: "{Described} {additions}"

checks:
  - id: u_line
    when: pi > 0 and (pi > u_line or ll < u_line_ll_min)
    warn: The limits plot beyond the U-line, where natural soils are not found. Repeat the tests.
    clause: Plasticity chart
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
    - {when: given(ll), says: "a {liquid_limit} liquid limit"}
    - {when: given(pi), says: "the fines plot as {fines_type}"}
    - {when: pi > 0, says: plastic fines}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: Half fines is fine-grained
    given: {gravel: 0, fines: 50, ll: 35, pl: 15}
    expect: {symbol: CL, name: Sandy lean clay}
  - title: Just under half fines is coarse-grained
    given: {gravel: 0, fines: 49.9, ll: 35, pl: 15}
    expect: {symbol: SC, name: Clayey sand}
  - title: Equal gravel and sand is a sand
    given: {gravel: 40, fines: 20, ll: 35, pl: 15}
    expect: {symbol: SC, name: Clayey sand with gravel}
  - title: A little more gravel than sand is a gravel
    given: {gravel: 40.1, fines: 20, ll: 35, pl: 15}
    expect: {symbol: GC, name: Clayey gravel with sand}
  - title: Just under 5% fines is clean, and needs no limits
    given: {gravel: 0, fines: 4.9, cu: 6, cc: 1}
    expect: {symbol: SW, name: Well-graded sand}
  - title: 5% fines takes a dual symbol
    given: {gravel: 0, fines: 5, cu: 7, cc: 3, pl: NP}
    expect: {symbol: SW-SM, name: Well-graded sand with silt}
  - title: 12% fines takes a dual symbol
    given: {gravel: 15, fines: 12, cu: 7, cc: 2, ll: 35, pl: 15}
    expect: {symbol: SW-SC, name: Well-graded sand with clay and gravel}
  - title: Just over 12% fines needs no grading curve
    given: {gravel: 14.9, fines: 12.1, pl: NP}
    expect: {symbol: SM, name: Silty sand}
  - title: A sand with Cu just under 6 is poorly graded
    given: {gravel: 0, fines: 2, cu: 5.9, cc: 2}
    expect: {symbol: SP}
  - title: A gravel with Cu of 4 is well graded
    given: {gravel: 83, fines: 2, cu: 4, cc: 2}
    expect: {symbol: GW, name: Well-graded gravel with sand}
  - title: A gravel with Cu just under 4 is poorly graded
    given: {gravel: 83.1, fines: 2, cu: 3.9, cc: 2}
    expect: {symbol: GP, name: Poorly graded gravel}
  - title: Cc just under 1 is poorly graded
    given: {gravel: 0, fines: 8, cu: 8, cc: 0.99, pl: NP}
    expect: {symbol: SP-SM}
  - title: Cc just over 3 is poorly graded
    given: {gravel: 0, fines: 8, cu: 8, cc: 3.01, ll: 35, pl: 15}
    expect: {symbol: SP-SC}
  - title: A well-graded gravel with some silt
    given: {gravel: 60, fines: 8, cu: 20, cc: 2, pl: NP}
    expect: {symbol: GW-GM, name: Well-graded gravel with silt and sand}
  - title: A dual symbol counts silty clay as clay
    given: {gravel: 80, fines: 8, cu: 20, cc: 2, ll: 22, pl: 16}
    expect: {symbol: GW-GC, name: Well-graded gravel with silty clay}
  - title: A gap-graded gravel with some silt
    given: {gravel: 80, fines: 8, cu: 20, cc: 5, pl: NP}
    expect: {symbol: GP-GM}
  - title: A gap-graded gravel with some clay
    given: {gravel: 80, fines: 8, cu: 20, cc: 5, ll: 35, pl: 15}
    expect: {symbol: GP-GC}
  - title: A gravel need not be half gravel
    given: {gravel: 45, fines: 20, pl: NP}
    expect: {symbol: GM, name: Silty gravel with sand}
  - title: A gravel whose fines are in the hatched zone
    given: {gravel: 70, fines: 20, ll: 22, pl: 16}
    expect: {symbol: GC-GM, name: "Silty, clayey gravel"}
  - title: A sand whose fines are in the hatched zone
    given: {gravel: 0, fines: 20, ll: 22, pl: 16}
    expect: {symbol: SC-SM, name: "Silty, clayey sand"}
  - title: PI just under 4 is silt, even above the A-line
    given: {fines: 90, ll: 20, pi: 3.9}
    expect: {symbol: ML, name: Silt}
  - title: PI of 4 is in the hatched zone
    given: {fines: 90, ll: 20, pi: 4}
    expect: {symbol: CL-ML, name: Silty clay}
  - title: PI of 7 is in the hatched zone
    given: {fines: 90, ll: 20.1, pl: 13.1}
    expect: {symbol: CL-ML}
  - title: PI just over 7 is clay
    given: {fines: 90, ll: 20, pi: 7.1}
    expect: {symbol: CL}
  - title: On the A-line is clay
    given: {fines: 90, ll: 40, pi: 14.6}
    expect: {symbol: CL}
  - title: Just below the A-line is silt
    given: {fines: 90, ll: 40, pi: 14.5}
    expect: {symbol: ML}
  - title: LL just under 50 is low
    given: {fines: 85.1, ll: 49.9, pl: 20}
    expect: {symbol: CL, name: Lean clay}
  - title: LL of 50 is high, and 15% coarse is named
    given: {gravel: 0, fines: 85, ll: 50, pl: 20}
    expect: {symbol: CH, name: Fat clay with sand}
  - title: Just under 30% coarse is an addition
    given: {gravel: 20, fines: 70.1, ll: 60, pl: 40}
    expect: {symbol: MH, name: Elastic silt with gravel}
  - title: 30% coarse is an adjective
    given: {gravel: 20, fines: 70, ll: 60, pl: 40}
    expect: {name: Gravelly elastic silt}
  - title: A gravelly clay with 15% sand
    given: {gravel: 25, fines: 60, ll: 60, pl: 25}
    expect: {name: Gravelly fat clay with sand}
  - title: A sandy silt with 15% gravel and no liquid limit
    given: {gravel: 15, fines: 60, ll: NP, pl: NP}
    expect: {symbol: ML, name: Sandy silt with gravel}
  - title: An oven-dried ratio of 0.75 is inorganic
    given: {fines: 90, ll: 40, pl: 20, ll_oven_dried: 30}
    expect: {symbol: CL}
  - title: An oven-dried ratio just under 0.75 is organic
    given: {fines: 90, ll: 40, pl: 20, ll_oven_dried: 29.9}
    expect: {symbol: OL, name: Organic clay}
  - title: An organic soil below the A-line
    given: {fines: 90, ll: 40, pl: 32, ll_oven_dried: 25}
    expect: {symbol: OL, name: Organic silt}
  - title: An organic clay with a high liquid limit
    given: {fines: 90, ll: 80, pl: 30, ll_oven_dried: 50}
    expect: {symbol: OH, name: Organic clay}
  - title: An organic silt with a high liquid limit
    given: {fines: 90, ll: 80, pl: 50, ll_oven_dried: 50}
    expect: {symbol: OH, name: Organic silt}
  - title: Organic fines leave a coarse symbol alone
    given: {gravel: 0, fines: 26, ll: 37, pi: 6, ll_oven_dried: 26}
    expect: {symbol: SM, name: Silty sand with organic fines}
  - title: Peat needs no tests
    given: {peat: yes}
    expect: {symbol: PT, name: Peat}
  - title: Cobbles are set aside, so 45% fines becomes 50%
    given: {cobbles: 10, gravel: 0, fines: 45, ll: 35, pl: 15}
    expect: {symbol: CL, name: Sandy lean clay with cobbles}
  - title: Boulders are named
    given: {boulders: 10, gravel: 0, fines: 85, ll: 35, pl: 15}
    expect: {name: Lean clay with boulders}
  - title: Additions make one list
    given: {boulders: 5, cobbles: 5, gravel: 50, fines: 20, pl: NP}
    expect: {name: "Silty gravel with sand, cobbles, and boulders"}
  - title: On the U-line there is no warning
    given: {fines: 90, ll: 28, pi: 18}
    expect: {symbol: CL, warnings: []}
  - title: Above the U-line the soil is still classified
    given: {fines: 90, ll: 28, pi: 18.1}
    expect: {symbol: CL, warnings: [u_line]}
  - title: A plastic soil with LL under 16 is doubtful
    given: {fines: 90, ll: 15.9, pi: 5}
    expect: {symbol: CL-ML, warnings: [u_line]}
  - title: Untested is not non-plastic
    given: {gravel: 0, fines: 30}
    expect: {possible: [SC, SC-SM, SM], needs: [ll, pl]}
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
  - title: Limits of 46 and 22 plot as CL
    given: {ll: 46, pl: 22}
    expect: {chart_class: CL}
  - title: Limits of 24 and 18 plot as CL-ML
    given: {ll: 24, pl: 18}
    expect: {chart_class: CL-ML}
  - title: Limits of 30 and 28 plot as ML
    given: {ll: 30, pl: 28}
    expect: {chart_class: ML}
  - title: Limits of 60 and 25 plot as CH
    given: {ll: 60, pl: 25}
    expect: {chart_class: CH}
