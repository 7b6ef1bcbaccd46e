format: 1
id: relative_density_50_70
extends: relative_density
title: Relative density, parted at 15, 50, 70 and 85%
version: "1"
source: Common textbook practice
confidence: medium
description: >
  A variant of the usual scale, with a wider loose class.

parameters:
  loose_max:  {value: 50, unit: "%", clause: Common practice}
  medium_max: {value: 70, unit: "%", clause: Common practice}

tables:
  density:
    rules:
      - {id: loose, because: It is no more than half way to its densest state.}
      - {id: medium, because: It is past half way to its densest state.}

examples:
  - title: 50% is loose
    given: {relative_density: 50}
    expect: {symbol: loose}
  - title: 70% is medium
    given: {relative_density: 70}
    expect: {symbol: medium}
  - title: Just over 70% is dense
    given: {relative_density: 70.1}
    expect: {symbol: dense}
