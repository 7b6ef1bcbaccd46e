format: 1
id: plasticity
title: Degree of plasticity
version: "1"
source: Common textbook practice
confidence: medium
description: >
  A description from the plasticity index. A tie goes to the lower class.

parameters:
  slight_max: {value: 5, unit: "%", clause: Common practice}
  low_max:    {value: 10, unit: "%", clause: Common practice}
  medium_max: {value: 20, unit: "%", clause: Common practice}
  high_max:   {value: 40, unit: "%", clause: Common practice}

tables:
  plasticity:
    question: How plastic is it?
    says: Its plasticity is {symbol}
    clause: Common practice
    rules:
      - id: non_plastic
        when: pi <= 0
        then: {symbol: non-plastic}
        because: It has no range of water content in which it can be moulded.
      - id: slight
        when: 0 < pi <= slight_max
        then: {symbol: slight}
        because: Its plastic range is very narrow.
      - id: low
        when: slight_max < pi <= low_max
        then: {symbol: low}
        because: Its plastic range is narrow.
      - id: medium
        when: low_max < pi <= medium_max
        then: {symbol: medium}
        because: Its plastic range is moderate.
      - id: high
        when: medium_max < pi <= high_max
        then: {symbol: high}
        because: Its plastic range is wide.
      - id: very_high
        when: pi > high_max
        then: {symbol: very high}
        because: Its plastic range is very wide.

outputs: [symbol]

examples:
  - title: NP is non-plastic
    given: {pl: NP}
    expect: {symbol: non-plastic}
  - title: PI of 5 is slight
    given: {pi: 5}
    expect: {symbol: slight}
  - title: PI of 10 is low
    given: {ll: 32.2, pl: 22.2}
    expect: {symbol: low}
  - title: PI of 20 is medium
    given: {pi: 20}
    expect: {symbol: medium}
  - title: PI of 40 is high
    given: {pi: 40}
    expect: {symbol: high}
  - title: PI just over 40 is very high
    given: {pi: 40.1}
    expect: {symbol: very high}
