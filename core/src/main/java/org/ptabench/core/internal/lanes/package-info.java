/**
 * What the fast likelihoods share. They work on eight lanes at once, each a pulsar, in arrays where
 * epoch k of a lane is at {@code k * Lanes.COUNT + lane}.
 */
package org.ptabench.core.internal.lanes;
