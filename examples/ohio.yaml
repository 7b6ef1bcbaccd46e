format: 1
id: ohio
extends: hrb
title: Highway Research Board groups as Ohio DOT splits them
version: "1"
confidence: low
description: >
  A-4 and A-6 are each split in two. The two rules are from memory. They give the laboratory's own
  labels for all 22 tested samples in Ohio DOT's two DIGGS example files.

parameters:
  clay_size:    {value: 0.005, unit: mm}
  a4b_silt_min: {value: 50, unit: "%"}
  a6b_pi_min:   {value: 16, unit: "%"}

facts:
  silt: {label: Silt, unit: "%", formula: round(passing(fines_size) - passing(clay_size))}

tables:
  group:
    rules:
      - id: A-4b
        before: A-4
        when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi <= silty_pi_max
              and silt >= a4b_silt_min
        then: {symbol: A-4b, name: Silty soils}
        because: A silty soil that is mostly silt.
        clause: Ohio DOT practice
        interpretation: true
      - {id: A-4, then: {symbol: A-4a}, clause: Ohio DOT practice, interpretation: true}
      - id: A-6b
        before: A-6
        when: fines > granular_fines_max and liquid_limit == 'low' and whole_pi >= a6b_pi_min
        then: {symbol: A-6b, name: Clayey soils}
        because: The more plastic of the clays with a low liquid limit.
        clause: Ohio DOT practice
        interpretation: true
      - {id: A-6, then: {symbol: A-6a}, clause: Ohio DOT practice, interpretation: true}

examples:
  - title: Half silt is A-4b
    given: {fines: 75, passing_0.005mm: 25, ll: 28, pi: 8}
    expect: {symbol: A-4b, group_index: 8}
  - title: Less silt is A-4a
    given: {fines: 75, passing_0.005mm: 26, ll: 28, pi: 8}
    expect: {symbol: A-4a}
  - title: PI of 16 is A-6b
    given: {fines: 75, ll: 35, pi: 16}
    expect: {symbol: A-6b, group_index: 10}
  - title: PI of 15 is A-6a
    given: {fines: 75, ll: 35, pi: 15}
    expect: {symbol: A-6a}
