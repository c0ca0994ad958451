package org.colebrook.support;

import java.util.function.DoubleFunction;

/** A secant search on a cell, as Goal Seek makes it: an error value halves the step. */
public final class GoalSeek {
  private int errorsMet;

  public int errorsMet() {
    return errorsMet;
  }

  public double find(DoubleFunction<Object> cell, double target, double start) {
    double x = start;
    double miss = (Double) cell.apply(x) - target;
    double step = 0.01 * start;
    for (int i = 0; i < 200; i++) {
      if (!(cell.apply(x + step) instanceof Double value)) {
        errorsMet++;
        step /= 2;
        continue;
      }
      x += step;
      if (Math.abs(value - target) <= 1e-14 * Math.abs(target)) {
        return x;
      }
      step *= (value - target) / (miss - (value - target));
      miss = value - target;
    }
    throw new AssertionError("the search did not settle");
  }
}
