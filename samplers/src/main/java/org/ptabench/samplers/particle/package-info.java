/**
 * Sequential Monte Carlo: particles carried from prior to posterior, by tempering the likelihood or
 * by reading the data step by step.
 */
package org.ptabench.samplers.particle;
