/**
 * One self-contained HTML page of findings, tables and figures.
 *
 * <p>It needs no network, no script and no other file.
 */
package org.ptabench.reports.page;
