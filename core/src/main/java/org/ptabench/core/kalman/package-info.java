/**
 * The likelihood of all parameters, the pulsars' included, by Kalman filter: a plain one and a fast
 * one.
 */
package org.ptabench.core.kalman;
