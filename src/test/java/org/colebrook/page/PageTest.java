package org.colebrook.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What holds for the whole page. */
class PageTest extends InChromium {
  private static final List<String> TABS =
      List.of("pipe", "duct", "gas", "pump", "drain", "network");

  private static WebElement focused() {
    return page.driver.switchTo().activeElement();
  }

  @Test
  void itAsksForNothingButItselfAndCouldNot() {
    page.log("performance");
    page.open("pipe");
    for (String tab : TABS) {
      page.all("nav a[href='#" + tab + "']").get(0).click();
      page.until(() -> page.all("nav [aria-current=page]").get(0).getText().equalsIgnoreCase(tab));
      assertThat(page.settled().text(".status")).isEqualTo("OK");
    }
    assertThat(page.log("performance"))
        .filteredOn(event -> event.contains("\"Network.requestWillBeSent\""))
        .isNotEmpty()
        .allMatch(
            event -> event.matches(".*\"url\":\"(file:[^\"]*/Calculator.html|blob:|data:).*"));
    assertThat(page.script("return fetch('data:,').then(() => 'fetched', () => 'refused')"))
        .isEqualTo("refused");
    assertThat(page.complaints()).anyMatch(line -> line.contains("default-src 'none'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pump", "network"})
  void theTabKeyReachesEveryControlAndEachHasAName(String tab) {
    page.open(tab);
    page.all("nav a").get(0).sendKeys("");
    List<WebElement> controls =
        page
            .all("a, " + Chromium.VIEW + ":is(input, textarea, select, button, summary, .scrolls)")
            .stream()
            .filter(WebElement::isDisplayed)
            .toList();
    assertThat(controls).hasSizeGreaterThan(20);
    for (WebElement control : controls) {
      assertThat(focused()).isEqualTo(control);
      assertThat(control.getAccessibleName()).isNotBlank();
      new Actions(page.driver).sendKeys(Keys.TAB).perform();
    }
  }

  @Test
  void onANarrowScreenNothingOverflowsAndTheAnswerStaysInSight() throws IOException {
    page.resize(320, 640);
    for (String tab : TABS) {
      page.open(tab).photograph(tab + "-narrow");
      assertThat(
              page.script(
                  "const all = document.documentElement; return all.scrollWidth <="
                      + " all.clientWidth"))
          .as(tab)
          .isEqualTo(true);
      assertThat(
              page.script(
                  "const box = arguments[0].getBoundingClientRect(); return box.top > 0 &&"
                      + " box.bottom <= innerHeight + 1",
                  page.one(".summary")))
          .as(tab)
          .isEqualTo(true);
    }
  }

  @Test
  void thePrintHasTheWorkingAndNoFormAndNothingStale() {
    page.open("pipe");
    byte[] pdf =
        Base64.getDecoder().decode((String) page.command("Page.printToPDF", Map.of()).get("data"));
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).containsPattern("/Count [12]\\b");
    page.command("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      assertThat(page.all("body").get(0).getText())
          .contains(
              "Water in a steel pipe",
              "PIPE_CALC",
              "12.8551",
              "ASME B36.10M",
              "Colebrook",
              "Checked by")
          .doesNotContain("Copy", "More inputs");
      String changed =
          "arguments[0].dispatchEvent(new Event('input', {bubbles: true})); return"
              + " document.body.innerText";
      assertThat((String) page.script(changed, page.box("flow")))
          .doesNotContain("12.8", "Checked by");
    } finally {
      page.command("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }

  /** With no scripts, and with no WebAssembly. */
  @ParameterizedTest
  @ValueSource(
      strings = {"--blink-settings=scriptEnabled=false", "--js-flags=--wasm-max-module-size=1000"})
  void aBrowserThatCannotRunItSaysWhichCan(String flag) {
    try (Chromium old = new Chromium(flag)) {
      old.load("");
      old.until(
          () ->
              old.driver
                  .getPageSource()
                  .contains("role=\"alert\">This calculator cannot run here"));
      assertThat(old.driver.getPageSource()).contains("Edge 119").doesNotContain("<form");
    }
  }
}
