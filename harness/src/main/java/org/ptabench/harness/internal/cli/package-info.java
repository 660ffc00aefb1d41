/** The commands: each reads its options, calls the packages below, and prints. */
package org.ptabench.harness.internal.cli;
