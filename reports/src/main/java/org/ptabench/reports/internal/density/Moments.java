package org.ptabench.reports.internal.density;

/** The count and covariance of a growing set of lattice points. */
final class Moments {
  // The variance, in cells², below which a lattice resolves nothing.
  static final double FLOOR = 0.3;

  private double count;
  private double x;
  private double y;
  private double xx;
  private double xy;
  private double yy;

  void add(int column, int row, double weight) {
    count += weight;
    x += weight * column;
    y += weight * row;
    xx += weight * column * column;
    xy += weight * column * row;
    yy += weight * row * row;
  }

  /** Adds another set, or with a sign of −1 removes it. */
  void add(Moments other, int sign) {
    count += sign * other.count;
    x += sign * other.x;
    y += sign * other.y;
    xx += sign * other.xx;
    xy += sign * other.xy;
    yy += sign * other.yy;
  }

  double count() {
    return count;
  }

  double varianceX() {
    return (xx - x * x / count) / count;
  }

  double varianceY() {
    return (yy - y * y / count) / count;
  }

  double covariance() {
    return (xy - x * y / count) / count;
  }

  /**
   * n (ln n − ½ ln det Σ): the points' log-likelihood as one Gaussian of a mixture, less a
   * constant.
   */
  double score() {
    double determinant =
        (varianceX() + FLOOR) * (varianceY() + FLOOR) - covariance() * covariance();
    return count * Math.log(count / Math.sqrt(determinant));
  }
}
