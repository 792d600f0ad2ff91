# Published: the lives and repair times of the tank and the four pumps, from E. Calixto and Y. Bot,
#   "RAM analysis applied to decommissioning phase".
# Assumed: the layout, the dates of winter, the target, and the boilers' figures.
ramsgate: 1
title: Ageing boiler system
description: A heating plant near the end of its life matters only in winter. Will it see ten more?
unit: years

analyses:
  heating:
    kind: ram
    title: Winter heating
    assumptions:
      - The tank's and pumps' figures are from Calixto and Bot. The layout, the dates of winter, the target and the boilers' figures are assumed.
      - The plant is kept warm all year, so it ages in summer too.
    horizon: 10
    replications: 5000
    ageing: calendar
    target: {production_efficiency: 99%}
    seasons:
      winter: {start: 10 months, end: 3 months}    # November to March
    demand: {value: 0, seasons: {winter: 1}}
    items:
      Tank 1: {failure: {gumbel: {mu: 7.48, sigma: 0.01}}, repair: {normal: {mean: 120 h, sd: 20 h}}}
      Pump 2: {failure: {weibull3: {shape: 0.56, scale: 0.695, location: 0.052}}, repair: {fixed: 24 h}}
      Pump 3: {failure: {weibull3: {shape: 0.47, scale: 0.46, location: 1.35}}, repair: {fixed: 24 h}}
      Pump 4: {failure: {weibull: {shape: 0.7285, scale: 0.564}}, repair: {fixed: 24 h}}
      Pump 5: {failure: {weibull: {shape: 0.6363, scale: 0.8888}}, repair: {fixed: 24 h}}
      Boiler A: &boiler
        capacity: 60%
        age: 12    # repairs have left it about as worn as twelve years' running
        restoration: {kijima: 1, restoration_factor: 0.4}
        modes:
          tubes: {failure: {weibull: {shape: 2.6, scale: 9}}, repair: {lognormal: {mean: 5 days, sd: 2 days}}}
          burner: {failure: {exponential: {rate: 0.8}}, repair: {fixed: 12 h}}
      Boiler B: *boiler
    system:
      series:
        - Tank 1
        - {name: Feed, standby: {need: 1, of: [Pump 2, Pump 3]}}
        - {name: Boilers, parallel: [Boiler A, Boiler B]}
        - {name: Circulation, standby: {need: 1, of: [Pump 4, Pump 5]}}
    scenarios:
      No repairs in winter: {set: {seasons.winter.hold_repairs: true}}
      One new boiler: {set: {items.Boiler A.age: 0}}
