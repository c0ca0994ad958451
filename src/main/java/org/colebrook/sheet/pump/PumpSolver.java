package org.colebrook.sheet.pump;

import java.util.function.DoubleUnaryOperator;
import org.colebrook.numeric.Fault;
import org.colebrook.numeric.FittedCurve;
import org.colebrook.numeric.Root;
import org.colebrook.sheet.calc.Calculation;
import org.colebrook.sheet.line.Limits;
import org.jspecify.annotations.Nullable;

/** Finds the flow of one problem, where that is not given, and has the rest reported. */
final class PumpSolver {
  private static final int MOST_PUMPS = 100;

  /**
   * A curve is searched in so many steps, from its end backward, for the last place where it meets
   * the system's.
   */
  private static final int STEPS = 32;

  private final PumpForm form;
  private final Calculation problem;
  final PumpSystem system;
  private final @Nullable PumpCurve curve;
  final Pumps pumps;

  /**
   * The pumps of a problem, all alike. By the affinity laws, flow goes as the speed and head as its
   * square.
   *
   * @param speed over that of the curve
   */
  record Pumps(int parallel, int series, double speed) {
    /** The flow on the curve that is like this flow of them all. */
    double onCurve(double flow) {
      return flow / (parallel * speed);
    }

    double head(double ofCurve) {
      return series * speed * speed * ofCurve;
    }
  }

  PumpSolver(PumpForm form, Calculation problem, @Nullable PumpCurve curve) {
    this.form = form;
    this.problem = problem;
    this.curve = curve;
    system = new PumpSystem(form, problem);
    pumps =
        new Pumps(
            problem.count(form.parallel, MOST_PUMPS),
            problem.count(form.series, MOST_PUMPS),
            readSpeed());
    if (curve != null) {
      curve.readFor(problem);
    }
  }

  void solve() {
    double flow = problem.notNegative(form.flow);
    problem.positive(form.totalHead);
    problem.notNegative(form.required);
    problem.notNegative(form.vapour);
    if (problem.positive(form.efficiency) > 100) {
      problem.refuse(form.efficiency, ", which is over 100%.");
    }
    checkGivens();
    problem.spend(3 * STEPS);
    if (!problem.verdict.isSound()) {
      return;
    }
    FittedCurve head = curve == null ? null : curve.head;
    if (!problem.has(form.flow)) {
      flow = head != null ? findDuty(head) : findFlow();
    }
    if (!Double.isNaN(flow)) {
      new PumpReport(form, problem, system, pumps, curve).write(flow);
    }
  }

  private double readSpeed() {
    double typed = problem.has(form.speed) ? problem.positive(form.speed) : 1;
    double rated = problem.positive(form.curveSpeed);
    double speed = typed > 2 && problem.has(form.curveSpeed) ? typed / rated : typed;
    if (curve == null) {
      problem.note(form.speed, "not used, since there is no curve");
    } else if (speed > 2 || speed < 0.1) {
      problem.refuse(
          form.speed,
          ". Give it as a share of the curve's, from 10% to 200%; or in rpm, with the curve"
              + " speed.");
    }
    return speed;
  }

  private void checkGivens() {
    boolean hasFlow = problem.has(form.flow);
    boolean hasHead = problem.has(form.totalHead);
    String wrong = "";
    if (hasFlow && curve != null) {
      wrong =
          "flow and a curve are both given. Remove the flow, for the duty point; or the curve, for"
              + " the head that is needed.";
    } else if (!hasFlow && curve == null && !(hasHead && system.resists())) {
      wrong = "flow is missing. Add it, or give the pump's curve as the last argument.";
    } else if (hasHead && system.hasDischarge() && (hasFlow || curve != null)) {
      wrong = "total head and the discharge are both given. Remove one.";
    } else if (!hasFlow && (problem.has(form.suction.loss) || problem.has(form.discharge.loss))) {
      wrong =
          "a loss that is given is for one flow, and the flow is sought. Give the line in its"
              + " place.";
    } else if (!hasHead && !system.hasDischarge() && (curve != null || !system.hasSuction())) {
      wrong =
          "there is nothing to pump against. Add the discharge's level and line, or the total"
              + " head.";
    }
    if (!wrong.isEmpty()) {
      problem.verdict.error(wrong);
    }
    if (!hasFlow) {
      problem.seek(form.flow);
    }
    if (!hasHead) {
      problem.seek(system.hasDischarge() || !system.hasSuction() ? form.totalHead : form.available);
    } else if (hasFlow) {
      problem.seek(problem.has(form.efficiency) ? form.shaftPower : form.hydraulicPower);
    }
  }

  private double needed(double flow) {
    return problem.has(form.totalHead) ? problem.get(form.totalHead) : system.headAt(flow);
  }

  /** For a total head that is given. */
  private double findFlow() {
    double still = system.headAt(0);
    double spare = problem.get(form.totalHead) - still;
    if (spare <= 0) {
      problem.verdict.fail(
          "nothing flows: the system needs "
              + problem.show(form.totalHead, still)
              + " before it starts.");
      return Double.NaN;
    }
    return workable(Root.near(0.01, flow -> Root.miss(system.headAt(flow) - still, spare)));
  }

  private double findDuty(FittedCurve head) {
    double scale = 1 / pumps.onCurve(1);
    DoubleUnaryOperator shortfall = q -> needed(q * scale) - pumps.head(head.at(q));
    double high = head.last();
    double atEnd = shortfall.applyAsDouble(high);
    if (Fault.is(atEnd)) {
      return workable(atEnd);
    }
    if (atEnd < -1e-9 * pumps.head(head.at(head.first()))) {
      problem.verdict.fail(
          "the pump runs off the end of its curve: at " + compare(head, high) + ".");
      return Double.NaN;
    }
    for (int step = STEPS; step >= 0; step--) {
      double low =
          Math.max(head.first() + (head.last() - head.first()) * step / STEPS, 1e-12 * head.last());
      if (shortfall.applyAsDouble(low) <= 0) {
        if (shortfall.applyAsDouble(head.first()) > 0) {
          problem.verdict.add(
              "start",
              () ->
                  "the pump may not start against this system, or may hunt: at "
                      + compare(head, head.first())
                      + ".");
        }
        return workable((step == STEPS ? low : Root.between(low, high, shortfall)) * scale);
      }
      high = low;
    }
    problem.verdict.fail(
        "the pump cannot meet the system anywhere on its curve: at "
            + compare(head, head.first())
            + ".");
    return Double.NaN;
  }

  private String compare(FittedCurve head, double onCurve) {
    double flow = onCurve / pumps.onCurve(1);
    return problem.show(form.flow, flow)
        + " it gives "
        + problem.show(form.totalHead, pumps.head(head.at(onCurve)))
        + ", and the system needs "
        + problem.show(form.totalHead, needed(flow));
  }

  private double workable(double flow) {
    if (Fault.is(flow)) {
      problem.verdict.noAnswer(Limits.UNWORKABLE);
    }
    return Fault.is(flow) ? Double.NaN : flow;
  }
}
