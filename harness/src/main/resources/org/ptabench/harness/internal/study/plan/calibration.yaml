title: Calibration, with every parameter drawn from its prior
description: >
  Each injection draws the source and every pulsar's parameters from the priors that it is fitted with.
  A correct posterior then gives uniform ranks.

realisations: 200
inject:
  convention: physical
  omega: prior
  phi0: prior
  psi: prior
  iota: prior
  delta: prior
  alpha: prior
  h0: prior
  chi: prior
  df0: prior
  df1: prior
  sigma: prior
fit:
  sampler: [nested, pt]
  priors:
    h0: LogUniform(1e-15, 1e-13)
  # A refinement would repair the samplers' draws, and it is those that are on trial here.
  refine: false
  draws: 200
  settings:
    nested: {live_points: 100, remaining_evidence: 0.2}
    pt: {effective_samples: 150, ladders: 2, scouts: 200}
variants:
  paper's array: {}
  strong timing noise:
    # The prior reaches a hundred times this, where the spin wanders 18 error bars in ten years.
    data: {first: 4, sigma: 1e-16}
reports: [coverage]

quick:
  realisations: 10
