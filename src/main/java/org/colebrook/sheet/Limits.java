package org.colebrook.sheet;

/**
 * The most that one call may ask for: cells in a result, rows in a network, entries in its factor.
 */
public record Limits(int resultCells, int networkRows, int factorEntries) {
  /** The longest text that is read as a number, a name or a heading. */
  public static final int TEXT = 255;

  /** The longest id of a pipe or node. */
  static final int ID = 100;

  public static final Limits BITS_64 = new Limits(8 << 20, 200_000, 10_000_000);
  public static final Limits BITS_32 = new Limits(2 << 20, 50_000, 2_500_000);
}
