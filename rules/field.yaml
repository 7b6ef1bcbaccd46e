format: 1
id: field
title: Field identification of fine soils
version: "2"
source: ASTM D2488, by way of a transcription of UFC 3-220-10 Table 1-3
confidence: medium
description: >
  A field estimate from simple hand tests, and no substitute for the laboratory. The table was read
  at second hand. Its rows overlap and leave gaps by nature, so a soil may get two candidates or
  none. In a coarse soil the tests tell only what the fines are.

basis: {finer_than: 75}

parameters:
  fine_grained_min: {value: 50, unit: "%", clause: ASTM D2487 Table 1}

inputs:
  dry_strength:
    {label: Dry strength, words: [none, low, medium, high, very high], test: crushing a dried lump}
  dilatancy:
    {label: Dilatancy, words: [none, slow, rapid, quick], test: shaking a wet pat}
  toughness:
    {label: Toughness, words: [none, low, medium, high], test: rolling a thread}
  dark_colour:
    {label: Dark in colour, kind: flag, default: "no", headers: [dark color, dark]}
  organic_smell:
    {label: Organic in smell, kind: flag, default: "no", headers: [organic odour, organic odor]}
  fibrous:
    {label: Mostly fibrous, kind: flag, default: "no"}

facts:
  like_ml:
    label: Like ML
    formula: dry_strength in ['none', 'low'] and dilatancy in ['slow', 'rapid', 'quick']
             and toughness in ['none', 'low']
  like_cl:
    label: Like CL
    formula: dry_strength in ['medium', 'high'] and dilatancy in ['none', 'slow']
             and toughness == 'medium'
  like_mh:
    label: Like MH
    formula: dry_strength in ['low', 'medium'] and dilatancy in ['none', 'slow']
             and toughness in ['low', 'medium']
  like_ch:
    label: Like CH
    formula: dry_strength in ['high', 'very high'] and dilatancy == 'none' and toughness == 'high'

tables:
  identification:
    question: Which groups do the hand tests fit?
    says: The field estimate is {symbol}
    clause: UFC 3-220-10 Table 1-3
    hit: first
    rules:
      - id: PT
        when: fibrous or peat
        then: {symbol: PT}
        because: It is mostly plant remains.
      - id: organic
        when: dark_colour and organic_smell
        then: {symbol: OL/OH}
        because: A dark colour with an organic smell marks an organic soil.
        interpretation: true
      - id: ML_or_MH
        when: like_ml and like_mh
        then: {symbol: ML or MH}
        because: The hand tests fit both silts.
      - id: CL_or_MH
        when: like_cl and like_mh
        then: {symbol: CL or MH}
        because: The hand tests fit both a lean clay and an elastic silt.
      - id: ML
        when: like_ml
        then: {symbol: ML}
        because: It is weak when dry, and gives up water when shaken.
      - id: CL
        when: like_cl
        then: {symbol: CL}
        because: It is fairly strong when dry, and rolls to a firm thread.
      - id: MH
        when: like_mh
        then: {symbol: MH}
        because: It is fairly weak when dry, and slow to give up water.
      - id: CH
        when: like_ch
        then: {symbol: CH}
        because: It is strong when dry, and rolls to a tough thread.
      - id: none
        when: otherwise
        then: {symbol: none fits}
        because: The hand tests do not point to any one group, and are best repeated.

texts:
  note: Field estimate

checks:
  - id: coarse_soil
    when: fines < fine_grained_min and symbol != 'PT'
    warn: The soil is coarse-grained, so the hand tests tell only what its fines are.

outputs: [symbol, note]

examples:
  - title: A silt
    given: {dry_strength: none, dilatancy: rapid, toughness: low}
    expect: {symbol: ML, note: Field estimate}
  - title: No thread can be rolled, and quick is rapid
    given: {dry_strength: none, dilatancy: quick, toughness: none}
    expect: {symbol: ML, warnings: []}
  - title: Under 50% fines, the tests are of the fines alone
    given: {fines: 49.9, dry_strength: high, dilatancy: none, toughness: high}
    expect: {symbol: CH, warnings: [coarse_soil]}
  - title: At 50% fines, they are of the soil
    given: {fines: 50, dry_strength: high, dilatancy: none, toughness: high}
    expect: {symbol: CH, warnings: []}
  - title: A lean clay
    given: {dry_strength: high, dilatancy: none, toughness: medium}
    expect: {symbol: CL}
  - title: An elastic silt
    given: {dry_strength: low, dilatancy: none, toughness: medium}
    expect: {symbol: MH}
  - title: A fat clay
    given: {dry_strength: very high, dilatancy: none, toughness: high}
    expect: {symbol: CH}
  - title: Either silt
    given: {dry_strength: low, dilatancy: slow, toughness: low}
    expect: {symbol: ML or MH}
  - title: A lean clay or an elastic silt
    given: {dry_strength: medium, dilatancy: slow, toughness: medium}
    expect: {symbol: CL or MH}
  - title: Tests that disagree
    given: {dry_strength: very high, dilatancy: rapid, toughness: low}
    expect: {symbol: none fits}
  - title: Dark and smelling organic
    given: {dark_colour: yes, organic_smell: yes}
    expect: {symbol: OL/OH}
  - title: Mostly fibres
    given: {fibrous: yes}
    expect: {symbol: PT}
