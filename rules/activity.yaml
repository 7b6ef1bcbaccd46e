format: 1
id: activity
title: Activity of a clay
version: "1"
source: Common textbook practice
confidence: medium
description: >
  The plasticity index for each percent of clay in the sample. The mineral is the one whose typical
  range holds that value, and is a hint only.

parameters:
  clay_size:           {value: 0.002, unit: mm, clause: Common practice}
  normal_min:          {value: 0.75, clause: Common practice}
  normal_max:          {value: 1.25, clause: Common practice}
  kaolinite_min:       {value: 0.3, clause: Common practice}
  kaolinite_max:       {value: 0.5, clause: Common practice}
  illite_max:          {value: 1.2, clause: Common practice}
  montmorillonite_min: {value: 1.5, clause: Common practice}
  montmorillonite_max: {value: 7, clause: Common practice}

facts:
  clay: {label: Clay, unit: "%", formula: passing(clay_size)}
  value: {label: Activity, formula: pi / clay}

tables:
  activity:
    question: How active is the clay?
    says: The clay is {symbol}
    clause: Common practice
    rules:
      - id: inactive
        when: value < normal_min
        then: {symbol: inactive}
        because: Its clay lends little plasticity.
      - id: normal
        when: normal_min <= value <= normal_max
        then: {symbol: normal}
        because: Its clay lends an ordinary plasticity.
      - id: active
        when: value > normal_max
        then: {symbol: active}
        because: Its clay lends much plasticity, and may swell.

  mineral:
    question: Which mineral is typical of that activity?
    says: The typical mineral is {mineral}
    clause: Common practice
    partial: true
    rules:
      - id: kaolinite
        when: kaolinite_min <= value <= kaolinite_max
        then: {mineral: kaolinite}
        because: Its activity is in this mineral's usual range.
      - id: illite
        when: kaolinite_max < value <= illite_max
        then: {mineral: illite}
        because: Its activity is in this mineral's usual range.
      - id: montmorillonite
        when: montmorillonite_min <= value <= montmorillonite_max
        then: {mineral: montmorillonite}
        because: Its activity is in this mineral's usual range.

outputs: [symbol, value, mineral]

examples:
  - title: An activity of 0.5 is inactive
    given: {pi: 20, clay: 40}
    expect: {symbol: inactive, value: 0.5, mineral: kaolinite}
  - title: 0.75 is normal
    given: {pi: 30, clay: 40}
    expect: {symbol: normal, mineral: illite}
  - title: 1.25 is normal, and typical of no one mineral
    given: {pi: 50, clay: 40}
    expect: {symbol: normal, mineral: ""}
  - title: 1.5 is active
    given: {pi: 60, clay: 40}
    expect: {symbol: active, mineral: montmorillonite}
