/** Synthetic observations, drawn exactly from the model that the likelihoods assume. */
package org.ptabench.core.simulation;
