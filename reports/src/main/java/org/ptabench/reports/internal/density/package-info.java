/**
 * Quantiles, density estimates and contours of equally weighted draws.
 *
 * <p>Levels are set by counting draws, so a contour encloses the mass it claims.
 */
package org.ptabench.reports.internal.density;
