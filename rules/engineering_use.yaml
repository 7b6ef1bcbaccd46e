format: 1
id: engineering_use
extends: uscs
title: Engineering use by USCS group
version: "2"
source: FHWA NHI-05-037 Table 4-14, and US Army course EN5341
confidence: medium
description: >
  General guidance, and never design values. Where the sources say nothing, as of dual symbols and
  peat, the answer is empty. For an agency's own USCS, copy this file and change what it extends.

tables:
  guidance:
    question: How does this group usually behave?
    clause: FHWA Table 4-14 and EN5341
    partial: true
    rules:
      - id: GW
        when: symbol == 'GW'
        then:
          subgrade: excellent
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: ""
        because: The sources rate this group so.
      - id: GP
        when: symbol == 'GP'
        then:
          subgrade: good to excellent
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: ""
        because: The sources rate this group so.
      - id: GM
        when: symbol == 'GM'
        then:
          subgrade: good to excellent
          frost_action: slight to medium
          compressibility: very slight
          drainage: fair to poor
          as_material: ""
        because: The sources rate this group so.
      - id: GC
        when: symbol == 'GC'
        then:
          subgrade: good
          frost_action: slight to medium
          compressibility: slight
          drainage: poor to impervious
          as_material: ""
        because: The sources rate this group so.
      - id: SW
        when: symbol == 'SW'
        then:
          subgrade: good
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: excellent
        because: The sources rate this group so.
      - id: SP
        when: symbol == 'SP'
        then:
          subgrade: fair to good
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: fair
        because: The sources rate this group so.
      - id: SM
        when: symbol == 'SM'
        then:
          subgrade: fair to good
          frost_action: slight to high
          compressibility: very slight
          drainage: fair to poor
          as_material: fair
        because: The sources rate this group so.
      - id: SC
        when: symbol == 'SC'
        then:
          subgrade: poor to fair
          frost_action: slight to high
          compressibility: slight to medium
          drainage: poor to impervious
          as_material: good
        because: The sources rate this group so.
      - id: ML
        when: symbol == 'ML'
        then:
          subgrade: ""
          frost_action: moderate to very high
          compressibility: slight to moderate
          drainage: semi-pervious to impervious
          as_material: fair
        because: The sources rate this group so.
      - id: CL
        when: symbol == 'CL'
        then:
          subgrade: ""
          frost_action: moderate to high
          compressibility: moderate
          drainage: impervious
          as_material: good to fair
        because: The sources rate this group so.
      - id: OL
        when: symbol == 'OL'
        then:
          subgrade: ""
          frost_action: moderate to high
          compressibility: moderate to high
          drainage: semi-pervious to impervious
          as_material: fair
        because: The sources rate this group so.
      - id: MH
        when: symbol == 'MH'
        then:
          subgrade: ""
          frost_action: moderate to very high
          compressibility: high
          drainage: semi-pervious to impervious
          as_material: poor
        because: The sources rate this group so.
      - id: CH_OH
        when: symbol in ['CH', 'OH']
        then:
          subgrade: ""
          frost_action: moderate
          compressibility: high
          drainage: impervious
          as_material: poor
        because: The sources rate this group so.

texts:
  note: General guidance, not for design

outputs: [symbol, subgrade, frost_action, compressibility, drainage, as_material, note]
further_outputs: []

examples:
  - title: A well-graded gravel
    given: {gravel: 70, fines: 2, cu: 9, cc: 2}
    expect: {symbol: GW, subgrade: excellent, as_material: ""}
  - title: A fat clay
    given: {fines: 90, ll: 60, pl: 25}
    expect: {symbol: CH, compressibility: high, subgrade: ""}
  - title: A dual symbol has no guidance
    given: {fines: 90, ll: 22, pl: 16}
    expect: {symbol: CL-ML, drainage: ""}
