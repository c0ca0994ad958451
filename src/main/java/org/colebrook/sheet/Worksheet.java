package org.colebrook.sheet;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a worksheet function. Its export, registration, help, range handling, explanations and
 * entry in the reference all follow from this.
 *
 * <p>The method is static and has one of two shapes. Taking a {@code double} for each parameter and
 * returning a {@code double} or a fault, in an unmanaged class, it works cell by cell and without a
 * lock. Shaped as {@link Body.Table}, it writes its own result.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
@interface Worksheet {
  String name();

  /** For the Function Wizard: at most 255 characters. */
  String help();

  Parameter[] parameters() default {};

  /** The quantity that the result is, if it is one; cautions then apply to the result too. */
  Parameter[] returns() default {};

  /**
   * Whether the method is free of loops and calls that remain, so that SIMD copies are worth it.
   */
  boolean vectorised() default false;

  /** A formula for the reference. */
  String example();

  /** What the example shows, from an independent source; for a table, its second row. */
  String shows();
}
