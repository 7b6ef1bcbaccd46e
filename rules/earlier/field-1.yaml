# As it was released, so that its records and copies are still known. Never edit it.
format: 1
id: field
title: Field identification of fine soils
version: '1'
source: ASTM D2488, from memory
confidence: low
description: 'A field estimate from simple hand tests, and no substitute for the laboratory. Confidence
  is low: the table is from memory. Its rows overlap and leave gaps by nature, so a soil may get two candidates
  or none.

  '
inputs:
  dry_strength:
    label: Dry strength
    words:
    - none
    - low
    - medium
    - high
    - very high
    test: crushing a dried lump
  dilatancy:
    label: Dilatancy
    words:
    - none
    - slow
    - rapid
    test: shaking a wet pat
  toughness:
    label: Toughness
    words:
    - low
    - medium
    - high
    test: rolling a thread
  dark_colour:
    label: Dark in colour
    kind: flag
    default: 'no'
    headers:
    - dark color
    - dark
  organic_smell:
    label: Organic in smell
    kind: flag
    default: 'no'
    headers:
    - organic odour
    - organic odor
  fibrous:
    label: Mostly fibrous
    kind: flag
    default: 'no'
facts:
  like_ml:
    formula: dry_strength in ['none', 'low'] and dilatancy in ['slow', 'rapid'] and toughness == 'low'
    label: Like ML
  like_cl:
    formula: dry_strength in ['medium', 'high'] and dilatancy in ['none', 'slow'] and toughness == 'medium'
    label: Like CL
  like_mh:
    formula: dry_strength in ['low', 'medium'] and dilatancy in ['none', 'slow'] and toughness in ['low',
      'medium']
    label: Like MH
  like_ch:
    formula: dry_strength in ['high', 'very high'] and dilatancy == 'none' and toughness == 'high'
    label: Like CH
tables:
  identification:
    question: Which groups do the hand tests fit?
    says: The field estimate is {symbol}
    hit: first
    clause: ASTM D2488
    rules:
    - id: PT
      when: fibrous or peat
      then:
        symbol: PT
      because: It is mostly plant remains.
    - id: organic
      when: dark_colour and organic_smell
      then:
        symbol: OL/OH
      because: A dark colour with an organic smell marks an organic soil.
    - id: ML_or_MH
      when: like_ml and like_mh
      then:
        symbol: ML or MH
      because: The hand tests fit both silts.
    - id: CL_or_MH
      when: like_cl and like_mh
      then:
        symbol: CL or MH
      because: The hand tests fit both a lean clay and an elastic silt.
    - id: ML
      when: like_ml
      then:
        symbol: ML
      because: It is weak when dry, and gives up water when shaken.
    - id: CL
      when: like_cl
      then:
        symbol: CL
      because: It is fairly strong when dry, and rolls to a firm thread.
    - id: MH
      when: like_mh
      then:
        symbol: MH
      because: It is fairly weak when dry, and slow to give up water.
    - id: CH
      when: like_ch
      then:
        symbol: CH
      because: It is strong when dry, and rolls to a tough thread.
    - id: none
      when: otherwise
      then:
        symbol: none fits
      because: The hand tests do not point to any one group, and are best repeated.
texts:
  note: Field estimate
outputs:
- symbol
- note
examples:
- title: A silt
  given:
    dry_strength: none
    dilatancy: rapid
    toughness: low
  expect:
    symbol: ML
    note: Field estimate
- title: A lean clay
  given:
    dry_strength: high
    dilatancy: none
    toughness: medium
  expect:
    symbol: CL
- title: An elastic silt
  given:
    dry_strength: low
    dilatancy: none
    toughness: medium
  expect:
    symbol: MH
- title: A fat clay
  given:
    dry_strength: very high
    dilatancy: none
    toughness: high
  expect:
    symbol: CH
- title: Either silt
  given:
    dry_strength: low
    dilatancy: slow
    toughness: low
  expect:
    symbol: ML or MH
- title: A lean clay or an elastic silt
  given:
    dry_strength: medium
    dilatancy: slow
    toughness: medium
  expect:
    symbol: CL or MH
- title: Tests that disagree
  given:
    dry_strength: very high
    dilatancy: rapid
    toughness: low
  expect:
    symbol: none fits
- title: Dark and smelling organic
  given:
    dark_colour: 'yes'
    organic_smell: 'yes'
  expect:
    symbol: OL/OH
- title: Mostly fibres
  given:
    fibrous: 'yes'
  expect:
    symbol: PT
