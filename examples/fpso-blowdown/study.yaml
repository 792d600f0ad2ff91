# From a HAZOP row to the barrier dashboard. The plant, its records and every figure here are synthetic.
#
# To see five failed tests move the rate, the PFD, the LOPA and the dashboard, run these in this folder:
#   ramsgate db import plant.db --equipment records/equipment.csv --events records/events.csv
#   ramsgate db import plant.db --events late-tests.csv
#   ramsgate run study.yaml --set database=plant.db
ramsgate: 1
title: Blowdown system of an FPSO
description: A synthetic example with 24 blowdown valves and six years of proof tests.
database: records

definitions:
  detectors: &detectors {vote: 2oo3, lambda_du: 5e-7 /h, lambda_dd: 1.2e-6 /h, lambda_su: 1e-6 /h, beta: 0.07, beta_d: 0.05,
    mttr: 8 h, proof_test: 1 year, type: B, systematic_capability: 2}
  logic: &logic {vote: 1oo2D, lambda_du: 5e-8 /h, lambda_dd: 3e-6 /h, lambda_sd: 2e-6 /h, beta: 0.05, beta_d: 0.02, switch_over: 0.98,
    mttr: 8 h, proof_test: 3 years, type: B, systematic_capability: 3, tags: [ESD-1A, ESD-1B]}
  valve: &valve {vote: 1oo1, lambda_du: {from: valve-rate}, lambda_su: 1e-6 /h, mrt: 24 h, proof_test: 1 year, type: A,
    systematic_capability: 2}

analyses:
  status:
    kind: barrier-status
    title: Barrier status
    as_of: 2025-07-01

  hazop:
    kind: hazard-study
    title: HAZOP
    method: hazop
    date: 2019-02-12
    nodes:
      Inlet separator: {intent: Parts gas from oil at 30 bar, parameters: [temperature]}
      Export compressor: {intent: Raises the gas to 180 bar, parameters: [temperature]}
    worksheet: hazop.csv

  fires:
    kind: lopa
    title: LOPA of the fire cases
    target: 1e-5 /year
    scenarios:
      Separator fire:
        from: hazop
        row: "1.1"
        modifiers: {someone nearby: 0.7}
        layers:
          Blowdown: {from: separator-blowdown}
          Deluge: {pfd: 0.1, type: other}
      Compressor fire:
        from: hazop
        row: "2.1"
        modifiers: {someone nearby: 0.7}
        layers:
          Blowdown: {from: compressor-blowdown}
          Deluge: {pfd: 0.1, type: other}

  valve-rate:
    kind: rate-update
    title: Failure rate of the blowdown valves
    prior: {mean: 2.1e-6 /h, q90: 5e-6 /h}
    evidence: {where: {type: blowdown valve}, modes: [fails to open, delayed operation]}
    proof_test: {every: 1 year}

  separator-blowdown:
    kind: safety-function
    target_pfd: 0.014
    subsystems:
      detectors: {<<: *detectors, tags: [FD-101, FD-102, FD-103]}
      logic: *logic
      valve: {<<: *valve, tags: [BDV-101]}

  compressor-blowdown:
    kind: safety-function
    target_pfd: 0.0035
    subsystems:
      detectors: {<<: *detectors, tags: [FD-201, FD-202, FD-203]}
      logic: *logic
      valves: {<<: *valve, vote: 1oo2, beta: 0.1, tags: [BDV-201, BDV-202]}

  dehydration-blowdown:
    kind: safety-function
    target_sil: 1
    subsystems:
      detectors: {<<: *detectors, tags: [FD-301, FD-302, FD-303]}
      logic: *logic
      valve: {<<: *valve, tags: [BDV-301]}

  gas-lift-blowdown:
    kind: safety-function
    target_sil: 1
    subsystems:
      detectors: {<<: *detectors, tags: [FD-401, FD-402, FD-403]}
      logic: *logic
      valve: {<<: *valve, tags: [BDV-401]}
