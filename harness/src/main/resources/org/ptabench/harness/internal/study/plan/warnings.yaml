title: Do wrong fits warn, and right fits not?
description: >
  Sources from too faint to see to loud, in two arrays with and without timing noise that shows. Each has the
  default fit, and a fit by every sampler with cheap settings. All are held against a longer run of the sampler reference.

realisations: 9
data:
  first: [8, 20]
  cadence_days: 28
  sigma: [1e-20, 1e-18]
inject:
  omega: prior
  phi0: prior
  psi: prior
  iota: prior
  delta: prior
  alpha: prior
  h0: prior
  chi: prior
fit:
  priors:
    omega: LogUniform(1e-8, 1.2e-6)
    h0: LogUniform(3e-15, 1e-13)
  draws: 500
variants:
  truth:
    fit:
      sampler: reference
      settings: {reference: {live_points: 600, effective_samples: 4000, max_calls: 400000}}
  default: {}
  cheap:
    fit:
      sampler: [nested, pt, particle, importance]
      refine: [true, false]
      settings:
        nested: {live_points: 100, remaining_evidence: 0.2, max_steps_per_parameter: 3}
        pt: {effective_samples: 300, ladders: 2, scouts: 200, max_scans: 3000}
        particle: {particles: 600, max_steps_per_parameter: 3}
        importance: {live_points: 100, effective_samples: 500, max_calls: 60000}
        refinement: {effective_samples: 1000, max_calls: 200000}
reports: [warnings]

quick:
  realisations: 1
  data: {first: 8}
