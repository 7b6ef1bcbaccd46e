format: 1
id: hrb
extends: aashto
title: Highway Research Board classification
version: "2"
source: The Highway Research Board's group index, second-hand, with the groups of AASHTO M 145
confidence: high
description: >
  The same groups as aashto, with the older group index that Indian textbooks and Ohio DOT use:
  0.2a + 0.005ac + 0.01bd. Each letter is held within limits, so the index runs from 0 to 20.

parameters:
  index_fines_span: {value: 40, unit: "%", clause: HRB group index}
  index_limit_span: {value: 20, unit: "%", clause: HRB group index}

facts:
  a: {label: a, formula: "min(max(fines - index_fines, 0), index_fines_span)"}
  b: {label: b, formula: "min(max(fines - index_pi_fines, 0), index_fines_span)"}
  c: {label: c, formula: "min(max(whole_ll - index_ll, 0), index_limit_span)"}
  d: {label: d, formula: "min(max(whole_pi - index_pi, 0), index_limit_span)"}

tables:
  group_index:
    clause: HRB group index
    rules:
      - {id: granular, remove: true}
      - {id: clayey_granular, remove: true}
      - {id: silt_clay, remove: true}
      - id: non_plastic
        then: {group_index: {formula: round(index_rate * a)}}
        because: For a non-plastic soil with no liquid limit, c and d are zero.
      - id: all_terms
        when: otherwise
        then:
          group_index:
            formula: round(index_rate * a + index_ll_rate * a * c + index_pi_rate * b * d)
        because: One formula serves every group.

examples:
  - title: The index stops at 20, where M 145 gives 33
    given: {fines: 86, ll: 70, pi: 32}
    expect: {symbol: A-7-5, group_index: 20}
  - title: A low liquid limit takes nothing off, where M 145 gives 3
    given: {fines: 58, ll: 30, pi: 10}
    expect: {symbol: A-4, group_index: 5}
  - title: Non-plastic with no liquid limit, where M 145 gives 0
    given: {fines: 38, pl: NP}
    expect: {symbol: A-4, group_index: 1}
  - title: A granular soil of low plasticity
    given: {fines: 30, ll: 30, pi: 8}
    expect: {symbol: A-2-4, group_index: 0}
  - title: Peat has no index
    given: {peat: yes}
    expect: {symbol: A-8, group_index: ""}
