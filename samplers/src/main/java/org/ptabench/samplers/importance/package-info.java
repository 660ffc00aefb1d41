/**
 * Adaptive importance sampling: the refinement that sharpens any sampler's result, and the
 * reference sampler that is built on it.
 */
package org.ptabench.samplers.importance;
