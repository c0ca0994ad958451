package org.colebrook.sheet;

import java.util.List;

/** A kind of quantity with one unit in each system. */
enum Measure {
  FLOW(Dimension.FLOW, "m³/s", "L/s", "gpm", "500 gpm"),
  BORE(Dimension.LENGTH, "m", "mm", "in", "0.5 mm"),
  LENGTH(Dimension.LENGTH, "m", "m", "ft", "30 ft"),
  VELOCITY(Dimension.VELOCITY, "m/s", "m/s", "ft/s", "2 m/s"),
  VISCOSITY(Dimension.KINEMATIC_VISCOSITY, "m²/s", "cSt", "cSt", "1.2 cSt"),
  DENSITY(Dimension.DENSITY, "kg/m³", "kg/m³", "lb/ft³", "998 kg/m³");

  final Dimension dimension;
  final String example;
  private final String si;
  private final String metric;
  private final String us;

  Measure(Dimension dimension, String si, String metric, String us, String example) {
    this.dimension = dimension;
    this.si = si;
    this.metric = metric;
    this.us = us;
    this.example = example;
  }

  /** The SI value of a bare 1. */
  double size(double system) {
    return switch (this) {
      case FLOW -> UnitSystem.flow(system);
      case BORE -> UnitSystem.bore(system);
      case LENGTH, VELOCITY -> UnitSystem.length(system);
      case VISCOSITY -> UnitSystem.viscosity(system);
      case DENSITY -> UnitSystem.density(system);
    };
  }

  String symbol(double system) {
    return List.of(si, metric, us).get((int) system);
  }

  /** An SI value as the user would write it. */
  String show(double value, double system) {
    return Numerals.show(value / size(system)) + " " + symbol(system);
  }

  String help() {
    return si
        + " (SI), "
        + metric
        + " (metric) or "
        + us
        + " (US); or text with its own unit, such as \""
        + example
        + "\".";
  }
}
