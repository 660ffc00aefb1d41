/** The command line's entry point. Everything below it is internal, and no part of the API. */
package org.ptabench.harness;
