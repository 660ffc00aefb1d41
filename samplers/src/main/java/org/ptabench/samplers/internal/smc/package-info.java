/**
 * A population of weighted particles, which the particle sampler carries to the posterior and
 * parallel tempering sends ahead as scouts. Not part of the API.
 */
package org.ptabench.samplers.internal.smc;
