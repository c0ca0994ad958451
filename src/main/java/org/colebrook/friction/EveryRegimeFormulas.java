package org.colebrook.friction;

import static org.colebrook.numeric.Elementary.ln;
import static org.colebrook.numeric.Elementary.pow;

import org.teavm.interop.Unmanaged;

/** Methods that bring their own law for laminar and critical flow. */
@Unmanaged
final class EveryRegimeFormulas {
  private EveryRegimeFormulas() {}

  @Correlation(name = "churchill-1977", source = "Churchill 1977", error = 3.15, everyRegime = true)
  static double churchill(double re, double e) {
    // Down here the other terms are far below rounding, and their powers would overflow.
    if (re < 100) {
      return 64 / re;
    }
    double turbulent = sixteenth(2.457 * ln(pow(7 / re, 0.9) + 0.27 * e));
    double sum = turbulent + sixteenth(37530 / re);
    return 8 * pow(pow(8 / re, 12) + 1 / (sum * Math.sqrt(sum)), 1. / 12);
  }

  /** Dunlop's cubic is the one that joins 64/Re to Swamee-Jain in value and slope. */
  @Correlation(
      name = "epanet",
      source = "Rossman, EPANET 2: Swamee-Jain with Dunlop's cubic",
      error = 3.36,
      everyRegime = true)
  static double epanet(double re, double e) {
    if (re <= Domain.LAMINAR_LIMIT) {
      return 64 / re;
    }
    if (re >= Domain.TURBULENT_LIMIT) {
      return DirectFormulas.swameeJain(re, e);
    }
    double smooth = 5.74 / pow(Domain.TURBULENT_LIMIT, 0.9);
    double y = e / 3.7 + smooth;
    double end = DirectFormulas.swameeJain(Domain.TURBULENT_LIMIT, e);
    return CriticalZone.factor(re, end, 1.8 * smooth / (y * ln(y)));
  }

  private static double sixteenth(double x) {
    double fourth = (x * x) * (x * x);
    return (fourth * fourth) * (fourth * fourth);
  }
}
