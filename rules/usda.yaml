format: 1
id: usda
title: USDA soil texture
version: "2"
source: Soil Survey Manual (2017), second-hand
confidence: high
description: >
  The twelve classes of the texture triangle, on the material finer than 2 mm. Any two of sand, silt
  and clay are enough.

basis: {finer_than: 2}

parameters:
  sand_size:                {value: 0.05, unit: mm, clause: Soil Survey Manual}
  clay_size:                {value: 0.002, unit: mm, clause: Soil Survey Manual}
  sand_line_clay_weight:    {value: 1.5, clause: Soil Survey Manual}
  sand_line_at:             {value: 15, unit: "%", clause: Soil Survey Manual}
  loamy_line_clay_weight:   {value: 2, clause: Soil Survey Manual}
  loamy_line_at:            {value: 30, unit: "%", clause: Soil Survey Manual}
  loam_clay_min:            {value: 7, unit: "%", clause: Soil Survey Manual}
  silt_clay_below:          {value: 12, unit: "%", clause: Soil Survey Manual}
  sandy_clay_loam_clay_min: {value: 20, unit: "%", clause: Soil Survey Manual}
  clay_loam_clay_min:       {value: 27, unit: "%", clause: Soil Survey Manual}
  sandy_clay_clay_min:      {value: 35, unit: "%", clause: Soil Survey Manual}
  clay_min:                 {value: 40, unit: "%", clause: Soil Survey Manual}
  loam_silt_min:            {value: 28, unit: "%", clause: Soil Survey Manual}
  silty_clay_silt_min:      {value: 40, unit: "%", clause: Soil Survey Manual}
  silt_loam_silt_min:       {value: 50, unit: "%", clause: Soil Survey Manual}
  silt_min:                 {value: 80, unit: "%", clause: Soil Survey Manual}
  clay_loam_sand_above:     {value: 20, unit: "%", clause: Soil Survey Manual}
  sandy_sand_above:         {value: 45, unit: "%", clause: Soil Survey Manual}
  loam_sand_max:            {value: 52, unit: "%", clause: Soil Survey Manual}

facts:
  sand: {label: Sand, unit: "%", formula: 100 - passing(sand_size)}
  silt: {label: Silt, unit: "%", formula: "max(passing(sand_size) - clay, 0)"}
  clay: {label: Clay, unit: "%", formula: passing(clay_size)}
  sand_line: {label: Sand line, formula: silt + sand_line_clay_weight * clay}
  loamy_line: {label: Loamy sand line, formula: silt + loamy_line_clay_weight * clay}

tables:
  texture:
    question: Where does it lie on the texture triangle?
    says: The texture is {symbol}
    clause: Soil Survey Manual
    rules:
      - id: sand
        when: sand_line < sand_line_at
        then: {symbol: sand}
        because: There is almost no silt or clay.
      - id: loamy_sand
        when: sand_line >= sand_line_at and loamy_line < loamy_line_at
        then: {symbol: loamy sand}
        because: Sand governs, with a little silt and clay.
      - id: sandy_loam
        when: loamy_line >= loamy_line_at and (loam_clay_min <= clay < sandy_clay_loam_clay_min
              and sand > loam_sand_max
              or clay < loam_clay_min and silt < silt_loam_silt_min)
        then: {symbol: sandy loam}
        because: It is largely sand, with enough silt and clay to cohere.
      - id: loam
        when: loam_clay_min <= clay < clay_loam_clay_min
              and loam_silt_min <= silt < silt_loam_silt_min and sand <= loam_sand_max
        then: {symbol: loam}
        because: No one size governs.
      - id: silt_loam
        when: silt >= silt_loam_silt_min and silt_clay_below <= clay < clay_loam_clay_min
              or silt_loam_silt_min <= silt < silt_min and clay < silt_clay_below
        then: {symbol: silt loam}
        because: It is largely silt, with some sand or clay.
      - id: silt
        when: silt >= silt_min and clay < silt_clay_below
        then: {symbol: silt}
        because: It is nearly all silt.
      - id: sandy_clay_loam
        when: sandy_clay_loam_clay_min <= clay < sandy_clay_clay_min and silt < loam_silt_min
              and sand > sandy_sand_above
        then: {symbol: sandy clay loam}
        because: It has a fair share of clay, and the rest is mainly sand.
      - id: clay_loam
        when: clay_loam_clay_min <= clay < clay_min
              and clay_loam_sand_above < sand <= sandy_sand_above
        then: {symbol: clay loam}
        because: It has much clay, with both sand and silt.
      - id: silty_clay_loam
        when: clay_loam_clay_min <= clay < clay_min and sand <= clay_loam_sand_above
        then: {symbol: silty clay loam}
        because: It has much clay, and the rest is mainly silt.
      - id: sandy_clay
        when: clay >= sandy_clay_clay_min and sand > sandy_sand_above
        then: {symbol: sandy clay}
        because: Clay governs, with much sand.
      - id: silty_clay
        when: clay >= clay_min and silt >= silty_clay_silt_min
        then: {symbol: silty clay}
        because: Clay governs, with much silt.
      - id: clay
        when: clay >= clay_min and sand <= sandy_sand_above and silt < silty_clay_silt_min
        then: {symbol: clay}
        because: Clay governs alone.

outputs: [symbol]

known:
  texture:
    - {when: sand > 50, says: mostly sand}
    - {when: silt > 50, says: mostly silt}
    - {when: clay > 50, says: mostly clay}
    - {when: sand < 50, says: mostly silt and clay}

examples:
  - title: Just inside the sand line
    given: {silt: 8.9, clay: 4}
    expect: {symbol: sand}
  - title: On the sand line
    given: {silt: 9, clay: 4}
    expect: {symbol: loamy sand}
  - title: On the loamy sand line
    given: {silt: 20, clay: 5}
    expect: {symbol: sandy loam}
  - title: Just over 52% sand
    given: {sand: 52.1, clay: 7}
    expect: {symbol: sandy loam}
  - title: 52% sand and 7% clay
    given: {sand: 52, clay: 7}
    expect: {symbol: loam}
  - title: 50% silt
    given: {silt: 50, clay: 10}
    expect: {symbol: silt loam}
  - title: 80% silt and just under 12% clay
    given: {silt: 80, clay: 11.9}
    expect: {symbol: silt}
  - title: 80% silt and 12% clay
    given: {silt: 80, clay: 12}
    expect: {symbol: silt loam}
  - title: 20% clay and just under 28% silt
    given: {silt: 27.9, clay: 20}
    expect: {symbol: sandy clay loam}
  - title: 27% clay and 45% sand
    given: {sand: 45, clay: 27}
    expect: {symbol: clay loam}
  - title: 27% clay and 20% sand
    given: {sand: 20, clay: 27}
    expect: {symbol: silty clay loam}
  - title: 35% clay and just over 45% sand
    given: {sand: 45.1, clay: 35}
    expect: {symbol: sandy clay}
  - title: 40% of both clay and silt
    given: {silt: 40, clay: 40}
    expect: {symbol: silty clay}
  - title: 40% clay and 45% sand
    given: {sand: 45, clay: 40}
    expect: {symbol: clay}
  - title: Gravel is set aside
    given: {passing_2mm: 50, passing_0.05mm: 30, passing_0.002mm: 20}
    expect: {symbol: clay}
