package io.stackyard.web;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Await;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DateFormatSymbols;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens every page of the demo, with its past, in another language and on a phone. */
class EveryPageIT {
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

  /** What the page shows, or would if it were unfolded, less what is marked as a program's own. */
  private static final String TEXT =
      """
      const page = document.body.cloneNode(true);
      page.querySelectorAll('script, style, code, [translate=no], [lang]').forEach(part => part.remove());
      const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
      const texts = [...page.querySelectorAll('[aria-label], [placeholder]')].map(each => each.ariaLabel ?? each.placeholder);
      while (walker.nextNode()) texts.push(walker.currentNode.data);
      return texts.join(' ').replace(/[a-z-]+-[0-9-]+-run-[0-9]+/g, ''); // The outbox's files.
      """;

  /** A table may scroll beneath its row's buttons, and its headers with it. */
  private static final String OFF_THE_SCREEN =
      """
      const width = document.documentElement.clientWidth;
      const hidden = [...document.querySelectorAll('main :is(button, .button):not(th > button)')]
        .filter(button => button.checkVisibility())
        .filter(button => button.getBoundingClientRect().right > width + 1 || button.getBoundingClientRect().left < -1)
        .map(button => button.textContent.trim() || button.ariaLabel);
      return [...new Set(hidden), ...(document.documentElement.scrollWidth > width ? ['scrolls sideways'] : [])].join(', ');
      """;

  @TempDir static Path data;
  private static Server demo;
  private static final List<String> pages = new ArrayList<>();
  private static final Set<String> usersOwn = new HashSet<>();

  @BeforeAll
  static void startTheDemo() throws IOException {
    demo = Server.of("demo", data).start();
    Client api = demo.admin();
    for (SiteKind kind : Catalog.kinds()) {
      Path sample = Samples.of(kind.name());
      String runs = "/api/sites/" + sample.getFileName() + "/runs";
      Await.until(
          "the runs of " + kind.name(),
          () ->
              api.get(runs)
                  .json()
                  .findValuesAsString("planner")
                  .containsAll(kind.demonstrated().stream().map(Planner::name).toList()));
      api.get(runs).json().get("items").forEach(run -> api.awaitRun(run.get("id").asLong()));
      usersOwn.addAll(
          words(
              sample.getFileName()
                  + " admin manager driver "
                  + String.join(" ", ZoneId.getAvailableZoneIds())));
      DataSetReader.read(sample, kind.schema()).tables().values().stream()
          .filter(table -> table.spec().settings().isEmpty())
          .forEach(
              table ->
                  table.cells().stream()
                      .flatMap(List::stream)
                      .distinct()
                      .forEach(cell -> usersOwn.addAll(words(cell))));
      for (Path list :
          List.of(
              Path.of("webapp/WEB-INF/pages.txt"),
              Path.of("webapp/WEB-INF", kind.name(), "pages.txt"))) {
        Screen.parseAll(Files.readString(list))
            .forEach(
                screen ->
                    pages.add(
                        screen.path()
                            + (screen.needsSite() ? "?site=" + sample.getFileName() : "")));
      }
    }
    usersOwn.addAll(words("Made up: torn wrapping"));
    usersOwn.removeAll(Set.of("yes", "side"));
    pages.add("/audit/day?site=tissue&date=" + LocalDate.now().minusDays(2));
    pages.add("/audit/stack?site=tissue&stack=B03-19");
    pages.add("/tables?site=tissue&table=settings");
    Stream.of("blocks", "floor", "pairs", "successors")
        .forEach(part -> pages.add("/layout?site=tissue&part=" + part));
  }

  @AfterAll
  static void stop() {
    demo.close();
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .collect(toCollection(TreeSet::new));
  }

  /** Every word of the language's bundles, with the names of its days and months. */
  private static Set<String> wordsOf(Locale language) throws IOException {
    DateFormatSymbols dates = DateFormatSymbols.getInstance(language);
    StringBuilder text = new StringBuilder("Stackyard UTC CET CEST MEZ MESZ ");
    Stream.of(
            dates.getMonths(),
            dates.getShortMonths(),
            dates.getWeekdays(),
            dates.getShortWeekdays())
        .forEach(names -> text.append(String.join(" ", names)).append(' '));
    try (Stream<Path> files = Files.walk(Path.of("webapp/WEB-INF"))) {
      for (Path bundle :
          files
              .filter(
                  file -> file.toString().endsWith("_" + language.getLanguage() + ".properties"))
              .toList()) {
        text.append(
            Files.readString(bundle).replaceAll("(?m)^[^=\n]*=|\\[\\w+]|,(number|choice)", " "));
      }
    }
    return words(text.toString());
  }

  @Test
  void everyWordIsTranslatedOrAUsersOwnAndAllFitsAPhone() throws IOException {
    Set<String> known = wordsOf(Locale.GERMAN);
    known.addAll(usersOwn);
    Browser browser = Browser.as("admin", demo).open("/sites?language=de");
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", false));
    List<String> faults = new ArrayList<>();
    try {
      for (String page : pages.stream().distinct().toList()) {
        Set<String> strange = words((String) browser.open(page).script(TEXT));
        strange.removeAll(known);
        String hidden = (String) browser.script(OFF_THE_SCREEN);
        if (!strange.isEmpty() || !hidden.isEmpty()) {
          faults.add(page + ": " + strange + " " + hidden);
        }
      }
    } finally {
      browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
      Browser.anonymous(demo);
    }
    assertThat(faults).isEmpty();
  }
}
