package org.colebrook.numeric;

import org.teavm.interop.Unmanaged;

/**
 * Why a calculation has no result. The reason travels in the payload of a NaN, so one lock-free
 * pass yields both the cell's value and, for COLEBROOK_EXPLAIN, the cause of its error.
 */
@Unmanaged
public final class Fault {
  /** Any NaN or infinity that no check raised: the numbers outgrew a double. */
  public static final int OVERFLOW = 0;

  public static final int RE_NOT_TURBULENT = 1;
  public static final int RE_NOT_POSITIVE = 2;
  public static final int ROUGHNESS_NEGATIVE = 3;
  public static final int ROUGHNESS_TOO_LARGE = 4;
  public static final int FACTOR_NOT_POSITIVE = 5;
  public static final int BELOW_SMOOTH = 6;
  public static final int BELOW_FULLY_ROUGH = 7;
  public static final int NEEDS_LAMINAR = 8;
  public static final int NEEDS_TOO_ROUGH = 9;
  public static final int METHOD_FAILS = 10;
  public static final int METHOD_CANNOT_JOIN = 11;
  public static final int BELOW_BRANCH_POINT = 12;
  public static final int APPROXIMATION_NEEDS_POSITIVE = 13;
  public static final int DIAMETER_NOT_POSITIVE = 14;
  public static final int LENGTH_NEGATIVE = 15;
  public static final int VISCOSITY_NOT_POSITIVE = 16;
  public static final int DENSITY_NOT_POSITIVE = 17;
  public static final int FITTINGS_NEGATIVE = 18;
  public static final int NO_RESISTANCE = 19;
  public static final int OPPOSITE_SIGNS = 20;
  public static final int NO_FLOW_OR_HEAD = 21;
  public static final int LAMINAR_IGNORES_ROUGHNESS = 22;
  public static final int IN_METHOD_JUMP = 23;

  /** Set in the faults that mean an unknown choice, not a number outside its domain. */
  public static final int WRONG_KIND = 0x100;

  public static final int UNKNOWN_FORM = WRONG_KIND | 1;
  public static final int NOT_TRUE_OR_FALSE = WRONG_KIND | 2;

  private Fault() {}

  public static double raise(int code) {
    return Double.longBitsToDouble(0x7ff8000000000000L | code);
  }

  /** Whether this is a NaN or an infinity. */
  public static boolean is(double value) {
    return !(Elementary.abs(value) <= Double.MAX_VALUE);
  }

  /** A product that keeps a fault's reason, which Java's own arithmetic does not promise. */
  public static double times(double value, double factor) {
    return is(value) ? value : value * factor;
  }

  public static int code(double fault) {
    return (int) Double.doubleToRawLongBits(fault) & 0xffff;
  }
}
