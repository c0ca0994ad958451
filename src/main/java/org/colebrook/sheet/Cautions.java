package org.colebrook.sheet;

import static org.colebrook.sheet.Numerals.show;
import static org.colebrook.sheet.Parameter.APPROXIMATION;
import static org.colebrook.sheet.Parameter.DIAMETER;
import static org.colebrook.sheet.Parameter.FLOW;
import static org.colebrook.sheet.Parameter.METHOD;
import static org.colebrook.sheet.Parameter.RE;
import static org.colebrook.sheet.Parameter.REL_ROUGHNESS;
import static org.colebrook.sheet.Parameter.ROUGHNESS;
import static org.colebrook.sheet.Parameter.VISCOSITY;
import static org.colebrook.sheet.Parameter.W_VARIANT;
import static org.colebrook.sheet.Parameter.X;

import java.util.List;
import org.colebrook.friction.Domain;
import org.colebrook.friction.LambertW;
import org.colebrook.friction.Method;
import org.colebrook.friction.Methods;
import org.colebrook.pipe.DarcyWeisbach;

/**
 * What is doubtful about a result that is not an error. Each caution follows from the quantities
 * that a function takes or returns; one that it lacks is NaN, and fails every comparison.
 */
final class Cautions {
  /** The top curve of the Moody diagram. */
  private static final double ROUGHEST_MEASURED = 0.05;

  private final Operands in;

  /** The method that the function itself is named after, as ZIGRANG is; or −1. */
  private final int namesake;

  Cautions(Operands in) {
    this.in = in;
    namesake = Choices.of(METHOD).find(in.function.name());
  }

  /** Adds those of the cell that has just been worked out. */
  void add() {
    double re = reynolds(in);
    double e =
        Double.isNaN(in.get(REL_ROUGHNESS))
            ? in.get(ROUGHNESS) / in.get(DIAMETER)
            : in.get(REL_ROUGHNESS);
    addForFlow(re, e, method(), in.cautions);
    if (in.si(DIAMETER) > 15) {
      in.cautions.add(
          in.describe(DIAMETER)
              + ". Were millimetres or a flow in other units meant? Set units, or type the unit"
              + " beside the number.");
    }
    if (in.si(VISCOSITY) > 0.1 || in.si(VISCOSITY) < 1e-8) {
      in.cautions.add(
          in.describe(VISCOSITY)
              + ", far from any usual fluid. Water is about 1E-6 m²/s, which is 1 cSt.");
    }
    if (in.get(W_VARIANT) != LambertW.EXACT
        && Math.abs(in.result / LambertW.of(in.get(X), LambertW.EXACT) - 1) > 0.06) {
      in.cautions.add(
          "this approximation is poor here; the exact W is "
              + show(LambertW.of(in.get(X), LambertW.EXACT))
              + ".");
    }
  }

  /** The cautions about one flow in one pipe. */
  static void addForFlow(double re, double e, Method method, List<String> cautions) {
    if (re >= Domain.LAMINAR_LIMIT && re < Domain.TURBULENT_LIMIT) {
      cautions.add(
          "Re is "
              + show(re)
              + ", in the critical zone (2000 to 4000), where flow can be laminar or turbulent and"
              + " any friction factor is uncertain.");
    }
    if (e > ROUGHEST_MEASURED && re >= Domain.LAMINAR_LIMIT) {
      cautions.add(
          "the relative roughness is "
              + show(e)
              + ", above the 0.05 that the equation was established for. Check that roughness and"
              + " diameter are in the units you meant.");
    }
    if (re >= Domain.TURBULENT_LIMIT && e >= 0 && !method.covers(re, e)) {
      cautions.add(
          "Re "
              + show(re)
              + " with ε/D "
              + show(e)
              + " is outside the stated range of "
              + method.name()
              + " ("
              + FrictionTables.range(method)
              + ").");
    }
  }

  /** Given, found, or implied by the pipe. */
  static double reynolds(Operands in) {
    return Double.isNaN(in.get(RE))
        ? DarcyWeisbach.reynolds(in.si(FLOW), in.si(DIAMETER), in.si(VISCOSITY))
        : in.get(RE);
  }

  private Method method() {
    int named = Math.max(NamedMethod.in(in.get(APPROXIMATION)), (int) in.get(METHOD));
    return Methods.ALL.get(Math.max(named, namesake));
  }
}
