# Real: compressor-log.csv, 18 failures of one compressor from 2004 to 2010. The dates are from
#   E. Calixto, Gas and Oil Reliability Engineering, 2nd ed. (2016), Table 1.15.
# Assumed: the station's layout, its target, and every figure for the other equipment.
ramsgate: 1
title: Compressor station forecast
description: >-
  What availability can a station with a duty and a standby compressor expect, and which
  equipment costs it the most gas?

analyses:
  compressor:
    kind: life-data
    title: Compressor failures
    log: {file: compressor-log.csv, since: 2004-01-01, utilisation: 100%}
    at: [3 months]
    assumptions:
      - "The log is real: Calixto, Gas and Oil Reliability Engineering (2016), Table 1.15."

  station:
    kind: ram
    title: Station
    horizon: 10 years
    replications: 5000
    target: {availability: 99.5%}
    assumptions:
      - The compressors' lives and repair times come from the real log, taken as that of a machine that ran all the time.
      - The layout, the target and all figures for the other equipment are assumed.
    items:
      K-101A: &compressor
        failure: {from: compressor}
        repair: {from: compressor}
      K-101B: *compressor
      V-100 scrubber:
        failure: {weibull: {shape: 2.5, scale: 6 years}}
        repair: {lognormal: {mean: 72 h, sd: 24 h}}
      E-102A fan: &fan
        failure: {weibull: {shape: 1.6, scale: 18 months}}
        repair: {lognormal: {mean: 48 h, sd: 24 h}}
      E-102B fan: *fan
      E-102C fan: *fan
      Controls:
        modes:
          false trip: {failure: {exponential: {rate: 1.5 /year}}, repair: {fixed: 4 h}}
          valve: {failure: {weibull: {shape: 1.8, scale: 4 years}}, repair: {lognormal: {mean: 16 h, sd: 8 h}}}
    system:
      series:
        - V-100 scrubber
        - standby: {need: 1, of: [K-101A, K-101B]}
        - vote: {need: 2, of: [E-102A fan, E-102B fan, E-102C fan]}
        - Controls
