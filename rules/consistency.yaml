format: 1
id: consistency
title: Consistency of a fine soil
version: "1"
source: Common textbook practice
confidence: medium
description: >
  A description from the consistency index. A tie goes to the softer class.

parameters:
  very_soft_max: {value: 0.25, clause: Common practice}
  soft_max:      {value: 0.5, clause: Common practice}
  medium_max:    {value: 0.75, clause: Common practice}
  stiff_max:     {value: 1, clause: Common practice}

facts:
  index: {label: Consistency index, formula: (ll - w) / pi}

tables:
  consistency:
    question: How stiff is it?
    says: The soil is {symbol}
    clause: Common practice
    hit: first
    rules:
      - id: non_plastic
        when: pi == 0
        then: {symbol: non-plastic}
        because: The index does not exist for a non-plastic soil.
      - id: liquid
        when: index < 0
        then: {symbol: liquid}
        because: It is wetter than its liquid limit.
      - id: very_soft
        when: index <= very_soft_max
        then: {symbol: very soft}
        because: It is near its liquid limit.
      - id: soft
        when: very_soft_max < index <= soft_max
        then: {symbol: soft}
        because: It is in the wetter half of its plastic range.
      - id: medium
        when: soft_max < index <= medium_max
        then: {symbol: medium}
        because: It is in the drier half of its plastic range.
      - id: stiff
        when: medium_max < index <= stiff_max
        then: {symbol: stiff}
        because: It is near its plastic limit.
      - id: semi_solid
        when: index > stiff_max
        then: {symbol: semi-solid}
        because: It is drier than its plastic limit.

outputs: [symbol, index]

examples:
  - title: Wetter than the liquid limit
    given: {w: 40.1, ll: 40, pl: 20}
    expect: {symbol: liquid}
  - title: At the liquid limit
    given: {w: 40, ll: 40, pl: 20}
    expect: {symbol: very soft, index: 0}
  - title: An index of 0.25
    given: {w: 35, ll: 40, pl: 20}
    expect: {symbol: very soft}
  - title: An index of 0.5
    given: {w: 30, ll: 40, pl: 20}
    expect: {symbol: soft}
  - title: An index of 0.75
    given: {w: 25, ll: 40, pl: 20}
    expect: {symbol: medium}
  - title: At the plastic limit
    given: {w: 20, ll: 40, pl: 20}
    expect: {symbol: stiff}
  - title: Drier than the plastic limit
    given: {w: 19.9, ll: 40, pl: 20}
    expect: {symbol: semi-solid}
  - title: A non-plastic soil has no index
    given: {w: 20, pl: NP}
    expect: {symbol: non-plastic, index: ""}
