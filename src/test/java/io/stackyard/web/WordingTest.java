package io.stackyard.web;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.message.Code;
import io.stackyard.message.Message;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import io.stackyard.testing.Product;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");
  private static final List<Code> CODES =
      Product.CLASSES.stream()
          .filter(type -> type.isEnum() && type.isAssignableTo(Code.class))
          .flatMap(type -> Stream.of(type.reflect().getEnumConstants()))
          .map(Code.class::cast)
          .toList();

  @Test
  void everyCodeHasItsThreeTextsWithTheSamePlaceholders() throws IOException {
    assertThat(CODES.stream().map(Code::code)).hasSizeGreaterThan(400).doesNotHaveDuplicates();
    Properties english = read("");
    SoftAssertions softly = new SoftAssertions();
    for (String language : List.of("_it", "_de")) {
      Properties other = read(language);
      Set<String> unused = keysOfRefusals(other);
      for (Code code : CODES) {
        String key = "refusal." + code.code();
        for (String each : List.of(key, key + ".form")) {
          String page = english.getProperty(each, each.equals(key) ? code.english() : null);
          softly.assertThat(unused.remove(each)).as(each + language).isEqualTo(page != null);
          if (page != null) {
            softly
                .assertThat(placeholders(other.getProperty(each, "")))
                .as(each + language)
                .isEqualTo(placeholders(page))
                .isSubsetOf(placeholders(code.english()));
          }
        }
      }
      softly.assertThat(unused).as("texts without a code in " + language).isEmpty();
    }
    softly.assertAll();
  }

  @Test
  void noPageSpeaksOfACommandsFlags() throws IOException {
    Properties english = read("");
    assertThat(CODES)
        .allSatisfy(
            code ->
                assertThat(english.getProperty("refusal." + code.code(), code.english()))
                    .doesNotContain("--", "?table=", "JAVA_TOOL_OPTIONS"));
  }

  @Test
  void aFormNamesItsFieldAndNeitherCellNorRow() throws IOException {
    BadInputException empty = refusal(Column.text("stack"), "");
    assertThat(empty).hasMessage("column stack: the cell is empty. Fill it in, or delete the row.");
    assertThat(in(Locale.ENGLISH).of(empty.why()))
        .isEqualTo("Stack: the field is empty. Fill it in.");
    assertThat(in(Locale.GERMAN).of(empty.why()))
        .isEqualTo("Platz: das Feld ist leer. Füllen Sie es aus.");
    assertThat(in(Locale.ITALIAN).of(refusal(Column.date("date"), "03/04/2026").why()))
        .startsWith("Data: \"03/04/2026\" è ambigua")
        .endsWith("Scrivila come 2026-03-02.");
  }

  @Test
  void aProblemKeepsItsRowInAFileAndLosesItInTheSitesOwnTable() throws IOException {
    Message cause = StackFault.PINNED_TWICE.message("A1", "P1", 2);
    Message own = new Problem("pins", "", 3, "stack", "A1", cause, Message.NONE).whole();
    Message filed = new Problem("pins.csv", "", 3, "stack", "A1", cause, Message.NONE).whole();
    assertThat(in(Locale.GERMAN).of(own))
        .isEqualTo("Festlegungen, Platz: „A1“ ist an dem Tag schon für „P1“ festgelegt.");
    assertThat(in(Locale.GERMAN).of(filed))
        .startsWith("pins.csv Zeile 3, Spalte stack: ")
        .endsWith("in Zeile 2.");
  }

  @Test
  void aStoredMessageIsWordedLikeAFreshOneAndItsValuesStayText() throws IOException {
    Message fresh = StackRefusal.STACK_RESERVED.message("{1} $1", "P\\1", LocalDate.of(2026, 3, 2));
    Message stored = Json.read(Json.write(fresh), Message.class);
    assertThat(stored.text()).isEqualTo("{1} $1 is reserved for P\\1 by the plan of 2026-03-02.");
    assertThat(in(Locale.GERMAN).of(stored))
        .isEqualTo("{1} $1 ist durch den Plan vom 02.03.2026 für P\\1 reserviert.");
  }

  private static BadInputException refusal(Column column, String typed) {
    return Assertions.catchThrowableOfType(
        BadInputException.class, () -> RowParser.cell(column, typed, ReadOptions.DEFAULT));
  }

  private static Wording in(Locale locale) throws IOException {
    Properties bundle = read("");
    bundle.putAll(read("_" + locale.getLanguage()));
    return new Wording(bundle, locale);
  }

  private static Set<String> keysOfRefusals(Properties bundle) {
    return bundle.stringPropertyNames().stream()
        .filter(key -> key.startsWith("refusal."))
        .collect(toSet());
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).collect(toSet());
  }

  private static Properties read(String language) throws IOException {
    Properties texts = new Properties();
    try (Stream<Path> files = Files.walk(Path.of("webapp", "WEB-INF"))) {
      for (Path file : files.toList()) {
        if (String.valueOf(file.getFileName()).matches("[a-z-]+" + language + "\\.properties")) {
          texts.load(new StringReader(Files.readString(file)));
        }
      }
    }
    return texts;
  }
}
