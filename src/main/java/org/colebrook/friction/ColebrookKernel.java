package org.colebrook.friction;

import org.colebrook.numeric.Elementary;
import org.teavm.interop.Unmanaged;

/**
 * The root of the Colebrook equation in straight-line code: two rough logarithms for a start, one
 * accurate logarithm, and one Newton-type correction of eighth order. docs/kernel.md derives it and
 * uses the same symbols.
 */
@Unmanaged
final class ColebrookKernel {
  private static final double LOG2_E = 1.4426950408889634;

  private ColebrookKernel() {}

  /** Solves G = 2 + κ + log₂(r / (p + βG)) and returns f = 1 / (G log₁₀ 4)². */
  static double root(double re, double e, double kappa, double beta) {
    // A quarter of Re keeps the sums below from overflowing at the top of the range.
    double r = re * 0.25;
    double p = e * r;
    double base = p + beta * Elementary.roughLog2(re);
    double w0 = base - beta * 3075;
    double w = (base - beta * 0.175) - beta * Elementary.roughLog2(w0);

    // log₂(r/w) = n + 2 atanh(s) / ln 2. The quotient r/w is never formed, so never rounded.
    long bits = Double.doubleToRawLongBits(r);
    long n = ((bits + (1L << 51)) - Double.doubleToRawLongBits(w)) & 0xfff0000000000000L;
    double scaled = Double.longBitsToDouble(bits - n);
    double s = (scaled - w) / (scaled + w);
    double whole = Elementary.exponentField(n, 2);
    double lead = s * 2.8853900817779268;
    double cube = s * (s * s);
    double tail = atanhTail(s * s);

    // The slowest term, the tail, enters last: the time of a cell is the length of this chain.
    double gamma = beta * LOG2_E;
    double v = gamma / (w + gamma);
    double q = v * (((whole + kappa) - (w - p) * (1 / beta)) + lead) + (v * cube) * tail;
    double t = corrected(lead + (kappa + cube * tail), q, v);

    // The whole part squares exactly, which saves the rounding of G itself.
    return 2.758801566900495 / (whole * whole + t * (whole + whole + t));
  }

  /** 2 (atanh s − s) / (s³ ln 2), where z = s² and |s| ≤ 0.2003. */
  private static double atanhTail(double z) {
    double z2 = z * z;
    double low =
        (0.9617966939259796 + z * 0.57707801634597)
            + z2 * (0.4121985869385647 + z * 0.3205983277198572);
    double high = (0.2623485331591337 + z * 0.2204957004786088) + z2 * 0.21812759726536265;
    return low + (z2 * z2) * high;
  }

  /** Takes off the Newton step q, and then what that step misses, to order q⁷. */
  private static double corrected(double part, double q, double v) {
    double c3 = 0.16015100463940046 - v * 0.24022650695910072;
    double c4 = -0.08325616299723237 + v * (0.2775205433241079 - v * 0.20814040749308094);
    double c5 =
        0.04616701971661669
            + v * (-0.2500713567983404 + v * (0.403961422520396 - v * 0.201980711260198));
    double c6 = -0.025975366675471696 + v * (0.18573143419180063 - v * 0.34924601179536746);
    double c7 = 0.010969863604583017 - v * 0.06031852576992599;
    double q2 = q * q;
    double bend = ((1 - v) * q) * q;
    double third = (part - q) - bend * (-0.34657359027997264 + q * c3);
    return third - (bend * q2) * ((c4 + q * c5) + q2 * (c6 + q * c7));
  }
}
