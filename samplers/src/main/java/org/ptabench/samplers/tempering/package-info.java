/**
 * Parallel tempering: Markov chains at a ladder of temperatures, which pass states between the
 * prior and the posterior.
 */
package org.ptabench.samplers.tempering;
