# Synthetic: every figure is invented for the example.
ramsgate: 1
title: Refinery with tanks
description: A synthetic refinery in which one crude unit makes three products, with tanks between the units.

analyses:
  refinery:
    kind: ram
    title: Deliveries
    assumptions: [All figures are synthetic.]
    horizon: 5 years
    target: {production_efficiency: 98%}
    rate: 30000 /day
    product: m3
    currency: USD
    items:
      Furnace:
        capacity: 1.1
        modes:
          tube leak: {failure: {weibull: {shape: 2.5, scale: 5 years}}, repair: {lognormal: {mean: 7 days, sd: 2 days}}}
          decoking: {failure: {normal: {mean: 14 months, sd: 2 months}}, repair: {fixed: 3 days}, loss: 50%, process_stop: true}
      Column: {capacity: 1.1, failure: {exponential: {mean: 4 years}}, repair: {lognormal: {mean: 4 days, sd: 2 days}}}
      Feed pump A: &pump {capacity: 1.1, failure: {weibull: {shape: 1.5, scale: 1 year}}, repair: {lognormal: {mean: 36 h, sd: 12 h}}}
      Feed pump B: *pump
      Reformer reactor: {capacity: 0.36, failure: {weibull: {shape: 2, scale: 2 years}}, repair: {lognormal: {mean: 5 days, sd: 2 days}}}
      Hydrotreater: {capacity: 0.52, failure: {weibull: {shape: 1.8, scale: 18 months}}, repair: {lognormal: {mean: 6 days, sd: 3 days}}}
      Recycle compressor:
        capacity: 0.52
        failure: {exponential: {rate: 1.5 /year}}
        repair: {lognormal: {mean: 40 h, sd: 30 h}}
        loss: 40%
        escalates_after: 48 h
      Grid: {utility: true, failure: {exponential: {rate: 2 /year}}, repair: {fixed: 6 h}}
    network:
      Crude unit:
        block:
          needs: Grid
          restart_delay: {fixed: 12 h}
          series: [{standby: {need: 1, of: [Feed pump A, Feed pump B]}}, Furnace, Column]
        feeds: [{to: Naphtha tank, yield: 0.3}, {to: Gas oil tank, yield: 0.45}, {to: Fuel oil, yield: 0.25}]
      Naphtha tank: {tank: {holds: 24 h, level: 50%}, feeds: Reformer}
      Gas oil tank: {tank: {holds: 36 h, level: 50%}, feeds: Diesel unit}
      Reformer: {block: {item: Reformer reactor, needs: Grid}, feeds: Petrol}
      Diesel unit:
        block: {series: [Hydrotreater, Recycle compressor]}
        needs: Reformer    # for its hydrogen
        feeds: Diesel
      Petrol: {tank: 24 h, demand: 0.3, price: 90}
      Diesel: {tank: 24 h, demand: 0.45, price: 110}
      Fuel oil: {tank: {holds: 5 days, level: 50%}, demand: 0.25, price: 20}
    scenarios:
      Larger diesel tank: {set: {network.Diesel.tank: 72 h}, investment: 9e6}
      Own power: {set: {items.Grid.failure.exponential.rate: 0.2 /year}, investment: 25e6}
