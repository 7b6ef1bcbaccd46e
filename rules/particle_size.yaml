format: 1
id: particle_size
title: Particle-size fractions
version: "1"
source: The size limits of each scale, second-hand
confidence: medium
description: >
  The fractions of the whole sample, and the largest of them, on the scale that --scale names. A
  scale with no boulders counts them as cobbles. A fraction that a scale lacks is empty.

interpretations:
  - Of two equal fractions, the finer is the predominant one.

tables:
  fractions:
    question: Which scale is in use?
    says: Gravel is {gravel}%, sand {sand}% and fines {fines}%
    rules:
      - id: astm
        when: scale == 'astm'
        because: The run uses the ASTM scale.
        clause: ASTM sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.075) - passing(0.002)}
          fines:            {formula: passing(0.075)}
          sand:             {formula: passing(4.75) - passing(0.075)}
          gravel:           {formula: 100 - oversize(75) - passing(4.75)}
          cobbles:          {formula: oversize(75) - oversize(300)}
          boulders:         {formula: oversize(300)}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.425) - passing(0.075)}
          medium_sand:      {formula: passing(2) - passing(0.425)}
          coarse_sand:      {formula: passing(4.75) - passing(2)}
          very_coarse_sand: ""
          fine_gravel:      {formula: passing(19) - passing(4.75)}
          medium_gravel:    ""
          coarse_gravel:    {formula: 100 - oversize(75) - passing(19)}
      - id: is
        when: scale == 'is'
        because: The run uses the Indian Standard scale.
        clause: Indian Standard sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.075) - passing(0.002)}
          fines:            {formula: passing(0.075)}
          sand:             {formula: passing(4.75) - passing(0.075)}
          gravel:           {formula: 100 - oversize(75) - passing(4.75)}
          cobbles:          {formula: oversize(75) - oversize(300)}
          boulders:         {formula: oversize(300)}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.425) - passing(0.075)}
          medium_sand:      {formula: passing(2) - passing(0.425)}
          coarse_sand:      {formula: passing(4.75) - passing(2)}
          very_coarse_sand: ""
          fine_gravel:      {formula: passing(20) - passing(4.75)}
          medium_gravel:    ""
          coarse_gravel:    {formula: 100 - oversize(75) - passing(20)}
      - id: aashto
        when: scale == 'aashto'
        because: The run uses the AASHTO scale.
        clause: AASHTO sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.075) - passing(0.002)}
          fines:            {formula: passing(0.075)}
          sand:             {formula: passing(2) - passing(0.075)}
          gravel:           {formula: 100 - oversize(75) - passing(2)}
          cobbles:          {formula: oversize(75)}
          boulders:         {formula: 0}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.425) - passing(0.075)}
          medium_sand:      ""
          coarse_sand:      {formula: passing(2) - passing(0.425)}
          very_coarse_sand: ""
          fine_gravel:      ""
          medium_gravel:    ""
          coarse_gravel:    ""
      - id: iso
        when: scale == 'iso'
        because: The run uses the ISO 14688 scale.
        clause: ISO 14688 sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.063) - passing(0.002)}
          fines:            {formula: passing(0.063)}
          sand:             {formula: passing(2) - passing(0.063)}
          gravel:           {formula: 100 - oversize(63) - passing(2)}
          cobbles:          {formula: oversize(63) - oversize(200)}
          boulders:         {formula: oversize(200)}
          fine_silt:        {formula: passing(0.0063) - passing(0.002)}
          medium_silt:      {formula: passing(0.02) - passing(0.0063)}
          coarse_silt:      {formula: passing(0.063) - passing(0.02)}
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.2) - passing(0.063)}
          medium_sand:      {formula: passing(0.63) - passing(0.2)}
          coarse_sand:      {formula: passing(2) - passing(0.63)}
          very_coarse_sand: ""
          fine_gravel:      {formula: passing(6.3) - passing(2)}
          medium_gravel:    {formula: passing(20) - passing(6.3)}
          coarse_gravel:    {formula: 100 - oversize(63) - passing(20)}
      - id: mit
        when: scale == 'mit'
        because: The run uses the MIT scale.
        clause: MIT sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.06) - passing(0.002)}
          fines:            {formula: passing(0.06)}
          sand:             {formula: passing(2) - passing(0.06)}
          gravel:           {formula: 100 - oversize(60) - passing(2)}
          cobbles:          {formula: oversize(60) - oversize(200)}
          boulders:         {formula: oversize(200)}
          fine_silt:        {formula: passing(0.006) - passing(0.002)}
          medium_silt:      {formula: passing(0.02) - passing(0.006)}
          coarse_silt:      {formula: passing(0.06) - passing(0.02)}
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.2) - passing(0.06)}
          medium_sand:      {formula: passing(0.6) - passing(0.2)}
          coarse_sand:      {formula: passing(2) - passing(0.6)}
          very_coarse_sand: ""
          fine_gravel:      {formula: passing(6) - passing(2)}
          medium_gravel:    {formula: passing(20) - passing(6)}
          coarse_gravel:    {formula: 100 - oversize(60) - passing(20)}
      - id: as
        when: scale == 'as'
        because: The run uses the AS 1726 scale.
        clause: AS 1726 sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.075) - passing(0.002)}
          fines:            {formula: passing(0.075)}
          sand:             {formula: passing(2.36) - passing(0.075)}
          gravel:           {formula: 100 - oversize(63) - passing(2.36)}
          cobbles:          {formula: oversize(63) - oversize(200)}
          boulders:         {formula: oversize(200)}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   ""
          fine_sand:        {formula: passing(0.21) - passing(0.075)}
          medium_sand:      {formula: passing(0.6) - passing(0.21)}
          coarse_sand:      {formula: passing(2.36) - passing(0.6)}
          very_coarse_sand: ""
          fine_gravel:      {formula: passing(6.7) - passing(2.36)}
          medium_gravel:    {formula: passing(19) - passing(6.7)}
          coarse_gravel:    {formula: 100 - oversize(63) - passing(19)}
      - id: usda
        when: scale == 'usda'
        because: The run uses the USDA scale.
        clause: USDA sizes
        then:
          clay:             {formula: passing(0.002)}
          silt:             {formula: passing(0.05) - passing(0.002)}
          fines:            {formula: passing(0.05)}
          sand:             {formula: passing(2) - passing(0.05)}
          gravel:           {formula: 100 - oversize(76) - passing(2)}
          cobbles:          {formula: oversize(76)}
          boulders:         {formula: 0}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   {formula: passing(0.1) - passing(0.05)}
          fine_sand:        {formula: passing(0.25) - passing(0.1)}
          medium_sand:      {formula: passing(0.5) - passing(0.25)}
          coarse_sand:      {formula: passing(1) - passing(0.5)}
          very_coarse_sand: {formula: passing(2) - passing(1)}
          fine_gravel:      ""
          medium_gravel:    ""
          coarse_gravel:    ""
      - id: pra
        when: scale == 'pra'
        because: The run uses the US Public Roads scale.
        clause: US Public Roads sizes
        then:
          clay:             {formula: passing(0.005)}
          silt:             {formula: passing(0.05) - passing(0.005)}
          fines:            {formula: passing(0.05)}
          sand:             {formula: passing(2) - passing(0.05)}
          gravel:           {formula: 100 - oversize(76) - passing(2)}
          cobbles:          {formula: oversize(76)}
          boulders:         {formula: 0}
          fine_silt:        ""
          medium_silt:      ""
          coarse_silt:      ""
          very_fine_sand:   ""
          fine_sand:        ""
          medium_sand:      ""
          coarse_sand:      ""
          very_coarse_sand: ""
          fine_gravel:      ""
          medium_gravel:    ""
          coarse_gravel:    ""

  predominant:
    question: Which fraction is the largest?
    says: The soil is mainly {symbol}
    clause: Definition
    rules:
      - id: boulders
        when: boulders > cobbles and boulders > gravel and boulders > sand and boulders > silt
              and boulders > clay
        then: {symbol: boulders}
        because: No other fraction is as large, or only a coarser one is.
      - id: cobbles
        when: cobbles >= boulders and cobbles > gravel and cobbles > sand and cobbles > silt
              and cobbles > clay
        then: {symbol: cobbles}
        because: No other fraction is as large, or only a coarser one is.
      - id: gravel
        when: gravel >= boulders and gravel >= cobbles and gravel > sand and gravel > silt
              and gravel > clay
        then: {symbol: gravel}
        because: No other fraction is as large, or only a coarser one is.
      - id: sand
        when: sand >= boulders and sand >= cobbles and sand >= gravel and sand > silt
              and sand > clay
        then: {symbol: sand}
        because: No other fraction is as large, or only a coarser one is.
      - id: silt
        when: silt >= boulders and silt >= cobbles and silt >= gravel and silt >= sand
              and silt > clay
        then: {symbol: silt}
        because: No other fraction is as large, or only a coarser one is.
      - id: clay
        when: clay >= boulders and clay >= cobbles and clay >= gravel and clay >= sand
              and clay >= silt
        then: {symbol: clay}
        because: No other fraction is as large, or only a coarser one is.

outputs: [symbol, boulders, cobbles, gravel, sand, silt, clay, fines, coarse_gravel,
          medium_gravel, fine_gravel, very_coarse_sand, coarse_sand, medium_sand,
          fine_sand, very_fine_sand, coarse_silt, medium_silt, fine_silt]

examples:
  - title: The ASTM scale parts sand from gravel at 4.75 mm
    given: {passing_4.75mm: 80, passing_2mm: 40, passing_0.425mm: 25, passing_0.075mm: 10}
    expect: {symbol: sand, gravel: 20, coarse_sand: 40, medium_sand: 15, fine_sand: 15}
  - title: The AASHTO scale parts them at 2 mm
    given: {scale: aashto, passing_4.75mm: 80, passing_2mm: 40, passing_0.075mm: 10}
    expect: {symbol: gravel, gravel: 60, medium_sand: ""}
  - title: The Indian scale parts its gravels at 20 mm
    given: {scale: is, passing_20mm: 70, passing_4.75mm: 30, passing_0.075mm: 5}
    expect: {coarse_gravel: 30, fine_gravel: 40}
  - title: The ISO scale ends silt at 0.063 mm
    given: {scale: iso, passing_2mm: 100, passing_0.063mm: 70, passing_0.002mm: 20}
    expect: {symbol: silt, silt: 50}
  - title: The MIT scale begins cobbles at 60 mm
    given: {scale: mit, passing_200mm: 100, passing_60mm: 40, passing_2mm: 10}
    expect: {symbol: cobbles, cobbles: 60}
  - title: The Australian scale parts sand from gravel at 2.36 mm
    given: {scale: as, boulders: 70, gravel: 20, sand: 5}
    expect: {symbol: boulders, fines: 5}
  - title: Equal fractions go to the finer
    given: {scale: usda, sand: 20, silt: 40, clay: 40}
    expect: {symbol: clay}
  - title: The Public Roads scale ends clay at 0.005 mm
    given: {scale: pra, passing_0.05mm: 90, passing_0.005mm: 50}
    expect: {clay: 50, silt: 40}
