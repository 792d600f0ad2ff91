# Everything here is synthetic. The tables in records/ were generated from the parameters listed below, by
#   SyntheticPlant among the tests, so the fits can be held against the truth.
# The study reads that folder directly. To keep it in a database instead:
#   ./ramsgate db import plant.db --folder examples/plant-history/records
#   ./ramsgate run examples/plant-history/study.yaml --set database=$PWD/plant.db
ramsgate: 1
title: Ten years of a synthetic plant
description: 333 tags at two sites, from their work orders and tests to rates, lives, actions and a forecast.
database: records

analyses:
  fleet:
    kind: indicators
    title: All equipment
    by: type
    subordinates: false

  pumps:
    kind: indicators
    title: Pumps by make
    where: {type: pump, operating_mode: continuous}
    by: manufacturer
    target: {rate: 1 /year}

  relief:
    kind: indicators
    title: Relief valves that fail to open
    assumptions: The true rate is 0.02 a year. The mode is derived from each test's lift pressure.
    where: {type: relief valve, mode: fails to open}

  actions:
    kind: fracas
    title: Pump failures and actions
    where: {type: pump}

  cooling:
    kind: ram
    title: Gas cooling forecast
    assumptions: Each item has the life and time to restore of its type at the North site, leaving out the pumps of make C.
    horizon: 10 years
    from_database: {where: {site: North}, exclude: {manufacturer: Make C}}
    system:
      series:
        - standby: {need: 1, of: [P-103, P-105]}
        - K-101
        - E-101

  seals:
    kind: life-data
    title: Seals of make A
    assumptions: The true life is a Weibull of shape 1.6 and scale 30,660 h, and the true time to restore a lognormal of mu 3 and sigma 0.6.
    log: {where: {manufacturer: Make A, mode: external leakage}}

  quality:
    kind: data-quality
    title: Quality of the records
    target: {errors: 0}
