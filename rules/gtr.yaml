format: 1
id: gtr
title: French earthworks classes (GTR 1992)
version: "1"
source: The GTR of 1992 (NF P 11-300), from two course notes and programs that cite the guide
confidence: medium
description: >
  Classes A, B and D of the 1992 guide, which was not read. A newer GTR exists, and this set does not
  follow it. Classes C and D3, for soils with material over 50 mm, are left out, and so are rocks,
  organic soils and the subclasses. No laboratory's labels were compared.

basis: {finer_than: 50}

inputs:
  vbs:
    label: VBS
    unit: g/100 g
    min: 0
    max: 100
    test: the methylene blue test
    headers: [methylene blue value, blue value, valeur au bleu, valeur de bleu,
              valeur au bleu de méthylène, valeur de bleu de méthylène]

parameters:
  largest_size:        {value: 50, unit: mm, clause: Classes C and D3}
  gravel_size:         {value: 2, unit: mm, clause: Classes B and D}
  fines_size:          {value: 0.08, unit: mm, clause: "Classes A, B and D"}
  few_fines_max:       {value: 12, unit: "%", clause: Classes B and D}
  some_fines_max:      {value: 35, unit: "%", clause: Classes A and B}
  gravelly_max:        {value: 70, unit: "%", clause: Classes B and D}
  a1_pi_max:           {value: 12, unit: "%", clause: Class A}
  a2_pi_max:           {value: 25, unit: "%", clause: Class A}
  a3_pi_max:           {value: 40, unit: "%", clause: Class A}
  a1_vbs_max:          {value: 2.5, unit: g/100 g, clause: Class A}
  a2_vbs_max:          {value: 6, unit: g/100 g, clause: Class A}
  a3_vbs_max:          {value: 8, unit: g/100 g, clause: Class A}
  b5_pi_max:           {value: 12, unit: "%", clause: Class B}
  b5_vbs_max:          {value: 1.5, unit: g/100 g, clause: Class B}
  insensitive_vbs_max: {value: 0.1, unit: g/100 g, clause: Class D}
  silty_vbs_max:       {value: 0.2, unit: g/100 g, clause: Class B}
  organic_ratio:       {value: 0.75, clause: Borrowed from USCS}

facts:
  fines: {label: Fines, unit: "%", formula: passing(fines_size)}

tables:
  family:
    question: What kind of soil does the grading show?
    says: It is a {family}
    clause: Classes A, B and D
    rules:
      - id: fine
        when: fines > some_fines_max
        then: {family: fine soil}
        because: There are enough fines to govern how the soil behaves.
      - id: with_fines
        when: few_fines_max < fines <= some_fines_max
        then: {family: sand or gravel with fines}
        because: The fines are in the middle band.
      - id: sand
        when: fines <= few_fines_max and passing(gravel_size) > gravelly_max
        then: {family: sand with few fines}
        because: There are few fines, and little gravel.
      - id: gravel
        when: fines <= few_fines_max and passing(gravel_size) <= gravelly_max
        then: {family: gravel with few fines}
        because: There are few fines, and much gravel.

  deciding_test:
    question: Which test classes a fine soil?
    says: A fine soil is classed by its {deciding_test}
    clause: Class A
    hit: first
    rules:
      - id: no_blue_value
        when: not given(vbs)
        then: {deciding_test: PI}
        because: There is no methylene blue value.
      - id: no_limits
        when: not given(pi)
        then: {deciding_test: VBS}
        because: There is no plasticity index.
      - id: plastic
        when: pi > a1_pi_max
        then: {deciding_test: PI}
        because: With both tests, the plasticity index decides where it is above that of class A1.
        interpretation: true
      - id: hardly_plastic
        when: pi <= a1_pi_max
        then: {deciding_test: VBS}
        because: With both tests, the blue value decides where the plasticity index is low.
        interpretation: true

  group:
    question: Which class is it?
    says: The class is {symbol}
    clause: Classes A, B and D
    rules:
      - id: a1_by_pi
        when: family == 'fine soil' and deciding_test == 'PI'
              and pi <= a1_pi_max
        then: {symbol: A1}
        because: It is a fine soil whose plasticity index is in the lowest band.
      - id: a2_by_pi
        when: family == 'fine soil' and deciding_test == 'PI'
              and a1_pi_max < pi <= a2_pi_max
        then: {symbol: A2}
        because: It is a fine soil whose plasticity index is in the second band.
      - id: a3_by_pi
        when: family == 'fine soil' and deciding_test == 'PI'
              and a2_pi_max < pi <= a3_pi_max
        then: {symbol: A3}
        because: It is a fine soil whose plasticity index is in the third band.
      - id: a4_by_pi
        when: family == 'fine soil' and deciding_test == 'PI'
              and pi > a3_pi_max
        then: {symbol: A4}
        because: It is a fine soil whose plasticity index is in the highest band.
      - id: a1_by_vbs
        when: family == 'fine soil' and deciding_test == 'VBS'
              and vbs <= a1_vbs_max
        then: {symbol: A1}
        because: It is a fine soil whose blue value is in the lowest band.
      - id: a2_by_vbs
        when: family == 'fine soil' and deciding_test == 'VBS'
              and a1_vbs_max < vbs <= a2_vbs_max
        then: {symbol: A2}
        because: It is a fine soil whose blue value is in the second band.
      - id: a3_by_vbs
        when: family == 'fine soil' and deciding_test == 'VBS'
              and a2_vbs_max < vbs <= a3_vbs_max
        then: {symbol: A3}
        because: It is a fine soil whose blue value is in the third band.
      - id: a4_by_vbs
        when: family == 'fine soil' and deciding_test == 'VBS'
              and vbs > a3_vbs_max
        then: {symbol: A4}
        because: It is a fine soil whose blue value is in the highest band.
      - id: b5_by_vbs
        when: family == 'sand or gravel with fines'
              and given(vbs) and vbs <= b5_vbs_max
        then: {symbol: B5}
        because: The blue value, which comes before PI in this band, shows silty fines.
        interpretation: true
      - id: b6_by_vbs
        when: family == 'sand or gravel with fines'
              and given(vbs) and vbs > b5_vbs_max
        then: {symbol: B6}
        because: The blue value, which comes before PI in this band, shows clayey fines.
        interpretation: true
      - id: b5_by_pi
        when: family == 'sand or gravel with fines'
              and not given(vbs) and pi <= b5_pi_max
        then: {symbol: B5}
        because: There is no blue value, and the plasticity index shows silty fines.
      - id: b6_by_pi
        when: family == 'sand or gravel with fines'
              and not given(vbs) and pi > b5_pi_max
        then: {symbol: B6}
        because: There is no blue value, and the plasticity index shows clayey fines.
      - id: d1
        when: family == 'sand with few fines'
              and vbs <= insensitive_vbs_max
        then: {symbol: D1}
        because: The blue value shows a sand that water hardly affects.
      - id: b1
        when: family == 'sand with few fines'
              and insensitive_vbs_max < vbs <= silty_vbs_max
        then: {symbol: B1}
        because: The blue value shows a sand with silty fines.
      - id: b2
        when: family == 'sand with few fines'
              and vbs > silty_vbs_max
        then: {symbol: B2}
        because: The blue value shows a sand with clayey fines.
      - id: d2
        when: family == 'gravel with few fines'
              and vbs <= insensitive_vbs_max
        then: {symbol: D2}
        because: The blue value shows a gravel that water hardly affects.
      - id: b3
        when: family == 'gravel with few fines'
              and insensitive_vbs_max < vbs <= silty_vbs_max
        then: {symbol: B3}
        because: The blue value shows a gravel with silty fines.
      - id: b4
        when: family == 'gravel with few fines'
              and vbs > silty_vbs_max
        then: {symbol: B4}
        because: The blue value shows a gravel with clayey fines.

checks:
  - id: oversize
    when: oversize(largest_size) > 0
    warn: Material over 50 mm makes GTR class C or D3, which gtr leaves out. Any class it gives is
          that of the part finer than 50 mm.
    clause: Classes C and D3
  - id: tests_disagree
    when: family == 'sand or gravel with fines' and given(vbs) and given(pi)
          and vbs <= b5_vbs_max and pi > b5_pi_max
    warn: The blue value gives B5 and was used, but the plasticity index would give B6.
  - id: peat
    when: peat
    warn: The sample is peat, and gtr leaves out organic soils. Any class it gives does not apply.
  - id: organic
    when: not peat and given(ll_oven_dried) and ll_oven_dried < organic_ratio * ll
    warn: The data show organic matter, and gtr leaves out organic soils. Any class it gives is
          that of a mineral soil, and may not apply.

outputs: [symbol]

known:
  grading:
    - {when: fines >= 0, says: "{family}"}
    - {when: fines <= few_fines_max, says: sand or gravel with few fines}
    - {when: fines <= some_fines_max, says: sand or gravel}
    - {when: fines > few_fines_max, says: soil with more than a few fines}
    - {when: fines > 0, says: soil with some fines}
    - {when: fines < 100, says: soil with some sand or gravel}
    - {when: passing(gravel_size) > 0, says: soil with some sand or fines}
  limits:
    - {when: given(vbs) and vbs <= insensitive_vbs_max, says: hardly affected by water}
    - {when: given(vbs) and vbs > b5_vbs_max, says: soil with clay in it}
    - {when: given(vbs), says: soil with little clay in it}
    - {when: pi > a1_pi_max, says: clayey fines}
    - {when: pi <= a1_pi_max, says: fines of little or no plasticity}
    - {when: given(ll), says: fines that have a liquid limit}
    - {when: given(pl), says: fines that have a plastic limit}

examples:
  - title: Just over 35% fines is class A, and PI 12 is A1
    given: {passing_50mm: 100, passing_0.08mm: 35.1, pi: 12}
    expect: {symbol: A1}
  - title: Just over PI 12
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 12.1}
    expect: {symbol: A2}
  - title: PI 25
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 25}
    expect: {symbol: A2}
  - title: Just over PI 25
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 25.1}
    expect: {symbol: A3}
  - title: PI 40
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 40}
    expect: {symbol: A3}
  - title: Just over PI 40
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 40.1}
    expect: {symbol: A4}
  - title: VBS 2.5
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 2.5}
    expect: {symbol: A1}
  - title: Just over VBS 2.5
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 2.51}
    expect: {symbol: A2}
  - title: VBS 6
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 6}
    expect: {symbol: A2}
  - title: Just over VBS 6
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 6.1}
    expect: {symbol: A3}
  - title: VBS 8
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 8}
    expect: {symbol: A3}
  - title: Just over VBS 8
    given: {passing_50mm: 100, passing_0.08mm: 60, vbs: 8.1}
    expect: {symbol: A4}
  - title: With both tests, VBS decides at PI 12
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 12, vbs: 3}
    expect: {symbol: A2}
  - title: With both tests, PI decides above 12
    given: {passing_50mm: 100, passing_0.08mm: 60, pi: 12.1, vbs: 7}
    expect: {symbol: A2}
  - title: 35% fines is class B, and VBS 1.5 is B5
    given: {passing_50mm: 100, passing_0.08mm: 35, vbs: 1.5}
    expect: {symbol: B5}
  - title: Just over 12% fines, and just over VBS 1.5
    given: {passing_50mm: 100, passing_0.08mm: 12.1, vbs: 1.51}
    expect: {symbol: B6}
  - title: Without VBS, PI 12 is B5
    given: {passing_50mm: 100, passing_0.08mm: 20, pi: 12}
    expect: {symbol: B5}
  - title: Without VBS, just over PI 12 is B6
    given: {passing_50mm: 100, passing_0.08mm: 20, pi: 12.1}
    expect: {symbol: B6}
  - title: VBS parts B5 from B6 where the tests disagree
    given: {passing_50mm: 100, passing_0.08mm: 20, pi: 15, vbs: 1}
    expect: {symbol: B5, warnings: [tests_disagree]}
  - title: 12% fines are few, and just over 70% passing 2 mm is sand
    given: {passing_50mm: 100, passing_2mm: 70.1, passing_0.08mm: 12, vbs: 0.1}
    expect: {symbol: D1}
  - title: A sand just over VBS 0.1
    given: {passing_50mm: 100, passing_2mm: 90, passing_0.08mm: 8, vbs: 0.11}
    expect: {symbol: B1}
  - title: A sand at VBS 0.2
    given: {passing_50mm: 100, passing_2mm: 90, passing_0.08mm: 8, vbs: 0.2}
    expect: {symbol: B1}
  - title: A sand just over VBS 0.2
    given: {passing_50mm: 100, passing_2mm: 90, passing_0.08mm: 8, vbs: 0.21}
    expect: {symbol: B2}
  - title: 70% passing 2 mm is gravel
    given: {passing_50mm: 100, passing_2mm: 70, passing_0.08mm: 8, vbs: 0.1}
    expect: {symbol: D2}
  - title: A gravel just over VBS 0.1
    given: {passing_50mm: 100, passing_2mm: 40, passing_0.08mm: 8, vbs: 0.11}
    expect: {symbol: B3}
  - title: A gravel at VBS 0.2
    given: {passing_50mm: 100, passing_2mm: 40, passing_0.08mm: 8, vbs: 0.2}
    expect: {symbol: B3}
  - title: A gravel just over VBS 0.2
    given: {passing_50mm: 100, passing_2mm: 40, passing_0.08mm: 8, vbs: 0.21}
    expect: {symbol: B4}
  - title: With few fines, only VBS will do
    given: {passing_50mm: 100, passing_2mm: 40, passing_0.08mm: 8, pl: NP}
    expect: {status: incomplete, needs: [vbs]}
  - title: Material over 50 mm is set aside, with a warning
    given: {passing_50mm: 80, passing_0.08mm: 30, pi: 20}
    expect: {symbol: A2, warnings: [oversize]}
  - title: Organic matter draws a warning
    given: {passing_50mm: 100, passing_0.08mm: 90, ll: 60, pi: 20, ll_oven_dried: 44}
    expect: {symbol: A2, warnings: [organic]}
  - title: An oven-dried ratio of 0.75 draws none
    given: {passing_50mm: 100, passing_0.08mm: 90, ll: 60, pi: 20, ll_oven_dried: 45}
    expect: {symbol: A2, warnings: []}
  - title: Peat draws a warning
    given: {passing_50mm: 100, passing_0.08mm: 90, pi: 100, peat: yes}
    expect: {symbol: A4, warnings: [peat]}
