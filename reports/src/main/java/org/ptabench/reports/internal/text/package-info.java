/**
 * Decimal rounding and escaping.
 *
 * <p>Nothing here depends on the locale.
 */
package org.ptabench.reports.internal.text;
