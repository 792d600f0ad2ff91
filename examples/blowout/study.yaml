# Published: the logic of a kick (lost circulation, high pressure, no mud supply) and of a failure to control it
#   (the preventer, the crew), from E. Calixto, Gas and Oil Reliability Engineering, 2nd ed. (2016), section 6.6.
# Assumed: the other barriers, and every number. They illustrate the method and describe no real well.
ramsgate: 1
title: Blowout while drilling
description: Is the risk of a blowout tolerable over a three-year campaign, and may drilling go on without the shear ram?
unit: years

analyses:
  preventer:
    kind: fault-tree
    title: Blowout preventer
    mission_time: 3 years
    gates:
      well not shut in: {or: [hydraulics, control pods, {and: [annular, pipe ram]}]}
      control pods: {and: [blue pod, yellow pod]}
    events:
      hydraulics: {rate: 0.02 /year, test: {every: 3 months}}
      blue pod: &pod {rate: 0.4 /year, test: {every: 3 months}}
      yellow pod: *pod
      annular: 0.03
      pipe ram: 0.02
    common_causes:
      both pods: {events: [blue pod, yellow pod], beta: 0.05}

  drilling: &drilling
    kind: bow-tie
    title: Loss of well control
    hazard: hydrocarbons in the formation
    top: loss of well control
    mission_time: 3 years
    start: 2027-01-01
    threats:
      lost circulation: {frequency: 0.3 /year, barriers: [loss treatment, shut-in]}
      high-pressure zone: {frequency: 0.5 /year, barriers: [mud weight margin, shut-in]}
      no mud supply: {hazard: {weibull: {shape: 2, scale: 6 years}}, barriers: [standby mud pump, shut-in]}
    recovery: [shear ram]
    consequences:
      spill: {share: 0.85, barriers: [capping stack], losses: {USD: 5e8}, limit: {frequency: 1e-3 /year}}
      fire on the rig: {share: 0.15, barriers: [ignition control, evacuation], losses: {USD: 9e8, fatalities: 10}, limit: {frequency: 2e-5 /year}}
    barriers:
      loss treatment: 0.2
      mud weight margin: 0.1
      standby mud pump: 0.05
      # Both of these need the preventer's hydraulics and pods, so they are far from independent.
      shut-in: {gate: {or: [kick missed, {transfer: preventer}]}}
      shear ram: {gate: {or: [hydraulics, control pods, pipe not sheared]}}
      capping stack: 0.3
      ignition control: 0.3
      evacuation: 0.1
    events:
      kick missed: {probability: 0.05, label: the crew does not act in time}
      pipe not sheared: 0.1

  shear ram out:
    <<: *drilling
    title: The same, without the shear ram
    out_of_service: [shear ram]
