package org.ptabench.samplers.tempering;

import java.util.List;
import org.ptabench.samplers.internal.run.Point;

/**
 * One copy of the ladder after a move on every rung and a round of swaps.
 *
 * @param points the states, from the prior to the posterior
 * @param priorTries the draws it took to find a point of the prior that is not ruled out
 * @param roundTrips the states that arrived back at the prior, having been to the posterior
 */
record Scan(List<Point> points, long priorTries, int roundTrips, int jumpsTried, int jumpsMade) {}
