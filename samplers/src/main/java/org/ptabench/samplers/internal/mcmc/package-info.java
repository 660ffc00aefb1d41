/**
 * The Markov moves that the built-in samplers share, and the rule for how many to make. Not part of
 * the API.
 */
package org.ptabench.samplers.internal.mcmc;
