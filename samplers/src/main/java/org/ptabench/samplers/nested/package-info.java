/**
 * Nested sampling (Skilling 2006): live points climb the likelihood's contours, and the prior
 * volume that they leave behind adds up to the evidence.
 */
package org.ptabench.samplers.nested;
