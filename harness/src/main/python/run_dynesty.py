"""dynesty as a ptabench sampler. Arguments: live points, sample, bound, most calls."""

import sys
import warnings

from ptabench_plugin import Target


def main(live_points: int, sample: str, bound: str, max_calls: int) -> None:
    target = Target()
    dynesty, np = target.require("dynesty"), target.require("numpy")
    with warnings.catch_warnings(record=True) as caught:
        # An ellipsoid may reach past a periodic axis. Such a point is refused at no cost, since
        # wrapping it can count a part of the prior twice.
        sampler = dynesty.NestedSampler(
            lambda point: target.log_likelihood(point.tolist()),
            lambda point: point,
            target.dimension,
            nlive=live_points,
            sample=sample,
            bound=bound,
            periodic=target.periodic or None,
            rstate=np.random.default_rng(target.seed),
        )
        sampler.run_nested(maxcall=max_calls, print_progress=False)
    results = sampler.results
    for point, value, log_weight in zip(results.samples_u, results.logl, results.logwt):
        target.draw(point, value, log_weight)
    target.send("evidence", results.logz[-1], results.logzerr[-1])
    target.send("diagnostic", "information_nats", results.information[-1])
    advice = (" ".join(str(w.message).split()) for w in caught if w.category is UserWarning)
    for text in dict.fromkeys(advice):
        target.send("warning", "dynesty says:", text)
    if sampler.ncall >= max_calls:
        target.send("warning", "dynesty was stopped before it converged; raise max_calls.")
    target.done()


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2], sys.argv[3], int(sys.argv[4]))
