package org.colebrook.friction;

import static org.colebrook.friction.Colebrook.factorOf;
import static org.colebrook.friction.Colebrook.minusTwoLog;

import java.util.ArrayList;
import java.util.List;

/** The two textbook iterations, step by step, for arguments in the domain of the equation. */
public final class Iteration {
  private static final int MAX_STEPS = 50;

  /** A smooth pipe has no fully rough law to start from. */
  private static final double SMOOTH_START = 0.02;

  /** One estimate of f, and what is left of 1/√f + 2 log(…) = 0 with it. */
  public record Step(double factor, double residual) {}

  private Iteration() {}

  /** Substitution, from the fully rough law. */
  public static List<Step> fixedPoint(double re, double e, double form) {
    double start = e < 1e-300 ? SMOOTH_START : Colebrook.fullyRough(e, form);
    return run(re, e, form, start, 0);
  }

  /** Newton's method on 1/√f, from Swamee-Jain. */
  public static List<Step> newton(double re, double e, double form) {
    return run(re, e, form, DirectFormulas.swameeJain(re, e), Colebrook.A);
  }

  /** Substitution is Newton's method with the slope of the logarithm left out. */
  private static List<Step> run(double re, double e, double form, double start, double logSlope) {
    List<Step> steps = new ArrayList<>();
    double smooth = Form.c(form) / re;
    double x = 1 / Math.sqrt(start);
    while (true) {
      double y = e / Form.k(form) + smooth * x;
      double residual = x - minusTwoLog(y);
      steps.add(new Step(factorOf(x), residual));
      if (Math.abs(residual) <= 4e-16 * x || steps.size() > MAX_STEPS) {
        return steps;
      }
      x -= residual / (1 + logSlope * smooth / y);
    }
  }
}
