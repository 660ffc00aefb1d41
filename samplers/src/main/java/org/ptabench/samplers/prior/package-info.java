/** Priors on one parameter, each a map from the unit interval. */
package org.ptabench.samplers.prior;
