/** A continuous gravitational wave, and the redshift X(t) that it gives a pulsar's pulses. */
package org.ptabench.core.wave;
