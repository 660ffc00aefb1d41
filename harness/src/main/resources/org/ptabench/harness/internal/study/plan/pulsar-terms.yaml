title: What the pulsar terms gain, over the sky and over frequency
description: >
  The minimum detectable strain without and with the pulsar terms, in twelve equal areas of the sky and at three
  frequencies. Each realisation has its own noise and its own orientation of the binary. The paper finds a gain of 14%
  for one source in one realisation.

realisations: 4
inject:
  convention: physical
  omega: [3e-8, 2.8e-7, 1.5e-6]
  delta: [-0.73, 0, 0.73]
  alpha: [0.79, 2.36, 3.93, 5.5]
  phi0: prior
  psi: prior
  iota: prior
  h0: {search: [5e-16, 5e-14]}
fit:
  model: [earth, psr-earth]
  draws: 500
  settings:
    nested: {live_points: 100, remaining_evidence: 0.2, max_steps_per_parameter: 3}
    refinement: {effective_samples: 1000, max_calls: 60000}
reports: [strain]

quick:
  realisations: 1
  inject: {omega: 2.8e-7, delta: 0}
