package org.colebrook.network;

import java.util.Arrays;
import org.colebrook.network.Unsolvable.Reason;
import org.teavm.interop.Unmanaged;

/**
 * The LDLᵀ factor of a weighted graph's Laplacian, with one vertex grounded. Each pivot is summed
 * from the weights that remain, not reduced by subtraction, so it keeps full precision however much
 * the conductances differ (Grassmann, Taksar and Heyman, 1985).
 *
 * <p>In this package the inner loops are unmanaged, which drops TeaVM's bounds checks and halves
 * their time. They allocate nothing, and take every index from a structure that checked code built.
 */
final class SparseCholesky {
  /** Multiplications in one factorisation, for each entry that the factor may hold. */
  private static final double WORK_PER_ENTRY = 100;

  private final int size;
  private final int[] rank;
  private final int[] columnStart;
  private final int[] rows;

  /** Minus L below the diagonal, by columns; then each column's weight to ground; then a spare. */
  private final double[] values;

  private final int grounds;

  /** Where each edge's weight goes in {@link #values}. */
  private final int[] slots;

  private final double[] pivots;
  private final double[] dense;
  private final int[] cursor;
  private final int[] waiting;
  private final int[] nextWaiting;
  private double work;

  /** Edge i joins a[i] and b[i]; vertex {@code size} is the ground. */
  SparseCholesky(int size, int[] a, int[] b, int maxEntries) {
    this.size = size;
    rank = Arrays.copyOf(MinimumDegree.ranks(new Graph(size, a, b), maxEntries), size + 1);
    rank[size] = size;
    int[] low = new int[a.length];
    int[] high = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      low[i] = Math.min(rank[a[i]], rank[b[i]]);
      high[i] = Math.max(rank[a[i]], rank[b[i]]);
    }
    Graph graph = new Graph(size, low, high);
    cursor = new int[size];
    waiting = new int[size];
    nextWaiting = new int[size];
    pivots = new double[size];
    dense = new double[size];

    trace(graph, new int[0], maxEntries);
    columnStart = new int[size + 1];
    for (int j = 0; j < size; j++) {
      work += 0.5 * cursor[j] * cursor[j];
      columnStart[j + 1] = columnStart[j] + cursor[j];
      cursor[j] = columnStart[j];
    }
    if (work > WORK_PER_ENTRY * maxEntries) {
      throw new Unsolvable(Reason.TOO_DENSE, 0);
    }
    grounds = columnStart[size];
    rows = new int[grounds];
    trace(graph, rows, maxEntries);
    values = new double[grounds + size + 1];
    slots = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      slots[i] =
          high[i] == size
              ? grounds + low[i]
              : Arrays.binarySearch(rows, columnStart[low[i]], columnStart[low[i] + 1], high[i]);
    }
  }

  double work() {
    return work;
  }

  /** Factors for these edge weights. Every vertex needs a path of positive weights to ground. */
  @Unmanaged
  void factor(double[] weights) {
    double[] l = values;
    double[] x = dense;
    Arrays.fill(l, 0);
    Arrays.fill(waiting, -1);
    for (int i = 0; i < slots.length; i++) {
      l[slots[i]] += weights[i];
    }
    for (int j = 0; j < size; j++) {
      double ground = l[grounds + j];
      int column = waiting[j];
      while (column >= 0) {
        int next = nextWaiting[column];
        int p = cursor[column];
        ground += l[p] * l[grounds + column];
        addScaled(l[p] * pivots[column], l, rows, p + 1, columnStart[column + 1], x);
        await(column, p + 1);
        column = next;
      }
      l[grounds + j] = ground;
      double pivot = ground;
      int end = columnStart[j + 1];
      for (int p = columnStart[j]; p < end; p++) {
        l[p] += x[rows[p]];
        x[rows[p]] = 0;
        pivot += l[p];
      }
      pivots[j] = pivot;
      double inverse = 1 / pivot;
      for (int p = columnStart[j]; p < end; p++) {
        l[p] *= inverse;
      }
      await(j, columnStart[j]);
    }
  }

  /** Replaces a right-hand side by the solution. */
  @Unmanaged
  void solve(double[] vector) {
    double[] x = dense;
    for (int v = 0; v < size; v++) {
      x[rank[v]] = vector[v];
    }
    for (int j = 0; j < size; j++) {
      addScaled(x[j], values, rows, columnStart[j], columnStart[j + 1], x);
    }
    for (int j = size - 1; j >= 0; j--) {
      double sum = x[j] / pivots[j];
      for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
        sum += values[p] * x[rows[p]];
      }
      x[j] = sum;
    }
    for (int v = 0; v < size; v++) {
      vector[v] = x[rank[v]];
    }
    Arrays.fill(x, 0);
  }

  @Unmanaged
  private static void addScaled(
      double scale, double[] l, int[] rows, int from, int to, double[] x) {
    for (int p = from; p < to; p++) {
      x[rows[p]] += scale * l[p];
    }
  }

  /** Queues a column for the next row that it has an entry in. */
  @Unmanaged
  private void await(int column, int position) {
    if (position < columnStart[column + 1]) {
      cursor[column] = position;
      nextWaiting[column] = waiting[rows[position]];
      waiting[rows[position]] = column;
    }
  }

  /**
   * Finds the factor's entries row by row, climbing the elimination tree. Each moves its column's
   * cursor on, and is written to {@code out} unless that is empty.
   */
  private void trace(Graph graph, int[] out, int maxEntries) {
    int[] parent = new int[size];
    int[] reachedBy = new int[size];
    int entries = 0;
    for (int row = 0; row < size; row++) {
      reachedBy[row] = row;
      for (int p = graph.start[row]; p < graph.start[row] + graph.degree[row]; p++) {
        for (int j = graph.neighbours[p]; j < row && reachedBy[j] != row; j = parent[j]) {
          reachedBy[j] = row;
          parent[j] = parent[j] == 0 ? row : parent[j];
          if (out.length > 0) {
            out[cursor[j]] = row;
          }
          cursor[j]++;
          entries++;
        }
      }
      if (entries > maxEntries) {
        throw new Unsolvable(Reason.TOO_DENSE, 0);
      }
    }
  }
}
