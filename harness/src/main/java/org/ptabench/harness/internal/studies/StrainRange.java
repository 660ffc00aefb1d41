package org.ptabench.harness.internal.studies;

/** The strains between which a study seeks the minimum detectable one. */
public record StrainRange(double lowest, double highest) {}
