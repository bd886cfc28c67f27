package io.stackyard.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.openqa.selenium.JavascriptExecutor;

/** Runs axe-core on the page that is open. */
final class Accessibility {
  private static final String AXE = source();
  private static final String SERIOUS_FAULTS =
      """
      const done = arguments[0];
      const rules = axe.getRules(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice']);
      axe.run({runOnly: rules.map(rule => rule.ruleId), resultTypes: ['violations'], preload: false})
        .then(found => done(found.violations
          .filter(fault => ['serious', 'critical'].includes(fault.impact))
          .map(fault => `${fault.id}: ${fault.nodes[0].html} ${fault.nodes[0].failureSummary}`)),
          failure => done([String(failure)]));
      """;

  private Accessibility() {}

  static List<?> seriousFaults(JavascriptExecutor page) {
    if (Boolean.TRUE.equals(page.executeScript("return !window.axe"))) {
      page.executeScript(AXE);
    }
    return (List<?>) page.executeAsyncScript(SERIOUS_FAULTS);
  }

  private static String source() {
    try (InputStream in = Accessibility.class.getResourceAsStream("/axe.min.js")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
