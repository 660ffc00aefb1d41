/**
 * What every built-in sampler needs and none should repeat: checked likelihood calls, threads,
 * random streams and checkpoints. Not part of the API.
 */
package org.ptabench.samplers.internal.run;
