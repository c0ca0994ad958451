package org.colebrook.friction;

import org.teavm.interop.Unmanaged;

/**
 * The cubic in Re that leaves 64/Re at 2000 and meets a turbulent law at 4000, matching value and
 * slope at both ends. {@code end} is that law's f at 4000, and {@code slope} its d ln f / d ln Re.
 */
@Unmanaged
final class CriticalZone {
  /** With a lower f at 4000, f·Re² would fall somewhere, and a head loss would have two flows. */
  static final double LOWEST_END = 0.0135;

  private static final double START = 64 / Domain.LAMINAR_LIMIT;

  private CriticalZone() {}

  static double factor(double re, double end, double slope) {
    double t = re / Domain.LAMINAR_LIMIT - 1;
    return START + t * (-START + t * (quadratic(end, slope) + t * cubic(end, slope)));
  }

  /** df / d ln Re. */
  static double rise(double re, double end, double slope) {
    double t = re / Domain.LAMINAR_LIMIT - 1;
    return (1 + t) * (-START + t * (2 * quadratic(end, slope) + 3 * t * cubic(end, slope)));
  }

  private static double quadratic(double end, double slope) {
    return end * (3 - slope / 2) - START;
  }

  private static double cubic(double end, double slope) {
    return end * (slope / 2 - 2) + START;
  }
}
