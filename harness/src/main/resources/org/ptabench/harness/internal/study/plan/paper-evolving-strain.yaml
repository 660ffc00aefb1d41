title: The Bayes factor against strain, for evolving data
description: Appendix A's source in the paper's noise, with and without evolution, fitted with one frequency.

data:
  into: paper-noise
inject:
  model: [psr-earth, evolving]
  convention: published
fit:
  model: psr-earth
  draws: 1000
  settings:
    nested: {live_points: 200}
    refinement: {effective_samples: 2000}
variants:
  ladder:
    inject: {h0: {from: 1e-15, to: 1e-13, points: 7, log: true}}
  search:
    inject: {h0: {search: [1e-15, 1e-14]}}
reports: [strain]

quick:
  variants:
    ladder:
      inject: {h0: [2e-15, 1e-14]}
