/** JMH benchmarks. */
package org.ptabench.harness.internal.bench;
