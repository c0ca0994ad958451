package org.colebrook.network;

import java.util.Arrays;

/** One Newton step: continuity at each junction, with every link replaced by its tangent. */
final class HeadEquations {
  private final int[] from;
  private final int[] to;
  private final double[] demand;

  /** The unknown of each node. All fixed heads share the last, whose correction is zero. */
  private final int[] unknown;

  private final int fixed;
  private final SparseCholesky matrix;
  private final double[] weights;
  private final double[] correction;

  HeadEquations(Node[] nodes, Link[] links, int maxEntries) {
    int junctions = 0;
    for (Node node : nodes) {
      junctions += node.isFixed() ? 0 : 1;
    }
    fixed = junctions;
    unknown = new int[nodes.length];
    demand = new double[fixed + 1];
    int next = 0;
    for (int i = 0; i < nodes.length; i++) {
      unknown[i] = nodes[i].isFixed() ? fixed : next++;
      demand[unknown[i]] = nodes[i].demand();
    }
    from = new int[links.length];
    to = new int[links.length];
    int[] a = new int[links.length];
    int[] b = new int[links.length];
    for (int i = 0; i < links.length; i++) {
      from[i] = links[i].from();
      to[i] = links[i].to();
      boolean closed = links[i].status() == Link.Status.CLOSED;
      a[i] = closed ? fixed : unknown[from[i]];
      b[i] = closed ? fixed : unknown[to[i]];
    }
    matrix = new SparseCholesky(fixed, a, b, maxEntries);
    weights = new double[links.length];
    correction = new double[fixed + 1];
  }

  /** The multiplications in one step. */
  double work() {
    return matrix.work();
  }

  /** Corrects the heads, and writes the change of flow that goes with them. */
  void correct(LinkLaws laws, boolean[] shut, double[] flows, double[] heads, double[] change) {
    Arrays.fill(correction, 0);
    // Flows and demands cancel first; the small changes would otherwise lose their digits in them.
    for (int i = 0; i < from.length; i++) {
      correction[unknown[from[i]]] -= flows[i];
      correction[unknown[to[i]]] += flows[i];
    }
    for (int j = 0; j < fixed; j++) {
      correction[j] -= demand[j];
    }
    for (int i = 0; i < from.length; i++) {
      weights[i] = shut[i] ? 0 : laws.conductance[i];
      change[i] = weights[i] * ((heads[from[i]] - heads[to[i]]) - laws.drop[i]);
      correction[unknown[from[i]]] -= change[i];
      correction[unknown[to[i]]] += change[i];
    }
    matrix.factor(weights);
    matrix.solve(correction);
    correction[fixed] = 0;
    for (int i = 0; i < from.length; i++) {
      change[i] += weights[i] * (correction[unknown[from[i]]] - correction[unknown[to[i]]]);
    }
    for (int i = 0; i < heads.length; i++) {
      heads[i] += correction[unknown[i]];
    }
  }
}
