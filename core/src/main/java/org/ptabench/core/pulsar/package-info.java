/**
 * Pulsars and their measured pulse frequencies. Units are seconds, hertz and radians unless a name
 * says otherwise.
 */
package org.ptabench.core.pulsar;
