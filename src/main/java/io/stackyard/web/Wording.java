package io.stackyard.web;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.Problem;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/**
 * Words a message in one language. A code's text is the key {@code refusal.CODE}, or else the API's
 * English. Where no file stands behind it, {@code refusal.CODE.form} comes first.
 */
public record Wording(Properties bundle, Locale locale) {
  /** For a form, or for the site's own tables. A problem in a file still names its row. */
  public String of(Message message) {
    return word(message, true);
  }

  /** The key {@code driver.CODE} comes first. */
  public String forDriver(Message message) {
    return find("driver." + message.code())
        .map(pattern -> message.fill(pattern, place -> forDriver(message.values().get(place))))
        .orElseGet(() -> of(message));
  }

  /** For what is said about a file. */
  public String ofFile(Message message) {
    return word(message, false);
  }

  private String word(Message message, boolean form) {
    return Problem.in(message)
        .map(this::problem)
        .or(() -> Term.in(message).map(term -> label(term, message.text())))
        .orElseGet(() -> sentence(message, form));
  }

  private String sentence(Message message, boolean form) {
    String key = "refusal." + message.code();
    String pattern = find(form ? key + ".form" : key).or(() -> find(key)).orElse(message.english());
    return message.fill(pattern, place -> word(message.values().get(place), form));
  }

  private String problem(Problem problem) {
    Message said = problem.cause().then(problem.fix());
    Optional<String> table = inAnyScope("table", problem.file());
    if (!problem.file().isEmpty() && (table.isEmpty() || !problem.sheet().isEmpty())) {
      return ofFile(Message.join(": ", List.of(problem.place(), said)));
    }
    String field =
        problem.column().isEmpty()
            ? ""
            : find("column." + problem.file() + "." + problem.column())
                .or(() -> find("choice.setting." + problem.column()))
                .or(() -> inAnyScope("column", problem.column()))
                .orElseGet(() -> Texts.asWords(problem.column()));
    Message place = Message.join(", ", List.of(table.orElse(""), field));
    return of(Message.join(": ", List.of(place, said))).strip();
  }

  private String label(Term term, String name) {
    return switch (term) {
      case DATE ->
          DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
              .withLocale(locale)
              .format(LocalDate.parse(name));
      case SETTING -> find("choice.setting." + name).orElse(name);
      default -> inAnyScope(term.word(), name).orElse(name);
    };
  }

  /** A refusal seldom knows the kind, table or planner by which a label is kept. */
  private Optional<String> inAnyScope(String type, String name) {
    return find(type + "." + name)
        .or(
            () ->
                bundle.stringPropertyNames().stream()
                    .filter(key -> key.startsWith(type + ".") && key.endsWith("." + name))
                    .min(String::compareTo)
                    .flatMap(this::find));
  }

  private Optional<String> find(String key) {
    return Optional.ofNullable(bundle.getProperty(key));
  }
}
