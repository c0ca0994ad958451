package org.colebrook.sheet;

import org.colebrook.sheet.NumberText.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What one cell came to: a value, or a problem.
 *
 * @param unit the SI size of the unit typed beside the number, or 0 for a bare number
 */
record Reading(double value, double unit, Mark mark, @Nullable Problem problem) {
  static Reading of(double value) {
    return new Reading(value, 0, Mark.NONE, null);
  }

  static Reading of(Problem problem) {
    return new Reading(Double.NaN, 0, Mark.NONE, problem);
  }

  /** The value in a unit of this SI size. A number typed in that very unit keeps its bits. */
  double in(double size) {
    return unit == 0 ? value : value * (unit / size);
  }
}
