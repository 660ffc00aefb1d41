/**
 * Corner plots, sky maps, angles, x-y plots and grids of them.
 *
 * <p>Each collects its input fluently, and draws a Figure: PNG, SVG, PDF and CSV.
 */
package org.ptabench.reports.figure;
