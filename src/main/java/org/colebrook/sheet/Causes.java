package org.colebrook.sheet;

import static org.colebrook.sheet.Numerals.show;
import static org.colebrook.sheet.Parameter.APPROXIMATION;
import static org.colebrook.sheet.Parameter.DENSITY;
import static org.colebrook.sheet.Parameter.DIAMETER;
import static org.colebrook.sheet.Parameter.FACTOR;
import static org.colebrook.sheet.Parameter.FITTINGS;
import static org.colebrook.sheet.Parameter.FLOW;
import static org.colebrook.sheet.Parameter.FORM;
import static org.colebrook.sheet.Parameter.HEAD_LOSS;
import static org.colebrook.sheet.Parameter.LENGTH;
import static org.colebrook.sheet.Parameter.OPTIMIZED;
import static org.colebrook.sheet.Parameter.RE;
import static org.colebrook.sheet.Parameter.REL_ROUGHNESS;
import static org.colebrook.sheet.Parameter.ROUGHNESS;
import static org.colebrook.sheet.Parameter.UNITS;
import static org.colebrook.sheet.Parameter.VISCOSITY;
import static org.colebrook.sheet.Parameter.X;

import org.colebrook.friction.Colebrook;
import org.colebrook.friction.FrictionLaw;
import org.colebrook.numeric.Fault;
import org.colebrook.pipe.DarcyWeisbach;

/** The sentence for each fault: what is wrong, the likely mistake, and what to do. */
final class Causes {
  static final String OUT_OF_SCALE =
      "The numbers are too large or too small to work with. Check the units.";
  static final String ABOVE_ZERO = ", but it must be above zero.";
  static final String NOT_NEGATIVE = ", but it cannot be negative.";

  private Causes() {}

  static String of(int fault, Operands in) {
    return switch (fault) {
      case Fault.RE_NOT_TURBULENT, Fault.RE_NOT_POSITIVE -> reynolds(in);
      case Fault.ROUGHNESS_NEGATIVE ->
          in.describe(in.takes(ROUGHNESS) ? ROUGHNESS : REL_ROUGHNESS)
              + NOT_NEGATIVE
              + " Use 0 for a smooth pipe.";
      case Fault.ROUGHNESS_TOO_LARGE -> tooRough(in);
      case Fault.FACTOR_NOT_POSITIVE ->
          in.describe(in.takes(FACTOR) ? FACTOR : APPROXIMATION)
              + ", but a friction factor must be above zero.";
      case Fault.BELOW_SMOOTH -> in.takes(FACTOR) ? belowSmoothFactor(in) : belowSmoothLoss(in);
      case Fault.BELOW_FULLY_ROUGH -> belowFullyRough(in);
      case Fault.NEEDS_LAMINAR ->
          in.describe(FACTOR)
              + ", which would need Re below 2000, where the equation does not hold. In laminar"
              + " flow, Re is 64/f.";
      case Fault.NEEDS_TOO_ROUGH ->
          in.describe(in.takes(FACTOR) ? FACTOR : HEAD_LOSS)
              + ", which would need a roughness of half the diameter or more. Check the units, and"
              + " whether fittings cause part of the loss.";
      case Fault.METHOD_FAILS ->
          "The formula has no value at this Re and roughness, which lie far outside its range. Use"
              + " \"colebrook\".";
      case Fault.METHOD_CANNOT_JOIN ->
          "The flow is in the critical zone (Re 2000 to 4000), and the method gives too low a"
              + " factor at this roughness to be joined to laminar flow. Use \"colebrook\".";
      case Fault.IN_METHOD_JUMP ->
          in.describe(HEAD_LOSS)
              + ", which falls in a jump of the method's formula, so nothing gives it exactly. Use"
              + " \"colebrook\".";
      case Fault.BELOW_BRANCH_POINT ->
          in.describe(X) + ", but W has no real value below -1/e = -0.367879.";
      case Fault.APPROXIMATION_NEEDS_POSITIVE ->
          in.describe(X) + ", but this approximation starts at 0. Leave it out to get the exact W.";
      case Fault.DIAMETER_NOT_POSITIVE -> in.describe(DIAMETER) + ABOVE_ZERO;
      case Fault.LENGTH_NEGATIVE ->
          in.describe(LENGTH) + NOT_NEGATIVE + " For reverse flow, make the flow negative.";
      case Fault.VISCOSITY_NOT_POSITIVE -> in.describe(VISCOSITY) + ABOVE_ZERO;
      case Fault.DENSITY_NOT_POSITIVE -> in.describe(DENSITY) + ABOVE_ZERO;
      case Fault.FITTINGS_NEGATIVE -> in.describe(FITTINGS) + NOT_NEGATIVE;
      case Fault.NO_RESISTANCE ->
          "length is 0, so there is no pipe wall to cause the head loss. Give the length.";
      case Fault.OPPOSITE_SIGNS ->
          flowAndHead(in)
              + ". Head is lost in the direction of flow, so they must have the same sign.";
      case Fault.NO_FLOW_OR_HEAD ->
          flowAndHead(in) + ". With either of them zero there is no single answer.";
      case Fault.LAMINAR_IGNORES_ROUGHNESS ->
          "The flow is laminar (Re "
              + show(Cautions.reynolds(in))
              + "), and a laminar loss does not depend on roughness. Use a measurement at a higher"
              + " flow.";
      case Fault.UNKNOWN_FORM -> in.describe(FORM) + ", but it must be 3.7, 3.71, 1.74 or 1.14.";
      case Fault.NOT_TRUE_OR_FALSE -> in.describe(OPTIMIZED) + ", but it must be TRUE or FALSE.";
      default -> OUT_OF_SCALE;
    };
  }

  private static String reynolds(Operands in) {
    if (!in.takes(RE)) {
      return OUT_OF_SCALE;
    }
    if (looksSwapped(in)) {
      return swapped(in);
    }
    return in.describe(RE)
        + (in.get(RE) > 0
            ? ": below 2000 the flow is laminar, and the Colebrook equation does not hold. Use"
                + " FRICTION_FACTOR, which covers every regime."
            : ABOVE_ZERO
                + " For reverse flow use its magnitude, or use PIPE_HEADLOSS, which takes signed"
                + " and zero flow.");
  }

  private static String tooRough(Operands in) {
    if (in.takes(ROUGHNESS)) {
      String unit = Measure.BORE.symbol(in.get(UNITS));
      String diameter =
          in.takes(DIAMETER) ? "the diameter" : "the diameter that this flow and head loss need";
      return in.describe(ROUGHNESS)
          + ", half or more of "
          + diameter
          + ". Bare numbers for both are read in "
          + unit
          + "; to use another unit, type it, as in \"0.05 mm\". A Hazen-Williams C is not a"
          + " roughness.";
    }
    return looksSwapped(in)
        ? swapped(in)
        : in.describe(REL_ROUGHNESS)
            + ", but it must be below 0.5. Was a roughness in mm divided by a diameter in m? Use"
            + " the same unit for both.";
  }

  private static boolean looksSwapped(Operands in) {
    return in.get(RE) >= 0
        && in.get(RE) < 1
        && in.get(in.takes(FACTOR) ? FACTOR : REL_ROUGHNESS) > 200;
  }

  private static String swapped(Operands in) {
    return in.describe(RE)
        + " and "
        + in.describe(in.takes(FACTOR) ? FACTOR : REL_ROUGHNESS)
        + ": the arguments look swapped. The order is "
        + in.function.signature()
        + ".";
  }

  private static String belowSmoothFactor(Operands in) {
    double smooth = Colebrook.factor(in.get(RE), 0, in.get(FORM));
    return in.describe(FACTOR)
        + ", below the smooth-pipe value "
        + show(smooth)
        + " at this Re, so no roughness gives it."
        + fanningHint(in.get(FACTOR), smooth);
  }

  private static String belowFullyRough(Operands in) {
    double limit = Colebrook.fullyRough(in.get(REL_ROUGHNESS), in.get(FORM));
    return in.describe(FACTOR)
        + ", not above the fully rough value "
        + show(limit)
        + " for this roughness, so no Re gives it."
        + fanningHint(in.get(FACTOR), limit);
  }

  /** A value just under the limit is more likely a measuring error than a quarter of the truth. */
  private static String fanningHint(double f, double limit) {
    return 4 * f >= limit && f < 0.6 * limit
        ? " Four times it would fit: is it a Fanning factor? This function takes Darcy's."
        : " Check the measurement that it came from.";
  }

  private static String belowSmoothLoss(Operands in) {
    double smooth =
        DarcyWeisbach.headLoss(
            in.si(FLOW),
            in.si(DIAMETER),
            in.si(LENGTH),
            0,
            in.si(VISCOSITY),
            in.get(FITTINGS),
            FrictionLaw.COLEBROOK);
    return in.describe(HEAD_LOSS)
        + ", less than the "
        + Measure.LENGTH.show(smooth, in.get(UNITS))
        + " that a perfectly smooth pipe loses, so no roughness gives it. Check the flow, the"
        + " diameter and k.";
  }

  private static String flowAndHead(Operands in) {
    return in.describe(FLOW) + " and " + in.describe(HEAD_LOSS);
  }
}
