package org.colebrook.network;

/** The neighbours of each vertex, each once, in one array. */
final class Graph {
  final int size;
  final int[] start;
  final int[] degree;
  final int[] neighbours;

  /** Edge i joins a[i] and b[i]. Edges that reach vertex {@code size} are left out. */
  Graph(int size, int[] a, int[] b) {
    this.size = size;
    start = new int[size + 1];
    degree = new int[size];
    for (int i = 0; i < a.length; i++) {
      if (a[i] < size && b[i] < size) {
        start[a[i] + 1]++;
        start[b[i] + 1]++;
      }
    }
    for (int v = 0; v < size; v++) {
      start[v + 1] += start[v];
    }
    neighbours = new int[start[size]];
    for (int i = 0; i < a.length; i++) {
      if (a[i] < size && b[i] < size) {
        neighbours[start[a[i]] + degree[a[i]]++] = b[i];
        neighbours[start[b[i]] + degree[b[i]]++] = a[i];
      }
    }
    int[] seenFrom = new int[size];
    for (int v = 0; v < size; v++) {
      int kept = 0;
      for (int p = start[v]; p < start[v + 1]; p++) {
        if (seenFrom[neighbours[p]] != v + 1) {
          seenFrom[neighbours[p]] = v + 1;
          neighbours[start[v] + kept++] = neighbours[p];
        }
      }
      degree[v] = kept;
    }
  }
}
