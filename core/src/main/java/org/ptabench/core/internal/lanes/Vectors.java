package org.ptabench.core.internal.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The shape of vector in use. Only code that has checked {@link Lanes#VECTOR} may load this class.
 */
public final class Vectors {
  public static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > Lanes.COUNT
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  /** For single precision, in which 256 bits hold every lane. */
  public static final VectorSpecies<Float> SINGLES =
      SPECIES.length() >= 4 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_PREFERRED;

  private Vectors() {}

  public static int bits() {
    return SPECIES.vectorBitSize();
  }

  /** An x86 with 128-bit vectors alone has no fused multiply-add, which Java would then emulate. */
  static boolean areFast() {
    return SPECIES.length() >= 4 || "aarch64".equals(System.getProperty("os.arch"));
  }
}
