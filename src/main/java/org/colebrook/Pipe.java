package org.colebrook;

import static org.colebrook.friction.FrictionLaw.COLEBROOK;

import org.colebrook.pipe.DarcyWeisbach;
import org.colebrook.pipe.InverseProblems;

/**
 * A full round pipe, under Darcy-Weisbach and Colebrook in any regime. Flow and head loss are
 * signed, and viscosity is kinematic. What has no answer throws {@link IllegalArgumentException}.
 *
 * @param roughness absolute, in m
 * @param k the sum of the fittings' loss coefficients
 */
public record Pipe(double diameter, double length, double roughness, double k) {
  private static final String FLUID = "the viscosity must be above 0, and the numbers finite";

  public Pipe {
    Friction.require(
        DarcyWeisbach.check(diameter, length, roughness, 1, k) + diameter + length + k,
        "the diameter must be more than twice the roughness, and nothing negative or infinite");
  }

  /** The pipe whose diameter gives this head loss at this flow. */
  public static Pipe sized(
      double flow, double headLoss, double length, double roughness, double k, double viscosity) {
    double diameter =
        InverseProblems.diameter(flow, headLoss, length, roughness, viscosity, k, COLEBROOK);
    return new Pipe(
        Friction.require(diameter, "no diameter gives this head loss at this flow"),
        length,
        roughness,
        k);
  }

  public double headLoss(double flow, double viscosity) {
    return Friction.require(
        DarcyWeisbach.headLoss(flow, diameter, length, roughness, viscosity, k, COLEBROOK), FLUID);
  }

  public double flow(double headLoss, double viscosity) {
    return Friction.require(
        InverseProblems.flow(headLoss, diameter, length, roughness, viscosity, k, COLEBROOK),
        "the pipe needs a length or fittings, " + FLUID);
  }
}
