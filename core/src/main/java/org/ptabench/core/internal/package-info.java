/** Checks and numerics that the packages of this module share. Not part of the API. */
package org.ptabench.core.internal;
