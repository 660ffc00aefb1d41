title: The bias from leaving out the pulsar terms
description: The Table 1 source in the paper's noise, loud and quiet, fitted with both models. It gives the paper's Table 2.

data:
  into: paper-noise
inject:
  convention: published
  h0: [1e-12, 5e-15]
fit:
  model: [earth, psr-earth]
  settings:
    nested: {live_points: 400}
reports: [corner, errors]

quick:
  fit:
    draws: 1000
    settings:
      nested: {live_points: 200}
      refinement: {effective_samples: 2000}
