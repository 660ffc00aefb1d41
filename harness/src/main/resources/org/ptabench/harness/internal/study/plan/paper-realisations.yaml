title: The Table 1 source in ten realisations of the noise
description: The posteriors of the source and of the first five pulsar phases, for a quiet and a loud signal.

realisations: 10
inject:
  convention: published
  h0: [5e-15, 1e-12]
fit:
  draws: 1000
  settings:
    nested: {live_points: 200}
    refinement: {effective_samples: 2000}
reports: [corner, phases, coverage]

quick:
  realisations: 3
