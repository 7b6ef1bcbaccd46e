format: 1
id: aashto
title: AASHTO classification for highway construction
version: "2"
source: AASHTO M 145, by way of FHWA NHI-06-088 Table 4-13 and the NRCS National Soil Survey Handbook 618
confidence: high
description: >
  Follows the published criteria of AASHTO M 145. Every value is first rounded to a whole number,
  halves up. The groups are then tried in order, and the first that fits is taken.

basis: {finer_than: 75}

parameters:
  no10_size:          {value: 2, unit: mm, clause: FHWA Table 4-13}
  no40_size:          {value: 0.425, unit: mm, clause: FHWA Table 4-13}
  fines_size:         {value: 0.075, unit: mm, clause: FHWA Table 4-13}
  a1a_no10_max:       {value: 50, unit: "%", clause: FHWA Table 4-13}
  a1a_no40_max:       {value: 30, unit: "%", clause: FHWA Table 4-13}
  a1a_fines_max:      {value: 15, unit: "%", clause: FHWA Table 4-13}
  a1b_no40_max:       {value: 50, unit: "%", clause: FHWA Table 4-13}
  a1b_fines_max:      {value: 25, unit: "%", clause: FHWA Table 4-13}
  a1_pi_max:          {value: 6, unit: "%", clause: FHWA Table 4-13}
  a3_no40_above:      {value: 50, unit: "%", clause: FHWA Table 4-13}
  a3_fines_max:       {value: 10, unit: "%", clause: FHWA Table 4-13}
  granular_fines_max: {value: 35, unit: "%", clause: FHWA Table 4-13}
  low_ll_max:         {value: 40, unit: "%", clause: FHWA Table 4-13}
  silty_pi_max:       {value: 10, unit: "%", clause: FHWA Table 4-13}
  a7_ll_offset:       {value: 30, unit: "%", clause: FHWA Table 4-13}

  # The group index formula
  index_fines:        {value: 35, unit: "%", clause: M 145 group index}
  index_rate:         {value: 0.2, clause: M 145 group index}
  index_ll:           {value: 40, unit: "%", clause: M 145 group index}
  index_ll_rate:      {value: 0.005, clause: M 145 group index}
  index_pi_fines:     {value: 15, unit: "%", clause: M 145 group index}
  index_pi:           {value: 10, unit: "%", clause: M 145 group index}
  index_pi_rate:      {value: 0.01, clause: M 145 group index}

facts:
  no10:     {label: No. 10 passing, unit: "%", formula: round(passing(no10_size))}
  no40:     {label: No. 40 passing, unit: "%", formula: round(passing(no40_size))}
  fines:    {label: Fines, unit: "%", formula: round(passing(fines_size))}
  whole_ll: {label: Rounded LL, formula: round(ll)}
  whole_pi: {label: Rounded PI, formula: round(pi)}
  a7_line:  {label: A-7 line, formula: whole_ll - a7_ll_offset}
  no_liquid_limit:
    label: Non-plastic with no liquid limit
    formula: pi == 0 and not given(ll)

  # No bracket is held at zero, so either term may be negative.
  ll_term:
    label: First index term
    formula: (fines - index_fines) * (index_rate + index_ll_rate * (whole_ll - index_ll))
    clause: M 145 group index
  pi_term:
    label: Second index term
    formula: index_pi_rate * (fines - index_pi_fines) * (whole_pi - index_pi)
    clause: M 145 group index

tables:
  liquid_limit:
    question: Is the liquid limit low or high?
    says: The liquid limit is {liquid_limit}
    clause: FHWA Table 4-13
    hit: first
    rules:
      - id: non_plastic
        when: no_liquid_limit
        then: {liquid_limit: low}
        because: A non-plastic soil with no liquid limit is counted as low.
        interpretation: true
      - id: low
        when: whole_ll <= low_ll_max
        then: {liquid_limit: low}
        because: It is within the limit for A-2-4, A-2-6, A-4 and A-6.
      - id: high
        when: whole_ll > low_ll_max
        then: {liquid_limit: high}
        because: It is in the range of A-2-5, A-2-7, A-5 and A-7.

  group:
    question: Which is the first group that fits?
    says: The group is {symbol}
    clause: FHWA Table 4-13
    hit: first
    rules:
      - id: A-8
        when: peat
        then: {symbol: A-8, name: Peat}
        because: Peat or muck is known by eye, and needs no tests.
        clause: M 145

      # Granular materials
      - id: A-1-a
        when: no10 <= a1a_no10_max and no40 <= a1a_no40_max and fines <= a1a_fines_max
              and whole_pi <= a1_pi_max
        then: {symbol: A-1-a, name: "Stone fragments, gravel and sand"}
        because: Mostly gravel, with little binder and little plasticity.
      - id: A-1-b
        when: no40 <= a1b_no40_max and fines <= a1b_fines_max and whole_pi <= a1_pi_max
        then: {symbol: A-1-b, name: "Stone fragments, gravel and sand"}
        because: Mostly coarse sand, with little plasticity.
      - id: A-3
        when: no40 > a3_no40_above and fines <= a3_fines_max and whole_pi == 0
        then: {symbol: A-3, name: Fine sand}
        because: A fine sand with few fines and no plasticity.
      - id: A-2-4
        when: fines <= granular_fines_max and liquid_limit == 'low' and whole_pi <= silty_pi_max
        then: {symbol: A-2-4, name: Silty or clayey gravel and sand}
        because: A granular soil whose fines are silty, with a low liquid limit.
      - id: A-2-5
        when: fines <= granular_fines_max and liquid_limit == 'high' and whole_pi <= silty_pi_max
        then: {symbol: A-2-5, name: Silty or clayey gravel and sand}
        because: A granular soil whose fines are silty, with a high liquid limit.
      - id: A-2-6
        when: fines <= granular_fines_max and liquid_limit == 'low' and whole_pi > silty_pi_max
        then: {symbol: A-2-6, name: Silty or clayey gravel and sand}
        because: A granular soil whose fines are clayey, with a low liquid limit.
      - id: A-2-7
        when: fines <= granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max
        then: {symbol: A-2-7, name: Silty or clayey gravel and sand}
        because: A granular soil whose fines are clayey, with a high liquid limit.

      # Silt-clay materials
      - id: A-4
        when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi <= silty_pi_max
        then: {symbol: A-4, name: Silty soils}
        because: A silty soil with a low liquid limit.
      - id: A-5
        when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi <= silty_pi_max
        then: {symbol: A-5, name: Silty soils}
        because: A silty soil with a high liquid limit, which may be elastic.
      - id: A-6
        when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi > silty_pi_max
        then: {symbol: A-6, name: Clayey soils}
        because: A plastic clay with a low liquid limit.
      - id: A-7-5
        when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max
              and whole_pi <= a7_line
        then: {symbol: A-7-5, name: Clayey soils}
        because: A clay whose plasticity is moderate for its high liquid limit.
      - id: A-7-6
        when: fines > granular_fines_max and liquid_limit == 'high' and whole_pi > silty_pi_max
              and whole_pi > a7_line
        then: {symbol: A-7-6, name: Clayey soils}
        because: A clay whose plasticity is high even for its high liquid limit.

  group_index:
    question: What is the group index?
    says: The group index is {group_index}
    clause: M 145 group index
    hit: first
    rules:
      - id: peat
        when: peat
        then: {group_index: ""}
        because: Peat has no group index.
      - id: granular
        when: symbol in ['A-1-a', 'A-1-b', 'A-3', 'A-2-4', 'A-2-5']
        then: {group_index: 0}
        because: The index of these granular groups is always zero.
      - id: clayey_granular
        when: symbol in ['A-2-6', 'A-2-7']
        then: {group_index: {formula: "round(max(pi_term, 0))"}}
        because: These two groups take the second term alone, and never less than zero.
      - id: non_plastic
        when: no_liquid_limit
        then: {group_index: 0}
        because: A non-plastic soil with no liquid limit has an index of zero.
      - id: silt_clay
        when: otherwise
        then: {group_index: {formula: "round(max(ll_term + pi_term, 0))"}}
        because: Both terms count. A negative total is zero, and there is no upper limit.

  rating:
    question: How does it rate as a subgrade?
    says: Its rating as a subgrade is {rating}
    clause: FHWA Table 4-13
    hit: first
    rules:
      - id: peat
        when: peat
        then: {rating: Unsuitable}
        because: Peat or muck is unfit to be a subgrade.
        clause: M 145
      - id: granular
        when: fines <= granular_fines_max
        then: {rating: Excellent to good}
        because: Granular materials make the better subgrades.
      - id: silt_clay
        when: fines > granular_fines_max
        then: {rating: Fair to poor}
        because: Silt-clay materials make the poorer subgrades.

outputs: [symbol, group_index, name, rating]
display: "{symbol}({group_index})"

known:
  grading:
    - {when: fines <= granular_fines_max, says: granular material}
    - {when: fines > granular_fines_max, says: silt-clay material}
  limits:
    - {when: pi == 0, says: non-plastic}
    - {when: given(pi) and whole_pi <= silty_pi_max, says: "silty fines of {liquid_limit} liquid limit"}
    - {when: whole_pi > silty_pi_max, says: "clayey fines of {liquid_limit} liquid limit"}
    - {when: given(ll), says: "a {liquid_limit} liquid limit"}

examples:
  - title: On every limit of A-1-a
    given: {passing_2mm: 50, passing_0.425mm: 30, fines: 15, ll: 27, pi: 6}
    expect: {symbol: A-1-a, group_index: 0, rating: Excellent to good}
  - title: Too much passing No. 10 for A-1-a
    given: {passing_2mm: 50.5, passing_0.425mm: 30, fines: 15, pl: NP}
    expect: {symbol: A-1-b}
  - title: Too much passing No. 40 for A-1-a
    given: {passing_2mm: 50, passing_0.425mm: 31, fines: 15, pl: NP}
    expect: {symbol: A-1-b}
  - title: Too many fines for A-1-a
    given: {passing_2mm: 50, passing_0.425mm: 30, fines: 16, pl: NP}
    expect: {symbol: A-1-b}
  - title: On every limit of A-1-b
    given: {passing_0.425mm: 50, fines: 25, ll: 45, pi: 6}
    expect: {symbol: A-1-b}
  - title: Too many fines for A-1-b
    given: {passing_0.425mm: 50, fines: 26, ll: 45, pi: 6}
    expect: {symbol: A-2-5}
  - title: Too plastic for A-1
    given: {passing_0.425mm: 30, fines: 15, ll: 27, pi: 7}
    expect: {symbol: A-2-4}
  - title: On every limit of A-3
    given: {passing_0.425mm: 51, fines: 10, pl: NP}
    expect: {symbol: A-3, name: Fine sand}
  - title: Too many fines for A-3
    given: {passing_0.425mm: 51, fines: 11, pl: NP}
    expect: {symbol: A-2-4}
  - title: Any plasticity rules out A-3
    given: {passing_0.425mm: 51, fines: 10, ll: 20, pi: 1}
    expect: {symbol: A-2-4}
  - title: Values are rounded first
    given: {fines: 35.4, ll: 40.4, pi: 10.4}
    expect: {symbol: A-2-4, group_index: 0}
  - title: Halves round up
    given: {fines: 35.5, ll: 40.5, pi: 10.5}
    expect: {symbol: A-7-5, rating: Fair to poor}
  - title: A-2-6 takes the second term of the index alone
    given: {fines: 35, ll: 40, pi: 20}
    expect: {symbol: A-2-6, group_index: 2}
  - title: A-2-7 takes the second term of the index alone
    given: {fines: 30, ll: 50, pi: 30}
    expect: {symbol: A-2-7, group_index: 3}
  - title: A negative index is zero
    given: {fines: 60, ll: 25, pi: 1}
    expect: {symbol: A-4, group_index: 0}
  - title: Non-plastic with no liquid limit
    given: {fines: 80, pl: NP}
    expect: {symbol: A-4, group_index: 0}
  - title: A silty soil with a high liquid limit
    given: {fines: 55, ll: 50, pi: 10}
    expect: {symbol: A-5, group_index: 5}
  - title: A clay with a low liquid limit
    given: {fines: 55, ll: 40, pi: 25}
    expect: {symbol: A-6, group_index: 10}
  - title: PI of LL − 30 is A-7-5, and an index of 26.5 is 27
    given: {fines: 80, ll: 60, pi: 30}
    expect: {symbol: A-7-5, group_index: 27}
  - title: PI above LL − 30 is A-7-6
    given: {fines: 39, ll: 61, pi: 32}
    expect: {symbol: A-7-6, group_index: 7}
  - title: The index has no upper limit
    given: {fines: 80, ll: 90, pi: 50}
    expect: {symbol: A-7-5, group_index: 46}
  - title: Peat has no index, and is unsuitable
    given: {peat: yes}
    expect: {symbol: A-8, group_index: "", rating: Unsuitable}
  - title: Gravel, sand and fines do not give the No. 40 sieve
    given: {gravel: 10, fines: 20, ll: 25, pl: 21}
    expect: {possible: [A-1-b, A-2-4], needs: [passing_0.425mm]}
