/**
 * A recorded drawing, and its PNG, SVG and PDF forms.
 *
 * <p>Text is glyph outlines, so no installed font is needed.
 */
package org.ptabench.reports.internal.canvas;
