/**
 * Scales, ticks, panels and legends.
 *
 * <p>What every figure with a rectangular frame shares.
 */
package org.ptabench.reports.internal.axes;
