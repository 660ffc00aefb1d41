/**
 * What a sampler is given and what it gives back. A {@link org.ptabench.samplers.Sampler} turns a
 * {@link org.ptabench.samplers.Target} on the unit cube into a {@link
 * org.ptabench.samplers.Result}.
 */
package org.ptabench.samplers;
