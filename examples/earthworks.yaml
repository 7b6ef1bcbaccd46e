format: 1
id: earthworks
title: Earthworks specification (made up)
version: "1"
description: These limits are made up, to show how a specification is written. Build nothing on them.

specifications:
  subbase:
    title: Sub-base
    passing: {37.5: 100, 4.75: [25, 55], 0.425: [8, 30], 0.075: [0, 9]}
    require: [PI ≤ 6]
  capping:
    title: Capping
    passing: {4.75: [25, 90], 0.075: [0, 15]}
  fill:
    title: General fill
    passing: {0.075: [0, 80]}
    require: [pi <= 25]

examples:
  - title: Every limit is inclusive
    given: {passing_37.5mm: 100, passing_4.75mm: 55, passing_0.425mm: 30, passing_0.075mm: 9, ll: 25, pi: 6}
    expect: {meets: subbase; capping; fill}
  - title: A fat clay meets none
    given: {passing_4.75mm: 100, passing_0.075mm: 90, ll: 60, pi: 35}
    expect: {meets: none}
