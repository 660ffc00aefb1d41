/**
 * Equal-area projections and credible regions on the sphere.
 *
 * <p>Angles are in radians.
 */
package org.ptabench.reports.internal.sky;
