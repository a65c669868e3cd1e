package fi.sukkula.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fi.sukkula.query.Database;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the workbench in real Chromium. Pictures of it are left in {@code target/screenshots}. */
abstract class InBrowser {
  private static final Path CHROMIUM = Path.of("/usr/bin/chromium");
  private static final Path DRIVER = Path.of("/usr/bin/chromedriver");

  @TempDir static Path downloads;
  private static Connection library;
  static Server server;
  static ChromeDriver browser;

  @BeforeEach
  void start() throws SQLException {
    assumeTrue(
        Files.exists(CHROMIUM) && Files.exists(DRIVER),
        "chromium and chromium-driver are not installed");
    if (browser == null) {
      library = Servers.library();
      server = Servers.start(null, Database.on(library));
      ChromeOptions options = new ChromeOptions().setBinary(CHROMIUM.toFile());
      options.addArguments(
          "--headless=new",
          "--no-sandbox",
          "--disable-dev-shm-usage",
          "--disable-background-networking");
      options.setExperimentalOption(
          "prefs", Map.of("download.default_directory", downloads.toString()));
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.toFile()).build(),
              options);
    }
    resize(1280, 730);
  }

  @AfterEach
  void noScriptFailed() {
    if (browser != null) {
      browser.get("about:blank");
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
          .noneMatch(
              entry -> entry.getMessage().matches("(?s).*(Uncaught|Content Security Policy).*"));
    }
  }

  @AfterAll
  static void stop() throws SQLException {
    if (browser != null) {
      browser.quit();
      server.close();
      library.close();
      browser = null;
    }
  }

  static void open(Server at, String parameter, String value) {
    browser.get(
        at.address() + "#" + parameter + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8));
  }

  static void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  static WebDriverWait waiting() {
    return new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50));
  }

  static void awaitText(String selector, String text) {
    waiting()
        .until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), text));
  }

  static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  static List<String> texts(String selector) {
    Object found =
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  static void shoot(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        browser.getScreenshotAs(OutputType.BYTES));
  }
}
