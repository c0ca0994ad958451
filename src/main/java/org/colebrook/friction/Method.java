package org.colebrook.friction;

import java.util.List;

/** What is known about a friction method; {@link Correlation} describes the components. */
public record Method(
    int id,
    String name,
    List<String> aliases,
    String source,
    List<Double> re,
    List<Double> roughness,
    double form,
    double error,
    boolean everyRegime,
    String note) {

  /** Whether the point lies in the stated range, where there is one. */
  public boolean covers(double reynolds, double e) {
    return within(re, reynolds) && within(roughness, e);
  }

  private static boolean within(List<Double> range, double value) {
    return range.isEmpty() || (value >= range.get(0) && value <= range.get(1));
  }
}
