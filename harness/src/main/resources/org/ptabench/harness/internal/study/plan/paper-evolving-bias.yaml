title: The bias from fitting evolving data with one frequency
description: >
  Appendix A's source in the paper's noise, with and without evolution, loud and quiet. It gives the paper's Table 3.
  Loud evolving data have their highest mode far from the injection, so one more fit is confined to the mode near it.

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
variants:
  full priors: {}
  near the injection:
    inject: {h0: 1e-12, model: evolving}
    fit:
      priors:
        phi0: Uniform(-0.3, 0.7)
        h0: LogUniform(1e-15, 1e-12)
reports: [corner, errors]

quick:
  fit:
    draws: 1000
    settings:
      nested: {live_points: 200}
      refinement: {effective_samples: 2000}
