format: 1
id: state
title: State of a fine soil by its water content
version: "1"
source: Common textbook practice
confidence: medium
description: >
  Where the water content lies among the shrinkage, plastic and liquid limits.

tables:
  state:
    question: Which limits is the water content between?
    says: The soil is {symbol}
    clause: Common practice
    hit: first
    rules:
      - id: non_plastic
        when: pi == 0
        then: {symbol: non-plastic}
        because: These states belong to plastic soils.
        interpretation: true
      - id: liquid
        when: w >= ll
        then: {symbol: liquid}
        because: It is at or above its liquid limit.
      - id: plastic
        when: w > pl
        then: {symbol: plastic}
        because: It is between its plastic and liquid limits.
      - id: semi_solid
        when: w > sl
        then: {symbol: semi-solid}
        because: It is no wetter than its plastic limit, and still shrinks as it dries.
      - id: solid
        when: w <= sl
        then: {symbol: solid}
        because: It no longer shrinks as it dries.

outputs: [symbol]

examples:
  - title: At the liquid limit it is liquid
    given: {w: 40, ll: 40, pl: 20}
    expect: {symbol: liquid}
  - title: Just over the plastic limit it is plastic
    given: {w: 20.1, ll: 40, pl: 20}
    expect: {symbol: plastic}
  - title: At the plastic limit it is semi-solid
    given: {w: 20, ll: 40, pl: 20, sl: 12}
    expect: {symbol: semi-solid}
  - title: At the shrinkage limit it is solid
    given: {w: 12, ll: 40, pl: 20, sl: 12}
    expect: {symbol: solid}
  - title: A dry soil needs its shrinkage limit
    given: {w: 15, ll: 40, pl: 20}
    expect: {possible: [semi-solid, solid], needs: [sl]}
  - title: A non-plastic soil has no such state
    given: {pl: NP}
    expect: {symbol: non-plastic}
