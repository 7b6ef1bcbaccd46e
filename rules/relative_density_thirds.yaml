format: 1
id: relative_density_thirds
extends: relative_density
title: Relative density, by thirds
version: "1"
source: Common textbook practice
confidence: medium
description: >
  A variant with three classes of equal width.

parameters:
  classes: {value: 3, clause: Common practice}

facts:
  third: {label: One third, unit: "%", formula: 100 / classes}

tables:
  density:
    rules:
      - {id: very_loose, remove: true}
      - {id: very_dense, remove: true}
      - {id: loose, when: relative_density <= third, because: It is in the loosest third.}
      - {id: medium, when: third < relative_density <= 2 * third, because: It is in the middle third.}
      - {id: dense, when: relative_density > 2 * third, because: It is in the densest third.}

examples:
  - title: Exactly one third is loose
    given: {e: 0.7, e_min: 0.5, e_max: 0.8}
    expect: {symbol: loose}
  - title: Exactly two thirds is medium
    given: {e: 0.6, e_min: 0.5, e_max: 0.8}
    expect: {symbol: medium}
  - title: Just over two thirds is dense
    given: {relative_density: 66.7}
    expect: {symbol: dense}
