package org.colebrook.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.Catalogue;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.support.AddIn;
import org.colebrook.support.Sheets;
import org.colebrook.tools.host.Ranges;
import org.colebrook.tools.networks.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The five calculation sheets, as someone would use them. */
class SheetsInPageTest extends InChromium {
  private static final String LINE =
      "flow: 120 gpm; size: 2 in sch 40; length: 100 ft; material: commercial steel; fluid: water;"
          + " temperature: 60 F; fittings: 4 elbow 90, gate valve";

  /** The label and the text of each box that has any, as the add-in would be given them. */
  private static Object[][] typed() {
    List<?> rows =
        (List<?>)
            page.script(
                "return [...arguments[0].querySelectorAll('input')].filter(box => box.value &&"
                    + " box.name != 'title').map(box => box.name + '|' + box.value)",
                page.one("form"));
    return Ranges.typed(rows.stream().map(Object::toString).collect(Collectors.joining("\n")));
  }

  /** How far a marked point is from the nearest of these lines, in the chart's own units. */
  private static double miss(String chart, int mark, String lines) {
    String script =
        """
        const [picture, mark, lines] = arguments;
        const dot = picture.querySelectorAll("circle")[mark], x = dot.cx.baseVal.value, y = dot.cy.baseVal.value;
        return Math.min(...[...picture.querySelectorAll(lines)].map(({points}) => {
          const at = [...points].findIndex(point => point.x >= x), a = points[at - 1], b = points[at];
          return Math.abs(a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x) - y);
        }));
        """;
    return ((Number) page.script(script, page.one("svg[aria-label='" + chart + "']"), mark, lines))
        .doubleValue();
  }

  @ParameterizedTest
  @CsvSource({
    "pipe, pressure drop",
    "duct, pressure drop",
    "gas, outlet pressure",
    "pump, flow",
    "drain, depth"
  })
  void eachOpensOnAWorkedExampleWithTheAddInsWholeSheet(String tab, String sought)
      throws IOException {
    page.open(tab).photograph(tab);
    String name = tab.toUpperCase(Locale.ROOT) + "_CALC";
    assertThat(page.text(".status")).isEqualTo("OK");
    assertThat(page.text(".answer")).startsWith(sought);
    assertThat(page.box(sought).getDomProperty("placeholder")).isEqualTo("solved for");
    assertThat(page.one("svg[aria-label='Moody chart'] circle").isDisplayed()).isTrue();
    Object[][] sheet =
        tab.equals("pump")
            ? AddIn.table(
                name,
                typed(),
                "",
                "",
                Imported.splitAtTabs(page.box("curve").getDomProperty("value")))
            : AddIn.table(name, typed(), "");
    assertResults(sheet);
    assertThat(page.rows("Working")).hasSize(sheet.length - 1);
  }

  @Test
  void theFormIsWhatTheFunctionDeclares() {
    page.open("drain");
    Catalogue all = AllFunctions.CATALOGUE;
    SheetFunction function = all.functions().get(all.names().find("DRAIN_CALC"));
    assertThat(page.text(".about")).isEqualTo(function.help());
    assertThat(page.all(Chromium.VIEW + "form input"))
        .hasSize(function.parameters().get(0).labels().size() + 1);
    assertThat(page.text("#" + page.box("gradient").getDomAttribute("aria-describedby")))
        .isEqualTo("Such as 1 in 150 or 0.5%.");
    page.type("shape", "");
    assertThat(choices("shape"))
        .isEqualTo(List.of("circle", "egg", "box", "trapezoid", "rectangle"));
    page.open("pipe").type("fittings", "exit, 2 ");
    assertThat(choices("fittings").toString()).contains("exit, 2 gate valve");
  }

  private static Object choices(String label) {
    return page.script(
        "return [...arguments[0].list.options].map(option => option.value)", page.box(label));
  }

  @Test
  void itAnswersAsYouTypeAndSolvesForWhatIsLeftBlank() {
    page.open("pipe");
    assertThat(page.text(".answer")).isEqualTo("pressure drop 12.86 psi");
    page.type("flow", "", "pressure drop", "12.8551 psi");
    assertThat(page.text(".answer")).isEqualTo("flow 120 gpm");
    assertThat(page.text("h2")).as("the example's title has gone").isEqualTo("Pipe");
    page.type(
        "flow",
        "120 gpm",
        "pressure drop",
        "",
        "size",
        "",
        "series",
        "sch 40",
        "max velocity",
        "5.5 ft/s");
    assertThat(page.text(".answer")).isEqualTo("size 3 in sch 40 ");
    page.type("method", "haaland");
    assertThat(page.text("summary")).isEqualTo("More inputs: method");
    assertResults(AddIn.table("PIPE_CALC", typed(), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flow | 120 | Error | no unit",
        "size | DN100 | Error | DN100",
        "max velocity | 1 m/s | Fails | velocity",
        "material | steel | OK, but | stainless"
      })
  void theVerdictIsBesideTheAnswerAndAnErrorHasNone(
      String label, String text, String status, String word) {
    page.open("pipe").type(label, text);
    assertThat(page.text(".status")).isEqualTo(status);
    assertThat(page.text(".reason")).contains(word);
    assertThat(page.all(Chromium.VIEW + ".answer")).hasSize(status.equals("Error") ? 0 : 1);
  }

  @Test
  void anEmptyFormSaysWhatToDoAndTheExampleComesBack() {
    page.open("pipe").press("Clear");
    assertThat(page.settled().text(".reason")).startsWith("Nothing is given yet");
    assertThat(page.copied("Copy results")).isEmpty();
    page.press("Example");
    page.settled();
    assertResults(AddIn.table("PIPE_CALC", Sheets.cells(LINE), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"120 gpm", "0.05 gpm", "2.2 gpm", "9000 gpm"})
  void thePointIsOnItsOwnLineOfTheMoodyChart(String flow) {
    page.open("pipe").type("flow", flow);
    assertThat(miss("Moody chart", 0, "polyline.first")).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"speed, ''", "speed, 90%", "pumps in parallel, 2", "pumps in series, 2", "units, US"})
  void theDutyPointIsWhereThePumpMeetsItsSystem(String label, String text) {
    page.open("pump").type(label, text);
    assertThat(miss("Pump and system", 0, "polyline.first")).isLessThan(0.5);
    assertThat(miss("Pump and system", 0, "polyline.second")).isLessThan(0.5);
    assertThat(miss("Moody chart", 1, "polyline.first")).isLessThan(1);
  }

  @Test
  void aPumpThatCannotMeetItsSystemIsDrawnWithNoPoint() {
    page.open("pump").type("discharge level", "45 m");
    assertThat(page.text(".status")).isEqualTo("Fails");
    assertThat(page.all(Chromium.VIEW + "polyline")).hasSize(2);
    assertThat(page.all(Chromium.VIEW + "circle")).isEmpty();
    page.type("curve", "", "flow", "10 L/s");
    assertThat(miss("System curve", 0, "polyline.first")).isLessThan(0.5);
  }

  @Test
  void cellsMayBePartedByBarsAndATextWithCommasIsToldSo() {
    page.open("pump").paste("curve", "flow,head\n0,42\n10,38.5\n25,19").settled();
    assertThat(page.text(".reason")).startsWith("curve has only one column");
    page.paste("curve", "flow|head\n0|42\n10|38.5\n25|19").settled();
    assertThat(page.text(".status")).isEqualTo("OK");
  }

  /** The Hydraulic Institute's problem, as in PublishedSheetsTest. */
  @Test
  void aCurveCanBeTyped() {
    page.open("pump").press("Clear");
    page.type(
        "discharge length",
        "1255 ft",
        "discharge size",
        "4 in sch 40",
        "f",
        "0.02",
        "discharge K",
        "3.79",
        "static head",
        "265 ft",
        "fluid",
        "water 60 F",
        "curve",
        "flow (gpm)|head (ft)\n0|380\n100|356\n300|200");
    assertThat(Double.valueOf(page.text(".answer b"))).isCloseTo(200, within(0.5));
  }
}
