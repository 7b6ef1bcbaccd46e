# As it was released, so that its records and copies are still known. Never edit it.
format: 1
id: engineering_use
title: Engineering use by USCS group
version: '1'
source: FHWA NHI-05-037 Table 4-14, and US Army course EN5341
confidence: medium
description: 'General guidance, and never design values. Where the sources say nothing, as of dual symbols
  and peat, the answer is empty. For an agency''s own USCS, copy this file and change what it extends.

  '
interpretations:
- Values are compared as they are given, and are not rounded first.
basis:
  finer_than: 75.0
parameters:
  gravel_size:
    value: 4.75
    unit: mm
    clause: Table 1
  fines_size:
    value: 0.075
    unit: mm
    clause: Table 1
  cobble_size:
    value: 75.0
    unit: mm
    clause: Table 1
  boulder_size:
    value: 300.0
    unit: mm
    clause: Table 1
  fine_grained_min:
    value: 50.0
    unit: '%'
    clause: Table 1
  dual_symbol_fines_min:
    value: 5.0
    unit: '%'
    clause: Table 1
  dual_symbol_fines_max:
    value: 12.0
    unit: '%'
    clause: Table 1
  gravel_cu_min:
    value: 4.0
    clause: Table 1
  sand_cu_min:
    value: 6.0
    clause: Table 1
  cc_min:
    value: 1.0
    clause: Table 1
  cc_max:
    value: 3.0
    clause: Table 1
  a_line_slope:
    value: 0.73
    clause: Plasticity chart
  a_line_ll:
    value: 20.0
    unit: '%'
    clause: Plasticity chart
  u_line_slope:
    value: 0.9
    clause: Plasticity chart
  u_line_ll:
    value: 8.0
    unit: '%'
    clause: Plasticity chart
  u_line_ll_min:
    value: 16.0
    unit: '%'
    clause: Plasticity chart
  silty_clay_pi_min:
    value: 4.0
    unit: '%'
    clause: Table 1
  silty_clay_pi_max:
    value: 7.0
    unit: '%'
    clause: Table 1
  high_ll_min:
    value: 50.0
    unit: '%'
    clause: Table 1
  organic_ratio:
    value: 0.75
    clause: Table 1
  named_fraction_min:
    value: 15.0
    unit: '%'
    clause: Flow charts
  sandy_or_gravelly_min:
    value: 30.0
    unit: '%'
    clause: Flow charts
facts:
  fines:
    formula: passing(fines_size)
    label: Fines
    unit: '%'
  sand:
    formula: passing(gravel_size) - fines
    label: Sand
    unit: '%'
  gravel:
    formula: 100 - passing(gravel_size)
    label: Gravel
    unit: '%'
  coarse:
    formula: 100 - fines
    label: Sand and gravel
    unit: '%'
  cobbles:
    formula: oversize(cobble_size) - boulders
    label: Cobbles
    unit: '%'
  boulders:
    formula: oversize(boulder_size)
    label: Boulders
    unit: '%'
  a_line:
    formula: a_line_slope * (ll - a_line_ll)
    label: A-line
  u_line:
    formula: u_line_slope * (ll - u_line_ll)
    label: U-line
  drying_ratio:
    formula: ll_oven_dried / ll
    label: Oven-dried LL ratio
  no_liquid_limit:
    formula: pi == 0 and not given(ll)
    label: Non-plastic with no liquid limit
tables:
  grain:
    question: Is the soil peat, coarse-grained or fine-grained?
    says: The soil is {grain}
    hit: first
    clause: Table 1
    rules:
    - id: peat
      when: peat
      then:
        grain: peat
      because: Peat is known by eye, and needs no tests.
    - id: fine
      when: fines >= fine_grained_min
      then:
        grain: fine-grained
      because: There are enough fines for them to govern how the soil behaves.
    - id: coarse
      when: fines < fine_grained_min
      then:
        grain: coarse-grained
      because: Most of the soil is sand and gravel.
  coarse_type:
    question: Is there more gravel or more sand?
    says: The coarse part is mainly {mainly}
    clause: Table 1
    rules:
    - id: gravel
      when: gravel > sand
      then:
        mainly: gravel
      because: Gravel outweighs sand.
    - id: sand
      when: gravel <= sand
      then:
        mainly: sand
      because: Sand outweighs gravel, or the two are equal.
  fines_band:
    question: Does a coarse soil hold enough fines to matter?
    says: Fines are {fines_band}
    clause: Table 1
    rules:
    - id: clean
      when: fines < dual_symbol_fines_min
      then:
        fines_band: few
      because: So few fines leave the grading alone to name the soil.
    - id: dual
      when: dual_symbol_fines_min <= fines <= dual_symbol_fines_max
      then:
        fines_band: moderate
      because: Both the grading and the fines matter, so the soil takes a dual symbol.
    - id: with_fines
      when: fines > dual_symbol_fines_max
      then:
        fines_band: many
      because: With this many fines, their plasticity names the soil and the grading does not.
  gradation:
    question: Is a coarse soil well graded?
    says: The soil is {gradation}
    hit: first
    clause: Table 1
    rules:
    - id: well_graded_gravel
      when: mainly == 'gravel' and cu >= gravel_cu_min and cc_min <= cc <= cc_max
      then:
        gradation: well graded
      because: The sizes span a range wide enough for a gravel, along a smooth curve.
    - id: well_graded_sand
      when: mainly == 'sand' and cu >= sand_cu_min and cc_min <= cc <= cc_max
      then:
        gradation: well graded
      because: The sizes span a range wide enough for a sand, along a smooth curve.
    - id: poorly_graded
      when: otherwise
      then:
        gradation: poorly graded
      because: The sizes span too narrow a range, or some are lacking.
  fines_type:
    question: Where do the fines plot on the plasticity chart?
    says: Fines plot as {fines_type}
    clause: Table 1
    rules:
    - id: clay
      when: pi > silty_clay_pi_max and pi >= a_line
      then:
        fines_type: clay
      because: They lie on or above the A-line, and above the hatched zone.
    - id: silty_clay
      when: silty_clay_pi_min <= pi <= silty_clay_pi_max and pi >= a_line
      then:
        fines_type: silty clay
      because: They lie in the hatched zone, on or above the A-line.
    - id: silt
      when: pi < silty_clay_pi_min or pi < a_line
      then:
        fines_type: silt
      because: They have almost no plasticity, or lie below the A-line.
  plasticity:
    question: Is the liquid limit low or high?
    says: The liquid limit is {liquid_limit}
    hit: first
    clause: Table 1
    rules:
    - id: non_plastic
      when: no_liquid_limit
      interpretation: true
      then:
        liquid_limit: low
      because: A non-plastic soil with no liquid limit is counted as low.
    - id: low
      when: ll < high_ll_min
      then:
        liquid_limit: low
      because: The soil lies on the left of the plasticity chart.
    - id: high
      when: ll >= high_ll_min
      then:
        liquid_limit: high
      because: The soil lies on the right of the plasticity chart.
  organic:
    question: Are the fines organic?
    says: The fines are {origin}
    hit: first
    clause: Table 1
    rules:
    - id: assumed_inorganic
      when: not given(ll_oven_dried)
      then:
        origin: inorganic
      because: With no oven-dried liquid limit, the soil is taken as inorganic.
      assumption: true
    - id: organic
      when: drying_ratio < organic_ratio
      then:
        origin: organic
      because: Oven drying lowers the liquid limit sharply, which marks organic matter.
    - id: inorganic
      when: drying_ratio >= organic_ratio
      then:
        origin: inorganic
      because: Oven drying lowers the liquid limit too little to mark organic matter.
  group:
    question: Which group is it?
    says: The group is {symbol}, {group_name}
    clause: Table 1
    rules:
    - id: GW
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'few' and gradation ==
        'well graded'
      then:
        symbol: GW
        group_name: well-graded gravel
      because: A clean gravel with a good spread of sizes.
    - id: GP
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'few' and gradation ==
        'poorly graded'
      then:
        symbol: GP
        group_name: poorly graded gravel
      because: A clean gravel with a poor spread of sizes.
    - id: GW-GM
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate' and gradation
        == 'well graded' and fines_type == 'silt'
      then:
        symbol: GW-GM
        group_name: well-graded gravel
      because: A well-graded gravel with some silty fines.
    - id: GW-GC
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate' and gradation
        == 'well graded' and fines_type in ['clay', 'silty clay']
      then:
        symbol: GW-GC
        group_name: well-graded gravel
      because: A well-graded gravel with some clayey fines.
    - id: GP-GM
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate' and gradation
        == 'poorly graded' and fines_type == 'silt'
      then:
        symbol: GP-GM
        group_name: poorly graded gravel
      because: A poorly graded gravel with some silty fines.
    - id: GP-GC
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'moderate' and gradation
        == 'poorly graded' and fines_type in ['clay', 'silty clay']
      then:
        symbol: GP-GC
        group_name: poorly graded gravel
      because: A poorly graded gravel with some clayey fines.
    - id: GM
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many' and fines_type ==
        'silt'
      then:
        symbol: GM
        group_name: silty gravel
      because: A gravel with many fines, which plot as silt.
    - id: GC
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many' and fines_type ==
        'clay'
      then:
        symbol: GC
        group_name: clayey gravel
      because: A gravel with many fines, which plot as clay.
    - id: GC-GM
      when: grain == 'coarse-grained' and mainly == 'gravel' and fines_band == 'many' and fines_type ==
        'silty clay'
      then:
        symbol: GC-GM
        group_name: silty, clayey gravel
      because: A gravel with many fines, which plot between silt and clay.
    - id: SW
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'few' and gradation == 'well
        graded'
      then:
        symbol: SW
        group_name: well-graded sand
      because: A clean sand with a good spread of sizes.
    - id: SP
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'few' and gradation == 'poorly
        graded'
      then:
        symbol: SP
        group_name: poorly graded sand
      because: A clean sand with a poor spread of sizes.
    - id: SW-SM
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate' and gradation
        == 'well graded' and fines_type == 'silt'
      then:
        symbol: SW-SM
        group_name: well-graded sand
      because: A well-graded sand with some silty fines.
    - id: SW-SC
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate' and gradation
        == 'well graded' and fines_type in ['clay', 'silty clay']
      then:
        symbol: SW-SC
        group_name: well-graded sand
      because: A well-graded sand with some clayey fines.
    - id: SP-SM
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate' and gradation
        == 'poorly graded' and fines_type == 'silt'
      then:
        symbol: SP-SM
        group_name: poorly graded sand
      because: A poorly graded sand with some silty fines.
    - id: SP-SC
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'moderate' and gradation
        == 'poorly graded' and fines_type in ['clay', 'silty clay']
      then:
        symbol: SP-SC
        group_name: poorly graded sand
      because: A poorly graded sand with some clayey fines.
    - id: SM
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many' and fines_type ==
        'silt'
      then:
        symbol: SM
        group_name: silty sand
      because: A sand with many fines, which plot as silt.
    - id: SC
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many' and fines_type ==
        'clay'
      then:
        symbol: SC
        group_name: clayey sand
      because: A sand with many fines, which plot as clay.
    - id: SC-SM
      when: grain == 'coarse-grained' and mainly == 'sand' and fines_band == 'many' and fines_type ==
        'silty clay'
      then:
        symbol: SC-SM
        group_name: silty, clayey sand
      because: A sand with many fines, which plot between silt and clay.
    - id: CL
      when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low' and fines_type
        == 'clay'
      then:
        symbol: CL
        group_name: lean clay
      because: An inorganic clay with a low liquid limit.
    - id: CL-ML
      when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low' and fines_type
        == 'silty clay'
      then:
        symbol: CL-ML
        group_name: silty clay
      because: An inorganic soil in the hatched zone, between silt and clay.
    - id: ML
      when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'low' and fines_type
        == 'silt'
      then:
        symbol: ML
        group_name: silt
      because: An inorganic silt with a low liquid limit.
    - id: CH
      when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'high' and fines_type
        == 'clay'
      then:
        symbol: CH
        group_name: fat clay
      because: An inorganic clay with a high liquid limit.
    - id: MH
      when: grain == 'fine-grained' and origin == 'inorganic' and liquid_limit == 'high' and fines_type
        == 'silt'
      then:
        symbol: MH
        group_name: elastic silt
      because: An inorganic silt with a high liquid limit.
    - id: OL_clay
      when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'low' and fines_type in
        ['clay', 'silty clay']
      then:
        symbol: OL
        group_name: organic clay
      because: An organic soil with a low liquid limit, which plots as clay.
    - id: OL_silt
      when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'low' and fines_type ==
        'silt'
      then:
        symbol: OL
        group_name: organic silt
      because: An organic soil with a low liquid limit, which plots as silt.
    - id: OH_clay
      when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'high' and fines_type
        in ['clay', 'silty clay']
      then:
        symbol: OH
        group_name: organic clay
      because: An organic soil with a high liquid limit, which plots as clay.
    - id: OH_silt
      when: grain == 'fine-grained' and origin == 'organic' and liquid_limit == 'high' and fines_type
        == 'silt'
      then:
        symbol: OH
        group_name: organic silt
      because: An organic soil with a high liquid limit, which plots as silt.
    - id: PT
      when: grain == 'peat'
      then:
        symbol: PT
        group_name: peat
      because: A soil made mostly of plant remains.
  sand_and_gravel:
    question: How do sand and gravel enter the name?
    hit: first
    clause: Flow charts
    rules:
    - id: gravel_with_sand
      when: grain == 'coarse-grained' and mainly == 'gravel' and sand >= named_fraction_min
      then:
        adjective: ''
        coarse_addition: sand
      because: The gravel holds enough sand to name.
    - id: sand_with_gravel
      when: grain == 'coarse-grained' and mainly == 'sand' and gravel >= named_fraction_min
      then:
        adjective: ''
        coarse_addition: gravel
      because: The sand holds enough gravel to name.
    - id: nothing_to_add
      when: grain != 'fine-grained' or coarse < named_fraction_min
      then:
        adjective: ''
        coarse_addition: ''
      because: No lesser share of sand or gravel is named.
    - id: with_sand
      when: coarse < sandy_or_gravelly_min and mainly == 'sand'
      then:
        adjective: ''
        coarse_addition: sand
      because: The fine soil holds some coarse material, mainly sand.
    - id: with_gravel
      when: coarse < sandy_or_gravelly_min and mainly == 'gravel'
      then:
        adjective: ''
        coarse_addition: gravel
      because: The fine soil holds some coarse material, mainly gravel.
    - id: sandy
      when: mainly == 'sand' and gravel < named_fraction_min
      then:
        adjective: sandy
        coarse_addition: ''
      because: The fine soil holds much sand, and little gravel.
    - id: sandy_with_gravel
      when: mainly == 'sand' and gravel >= named_fraction_min
      then:
        adjective: sandy
        coarse_addition: gravel
      because: The fine soil holds much sand, and enough gravel to name.
    - id: gravelly
      when: mainly == 'gravel' and sand < named_fraction_min
      then:
        adjective: gravelly
        coarse_addition: ''
      because: The fine soil holds much gravel, and little sand.
    - id: gravelly_with_sand
      when: mainly == 'gravel' and sand >= named_fraction_min
      then:
        adjective: gravelly
        coarse_addition: sand
      because: The fine soil holds much gravel, and enough sand to name.
  fines_in_name:
    question: How do the fines of a coarse soil enter the name?
    hit: first
    clause: Table 1
    rules:
    - id: dual
      when: grain == 'coarse-grained' and fines_band == 'moderate'
      then:
        fines_addition: '{fines_type}'
        organic_addition: ''
      because: A soil with a dual symbol names its fines.
    - id: organic
      when: grain == 'coarse-grained' and fines_band == 'many' and origin == 'organic'
      then:
        fines_addition: ''
        organic_addition: organic fines
      because: Organic fines are named, and leave the symbol alone.
    - id: nothing_to_add
      when: otherwise
      then:
        fines_addition: ''
        organic_addition: ''
      because: The group's own name says all that is needed of the fines.
  oversize:
    question: Did the field sample hold cobbles or boulders?
    clause: Table 1
    rules:
    - id: none
      when: cobbles <= 0 and boulders <= 0
      then:
        cobble_addition: ''
        boulder_addition: ''
      because: The data show neither.
    - id: cobbles
      when: cobbles > 0 and boulders <= 0
      then:
        cobble_addition: cobbles
        boulder_addition: ''
      because: Cobbles are left out of the percentages, but are named.
    - id: boulders
      when: cobbles <= 0 and boulders > 0
      then:
        cobble_addition: ''
        boulder_addition: boulders
      because: Boulders are left out of the percentages, but are named.
    - id: both
      when: cobbles > 0 and boulders > 0
      then:
        cobble_addition: cobbles
        boulder_addition: boulders
      because: Cobbles and boulders are left out of the percentages, but are named.
  guidance:
    question: How does this group usually behave?
    partial: true
    clause: FHWA Table 4-14 and EN5341
    rules:
    - id: GW
      when: symbol == 'GW'
      then:
        subgrade: excellent
        frost_action: none to very slight
        compressibility: almost none
        drainage: excellent
        as_material: ''
      because: The sources rate this group so.
    - id: GP
      when: symbol == 'GP'
      then:
        subgrade: good to excellent
        frost_action: none to very slight
        compressibility: almost none
        drainage: excellent
        as_material: ''
      because: The sources rate this group so.
    - id: GM
      when: symbol == 'GM'
      then:
        subgrade: good to excellent
        frost_action: slight to medium
        compressibility: very slight
        drainage: fair to poor
        as_material: ''
      because: The sources rate this group so.
    - id: GC
      when: symbol == 'GC'
      then:
        subgrade: good
        frost_action: slight to medium
        compressibility: slight
        drainage: poor to impervious
        as_material: ''
      because: The sources rate this group so.
    - id: SW
      when: symbol == 'SW'
      then:
        subgrade: good
        frost_action: none to very slight
        compressibility: almost none
        drainage: excellent
        as_material: excellent
      because: The sources rate this group so.
    - id: SP
      when: symbol == 'SP'
      then:
        subgrade: fair to good
        frost_action: none to very slight
        compressibility: almost none
        drainage: excellent
        as_material: fair
      because: The sources rate this group so.
    - id: SM
      when: symbol == 'SM'
      then:
        subgrade: fair to good
        frost_action: slight to high
        compressibility: very slight
        drainage: fair to poor
        as_material: fair
      because: The sources rate this group so.
    - id: SC
      when: symbol == 'SC'
      then:
        subgrade: poor to fair
        frost_action: slight to high
        compressibility: slight to medium
        drainage: poor to impervious
        as_material: good
      because: The sources rate this group so.
    - id: ML
      when: symbol == 'ML'
      then:
        subgrade: ''
        frost_action: moderate to very high
        compressibility: slight to moderate
        drainage: semi-pervious to impervious
        as_material: fair
      because: The sources rate this group so.
    - id: CL
      when: symbol == 'CL'
      then:
        subgrade: ''
        frost_action: moderate to high
        compressibility: moderate
        drainage: impervious
        as_material: good to fair
      because: The sources rate this group so.
    - id: OL
      when: symbol == 'OL'
      then:
        subgrade: ''
        frost_action: moderate to high
        compressibility: moderate to high
        drainage: semi-pervious to impervious
        as_material: fair
      because: The sources rate this group so.
    - id: MH
      when: symbol == 'MH'
      then:
        subgrade: ''
        frost_action: moderate to very high
        compressibility: high
        drainage: semi-pervious to impervious
        as_material: poor
      because: The sources rate this group so.
    - id: CH_OH
      when: symbol in ['CH', 'OH']
      then:
        subgrade: ''
        frost_action: moderate
        compressibility: high
        drainage: impervious
        as_material: poor
      because: The sources rate this group so.
texts:
  described: '{adjective} {group_name}'
  additions:
    join:
    - fines_addition
    - coarse_addition
    - organic_addition
    - cobble_addition
    - boulder_addition
    prefix: with
  name: '{Described} {additions}'
  note: General guidance, not for design
checks:
- id: u_line
  when: pi > 0 and (pi > u_line or ll < u_line_ll_min)
  clause: Plasticity chart
  warn: The limits plot beyond the U-line, where natural soils are not found. Repeat the tests.
outputs:
- symbol
- subgrade
- frost_action
- compressibility
- drainage
- as_material
- note
examples:
- title: A well-graded gravel
  given:
    gravel: '70'
    fines: '2'
    cu: '9'
    cc: '2'
  expect:
    symbol: GW
    subgrade: excellent
    as_material: ''
- title: A fat clay
  given:
    fines: '90'
    ll: '60'
    pl: '25'
  expect:
    symbol: CH
    compressibility: high
    subgrade: ''
- title: A dual symbol has no guidance
  given:
    fines: '90'
    ll: '22'
    pl: '16'
  expect:
    symbol: CL-ML
    drainage: ''
