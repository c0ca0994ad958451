package org.colebrook.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.colebrook.network.RandomFile;
import org.colebrook.support.AddIn;
import org.colebrook.support.Sheets;
import org.colebrook.tools.networks.Imported;
import org.colebrook.tools.networks.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkInPageTest extends InChromium {
  private static final String FILE =
      """
      [JUNCTIONS]
      007 10 100
      Müller 20 50
      [RESERVOIRS]
      R 200
      [PIPES]
      1 R 007 1000 12 100
      2 007 Müller 500 8 120
      [COORDINATES]
      R 0 0
      007 100 50
      Müller 200 0
      [END]
      """;

  @TempDir Path folder;

  private static void assertSolvedAs(Object... arguments) {
    assertResults(
        AddIn.table("NETWORK_PIPES", arguments),
        AddIn.table("NETWORK_NODES", arguments),
        AddIn.table("NETWORK_CHECK", arguments));
  }

  private static int count(String selector) {
    return page.all(Chromium.VIEW + selector).size();
  }

  @Test
  void itOpensOnADrawnExample() throws IOException {
    page.open("network").photograph("network");
    assertThat(page.text(".status")).isEqualTo("OK");
    assertThat(List.of(count(".pipe"), count(".arrow"), count(".node"), count(".supply")))
        .containsExactly(8, 8, 6, 1);
    assertSolvedAs(
        Imported.splitAtTabs(page.box("pipes").getDomProperty("value")),
        Imported.splitAtTabs(page.box("nodes").getDomProperty("value")),
        Sheets.cells("fluid: water 15 C; units: metric"));
  }

  /** White's three reservoirs, as a German spreadsheet copies them, with a heading of two lines. */
  @Test
  void pastedTablesReplaceTheExample() {
    page.open("network")
        .paste(
            "pipes",
            "Von\tNach\t\"Länge\n"
                + "[m]\"\tDurchmesser\tRauheit\r\n"
                + "A\tJ\t100\t80\t0,24\r\n"
                + "B\tJ\t150\t60\t0,12\r\n"
                + "C\tJ\t80\t40\t0,2\r\n")
        .paste("nodes", "id\thead\r\nA\t20\r\nB\t100\r\nC\t40\r\nJ\t\r\n")
        .type("viscosity", "1,02 cSt", "units", "metric, m³/h", "pipe results", "flow");
    double[] published = {-52.8, 47.0, 5.8};
    for (int row = 0; row < published.length; row++) {
      assertThat(Double.valueOf(page.rows("Pipes").get(row).get(0)))
          .isCloseTo(published[row], within(0.05));
    }
    assertThat(count(".drawing")).as("there are no coordinates").isZero();
  }

  @Test
  void anArrowPointsTheWayOfTheFlowAndNorthIsUp() {
    page.open("network")
        .paste("pipes", "from\tto\tlength\tbore\tC\nA\tR\t9\t90\t120\nA\tB\t9\t90\t120")
        .paste("nodes", "id\thead\tdemand\tEasting\tNorthing\nR\t9\t\t5\t0\nA\t\t2\t5\t7\nB\t\t1")
        .settled();
    assertThat(page.one(".arrow").getDomAttribute("transform")).endsWith("rotate(-90)");
    assertThat(page.text(".drawing figcaption")).contains("no x and y", "1 of them");
  }

  @Test
  void eachFaultIsNamedAndNoResultStays() {
    page.open("network").paste("nodes", "id\thead\nR\t60\nA\nB\nC\nD\nE\nf").settled();
    assertThat(page.text(".status")).isEqualTo("Error");
    assertThat(page.text(".summary")).contains("row 8", "Did you mean \"f\"?");
    assertThat(count("[aria-label=Pipes]")).isZero();
    page.open("network").type("node results", "colour");
    assertThat(page.text(".reason")).contains("colour", "pressure head");
    page.type("nodes", "");
    assertThat(page.text(".reason")).startsWith("Paste the pipes and the nodes");
    page.paste("nodes", "\t".repeat(100_000) + "x" + "\nx".repeat(100)).settled();
    assertThat(page.text(".reason")).startsWith("nodes has more than 8388608 cells");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '\n'", "windows-1252, '\r\n'", "UTF-16, '\r'", "x-UTF-16LE-BOM, '\r\n'"})
  void aDroppedFileIsReadInItsOwnUnitsAndDrawn(String charset, String lineEnd) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.inp"), FILE.replace("\n", lineEnd), Charset.forName(charset));
    page.open("gas").drop(file);
    assertThat(page.text("h2")).isEqualTo("a.inp");
    assertThat(page.rows("Nodes").stream().map(row -> row.get(0)))
        .containsExactly("007", "Müller", "R");
    assertThat(count(".pipe")).isEqualTo(2);
    assertImportedAs(FILE, "US");
  }

  private static void assertImportedAs(String text, String units) {
    Object[] arguments = Imported.of(Imported.inOneColumn(text), AddIn::call).arguments(units);
    Object[][] pipes = AddIn.table("NETWORK_PIPES", arguments);
    Object[][] nodes = AddIn.table("NETWORK_NODES", arguments);
    assertResults(pipes, nodes);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6})
  void generatedFilesWithEveryDeviceHaveTheAddInsResults(int seed) throws IOException {
    String text = new RandomFile(seed, 40, 0.2, false).text();
    page.open("network")
        .box("EPANET file")
        .sendKeys(Files.writeString(folder.resolve("b.inp"), text).toString());
    page.until(() -> page.text("h2").equals("b.inp"));
    assertImportedAs(text, page.settled().box("units").getDomProperty("value"));
  }

  @Test
  void aFileThatIsRefusedChangesNothingAndItsTextMayBePasted() throws IOException {
    page.open("network")
        .drop(Files.writeString(folder.resolve("c.inp"), FILE.replace("2 007", "2 008")));
    assertThat(page.text("form .said")).contains("was not read", "Line 8", "008");
    page.drop(Files.write(folder.resolve("d.xlsx"), new byte[] {'P', 'K', 3, 4, -1, 0}));
    assertThat(page.text("form .said")).contains("no [PIPES]");
    page.drop(Files.write(folder.resolve("e.inp"), new byte[40_000_001]));
    assertThat(page.text("form .said")).contains("40 MB");
    assertThat(page.rows("Pipes")).hasSize(8);
    page.paste("pipes", FILE).until(() -> page.text("h2").equals("What was pasted"));
    assertThat(page.settled().rows("Pipes")).hasSize(2);
  }

  @Test
  void whatIsDoubtfulInAFileStaysBesideItsResults() throws IOException {
    String text =
        FILE.replace("1 R 007 1000 12 100", "[PUMPS]\n1 R 007 POWER 50\n[PIPES]")
            .replace("500 8", "500 300")
            .replace("[END]", "[OPTIONS]\nUNITS LPS");
    page.open("network").drop(Files.writeString(folder.resolve("f.inp"), text));
    assertThat(page.text(".summary")).startsWith("OK, but").contains("1.34 times");
  }

  /**
   * The page's own thread answers while the solve goes on, which it could not if that ran there.
   * Nothing is timed.
   */
  @Test
  void aLongSolveLeavesThePageFreeAndGivesWayToTheNext() {
    Model grid = Model.grid(130);
    page.open("network").type("units", "SI").paste("nodes", tabbed(grid.nodeTable()));
    page.script(
        """
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (message) {
          post.call(this, message);
          if (message.calls[0][1]?.length > 30000) {
            Worker.prototype.postMessage = post;
            const [view, clear] = [document.querySelector(".view:not([hidden])"), "form button"];
            setTimeout(() => {
              window.seen = [view.ariaBusy, view.querySelector(".report button").ariaDisabled];
              view.querySelector(clear).click();
            });
          }
        };
        """);
    page.paste("pipes", tabbed(grid.pipeTable()))
        .until(() -> page.script("return window.seen") != null);
    assertThat(page.script("return window.seen")).isEqualTo(List.of("true", "true"));
    assertThat(page.settled().text(".reason")).startsWith("Paste the pipes");
  }

  @Test
  void aLongTableIsShownInPartsAndCopiedAndPrintedWhole() {
    Model grid = Model.grid(40);
    assertThat(tabbed(grid.pipeTable())).hasSizeGreaterThan(100_000);
    page.open("network")
        .type("units", "SI")
        .paste("nodes", tabbed(grid.nodeTable()))
        .paste("pipes", tabbed(grid.pipeTable()))
        .settled();
    assertThat(page.box("pipes").getDomProperty("readOnly")).isEqualTo("true");
    assertThat(page.text(".rest")).startsWith("The first 250 of " + grid.pipeCount() + " rows");
    page.press("Show more");
    assertThat(page.rows("Pipes")).hasSize(500);
    Object[] arguments = {grid.pipeTable(), grid.nodeTable(), "water 15 C"};
    assertResults(AddIn.table("NETWORK_PIPES", arguments), AddIn.table("NETWORK_NODES", arguments));
    page.script("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.rows("Pipes")).hasSize(grid.pipeCount());
  }
}
