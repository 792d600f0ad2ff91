# Published: the lives and repair times of the tank and the four pumps, from E. Calixto and Y. Bot,
#   "RAM analysis applied to decommissioning phase".
# Assumed: the layout, the dates of winter, the target, and the burners' figures.
# Synthetic: the tube failures of six like boilers, four of them on other sites. They were drawn from a Weibull life
#   of shape 3 and scale 4 years, with Kijima 1 repairs of q = 0.25.
ramsgate: 1
title: Ageing boiler system
description: A heating plant near the end of its life matters only in winter. Will it see ten more?
unit: years

analyses:
  tubes:
    kind: repairable
    title: Boiler tubes (synthetic)
    log: {file: synthetic-tube-failures.csv, since: 2005-01-01, until: 2025-01-01}
    forecast: [1, 10]

  heating:
    kind: ram
    title: Winter heating
    assumptions:
      - The tank's and pumps' figures are from Calixto and Bot. The layout, the dates of winter, the target and the burners' figures are assumed. The tube failures are synthetic.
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
        modes:
          tubes: {failure: {from: tubes}, repair: {from: tubes}}    # with this boiler's virtual age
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
