package org.lexfactor.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The installed Chromium, headless. */
final class Browser implements AutoCloseable {
  private static final int PHONE = 390;

  private final ChromeDriverService service;
  private final RemoteWebDriver driver;
  private boolean isNarrow;

  /** Starts the browser, or skips the test if there is none. */
  Browser() throws IOException {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--window-size=1200,900",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of("browser", "WARNING"));
    service =
        new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build();
    service.start();
    try {
      driver = new RemoteWebDriver(service.getUrl(), options, false);
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  private static File onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst()
        .orElseGet(() -> abort("the HTML view is not tested: no " + names[0] + " on the PATH"));
  }

  void open(String address) {
    if (isNarrow) {
      resize(1200);
    }
    driver.get(address);
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Returns the first match whose whole text is this. */
  WebElement one(String selector, String text) {
    return all(selector).get(texts(selector).indexOf(text));
  }

  List<String> texts(String selector) {
    return strings(
        "[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  @SuppressWarnings("unchecked")
  List<String> strings(String expression, Object... arguments) {
    return (List<String>) evaluate(expression, arguments);
  }

  /** Types over what is in the search box. */
  void search(String query) {
    one("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, query);
  }

  /** Makes the window as wide as a phone, until the next page is opened. */
  void narrow() {
    resize(PHONE);
    assertThat(evaluate("innerWidth")).isEqualTo((long) PHONE);
  }

  private void resize(int width) {
    isNarrow = width == PHONE;
    driver.manage().window().setSize(new Dimension(width, 900));
  }

  /** Returns the texts that reach past the right edge of the window. */
  List<String> overflowing() {
    return strings(
        """
        [...document.querySelectorAll('h1, h2, p, li, td, th, dt, dd, bdi')]
          .filter(e => e.getBoundingClientRect().right > document.documentElement.clientWidth)
          .map(e => e.textContent)
        """);
  }

  /** Prints the page, and returns the text on its first sheet. */
  String firstSheet(Path folder) throws IOException {
    PrintOptions options = new PrintOptions();
    options.setPageRanges("1");
    byte[] sheet = Base64.getDecoder().decode(driver.print(options).getContent());
    Path file = Files.write(folder.resolve("sheet.pdf"), sheet);
    Process reader =
        new ProcessBuilder(onPath("pdftotext").getPath(), file.toString(), "-").start();
    return new String(reader.getInputStream().readAllBytes(), UTF_8).replaceAll("\\s+", " ");
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  Actions actions() {
    return new Actions(driver);
  }

  void press(CharSequence... keys) {
    actions().sendKeys(keys).perform();
  }

  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  RemoteWebDriver driver() {
    return driver;
  }

  /** Returns the errors and warnings on the console since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }
}
