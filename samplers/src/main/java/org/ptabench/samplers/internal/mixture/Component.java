package org.ptabench.samplers.internal.mixture;

import java.io.Serializable;

/** One bell of a mixture. */
@SuppressWarnings("ArrayRecordComponent")
record Component(double mass, double[] centre, Shape shape, double optimism)
    implements Serializable {
  /** The bell of a cloud that has the points to define a shape. */
  static Component of(Cloud cloud) {
    double[] centre = cloud.mean();
    Shape shape = Shape.estimate(cloud.covariance(centre), cloud.count);
    return new Component(cloud.mass, centre, shape, shape.optimism());
  }

  /** The bell of any cloud. One too sparse to have a shape of its own borrows this one's. */
  Component refit(Cloud cloud) {
    return cloud.count >= Shape.pointsNeeded(centre.length)
        ? of(cloud)
        : new Component(cloud.mass, cloud.mean(), shape, centre.length);
  }

  Component withMass(double newMass) {
    return new Component(newMass, centre, shape, optimism);
  }

  /** The squared Mahalanobis distance of a point, or +∞ if it is beyond {@code limit}. */
  double squaredDistance(double[] y, double limit) {
    return shape.inverseFactor().squaredLength(y, centre, limit);
  }
}
