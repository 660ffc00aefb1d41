package org.ptabench.samplers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Explains a setting to users, in a phrase. It goes on a component of a sampler's record. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
public @interface Description {
  /** The phrase. */
  String value();
}
