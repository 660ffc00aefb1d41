title: The bias from fitting evolving data with one frequency
description: Appendix A's source in the paper's noise, with and without evolution, loud and quiet. It gives the paper's Table 3.

data:
  into: paper-noise
inject:
  convention: published
  h0: [1e-12, 5e-15]
  model: [psr-earth, evolving]
fit:
  model: psr-earth
  settings:
    nested: {live_points: 400}
reports: [corner, errors]

quick:
  fit:
    draws: 1000
    settings:
      nested: {live_points: 200}
      refinement: {effective_samples: 2000}
