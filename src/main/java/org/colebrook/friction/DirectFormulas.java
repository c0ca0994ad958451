package org.colebrook.friction;

import static org.colebrook.friction.Colebrook.factorOf;
import static org.colebrook.friction.Colebrook.minusTwoLog;
import static org.colebrook.numeric.Elementary.exp;
import static org.colebrook.numeric.Elementary.ln;
import static org.colebrook.numeric.Elementary.log10;
import static org.colebrook.numeric.Elementary.pow;

import org.teavm.interop.Unmanaged;

/** Power laws and single-logarithm fits. */
@Unmanaged
final class DirectFormulas {
  private DirectFormulas() {}

  @Correlation(
      name = "moody",
      source = "Moody 1947",
      re = {4000, 1e8},
      roughness = {0, 0.01},
      error = 15.9)
  static double moody(double re, double e) {
    return 0.0055 * (1 + pow(2e4 * e + 1e6 / re, 1. / 3));
  }

  @Correlation(
      name = "altshul",
      aliases = {"altshul-1952", "alshul-1952"},
      source = "Altshul 1952",
      error = 46.8)
  static double altshul(double re, double e) {
    return 0.11 * Math.sqrt(Math.sqrt(e + 68 / re));
  }

  @Correlation(
      name = "altshul-tsal",
      aliases = {"tsal", "tsal-1989"},
      source = "Tsal 1989",
      re = {4000, 1e8},
      roughness = {0, 0.05},
      error = 27.3,
      note = "jumps from 0.018 to 0.0181")
  static double altshulTsal(double re, double e) {
    double f = altshul(re, e);
    return f >= 0.018 ? f : 0.0028 + 0.85 * f;
  }

  /** The exponent is 0.44; with the 0.4 that some libraries have, the error in range is 40%. */
  @Correlation(
      name = "wood",
      aliases = "wood-1966",
      source = "Wood 1966",
      re = {4000, 5e7},
      roughness = {1e-5, 0.04},
      error = 74.9,
      note = "no value for a smooth pipe")
  static double wood(double re, double e) {
    return 0.094 * pow(e, 0.225) + 0.53 * e + 88 * pow(e, 0.44) * pow(re, -1.62 * pow(e, 0.134));
  }

  @Correlation(name = "churchill-1973", source = "Churchill 1973", error = 3.42)
  static double churchill(double re, double e) {
    return factorOf(minusTwoLog(e / 3.7 + pow(7 / re, 0.9)));
  }

  @Correlation(name = "eck", aliases = "eck-1973", source = "Eck 1973", error = 9.62)
  static double eck(double re, double e) {
    return factorOf(minusTwoLog(e / 3.715 + 15 / re));
  }

  @Correlation(
      name = "jain",
      aliases = "jain-1976",
      source = "Jain 1976",
      re = {5000, 1e7},
      roughness = {4e-5, 0.05},
      error = 3.18)
  static double jain(double re, double e) {
    return factorOf(1.14 + minusTwoLog(e + 21.25 / pow(re, 0.9)));
  }

  @Correlation(
      name = "swamee-jain",
      aliases = "swamee-jain-1976",
      source = "Swamee and Jain 1976",
      re = {5000, 1e8},
      roughness = {1e-6, 0.05},
      error = 3.36)
  static double swameeJain(double re, double e) {
    return factorOf(minusTwoLog(e / 3.7 + 5.74 / pow(re, 0.9)));
  }

  @Correlation(
      name = "round",
      aliases = "round-1980",
      source = "Round 1980",
      re = {4000, 4e8},
      roughness = {0, 0.05},
      error = 10.2)
  static double round(double re, double e) {
    return factorOf(1.8 * log10(0.135 * e + 6.5 / re));
  }

  @Correlation(
      name = "haaland",
      source = "Haaland 1983",
      re = {4000, 1e8},
      roughness = {1e-6, 0.05},
      error = 1.42)
  static double haaland(double re, double e) {
    return factorOf(1.8 * log10(pow(e / 3.7, 1.11) + 6.9 / re));
  }

  @Correlation(
      name = "manadilli",
      aliases = "manadilli-1997",
      source = "Manadilli 1997",
      re = {5245, 1e8},
      roughness = {0, 0.05},
      error = 2.73)
  static double manadilli(double re, double e) {
    return factorOf(minusTwoLog(e / 3.7 + 95 / pow(re, 0.983) - 96.82 / re));
  }

  @Correlation(
      name = "rao-kumar",
      aliases = "rao-kumar-2007",
      source = "Rao and Kumar 2007",
      error = 91.5,
      note = "close to the fully rough law; no value for a smooth pipe")
  static double raoKumar(double re, double e) {
    double log = ln(re / 6.5);
    double damping = 1 - 0.55 * exp(-0.33 * log * log);
    return factorOf(minusTwoLog(2 * e * damping * (0.135 + 0.444 / re)));
  }

  @Correlation(
      name = "avci-karagoz",
      aliases = "avci-karagoz-2009",
      source = "Avci and Karagoz 2009",
      error = 2.99)
  static double avciKaragoz(double re, double e) {
    return 6.4 / pow(ln(re / (1 + 0.01 * re * e * (1 + 10 * Math.sqrt(e)))), 2.4);
  }

  /** Both logarithms are to base 10; a natural one in the numerator makes f negative. */
  @Correlation(
      name = "papaevangelou",
      aliases = "papaevangelo-2010",
      source = "Papaevangelou, Evangelides and Tzimopoulos 2010",
      re = {1e4, 1e7},
      roughness = {1e-5, 1e-3},
      error = 0.809)
  static double papaevangelou(double re, double e) {
    double offset = 7 - log10(re);
    double numerator = 0.2479 - 9.47e-5 * (offset * offset) * (offset * offset);
    return numerator * factorOf(log10(e / 3.615 + 7.366 / pow(re, 0.9142)));
  }

  @Correlation(
      name = "fang",
      aliases = "fang-2011",
      source = "Fang, Xu and Zhou 2011",
      re = {3000, 1e8},
      roughness = {0, 0.05},
      error = 0.491)
  static double fang(double re, double e) {
    double y = 0.234 * pow(e, 1.1007) - 60.525 / pow(re, 1.1105) + 56.291 / pow(re, 1.0712);
    return 1.613 * factorOf(ln(y));
  }
}
