format: 1
id: engineering_use
extends: uscs
title: Engineering use by USCS group
version: "2"
source: FHWA NHI-05-037 Table 4-14, US Army course EN5341, and NRCS NEH 631 Figure 3-10
confidence: medium
description: >
  General guidance, and never design values. Where the sources say nothing, as of dual symbols and
  peat, the answer is empty. Permeability is that of the compacted soil, and is not its drainage.
  For an agency's own USCS, copy this file and change what it extends.

tables:
  guidance:
    question: How does this group usually behave?
    clause: FHWA Table 4-14, EN5341 and NEH 631 Figure 3-10
    partial: true
    rules:
      - id: GW
        when: symbol == 'GW'
        then:
          subgrade: excellent
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: excellent
          permeability: ""
        because: The sources rate this group so.
      - id: GP
        when: symbol == 'GP'
        then:
          subgrade: good to excellent
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: good
          permeability: ""
        because: The sources rate this group so.
      - id: GM
        when: symbol == 'GM'
        then:
          subgrade: good to excellent
          frost_action: slight to medium
          compressibility: very slight
          drainage: fair to poor
          as_material: good
          permeability: ""
        because: The sources rate this group so.
      - id: GC
        when: symbol == 'GC'
        then:
          subgrade: good
          frost_action: slight to medium
          compressibility: slight
          drainage: poor to practically impervious
          as_material: good
          permeability: ""
        because: The sources rate this group so.
      - id: SW
        when: symbol == 'SW'
        then:
          subgrade: good
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: excellent
          permeability: pervious
        because: The sources rate this group so.
      - id: SP
        when: symbol == 'SP'
        then:
          subgrade: fair to good
          frost_action: none to very slight
          compressibility: almost none
          drainage: excellent
          as_material: fair
          permeability: pervious
        because: The sources rate this group so.
      - id: SM
        when: symbol == 'SM'
        then:
          subgrade: fair to good
          frost_action: slight to high
          compressibility: very slight
          drainage: fair to poor
          as_material: fair
          permeability: semi-pervious to impervious
        because: The sources rate this group so.
      - id: SC
        when: symbol == 'SC'
        then:
          subgrade: poor to fair
          frost_action: slight to high
          compressibility: slight to medium
          drainage: poor to practically impervious
          as_material: good
          permeability: impervious
        because: The sources rate this group so.
      - id: ML
        when: symbol == 'ML'
        then:
          subgrade: ""
          frost_action: moderate to very high
          compressibility: slight to moderate
          drainage: ""
          as_material: fair
          permeability: semi-pervious to impervious
        because: The sources rate this group so.
      - id: CL
        when: symbol == 'CL'
        then:
          subgrade: ""
          frost_action: moderate to high
          compressibility: moderate
          drainage: ""
          as_material: good to fair
          permeability: impervious
        because: The sources rate this group so.
      - id: OL
        when: symbol == 'OL'
        then:
          subgrade: ""
          frost_action: moderate to high
          compressibility: moderate to high
          drainage: poor
          as_material: fair
          permeability: semi-pervious to impervious
        because: The sources rate this group so.
      - id: MH
        when: symbol == 'MH'
        then:
          subgrade: ""
          frost_action: moderate to very high
          compressibility: high
          drainage: fair to poor
          as_material: poor
          permeability: semi-pervious to impervious
        because: The sources rate this group so.
      - id: CH_OH
        when: symbol in ['CH', 'OH']
        then:
          subgrade: ""
          frost_action: moderate
          compressibility: high
          drainage: ""
          as_material: poor
          permeability: impervious
        because: The sources rate this group so.

texts:
  note: General guidance, not for design

outputs: [symbol, subgrade, frost_action, compressibility, drainage, as_material, note, permeability]
further_outputs: []

examples:
  - title: A well-graded gravel
    given: {gravel: 70, fines: 2, cu: 9, cc: 2}
    expect: {symbol: GW, subgrade: excellent, as_material: excellent, permeability: ""}
  - title: A fat clay
    given: {fines: 90, ll: 60, pl: 25}
    expect: {symbol: CH, compressibility: high, subgrade: "", drainage: "", permeability: impervious}
  - title: Drainage is not permeability
    given: {fines: 85, ll: 65, pl: 45}
    expect: {symbol: MH, drainage: fair to poor, permeability: semi-pervious to impervious}
  - title: A dual symbol has no guidance
    given: {fines: 90, ll: 22, pl: 16}
    expect: {symbol: CL-ML, drainage: ""}
