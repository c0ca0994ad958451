package org.colebrook.sheet;

import org.teavm.interop.Unmanaged;

/** The SI value of a bare 1 in each system. A system is its place in {@link #NAMES}. */
@Unmanaged
final class UnitSystem {
  static final String NAMES = "SI metric US";

  private UnitSystem() {}

  static double flow(double system) {
    return pick(system, Units.LITRE, Units.US_GALLON / Units.MINUTE);
  }

  static double bore(double system) {
    return pick(system, Units.MILLIMETRE, Units.INCH);
  }

  static double length(double system) {
    return pick(system, 1, Units.FOOT);
  }

  static double viscosity(double system) {
    return pick(system, Units.CENTISTOKES, Units.CENTISTOKES);
  }

  static double density(double system) {
    return pick(system, 1, Units.POUND / Units.CUBIC_FOOT);
  }

  static double pressure(double system) {
    return pick(system, Units.KILOPASCAL, Units.PSI);
  }

  private static double pick(double system, double metric, double us) {
    if (system == 0) {
      return 1;
    }
    return system == 1 ? metric : us;
  }
}
