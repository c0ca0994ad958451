package org.colebrook.sheet;

/** Writes a result table cell by cell, under its header row. */
final class TableWriter {
  private final Output out;
  private int cell;

  TableWriter(Output out, int rows, String... header) {
    this.out = out;
    out.shape(rows + 1, header.length);
    for (String heading : header) {
      out.text(cell++, heading);
    }
  }

  TableWriter add(double value) {
    out.number(cell++, value);
    return this;
  }

  TableWriter add(String value) {
    out.text(cell++, value);
    return this;
  }
}
