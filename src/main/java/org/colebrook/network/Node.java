package org.colebrook.network;

/** A junction with a demand in m³/s, or a fixed head in m. The head is NaN at a junction. */
public record Node(double demand, double head) {
  public boolean isFixed() {
    return !Double.isNaN(head);
  }
}
