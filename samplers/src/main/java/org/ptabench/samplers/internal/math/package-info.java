/**
 * Arithmetic on weights, and statistics of chains. Like everything under {@code internal}, it may
 * change in any release.
 */
package org.ptabench.samplers.internal.math;
