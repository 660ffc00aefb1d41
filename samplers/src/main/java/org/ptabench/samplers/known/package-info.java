/**
 * Test targets whose evidence and posterior are known exactly, each hard for a sampler in its own
 * way.
 */
package org.ptabench.samplers.known;
