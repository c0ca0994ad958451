package org.colebrook.tools.samples;

import static org.colebrook.tools.workbook.Book.Look.ANSWER;
import static org.colebrook.tools.workbook.Book.Look.HEADER;
import static org.colebrook.tools.workbook.Book.Look.PLAIN;
import static org.colebrook.tools.workbook.Page.GENERAL;
import static org.colebrook.tools.workbook.Page.TEXT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.Body;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.tools.workbook.Book;
import org.colebrook.tools.workbook.Page;

/** A sheet that tries every function and each path through the add-in, and gives one verdict. */
final class SelfCheck {
  static final String UNDECIDED = "NOT checked yet: click Enable Editing, or press Ctrl+Alt+F9.";

  private static final int FIRST_ROW = 10;
  private static final String DATA = "'Self-test data'!";
  private static final String PIPES = DATA + "A5:F6";
  private static final String NODES = DATA + "A15:C17";
  private static final String DATASHEET = DATA + "A20:B24";

  /** The root at Re 1E5 and ε/D 1E-4, from mpmath. */
  private static final String ROOT = "0.018513866077472";

  private record Check(String path, String what, String formula, String expected) {}

  /** ERROR.TYPE gives 2 for #DIV/0!, 3 for #VALUE!, 6 for #NUM! and 7 for #N/A. */
  private static final List<Check> PATHS =
      List.of(
          new Check("number", "an omitted argument", "COLEBROOK(1E5,1E-4,)", ROOT),
          new Check("number", "a blank optional cell", "COLEBROOK(1E5,1E-4," + DATA + "J5)", ROOT),
          new Check(
              "number",
              "one call within another",
              "COLEBROOK_RE(COLEBROOK(1E5,1E-4),1E-4)",
              "100000.000"),
          new Check("text", "numbers as text", "COLEBROOK(\"100 000\",\"0,0001\")", ROOT),
          new Check(
              "text",
              "units with ³ and µ",
              "PIPE_HEADLOSS(\"720 m³/h\",\"200 mm\",\"0.5 km\",\"260 µm\",\"10 cSt\")",
              "117.392"),
          new Check(
              "range",
              "a column of 100",
              "AVERAGE(COLEBROOK(" + DATA + "H5:H104,1E-4))",
              "0.0185138660775"),
          new Check("range", "a column by a row", "INDEX(COLEBROOK({1E4;1E5},{0,1E-4}),2,2)", ROOT),
          new Check(
              "range", "text among numbers", "INDEX(COLEBROOK(" + DATA + "I5:I8,1E-4),2,1)", ROOT),
          new Check(
              "range",
              "a blank among numbers",
              "ERROR.TYPE(INDEX(COLEBROOK(" + DATA + "I5:I8,1E-4),3,1))",
              "7"),
          new Check(
              "table",
              "tables in cells",
              "INDEX(NETWORK_NODES(" + PIPES + "," + NODES + ",10,\"metric\"),3,2)",
              "32.608"),
          new Check(
              "table",
              "text in a result",
              "INDEX(NETWORK_PIPES(" + PIPES + "," + NODES + ",10,\"metric\"),2,1)",
              "Straße 1"),
          new Check(
              "sheet",
              "a whole sheet's answer",
              "INDEX(PIPE_CALC(" + DATASHEET + ",\"metric\"),2,2)",
              "117.392"),
          new Check(
              "sheet", "its verdict", "INDEX(PIPE_CALC(" + DATASHEET + ",\"metric\"),1,2)", "OK"),
          new Check(
              "sheet",
              "a list",
              "INDEX(PIPE_CALC(" + DATA + "A26:E27,\"metric\",\"head loss\"),2,1)",
              "117.392"),
          new Check(
              "sheet",
              "a bare number refused",
              "LEFT(PIPE_CALC(" + DATASHEET + ",,\"verdict\"),5)",
              "Error"),
          new Check(
              "table",
              "a datasheet of settings",
              "INDEX(NETWORK_NODES(" + PIPES + "," + NODES + "," + DATA + "A29:B30),3,2)",
              "32.608"),
          new Check("refusal", "laminar flow", "ERROR.TYPE(COLEBROOK(1500,0))", "6"),
          new Check("refusal", "an error passed in", "ERROR.TYPE(COLEBROOK(1/0,0))", "2"),
          new Check("refusal", "a blank cell", "ERROR.TYPE(COLEBROOK(1E5," + DATA + "J5))", "7"),
          new Check("refusal", "an unknown name", "ERROR.TYPE(FRICTION_FACTOR(1E5,0,\"x\"))", "3"),
          new Check("refusal", "no steps to show", "ERROR.TYPE(COLEBROOK_STEPS(1000,0))", "6"),
          new Check(
              "refusal",
              "a blank length",
              "ERROR.TYPE(NETWORK_PIPES(" + DATA + "A8:F9," + NODES + ",10,\"metric\"))",
              "7"),
          new Check(
              "refusal",
              "a mistyped node",
              "ERROR.TYPE(NETWORK_PIPES(" + DATA + "A11:F12," + NODES + ",10,\"metric\"))",
              "3"),
          new Check(
              "refusal",
              "no fixed head",
              "ERROR.TYPE(NETWORK_PIPES(" + PIPES + "," + DATA + "A15:B17,10,\"metric\"))",
              "6"),
          new Check(
              "refusal",
              "a viscosity of 0",
              "ERROR.TYPE(NETWORK_PIPES(" + PIPES + "," + NODES + ",0,\"metric\"))",
              "6"),
          new Check(
              "refusal",
              "its explanation",
              "LEFT(COLEBROOK_EXPLAIN(\"COLEBROOK\",1500,0),10)",
              "Re is 1500"));

  private SelfCheck() {}

  static void fill(Book book) {
    Page page =
        new Page(
            book,
            "Self-test",
            "Self-test",
            "Press Ctrl+Alt+F9 to run it again. If anything is wrong, or to tell us that all is"
                + " well, quote the three lines below, with File > Account > About Excel.",
            14,
            34,
            24,
            24,
            10);
    List<Check> checks =
        new ArrayList<>(
            AllFunctions.CATALOGUE.functions().stream().map(SelfCheck::example).toList());
    checks.addAll(PATHS);
    int last = FIRST_ROW + checks.size() - 1;
    String agrees = "E" + FIRST_ROW + ":E" + last;
    page.format("B4:E6", ANSWER, TEXT)
        .alarm("B4:E4")
        .put("A4", PLAIN, TEXT, "Verdict")
        .put("B4", ANSWER, TEXT, verdict(agrees, checks.size()))
        .put("A5", PLAIN, TEXT, "Add-in")
        // NOW makes every Excel that opens a saved copy ask again.
        .put("B5", ANSWER, TEXT, "=COLEBROOK_VERSION()&T(NOW())")
        .put("A6", PLAIN, TEXT, "First failure")
        .put(
            "B6",
            ANSWER,
            TEXT,
            "=IFERROR(INDEX(B%d:B%d,MATCH(\"NO\",%s,0)),\"none\")"
                .formatted(FIRST_ROW, last, agrees))
        .section("A8", "The checks")
        .put("A9", HEADER, TEXT, "Path", "What")
        .put("C9", HEADER, GENERAL, "Result", "Expected", "Agrees");
    for (int i = 0; i < checks.size(); i++) {
      add(page, FIRST_ROW + i, checks.get(i));
    }
    page.untilCalculated("B4", UNDECIDED)
        .untilCalculated("B5:B6", "?")
        .untilCalculated("C" + FIRST_ROW + ":C" + last, "?")
        .untilCalculated(agrees, "?");
    addData(book);
  }

  private static String verdict(String agrees, int count) {
    return ("=IF(ISERROR(B5),\"The add-in is NOT loaded, or is an older"
            + " one.\",IF(COUNTIF(%1$s,\"yes\")=%2$d,\"All %2$d checks"
            + " pass.\",(%2$d-COUNTIF(%1$s,\"yes\"))&\" of %2$d checks do NOT pass.\"))")
        .formatted(agrees, count);
  }

  /** The function's own example; of a table, the last cell of the row that it shows. */
  private static Check example(SheetFunction function) {
    String formula = function.example().substring(1);
    String[] shown = function.shows().split(" \\| ", -1);
    if (shown.length > 1) {
      String cell = "INDEX(" + formula + ",2," + shown.length + ")";
      return new Check("table", function.name(), cell, shown[shown.length - 1]);
    }
    boolean plain = function.body() instanceof Body.Kernel && !formula.contains("\"");
    return new Check(plain ? "number" : "text", function.name(), formula, shown[0]);
  }

  /** A number must round to the digits that its source gives. */
  private static void add(Page page, int row, Check check) {
    boolean number = check.expected().matches("-?[\\d.]+");
    String test = "EXACT(C#,D#)";
    String format = GENERAL;
    if (number) {
      int decimals = new BigDecimal(check.expected()).scale();
      test = "ABS(C#-D#)<0.6*10^-" + decimals;
      format = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    }
    page.put("A" + row, PLAIN, TEXT, check.path(), check.what())
        .put(
            "C" + row,
            PLAIN,
            format,
            "=" + check.formula(),
            number ? (Object) Double.valueOf(check.expected()) : check.expected())
        .put(
            "E" + row,
            PLAIN,
            GENERAL,
            ("=IFERROR(IF(" + test + ",\"yes\",\"NO\"),\"NO\")")
                .replace("#", Integer.toString(row)));
  }

  /** The pipe is White's head-loss problem, as in the functions' examples. */
  private static void addData(Book book) {
    Page page =
        new Page(
            book,
            "Self-test data",
            "Cells for the self-test",
            "The self-test reads these cells, the faulty ones too. Please leave them as they are.",
            12,
            10,
            10,
            10,
            11,
            12,
            4,
            10,
            10,
            10);
    Object[][] pipes = {
      {"Straße 1", "R", "A", 500, 200, 0.26},
      {"no length", "R", "A", null, 200, 0.26},
      {"no node", "R", "B", 500, 200, 0.26}
    };
    for (int i = 0; i < pipes.length; i++) {
      page.put(
              "A" + (5 + 3 * i),
              HEADER,
              TEXT,
              "id",
              "from",
              "to",
              "length",
              "diameter",
              "roughness")
          .put("A" + (6 + 3 * i), PLAIN, TEXT, pipes[i]);
    }
    page.put("A15", HEADER, TEXT, "id", "demand", "head")
        .put("A16", PLAIN, TEXT, "R", null, 150)
        .put("A17", PLAIN, TEXT, "A", 200, null)
        .put("H4", HEADER, GENERAL, "Re", "mixed", "blank")
        .put("I5", PLAIN, GENERAL, 1e5)
        .put("I6", PLAIN, GENERAL, "1E5")
        .put("I8", PLAIN, GENERAL, 1e5);
    Object[] labels = {"flow", "bore", "length", "roughness", "viscosity"};
    Object[] values = {200, 200, 500, 0.26, 10};
    for (int i = 0; i < labels.length; i++) {
      page.put("A" + (20 + i), PLAIN, TEXT, labels[i], values[i]);
    }
    page.put("A26", HEADER, TEXT, labels)
        .put("A27", PLAIN, TEXT, values)
        .put("A29", PLAIN, TEXT, "viscosity", 10)
        .put("A30", PLAIN, TEXT, "units", "metric");
    for (int row = 5; row <= 104; row++) {
      page.put("H" + row, PLAIN, GENERAL, 1e5);
    }
  }
}
