"""Prints a dataset's ln Bayes factor as a mean over the prior, which suits narrow priors only.

Arguments: a dataset, a prior file.
"""

import math
import random
import sys

import ptabench

random.seed(1)
with ptabench.Problem(sys.argv[1], model="earth", priors=sys.argv[2]) as problem:
    points = [problem.prior_transform(random.random() for _ in problem.names) for _ in range(2000)]
    log_ratios = [value - problem.log_null for value in problem.log_likelihoods(points)]
top = max(log_ratios)
print(top + math.log(sum(math.exp(x - top) for x in log_ratios) / len(log_ratios)))
