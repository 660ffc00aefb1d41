/**
 * Corner plots, sky maps, angles and x-y plots.
 *
 * <p>Each collects its input fluently, and draws a Figure: PNG, SVG, PDF and CSV.
 */
package org.ptabench.reports.figure;
