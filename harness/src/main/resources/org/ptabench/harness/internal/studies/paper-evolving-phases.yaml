title: Pulsar phases from evolving data
description: Appendix A's source in ten realisations of the noise, fitted with one frequency. The paper names no strain.

realisations: 10
inject:
  model: evolving
  convention: published
  h0: 1e-12
fit:
  model: psr-earth
  draws: 1000
  settings:
    nested: {live_points: 200}
    refinement: {effective_samples: 2000}
reports: [phases]

quick:
  realisations: 2
