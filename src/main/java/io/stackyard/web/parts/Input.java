package io.stackyard.web.parts;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.web.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A form field for a column or an option, drawn by {@code <s:input>}. The browser's own number and
 * date fields show the user's spelling, and send the canonical one.
 *
 * @param type of the HTML input, unless there are choices
 */
public record Input(
    String name, String label, String help, String type, String value, List<Choice> choices) {
  /** One entry of a list. */
  public record Choice(String value, String label) {}

  /** A list to choose from. */
  public static Input choice(String name, String label, String value, List<Choice> choices) {
    return new Input(name, label, "", "text", value, choices);
  }

  static Input of(
      String name, String label, String help, Column column, String value, Texts texts) {
    List<String> words =
        new ArrayList<>(column.type() == CellType.YES_NO ? List.of("no", "yes") : column.choices());
    if (!words.isEmpty() && (value.isEmpty() || column.presence() != Column.Presence.FILLED)) {
      words.add(0, "");
    }
    List<Choice> choices =
        words.stream()
            .map(word -> new Choice(word, texts.find("choice", column.name(), word).orElse(word)))
            .toList();
    String type =
        switch (column.type()) {
          case WHOLE, DECIMAL -> "number";
          case DATE -> "date";
          case DATE_TIME -> "datetime-local";
          case TEXT, YES_NO -> "text";
        };
    return new Input(name, label, help, type, value, choices);
  }

  /** Its own value stays on offer. */
  Input offering(Predicate<String> wanted) {
    return new Input(
        name,
        label,
        help,
        type,
        value,
        choices.stream()
            .filter(each -> each.value().equals(value) || wanted.test(each.value()))
            .toList());
  }

  /** Prefers the messages {@code choice.scope.value}, since a word may mean different things. */
  Input inScope(String scope, Texts texts) {
    List<Choice> scoped =
        choices.stream()
            .map(
                c ->
                    new Choice(c.value(), texts.find("choice", scope, c.value()).orElse(c.label())))
            .toList();
    return new Input(name, label, help, type, value, scoped);
  }
}
