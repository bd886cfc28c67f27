package io.stackyard.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;

/**
 * The one Chromium of all tests. Elements are named by CSS selectors, and buttons and fields also
 * by the words that a user reads. Each action waits until the page is at rest, and fails on a
 * script error or a breach of the content security policy.
 */
public final class Browser {
  private static final Path DOWNLOADS = Path.of("target", "downloads", "" + UUID.randomUUID());
  private static final Duration PATIENCE = Duration.ofSeconds(45);
  private static final String AT_REST =
      "return document.readyState === 'complete' && !window.Stackyard?.busy() && !window.leaving";

  /** A click returns before a plain form's navigation has begun. A Faces form may only download. */
  private static final String NOTE_LEAVING =
      """
      addEventListener('pageshow', () => (window.leaving = false));
      addEventListener('submit', event =>
        (window.leaving = !event.defaultPrevented && !event.target.elements['jakarta.faces.ViewState']));
      """;

  private static final String BY_WORDS =
      """
      const [selector, words] = arguments;
      const scope = [...document.querySelectorAll('dialog[open], .ui-dialog')]
        .findLast(each => each.checkVisibility()) ?? document;
      const found = [...scope.querySelectorAll(selector)].find(each => each.checkVisibility()
        && [each.textContent.trim(), each.ariaLabel, each.type === 'submit' && each.value].includes(words));
      return found?.control ?? found ?? null;
      """;

  private static final Set<String> CHECKED_PAGES = new HashSet<>();
  private static Browser only;

  private final ChromeDriver driver = Chromium.start(DOWNLOADS);
  private Server server;
  private String user = "";

  private Browser() {
    driver.executeCdpCommand(
        "Page.addScriptToEvaluateOnNewDocument", Map.of("source", NOTE_LEAVING));
    SubmittedForms.watch(driver);
  }

  /** Logged in to the shared server as {@code admin}, or as the user of a role. */
  public static Browser as(String user) {
    return as(user, Server.shared());
  }

  public static Browser as(String user, Server server) {
    if (only != null && only.server == server && only.user.equals(user)) {
      return only;
    }
    if (!user.equals("admin")) {
      server.as(user);
    }
    Browser browser = anonymous(server).open("/login").logIn(user, Server.PASSWORD);
    browser.user = user;
    return browser;
  }

  /**
   * A Chromium of its own, for a test in which several people work at once. Quit its driver
   * afterwards.
   */
  public static Browser apart(String user, Server server) {
    Browser browser = new Browser();
    browser.server = server;
    if (!user.equals("admin")) {
      browser.server.as(user);
    }
    return browser.open("/login").logIn(user, Server.PASSWORD);
  }

  public static synchronized Browser anonymous(Server server) {
    if (only == null) {
      only = new Browser();
    }
    only.driver.get("about:blank");
    only.driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    only.server = server;
    only.user = "";
    return only;
  }

  /** Fills in the login page, which must be open. */
  public Browser logIn(String name, String password) {
    return type("#name", name).type("#password", password).click("form button[type=submit]");
  }

  /**
   * Opens a path such as {@code /tables?site=mill}. Its first visit, at any site, is checked by
   * axe-core.
   */
  public Browser open(String path) {
    driver.get(server.url(path));
    settle();
    return CHECKED_PAGES.add(path.replaceAll("\\b(site|run|date)=[^&]*", "$1"))
        ? checkAccessibility()
        : this;
  }

  /** Fails on a serious or critical fault in the page as it is now. */
  public Browser checkAccessibility() {
    assertThat(Accessibility.seriousFaults(driver)).as(driver.getCurrentUrl()).isEmpty();
    return this;
  }

  public Browser click(String selector) {
    return click(() -> find(selector));
  }

  /** Clicks the button, link, tab or summary with these words. An open dialog comes first. */
  public Browser press(String words) {
    return click(() -> byWords("button, a, summary, input[type=submit], [role=tab]", words));
  }

  private Browser click(Supplier<WebElement> target) {
    await(
        "a click",
        () -> {
          WebElement element = target.get();
          script("arguments[0].scrollIntoView({block: 'center'})", element);
          element.click();
          return true;
        });
    return settle();
  }

  public Browser type(String selector, String text) {
    return enter(find(selector), text);
  }

  /** Sets the field with this label. A list takes an option's words, and a date is ISO. */
  public Browser fill(String label, String text) {
    return enter(byWords("label, input, select, textarea", label), text);
  }

  private Browser enter(WebElement field, String text) {
    if (field.getTagName().equals("select")) {
      new Select(field).selectByVisibleText(text);
    } else if (Set.of("date", "time", "datetime-local").contains(field.getDomProperty("type"))) {
      script(
          "arguments[0].value = arguments[1];"
              + "arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
          field,
          text);
    } else {
      field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : text);
    }
    return settle();
  }

  public Browser upload(Path... files) {
    driver
        .findElement(By.cssSelector("input[type=file]"))
        .sendKeys(
            Stream.of(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(Collectors.joining("\n")));
    return settle();
  }

  /** Presses the button or link with these words, and returns the file that arrives. */
  public Path download(String words) {
    List<Path> before = downloads();
    press(words);
    await("a download", () -> downloads().size() > before.size());
    return downloads().stream().filter(file -> !before.contains(file)).findFirst().orElseThrow();
  }

  private static List<Path> downloads() {
    try (Stream<Path> files = Files.list(Files.createDirectories(DOWNLOADS))) {
      return files
          .filter(file -> !file.getFileName().toString().matches("\\..*|.*\\.crdownload"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first such element, once there is one. */
  public WebElement find(String selector) {
    await(selector, () -> !all(selector).isEmpty());
    return all(selector).get(0);
  }

  private WebElement byWords(String selector, String words) {
    await('"' + words + '"', () -> script(BY_WORDS, selector, words) != null);
    return (WebElement) script(BY_WORDS, selector, words);
  }

  public List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The visible text of all such elements, one to a line. */
  public String text(String selector) {
    return String.join("\n", texts(selector));
  }

  public List<String> texts(String selector) {
    String each =
        "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent)";
    return ((List<?>) script(each, selector)).stream().map(t -> t.toString().strip()).toList();
  }

  public Browser awaitText(String selector, String words) {
    await('"' + words + "\" in " + selector, () -> text(selector).contains(words));
    return settle();
  }

  /** Waits, and on giving up leaves {@code target/screenshots/failure.png}. */
  public void await(String what, BooleanSupplier happened) {
    try {
      Await.until(
          what,
          PATIENCE,
          () -> {
            try {
              return happened.getAsBoolean();
            } catch (StaleElementReferenceException redrawn) {
              return false;
            }
          });
    } catch (AssertionError e) {
      screenshot("failure");
      throw e;
    }
  }

  public Browser settle() {
    await("the page to come to rest", () -> Boolean.TRUE.equals(script(AT_REST)));
    List<String> errors =
        driver.manage().logs().get(LogType.BROWSER).getAll().stream()
            .map(LogEntry::getMessage)
            .filter(message -> !message.contains("the server responded with a status of 4"))
            .toList();
    assertThat(errors).as("errors on " + driver.getCurrentUrl()).isEmpty();
    SubmittedForms.collect(driver);
    return this;
  }

  public Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** Writes {@code target/screenshots/NAME.png}. */
  public Browser screenshot(String name) {
    try {
      Path folder = Files.createDirectories(Path.of("target", "screenshots"));
      Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public ChromeDriver driver() {
    return driver;
  }
}
