/**
 * Densities on the cube that are fitted to draws, cheap to evaluate and exact to draw from. They
 * propose moves and importance samples. Not part of the API.
 */
package org.ptabench.samplers.internal.mixture;
