title: Pulsar phases from evolving data
description: >
  Appendix A's source in ten realisations of the noise, fitted with one frequency. The paper names no strain.
  The priors confine each fit to the mode near the injection, which is the one that the paper shows.

realisations: 10
inject:
  model: evolving
  convention: published
  h0: 1e-12
fit:
  model: psr-earth
  priors:
    phi0: Uniform(-0.3, 0.7)
    h0: LogUniform(1e-15, 1e-12)
    # These leave out only exact copies of that mode.
    psi: Uniform(1, 1 + pi)
    iota: Sine(0, pi / 2)
  draws: 1000
  settings:
    nested: {live_points: 100}
    refinement: {effective_samples: 2000}
reports: [phases]

quick:
  realisations: 2
