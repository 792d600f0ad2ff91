# Published: the station and its three figures, from K. Vassiljeva's lecture notes (2018), chapter "Enterprise",
#   section 3.4.4, example 1. Assumed: the limit.
# The pipe ruptures if the pressure control fails, the relief valve stays shut and the operator does not act.
# The fault tree and the diagram give the chance of that within a year, 2.44e-4. The event tree gives its frequency,
# 2.5e-4 a year, which is a little higher because a control that is mended can fail again.
ramsgate: 1
title: Pressure-reducing station
description: One station, solved three ways.
unit: years

analyses:
  faults:
    kind: fault-tree
    title: As a fault tree
    gates:
      rupture: {and: [pressure control, relief valve, operator]}
    events:
      pressure control: {rate: 0.05 /year}
      relief valve: 0.05
      operator: 0.1

  sequences:
    kind: event-tree
    title: As an event tree
    initiator: control fails
    events:
      control fails: {frequency: 0.05 /year}
    barriers:
      relief valve: 0.05
      operator: 0.1
    tree:
      ask: relief valve
      works: gas vented
      fails: {ask: operator, works: shutdown, fails: rupture}
    outcomes:
      gas vented: {}
      shutdown: {}
      rupture: {limit: {frequency: 1e-3 /year}}

  blocks:
    kind: block-diagram
    title: As a block diagram
    items:
      pressure control: {failure: {exponential: {rate: 0.05 /year}}}
      relief valve: 0.95
      operator: 0.9
    system:
      parallel: [pressure control, relief valve, operator]
