format: 1
id: nhbc
title: Volume change potential (NHBC)
version: "1"
source: NHBC Standards, chapter 4.2, from a paper and two other programs that implement it
confidence: medium
description: >
  The standard was not read, and no laboratory's labels were compared. The class follows from the
  modified plasticity index alone: the share of fines is not tested, and no foundation depth is given.

parameters:
  limits_sieve: {value: 0.425, unit: mm, clause: Chapter 4.2}
  low_min:      {value: 10, unit: "%", clause: Chapter 4.2}
  medium_min:   {value: 20, unit: "%", clause: Chapter 4.2}
  high_min:     {value: 40, unit: "%", clause: Chapter 4.2}

facts:
  modified_pi:
    label: Modified PI
    unit: "%"
    formula: pi * share_tested / 100
    clause: Chapter 4.2
    because: The limits are those of the fine part, and the coarser grains do not shrink.

tables:
  share:
    question: How much of the soil do the limits describe?
    says: The limits describe {share_tested}% of the soil
    clause: Chapter 4.2
    rules:
      - id: from_limits_test
        when: given(limits_passing_425)
        then: {share_tested: {formula: limits_passing_425}}
        because: The limits test has its own percentage, which is of the very specimen tested.
      - id: from_curve
        when: not given(limits_passing_425)
        then: {share_tested: {formula: passing(limits_sieve)}}
        because: The limits test reports no percentage, so it is read from the grading curve.

  potential:
    question: What is the volume change potential?
    says: The class is {symbol}
    clause: Chapter 4.2
    rules:
      - id: high
        when: modified_pi >= high_min
        then: {symbol: high}
        because: The modified plasticity index is in the highest band.
      - id: medium
        when: medium_min <= modified_pi < high_min
        then: {symbol: medium}
        because: The modified plasticity index is in the middle band.
      - id: low
        when: low_min <= modified_pi < medium_min
        then: {symbol: low}
        because: The modified plasticity index is in the lowest band.
      - id: not_shrinkable
        when: modified_pi < low_min
        then: {symbol: not shrinkable}
        because: The modified plasticity index is below the lowest band.

outputs: [symbol]
further_outputs: [modified_pi]

known:
  limits:
    - {when: modified_pi < medium_min, says: low potential at most}
    - {when: modified_pi < high_min, says: medium potential at most}
    - {when: modified_pi >= medium_min, says: medium potential at least}
    - {when: modified_pi >= low_min, says: shrinkable}
    - {when: pi >= high_min, says: plastic enough for a high potential}
    - {when: pi > 0, says: plastic fines}
    - {when: given(ll), says: fines that have a liquid limit}
    - {when: given(pl), says: fines that have a plastic limit}
  grading:
    - {when: share_tested > 0, says: "{share_tested}% is fine enough for the limits test"}
    - {when: share_tested > 0, says: some of it is fine enough for the limits test}
    - {when: share_tested < 100, says: some of it is too coarse for the limits test}

examples:
  - title: Just under 10 is not shrinkable
    given: {pi: 19.8, passing_0.425mm: 50}
    expect: {symbol: not shrinkable}
  - title: 10 is low
    given: {pi: 20, passing_0.425mm: 50}
    expect: {symbol: low, modified_pi: 10}
  - title: Just under 20 is low
    given: {pi: 19.9, passing_0.425mm: 100}
    expect: {symbol: low}
  - title: 20 is medium
    given: {pi: 25, limits_passing_425: 80}
    expect: {symbol: medium}
  - title: Just under 40 is medium
    given: {pi: 50, limits_passing_425: 79.8}
    expect: {symbol: medium}
  - title: 40 is high
    given: {pi: 50, limits_passing_425: 80}
    expect: {symbol: high}
  - title: The percentage of the limits test wins over the curve
    given: {pi: 30, limits_passing_425: 90, passing_0.425mm: 50}
    expect: {symbol: medium, modified_pi: 27}
  - title: A non-plastic soil needs no grading
    given: {pl: NP}
    expect: {symbol: not shrinkable}
  - title: PI alone gives only an upper bound
    given: {pi: 15}
    expect: {status: incomplete, possible: [low, not shrinkable]}
