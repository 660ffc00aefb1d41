title: The Bayes factor against strain
description: The Table 1 source in the paper's noise, on a ladder of strains and in a search for ln Bayes factor = 10.

data:
  into: paper-noise
inject:
  convention: published
fit:
  model: [earth, psr-earth]
  draws: 1000
  settings:
    nested: {live_points: 200}
    refinement: {effective_samples: 2000}
variants:
  ladder:
    inject: {h0: {from: 1e-15, to: 1e-12, points: 10, log: true}}
  search:
    inject: {h0: {search: [1e-15, 1e-14]}}
reports: [strain]

quick:
  variants:
    ladder:
      inject: {h0: [2e-15, 5e-15, 2e-14, 1e-13]}
