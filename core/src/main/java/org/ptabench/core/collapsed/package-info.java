/**
 * The likelihood of the source alone, with each pulsar's parameters integrated out: δf and δḟ in
 * closed form, χ and σ by quadrature. Draws of the source can be completed with them again.
 */
package org.ptabench.core.collapsed;
