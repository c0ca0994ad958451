package org.colebrook.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.colebrook.support.Installed;
import org.colebrook.tools.host.Host;
import org.colebrook.tools.page.CalculatorPage;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Calculator.html, opened from disk in a headless Chromium with a profile of its own. */
final class Chromium implements AutoCloseable {
  static final String VIEW = ".view:not([hidden]) ";

  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static Chromium shared;

  final ChromeDriver driver;

  Chromium(String... flags) {
    // It warns where it has no bindings for this browser's version, and none are used.
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions();
    options
        .setBinary(Installed.onPath("chromium").orElseThrow().toFile())
        .addArguments(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--disable-component-update",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--lang=en-US")
        .addArguments(flags)
        .setScriptTimeout(PATIENCE);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    File program = Installed.onPath("chromedriver").orElseThrow().toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program)
                .withTimeout(PATIENCE)
                .build(),
            options);
    resize(1280, 900);
  }

  /** It ends with this JVM. */
  static synchronized Chromium shared() {
    if (shared == null) {
      shared = new Chromium();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  void load(String hash) {
    driver.get("about:blank");
    driver.get(CalculatorPage.FILE.toUri() + hash);
  }

  /** Afresh, on its example. */
  Chromium open(String tab) {
    load("#" + tab);
    return settled();
  }

  /** Waits until what is shown fits the inputs. */
  Chromium settled() {
    until(() -> !all(".view[aria-busy=false]:not([hidden])").isEmpty());
    return this;
  }

  void until(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - end).as(() -> "waiting, with " + complaints()).isNegative();
      LockSupport.parkNanos(50_000_000);
    }
  }

  void resize(int width, int height) {
    command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  Map<String, Object> command(String name, Map<String, Object> parameters) {
    return driver.executeCdpCommand(name, parameters);
  }

  Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** In the tab that is shown. */
  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(VIEW + selector));
  }

  WebElement box(String label) {
    return one("[name='" + label + "']");
  }

  String text(String selector) {
    return one(selector).getDomProperty("textContent");
  }

  /** Replaces the text of boxes by the keyboard. Takes labels and texts in turn. */
  Chromium type(String... labelled) {
    for (int i = 0; i < labelled.length; i += 2) {
      if (!box(labelled[i]).isDisplayed()) {
        one("summary").sendKeys(Keys.ENTER);
      }
      box(labelled[i]).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, labelled[i + 1]);
    }
    return settled();
  }

  void press(String button) {
    all(VIEW + "button").stream()
        .filter(one -> one.getText().equals(button))
        .findFirst()
        .orElseThrow()
        .sendKeys(Keys.ENTER);
  }

  /** Through the clipboard. It does not wait for the answer. */
  Chromium paste(String label, String text) {
    allowClipboard();
    script("return navigator.clipboard.writeText(arguments[0])", text);
    box(label).sendKeys(Keys.chord(Keys.CONTROL, "v"));
    return this;
  }

  /** What a button puts on the clipboard. */
  String copied(String button) {
    allowClipboard();
    script("return navigator.clipboard.writeText('')");
    press(button);
    return (String) script("return navigator.clipboard.readText()");
  }

  /** Drags a file onto the page, and waits until it has been read or refused. */
  Chromium drop(Path file) {
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    for (String step : List.of("dragEnter", "dragOver", "drop")) {
      command("Input.dispatchDragEvent", Map.of("type", step, "x", 700, "y", 20, "data", data));
    }
    until(
        () ->
            all(VIEW + "form .said").stream()
                .anyMatch(said -> said.getText().startsWith(file.getFileName() + " ")));
    return settled();
  }

  /** The texts of a table in the report, under its header. */
  @SuppressWarnings("unchecked")
  List<List<String>> rows(String caption) {
    return (List<List<String>>)
        script(
            "return [...arguments[0].rows].map(row => [...row.cells].map(cell =>"
                + " cell.textContent))",
            one("[aria-label='" + caption + "'] tbody"));
  }

  /** What the browser has logged since it was last asked: errors, and breaches of the policy. */
  List<String> complaints() {
    return log("browser");
  }

  List<String> log(String kind) {
    return driver.manage().logs().get(kind).getAll().stream().map(LogEntry::getMessage).toList();
  }

  /** For a person to look at. */
  void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Host.ROOT.resolve("target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  private void allowClipboard() {
    command(
        "Browser.grantPermissions",
        Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
