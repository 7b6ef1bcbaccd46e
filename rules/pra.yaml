format: 1
id: pra
title: US Public Roads Administration texture
version: "2"
source: Memory of the Public Roads triangle
confidence: low
description: >
  Confidence is low: the thresholds are from memory. Clay is finer than 0.005 mm here, so give a
  grading curve, or fractions with --scale pra.

interpretations:
  - A soil on a line takes the class that has more of that size.

basis: {finer_than: 2}

parameters:
  sand_size:          {value: 0.05, unit: mm, clause: From memory}
  clay_size:          {value: 0.005, unit: mm, clause: From memory}
  clay_loam_clay_min: {value: 20, unit: "%", clause: From memory}
  clay_min:           {value: 30, unit: "%", clause: From memory}
  sand_min:           {value: 80, unit: "%", clause: From memory}
  loam_share_min:     {value: 50, unit: "%", clause: From memory}
  clay_share_min:     {value: 55, unit: "%", clause: From memory}

facts:
  sand: {label: Sand, unit: "%", formula: 100 - passing(sand_size)}
  silt: {label: Silt, unit: "%", formula: passing(sand_size) - clay}
  clay: {label: Clay, unit: "%", formula: passing(clay_size)}

tables:
  texture:
    question: Where does it lie on the texture triangle?
    says: The texture is {symbol}
    clause: From memory
    hit: first
    rules:
      - id: sand
        when: clay < clay_loam_clay_min and sand >= sand_min
        then: {symbol: sand}
        because: It is nearly all sand.
      - id: sandy_loam
        when: clay < clay_loam_clay_min and sand >= loam_share_min
        then: {symbol: sandy loam}
        because: It has little clay, and is mainly sand.
      - id: silty_loam
        when: clay < clay_loam_clay_min and silt >= loam_share_min
        then: {symbol: silty loam}
        because: It has little clay, and is mainly silt.
      - id: loam
        when: clay < clay_loam_clay_min
        then: {symbol: loam}
        because: It has little clay, and no one size governs.
      - id: sandy_clay_loam
        when: clay < clay_min and sand >= loam_share_min
        then: {symbol: sandy clay loam}
        because: It has some clay, and is mainly sand.
      - id: silty_clay_loam
        when: clay < clay_min and silt >= loam_share_min
        then: {symbol: silty clay loam}
        because: It has some clay, and is mainly silt.
      - id: clay_loam
        when: clay < clay_min
        then: {symbol: clay loam}
        because: It has some clay, and no one size governs.
      - id: sandy_clay
        when: clay >= clay_min and sand >= clay_share_min
        then: {symbol: sandy clay}
        because: It has much clay, and more sand.
      - id: silty_clay
        when: clay >= clay_min and silt >= clay_share_min
        then: {symbol: silty clay}
        because: It has much clay, and more silt.
      - id: clay
        when: clay >= clay_min
        then: {symbol: clay}
        because: Clay governs.

outputs: [symbol]

known:
  texture:
    - {when: sand > 50, says: mostly sand}
    - {when: silt > 50, says: mostly silt}
    - {when: clay > 50, says: mostly clay}
    - {when: sand < 50, says: mostly silt and clay}

examples:
  - title: 80% sand
    given: {scale: pra, sand: 80, clay: 5}
    expect: {symbol: sand}
  - title: 50% sand
    given: {scale: pra, sand: 50, clay: 19.9}
    expect: {symbol: sandy loam}
  - title: 50% silt
    given: {scale: pra, silt: 50, clay: 10}
    expect: {symbol: silty loam}
  - title: Just under half of either
    given: {scale: pra, sand: 49.9, silt: 49.9}
    expect: {symbol: loam}
  - title: 20% clay and 50% sand
    given: {scale: pra, sand: 50, clay: 20}
    expect: {symbol: sandy clay loam}
  - title: Just under 30% clay and 50% silt
    given: {scale: pra, silt: 50, clay: 29.9}
    expect: {symbol: silty clay loam}
  - title: 25% clay
    given: {scale: pra, sand: 40, clay: 25}
    expect: {symbol: clay loam}
  - title: 30% clay and 55% sand
    given: {scale: pra, sand: 55, clay: 30}
    expect: {symbol: sandy clay}
  - title: 30% clay and 55% silt
    given: {scale: pra, silt: 55, clay: 30}
    expect: {symbol: silty clay}
  - title: Clay is read at 0.005 mm
    given: {passing_2mm: 100, passing_0.05mm: 60, passing_0.005mm: 30}
    expect: {symbol: clay}
