# As it was released, so that its records and copies are still known. Never edit it.
format: 1
id: hrb
title: Highway Research Board classification
version: '1'
source: The Highway Research Board's group index, second-hand, with the groups of AASHTO M 145
confidence: high
description: 'The same groups as aashto, with the older group index that Indian textbooks and Ohio DOT
  use: 0.2a + 0.005ac + 0.01bd. Each letter is held within limits, so the index runs from 0 to 20.

  '
basis:
  finer_than: 75.0
parameters:
  no10_size:
    value: 2.0
    unit: mm
    clause: FHWA Table 4-13
  no40_size:
    value: 0.425
    unit: mm
    clause: FHWA Table 4-13
  fines_size:
    value: 0.075
    unit: mm
    clause: FHWA Table 4-13
  a1a_no10_max:
    value: 50.0
    unit: '%'
    clause: FHWA Table 4-13
  a1a_no40_max:
    value: 30.0
    unit: '%'
    clause: FHWA Table 4-13
  a1a_fines_max:
    value: 15.0
    unit: '%'
    clause: FHWA Table 4-13
  a1b_no40_max:
    value: 50.0
    unit: '%'
    clause: FHWA Table 4-13
  a1b_fines_max:
    value: 25.0
    unit: '%'
    clause: FHWA Table 4-13
  a1_pi_max:
    value: 6.0
    unit: '%'
    clause: FHWA Table 4-13
  a3_no40_above:
    value: 50.0
    unit: '%'
    clause: FHWA Table 4-13
  a3_fines_max:
    value: 10.0
    unit: '%'
    clause: FHWA Table 4-13
  granular_fines_max:
    value: 35.0
    unit: '%'
    clause: FHWA Table 4-13
  low_ll_max:
    value: 40.0
    unit: '%'
    clause: FHWA Table 4-13
  silty_pi_max:
    value: 10.0
    unit: '%'
    clause: FHWA Table 4-13
  a7_ll_offset:
    value: 30.0
    unit: '%'
    clause: FHWA Table 4-13
  index_fines:
    value: 35.0
    unit: '%'
    clause: M 145 group index
  index_rate:
    value: 0.2
    clause: M 145 group index
  index_ll:
    value: 40.0
    unit: '%'
    clause: M 145 group index
  index_ll_rate:
    value: 0.005
    clause: M 145 group index
  index_pi_fines:
    value: 15.0
    unit: '%'
    clause: M 145 group index
  index_pi:
    value: 10.0
    unit: '%'
    clause: M 145 group index
  index_pi_rate:
    value: 0.01
    clause: M 145 group index
  index_fines_span:
    value: 40.0
    unit: '%'
    clause: HRB group index
  index_limit_span:
    value: 20.0
    unit: '%'
    clause: HRB group index
facts:
  no10:
    formula: round(passing(no10_size))
    label: No. 10 passing
    unit: '%'
  no40:
    formula: round(passing(no40_size))
    label: No. 40 passing
    unit: '%'
  fines:
    formula: round(passing(fines_size))
    label: Fines
    unit: '%'
  whole_ll:
    formula: round(ll)
    label: Rounded LL
  whole_pi:
    formula: round(pi)
    label: Rounded PI
  a7_line:
    formula: whole_ll - a7_ll_offset
    label: A-7 line
  no_liquid_limit:
    formula: pi == 0 and not given(ll)
    label: Non-plastic with no liquid limit
  ll_term:
    formula: (fines - index_fines) * (index_rate + index_ll_rate * (whole_ll - index_ll))
    label: First index term
    clause: M 145 group index
  pi_term:
    formula: index_pi_rate * (fines - index_pi_fines) * (whole_pi - index_pi)
    label: Second index term
    clause: M 145 group index
  a:
    formula: min(max(fines - index_fines, 0), index_fines_span)
    label: a
  b:
    formula: min(max(fines - index_pi_fines, 0), index_fines_span)
    label: b
  c:
    formula: min(max(whole_ll - index_ll, 0), index_limit_span)
    label: c
  d:
    formula: min(max(whole_pi - index_pi, 0), index_limit_span)
    label: d
tables:
  liquid_limit:
    question: Is the liquid limit low or high?
    says: The liquid limit is {liquid_limit}
    hit: first
    clause: FHWA Table 4-13
    rules:
    - id: non_plastic
      when: no_liquid_limit
      interpretation: true
      then:
        liquid_limit: low
      because: A non-plastic soil with no liquid limit is counted as low.
    - id: low
      when: whole_ll <= low_ll_max
      then:
        liquid_limit: low
      because: It is within the limit for A-2-4, A-2-6, A-4 and A-6.
    - id: high
      when: whole_ll > low_ll_max
      then:
        liquid_limit: high
      because: It is in the range of A-2-5, A-2-7, A-5 and A-7.
  group:
    question: Which is the first group that fits?
    says: The group is {symbol}
    hit: first
    clause: FHWA Table 4-13
    rules:
    - id: A-8
      when: peat
      clause: M 145
      then:
        symbol: A-8
        name: Peat
      because: Peat is known by eye, and needs no tests.
    - id: A-1-a
      when: no10 <= a1a_no10_max and no40 <= a1a_no40_max and fines <= a1a_fines_max and whole_pi <= a1_pi_max
      then:
        symbol: A-1-a
        name: Stone fragments, gravel and sand
      because: Mostly gravel, with little binder and little plasticity.
    - id: A-1-b
      when: no40 <= a1b_no40_max and fines <= a1b_fines_max and whole_pi <= a1_pi_max
      then:
        symbol: A-1-b
        name: Stone fragments, gravel and sand
      because: Mostly coarse sand, with little plasticity.
    - id: A-3
      when: no40 > a3_no40_above and fines <= a3_fines_max and whole_pi == 0
      then:
        symbol: A-3
        name: Fine sand
      because: A fine sand with few fines and no plasticity.
    - id: A-2-4
      when: fines <= granular_fines_max and liquid_limit == 'low' and whole_pi <= silty_pi_max
      then:
        symbol: A-2-4
        name: Silty or clayey gravel and sand
      because: A granular soil whose fines are silty, with a low liquid limit.
    - id: A-2-5
      when: fines <= granular_fines_max and liquid_limit == 'high' and whole_pi <= silty_pi_max
      then:
        symbol: A-2-5
        name: Silty or clayey gravel and sand
      because: A granular soil whose fines are silty, with a high liquid limit.
    - id: A-2-6
      when: fines <= granular_fines_max and liquid_limit == 'low' and whole_pi > silty_pi_max
      then:
        symbol: A-2-6
        name: Silty or clayey gravel and sand
      because: A granular soil whose fines are clayey, with a low liquid limit.
    - id: A-2-7
      when: fines <= granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max
      then:
        symbol: A-2-7
        name: Silty or clayey gravel and sand
      because: A granular soil whose fines are clayey, with a high liquid limit.
    - id: A-4
      when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi <= silty_pi_max
      then:
        symbol: A-4
        name: Silty soils
      because: A silty soil with a low liquid limit.
    - id: A-5
      when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi <= silty_pi_max
      then:
        symbol: A-5
        name: Silty soils
      because: A silty soil with a high liquid limit, which may be elastic.
    - id: A-6
      when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi > silty_pi_max
      then:
        symbol: A-6
        name: Clayey soils
      because: A plastic clay with a low liquid limit.
    - id: A-7-5
      when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max and whole_pi
        <= a7_line
      then:
        symbol: A-7-5
        name: Clayey soils
      because: A clay whose plasticity is moderate for its high liquid limit.
    - id: A-7-6
      when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max and whole_pi
        > a7_line
      then:
        symbol: A-7-6
        name: Clayey soils
      because: A clay whose plasticity is high even for its high liquid limit.
  group_index:
    question: What is the group index?
    says: The group index is {group_index}
    hit: first
    clause: HRB group index
    rules:
    - id: peat
      when: peat
      then:
        group_index: ''
      because: Peat has no group index.
    - id: non_plastic
      when: no_liquid_limit
      then:
        group_index:
          formula: round(index_rate * a)
      because: For a non-plastic soil with no liquid limit, c and d are zero.
    - id: all_terms
      when: otherwise
      then:
        group_index:
          formula: round(index_rate * a + index_ll_rate * a * c + index_pi_rate * b * d)
      because: One formula serves every group.
  rating:
    question: How does it rate as a subgrade?
    says: The rating is {rating}
    hit: first
    clause: FHWA Table 4-13
    rules:
    - id: peat
      when: peat
      then:
        rating: ''
      because: The table gives peat no rating.
    - id: granular
      when: fines <= granular_fines_max
      then:
        rating: Excellent to good
      because: Granular materials make the better subgrades.
    - id: silt_clay
      when: fines > granular_fines_max
      then:
        rating: Fair to poor
      because: Silt-clay materials make the poorer subgrades.
outputs:
- symbol
- group_index
- name
- rating
display: '{symbol}({group_index})'
examples:
- title: The index stops at 20, where M 145 gives 33
  given:
    fines: '86'
    ll: '70'
    pi: '32'
  expect:
    symbol: A-7-5
    group_index: '20'
- title: A low liquid limit takes nothing off, where M 145 gives 3
  given:
    fines: '58'
    ll: '30'
    pi: '10'
  expect:
    symbol: A-4
    group_index: '5'
- title: Non-plastic with no liquid limit, where M 145 gives 0
  given:
    fines: '38'
    pl: NP
  expect:
    symbol: A-4
    group_index: '1'
- title: A granular soil of low plasticity
  given:
    fines: '30'
    ll: '30'
    pi: '8'
  expect:
    symbol: A-2-4
    group_index: '0'
- title: Peat has no index
  given:
    peat: 'yes'
  expect:
    symbol: A-8
    group_index: ''
