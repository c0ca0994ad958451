package org.colebrook.network;

import org.colebrook.friction.Domain;
import org.colebrook.friction.FrictionLaw;
import org.colebrook.numeric.Elementary;
import org.colebrook.numeric.Fault;
import org.colebrook.pipe.DarcyWeisbach;
import org.teavm.interop.Unmanaged;

/**
 * The head that each link takes at a given flow, its pump's droop included, and how fast that
 * changes.
 */
final class LinkLaws {
  /** The velocity at which a link with no flow yet is first linearised. */
  private static final double USUAL_VELOCITY = 0.5;

  /** Below this every law is 64/Re, and the loss is taken as linear so that zero is harmless. */
  private static final double CREEPING_RE = 100;

  final double[] drop;

  /** dQ/dh. */
  final double[] conductance;

  private final Link[] links;
  private final int method;
  private final double[] rePerFlow;
  private final double[] wall;
  private final double[] fittings;
  private final double[] roughness;

  LinkLaws(Link[] links, double viscosity, int method) {
    this.links = links;
    this.method = method;
    drop = new double[links.length];
    conductance = new double[links.length];
    rePerFlow = new double[links.length];
    wall = new double[links.length];
    fittings = new double[links.length];
    roughness = new double[links.length];
    for (int i = 0; i < links.length; i++) {
      Link link = links[i];
      double velocity = DarcyWeisbach.velocity(1, link.diameter());
      double velocityHead = velocity * velocity / (2 * DarcyWeisbach.GRAVITY);
      rePerFlow[i] = velocity * link.diameter() / viscosity;
      wall[i] = velocityHead * link.length() / link.diameter();
      fittings[i] = velocityHead * link.k() + link.droop();
      roughness[i] = link.roughness() / link.diameter();
    }
  }

  /** Sets the link's drop and conductance. False if the law has no value at this flow. */
  @Unmanaged
  boolean evaluate(int i, double flow) {
    double size = Elementary.abs(flow);
    double re = size * rePerFlow[i];
    double friction = 64 * wall[i] / rePerFlow[i];
    double power = 1;
    if (re > CREEPING_RE) {
      double f = FrictionLaw.factor(re, roughness[i], method);
      friction = f * wall[i] * size;
      power = 2 + FrictionLaw.slope(re, roughness[i], method, f, 0);
    }
    double minor = fittings[i] * size;
    double taken = (friction + minor) * flow;
    double slope = 1 / (power * friction + 2 * minor);
    drop[i] = taken;
    conductance[i] = slope;
    return !Fault.is(taken + slope) && slope > 0;
  }

  /**
   * For a link that starts from no flow. Its true laminar slope would send a first step far too
   * high, so it gets the chord to a usual flow, which favours neither direction.
   */
  void start(int i) {
    Link link = links[i];
    double usual = USUAL_VELOCITY / DarcyWeisbach.velocity(1, link.diameter());
    double pump = Math.sqrt(link.shutoffHead() * link.droop());
    drop[i] = 0;
    conductance[i] =
        1 / (64 * wall[i] / rePerFlow[i] + (0.02 * wall[i] + fittings[i]) * usual + pump);
  }

  /** The flow at which the link stops being laminar: its own scale for a small flow. */
  double laminarFlow(int i) {
    return Domain.LAMINAR_LIMIT / rePerFlow[i];
  }
}
