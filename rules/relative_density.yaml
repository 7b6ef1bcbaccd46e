format: 1
id: relative_density
title: Relative density of a coarse soil
version: "1"
source: Common textbook practice
confidence: medium
description: >
  The usual descriptive scale. Relative density may be given, or follow from void ratios or dry unit
  weights. A tie goes to the looser class.

parameters:
  very_loose_max: {value: 15, unit: "%", clause: Common practice}
  loose_max:      {value: 35, unit: "%", clause: Common practice}
  medium_max:     {value: 65, unit: "%", clause: Common practice}
  dense_max:      {value: 85, unit: "%", clause: Common practice}

tables:
  density:
    question: How dense is it?
    says: The soil is {symbol}
    clause: Common practice
    rules:
      - id: very_loose
        when: relative_density <= very_loose_max
        then: {symbol: very loose}
        because: It is near its loosest state.
      - id: loose
        when: very_loose_max < relative_density <= loose_max
        then: {symbol: loose}
        because: It is well short of half way to its densest state.
      - id: medium
        when: loose_max < relative_density <= medium_max
        then: {symbol: medium}
        because: It is about half way between its loosest and densest states.
      - id: dense
        when: medium_max < relative_density <= dense_max
        then: {symbol: dense}
        because: It is well on the way to its densest state.
      - id: very_dense
        when: relative_density > dense_max
        then: {symbol: very dense}
        because: It is near its densest state.

outputs: [symbol, relative_density]

examples:
  - title: 15% is very loose
    given: {relative_density: 15}
    expect: {symbol: very loose}
  - title: 35% is loose
    given: {relative_density: 35}
    expect: {symbol: loose}
  - title: 65% is medium
    given: {e: 0.54, e_min: 0.4, e_max: 0.8}
    expect: {symbol: medium, relative_density: 65}
  - title: 85% is dense
    given: {relative_density: 85}
    expect: {symbol: dense}
  - title: Just over 85% is very dense
    given: {relative_density: 85.1}
    expect: {symbol: very dense}
