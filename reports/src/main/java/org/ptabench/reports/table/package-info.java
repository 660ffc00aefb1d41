/**
 * Tables of text as HTML, Markdown, LaTeX and CSV.
 *
 * <p>Also numbers rounded to the digits that their errors justify.
 */
package org.ptabench.reports.table;
