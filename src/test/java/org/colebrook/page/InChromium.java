package org.colebrook.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.colebrook.support.Installed;
import org.colebrook.tools.host.Wire;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Tests that share one browser, in which nothing may go wrong unseen. */
abstract class InChromium {
  static Chromium page;

  @BeforeAll
  static void start() {
    assumeTrue(Installed.hasChromium(), "this needs Chromium");
    page = Chromium.shared();
  }

  @AfterEach
  void nothingWasLogged() {
    page.resize(1280, 900);
    assertThat(page.complaints()).isEmpty();
  }

  /** As a spreadsheet copies it. */
  static String tabbed(Object[][] table) {
    StringBuilder text = new StringBuilder();
    for (Object[] row : table) {
      text.append(
              Arrays.stream(row)
                  .map(cell -> cell instanceof Wire.Token ? "" : cell.toString())
                  .collect(Collectors.joining("\t")))
          .append("\r\n");
    }
    return text.toString();
  }

  /** What "Copy results" gives must begin with these tables, to the bit, side by side. */
  static void assertResults(Object[][]... tables) {
    List<String[]> copied =
        page.copied("Copy results").lines().map(line -> line.split("\t", -1)).toList();
    int start = 0;
    for (Object[][] table : tables) {
      for (int row = 0; row < table.length; row++) {
        for (int column = 0; column < table[0].length; column++) {
          String cell = copied.get(row)[start + column];
          Object expected = table[row][column];
          assertThat(
                  expected instanceof Double
                      ? (Object) Double.valueOf(unwrapped(cell))
                      : unwrapped(cell))
              .isEqualTo(expected instanceof Double ? expected : expected.toString());
        }
      }
      assertThat(copied.size() > table.length ? copied.get(table.length)[start] : "").isEmpty();
      start += table[0].length + 1;
    }
  }

  private static String unwrapped(String cell) {
    return cell.startsWith("=\"")
        ? Pattern.compile("\"((?:[^\"]|\"\")*+)\"")
            .matcher(cell)
            .results()
            .map(piece -> piece.group(1).replace("\"\"", "\""))
            .collect(Collectors.joining())
        : cell;
  }
}
