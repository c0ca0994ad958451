package org.colebrook.tools.docs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Locale;
import org.colebrook.tools.host.Jvm;
import org.colebrook.tools.host.Ranges;

/** Draws a calculation sheet as it lies in a spreadsheet's cells, as SVG. */
final class SheetPicture {
  static final Path FILE = Pages.FOLDER.resolve("manual/sheet.svg");

  private static final Object[][] INPUTS =
      Ranges.typed(
          """
          flow|120 gpm
          size|2 in sch 40
          length|100 ft
          material|commercial steel
          fluid|water 60 F
          fittings|4 elbow 90, gate valve
          """);

  /** The left edges of the row numbers and of the columns A to G, and the right edge. */
  private static final int[] EDGES = {0, 28, 96, 242, 262, 392, 498, 566, 960};

  private static final int RESULT_COLUMN = 4;
  private static final int ROW = 18;
  private static final int BAR = 30;
  private static final MathContext DIGITS = new MathContext(5);

  private final StringBuilder svg = new StringBuilder();

  private SheetPicture() {}

  static String draw() {
    return new SheetPicture().render((Object[][]) Jvm.call("PIPE_CALC", INPUTS, ""));
  }

  private String render(Object[][] sheet) {
    // The last row has the version, which would outdate the picture.
    int rows = sheet.length - 1;
    int width = EDGES[EDGES.length - 1];
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %1$s %2$s' width='%1$s' height='%2$s'"
            + " font-family='Segoe UI, Helvetica, Arial, sans-serif' font-size='12'"
            + " fill='#1b1b1b'>",
        width + 1, top(rows + 1) + 1);
    add("<rect width='100%%' height='100%%' fill='#fff' stroke='#c4c9d1'/>");
    add("<text x='8' y='20' font-size='14' fill='#555'>D1</text>");
    add(
        "<text x='40' y='20' font-size='14' font-weight='bold'>=PIPE_CALC(A1:B%s)</text>",
        INPUTS.length);
    box(0, 0, EDGES.length - 1, 1, "fill='#eef0f4'");
    box(0, 0, 1, rows + 1, "fill='#eef0f4'");
    box(2, 1, 1, INPUTS.length, "fill='#fff6cc'");
    box(RESULT_COLUMN, 1, sheet[0].length, 2, "fill='#dff0d8'");
    for (int column = 1; column < EDGES.length - 1; column++) {
      add("<path d='M%s.5 %sV%s' stroke='#d9dce2'/>", EDGES[column], BAR, top(rows + 1));
      label(column, 0, Character.toString('A' + column - 1));
    }
    for (int row = 0; row <= rows; row++) {
      add("<path d='M0 %s.5H%s' stroke='#d9dce2'/>", top(row), width);
    }
    for (int row = 1; row <= rows; row++) {
      label(0, row, Integer.toString(row));
      cells(1, row, row <= INPUTS.length ? INPUTS[row - 1] : new Object[0], "");
      cells(RESULT_COLUMN, row, sheet[row - 1], row <= 2 ? " font-weight='bold'" : "");
    }
    box(RESULT_COLUMN, 1, 1, 1, "fill='none' stroke='#1f3864' stroke-width='2'");
    return svg + "</svg>\n";
  }

  private static int top(int row) {
    return BAR + row * ROW;
  }

  private void box(int column, int row, int columns, int rows, String look) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' %s/>",
        EDGES[column], top(row), EDGES[column + columns] - EDGES[column], rows * ROW, look);
  }

  private void label(int column, int row, String text) {
    text((EDGES[column] + EDGES[column + 1]) / 2, row, " text-anchor='middle' fill='#555'", text);
  }

  private void cells(int first, int row, Object[] cells, String look) {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Double number) {
        BigDecimal exact = new BigDecimal(number);
        BigDecimal rounded =
            Math.abs(number) < 1e5 ? exact.round(DIGITS) : new BigDecimal(Math.round(number));
        String digits = rounded.stripTrailingZeros().toPlainString();
        text(EDGES[first + i + 1] - 5, row, look + " text-anchor='end'", digits);
      } else if (!cells[i].equals("")) {
        text(EDGES[first + i] + 5, row, look, cells[i].toString());
      }
    }
  }

  private void text(int x, int row, String look, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    add("<text x='%s' y='%s'%s>%s</text>", x, top(row) + 13, look, escaped);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
