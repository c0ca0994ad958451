package org.colebrook.network;

/** A network that has no solution, or none within the limits. */
public final class Unsolvable extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What went wrong, and whether {@link #place} is a node's or a link's. */
  public enum Reason {
    NO_FIXED_HEAD,
    NODE_CUT_OFF,
    NODE_BEHIND_VALVES,
    LINK_HAS_NO_LOSS,
    LINK_UNSETTLED,
    TOO_DENSE
  }

  public final Reason reason;
  public final int place;

  Unsolvable(Reason reason, int place) {
    this.reason = reason;
    this.place = place;
  }
}
