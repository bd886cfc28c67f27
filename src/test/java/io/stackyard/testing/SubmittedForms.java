package io.stackyard.testing;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;

/** Keeps a list of the forms that a browser has submitted without a refusal, across all JVMs. */
public final class SubmittedForms {
  private static final Path FOLDER = Path.of("target", "submitted-forms");
  private static final Path OWN = FOLDER.resolve(UUID.randomUUID() + ".txt");

  /**
   * A poll does not count. A command that runs by itself counts only if its form has no control.
   */
  private static final String WATCH =
      """
      (() => {
        let acted = false;
        for (const type of ['click', 'keydown', 'change']) addEventListener(type, () => (acted = true), true);
        const note = form => {
          if (!form || (!acted && form.querySelector('button, select, input:not([type=hidden])'))) return;
          const line = [location.pathname, form.getAttribute('id'), form.className].join(' ');
          sessionStorage.submitted = (sessionStorage.submitted ?? '') + line + '\\n';
        };
        addEventListener('submit', event => note(event.target), true);
        const {submit} = HTMLFormElement.prototype;
        HTMLFormElement.prototype.submit = function () {
          note(this);
          submit.call(this);
        };
        const {send} = XMLHttpRequest.prototype;
        XMLHttpRequest.prototype.send = function (body) {
          const fields = new URLSearchParams(typeof body === 'string' ? body : '');
          const source = fields.get('jakarta.faces.source');
          if (source && !PrimeFaces.getWidgetById(source)?.cfg.frequency) {
            note([...document.forms].find(form => fields.get(form.id) === form.id));
          }
          send.call(this, body);
        };
      })();
      """;

  private static final String TAKE =
      """
      if (!location.protocol.startsWith('http')) return '';
      const lines = sessionStorage.submitted ?? '';
      delete sessionStorage.submitted;
      return document.querySelector('.notice.ui-messages-error') ? '' : lines;
      """;

  /** A form as a page drew it. */
  public record Form(String path, String id, List<String> classes) {}

  private SubmittedForms() {}

  static void watch(ChromeDriver driver) {
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH));
  }

  /** Call it once the page is at rest, when a refusal would show. */
  static synchronized void collect(ChromeDriver driver) {
    String lines = String.valueOf(driver.executeScript(TAKE));
    try {
      Files.createDirectories(FOLDER);
      Files.writeString(OWN, lines, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Form> all() throws IOException {
    List<Form> forms = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.toList()) {
        for (String line : Files.readAllLines(file)) {
          List<String> words = List.of(line.split(" "));
          forms.add(new Form(words.get(0), words.get(1), words.subList(2, words.size())));
        }
      }
    }
    return forms;
  }
}
