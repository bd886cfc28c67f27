package io.stackyard.web;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static final Path FOLDER = Path.of("webapp", "WEB-INF");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");
  private static final Pattern USED_KEY =
      Pattern.compile(
          "(?:msg\\[|msg\\.of\\(|texts\\.of\\(|answer\\.(?:tell|refuse)\\()\\s*['\"]([\\w.-]+)['\"]\\s*[\\],)]");

  private final SoftAssertions softly = new SoftAssertions();

  @AfterEach
  void report() {
    softly.assertAll();
  }

  @Test
  void eachBundleHasTheSameKeysAndPlaceholdersInEveryLanguage() throws IOException {
    for (String bundle : bundles()) {
      if (bundle.endsWith("refusals")) {
        continue; // Their English stands with the codes, and WordingTest compares them.
      }
      Map<String, String> english = read(bundle);
      for (String language : List.of("_it", "_de")) {
        Map<String, String> other = read(bundle + language);
        softly.assertThat(other.keySet()).as(bundle + language).hasSameElementsAs(english.keySet());
        other.forEach(
            (key, text) ->
                softly
                    .assertThat(placeholders(text))
                    .as(key + language)
                    .isEqualTo(placeholders(english.getOrDefault(key, text))));
      }
    }
  }

  @Test
  void everyMessageCanBeFormattedAndNoTwoBundlesDisagreeOnAKey() throws IOException {
    for (String language : List.of("", "_it", "_de")) {
      Map<String, String> all = new HashMap<>();
      for (String bundle : bundles()) {
        read(bundle + language)
            .forEach(
                (key, text) -> {
                  softly
                      .assertThatCode(() -> new MessageFormat(text.replace("'", "''")))
                      .as(key)
                      .doesNotThrowAnyException();
                  softly
                      .assertThat(all.computeIfAbsent(key, first -> text))
                      .as(key + " in " + bundle + language)
                      .isEqualTo(text);
                });
      }
    }
  }

  @Test
  void everyKeyThatAPageNamesExists() throws IOException {
    Set<String> keys = new HashSet<>();
    for (String bundle : bundles()) {
      keys.addAll(read(bundle).keySet());
    }
    Set<String> used = new TreeSet<>();
    Pages.all().forEach(page -> used.add(page.key()));
    for (String folder : List.of("webapp", "src/main/java")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file :
            files.filter(each -> each.toString().matches(".*\\.(xhtml|java)")).toList()) {
          String code = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
          USED_KEY.matcher(code).results().forEach(found -> used.add(found.group(1)));
        }
      }
    }
    softly.assertThat(used).contains("login.title", "page.sites", "import.done");
    used.removeAll(keys);
    softly.assertThat(used).isEmpty();
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).collect(toSet());
  }

  private static Set<String> bundles() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(file -> file.toString().endsWith(".properties"))
          .map(file -> FOLDER.relativize(file).toString().replaceAll("[_.].*", ""))
          .collect(toCollection(TreeSet::new));
    }
  }

  private static Map<String, String> read(String name) throws IOException {
    Properties messages = new Properties();
    messages.load(new StringReader(Files.readString(FOLDER.resolve(name + ".properties"))));
    return messages.stringPropertyNames().stream()
        .collect(toMap(key -> key, messages::getProperty));
  }
}
