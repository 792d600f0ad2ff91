# Synthetic: every figure here, in register.csv and in library.csv is invented for the example.
ramsgate: 1
title: Offshore platform
description: A synthetic oil platform with two half-size compression trains, modelled from its asset register.

analyses:
  platform:
    kind: ram
    title: Production forecast
    assumptions: [All figures are synthetic.]
    horizon: 10 years
    target: {production_efficiency: 97%}
    register: register.csv
    library: library.csv
    rate: 40000 /day
    product: bbl
    price: 25
    currency: USD
    discount_rate: 8%
    demand: {steps: [{at: 6 years, value: 0.85}, {at: 8 years, value: 0.7}]}    # the field declines
    crews:
      mechanics: {teams: 1, shift: {start: 7 h, lasts: 12 h}, labour: 300 /h, retainer: 900000 /year}
      instruments: {teams: 1, call_out: {fixed: 1 h}, labour: 200 /h}
    spares:
      seal sets:
        stock: 1
        lead_time: {triangular: {min: 8 weeks, likely: 12 weeks, max: 20 weeks}}
        price: 250000
        holding: 25000 /year
    turnarounds:
      turnaround: {campaign: 4 years, duration: {triangular: {min: 12 days, likely: 14 days, max: 21 days}}, cost: 6e6}
    items:    # adds to the register's rows
      K-201A: &compressor
        modes:
          dry gas seal: {pf_interval: 6 weeks, planned_repair: {fixed: 24 h}, delay: {fixed: 24 h}}
        inspections:
          seal check: {every: 3 months, detection: 0.8, cost: 1500}
      K-201B: *compressor
      P-301A: &pump {fails_to_start: 2%, repair: {lognormal: {mean: 28 h, sd: 10 h}}}
      P-301B: *pump
    system:
      restart_delay: {fixed: 3 h}
      series:
        - {name: Separation, series: [ESDV-1, V-101]}
        - name: Compression
          parallel: [{series: [K-201A, E-202A]}, {series: [K-201B, E-202B]}]
        - {name: Export, standby: {need: 1, of: [P-301A, P-301B], rotate_every: 3 months}}
        - {name: Power, standby: {need: 2, of: [G-401A, G-401B, G-401C]}}
    scenarios:
      Night shift: {set: {crews.mechanics.shift: null, crews.mechanics.retainer: 1800000 /year}}
      Second seal set: {set: {spares.seal sets.stock: 2}}
      Seal monitoring:
        investment: 800000
        set:
          items.K-201A.inspections.seal check: &online {every: 2 weeks, detection: 0.9}
          items.K-201B.inspections.seal check: *online

  policy:
    kind: optimisation
    title: Maintenance policy
    from: platform
    target: {production_efficiency: 97%}
    replications: 200
    choices:
      seal sets: {set: spares.seal sets.stock, values: [0, 1, 2]}
      teams: {set: crews.mechanics.teams, values: [1, 2]}
      seal check:
        set: [items.K-201A.inspections.seal check.every, items.K-201B.inspections.seal check.every]
        values: [1 month, 3 months, 6 months]
