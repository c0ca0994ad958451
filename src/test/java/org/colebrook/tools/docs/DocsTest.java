package org.colebrook.tools.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.colebrook.sheet.AllFunctions;
import org.colebrook.sheet.call.SheetFunction;
import org.colebrook.support.AddIn;
import org.colebrook.support.Printed;
import org.colebrook.tools.calc.AddInFunctions;
import org.colebrook.tools.calc.Calculator;
import org.colebrook.tools.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  /** A formula and its result, in a sentence or in neighbouring cells of a table. */
  private static final Pattern EXAMPLE =
      Pattern.compile("`(=[^`]+)`\\s+(?:gives(?:, under its header,)?|\\|)\\s+`([^`]+)`");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Pages.FOLDER)) {
      return Stream.concat(
              Stream.of(Host.ROOT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  static Stream<String[]> examples() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path page : pages()) {
      text.append(Files.readString(page));
    }
    return EXAMPLE
        .matcher(text)
        .results()
        .map(match -> new String[] {match.group(1), match.group(2)});
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleGivesWhatItSays(String formula, String shown) {
    Object result = Calculator.evaluate(formula, new AddInFunctions(AddIn.host(64)));
    Object[] cells = result instanceof Object[][] table ? table[1] : new Object[] {result};
    String[] printed = shown.split("\\|");
    assertThat(cells).hasSameSizeAs(printed);
    for (int i = 0; i < cells.length; i++) {
      Printed.assertShows(cells[i], printed[i]);
    }
  }

  @Test
  void theGeneratedPartsAreCurrent() throws IOException {
    for (Map.Entry<String, String> part : Reference.functions().entrySet()) {
      assertCurrent(Reference.FUNCTIONS, part.getKey(), part.getValue());
    }
    assertCurrent(Reference.METHODS, "methods", Reference.methods());
    assertThat(SheetPicture.FILE).as("run addin/generate").hasContent(SheetPicture.draw());
  }

  @Test
  void theManualsFirstPageLeadsToEveryFunction() throws IOException {
    String page = Files.readString(Pages.FOLDER.resolve("manual/start.md"));
    assertThat(found("\\[`(\\w+)`]", page))
        .hasSameElementsAs(
            AllFunctions.CATALOGUE.functions().stream().map(SheetFunction::name).toList());
  }

  private static void assertCurrent(String page, String part, String text) throws IOException {
    assertThat(Pages.FOLDER.resolve(page))
        .as("run addin/generate")
        .content()
        .isEqualTo(Pages.with(page, part, text));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Matcher link = Pattern.compile("]\\(([^)#:]+)[)#]").matcher(Files.readString(page));
      while (link.find()) {
        assertThat(page.resolveSibling(link.group(1))).exists();
      }
    }
  }

  @Test
  void theManualHasTheEngineersPagesAloneAndNeedsNothingOutsideItself() throws IOException {
    String html = Manual.html("9.9");
    List<String> ids = found(" id=\"([^\"]*)\"", html);
    assertThat(ids).doesNotHaveDuplicates().contains("functions-pipe_dp");
    assertThat(found("<section id=\"(\\w+)\"", html))
        .hasSameSizeAs(
            pages().stream().filter(page -> page.getParent().endsWith("manual")).toList());
    assertThat(found("href=\"#([^\"]*)\"", html)).hasSizeGreaterThan(50).isSubsetOf(ids);
    assertThat(found("src=\"([^\":]*)", html)).isNotEmpty().containsOnly("data");
    assertThat(html)
        .contains("colebrook-9.9.zip")
        .doesNotContain("<script", "<link", "|---", "addin/verify", "src/");
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
